# Nothing shows these any more. A release did, so an author's `words` may still name them.

chart = Remoteness, move by move
chart-step = After move { $move }: R = { $value }
position-example = Such as 3 5 5
more-games = More…
field-layout = Layout
move-wins = wins in { $moves }
move-loses = loses in { $moves }
legend-option = legal move
legend-other-level = on another level
legend-line-steps = optimal play:
legend-hidden = behind cells
view-rounds-about = why a game lasts as long as it does
