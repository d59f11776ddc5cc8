### Everything that a reader sees in a figure, its controls or an export.
### `$count` picks the plural form of the number that a phrase is about.

thousands-separator = ,

## Games and outcomes

game-misere = misère { $game }
game-hypergraph = hypergraph game on { $piles } { $count ->
    [one] pile
   *[other] piles
}
outcome-p = P: mover loses
outcome-n = N: mover wins

## Titles

title-p = P-positions of { $game }
title-n = N-positions of { $game }
title-critical = Critical positions of { $game }
title-total = total { $total }
title-subgame = subgame { $subgame }
title-class = { $pile } ≡ { $residue } mod { $modulus }
title-split = by residue mod { $modulus }
title-sorted = sorted
parity-odd = odd
parity-even = even
parity-any = any

## The text alternative

figure = Exact Slow NIM figure
figure-role = figure
described-shape = { $shape ->
   *[grid] A grid
    [layers] Grids side by side, with a total
    [box] A box
    [triangle] A triangle
    [tetrahedron] A tetrahedron
} of { $positions } { $count ->
    [one] position
   *[other] positions
}{ $coloring ->
    [remoteness] , coloured by remoteness.
    [outcome] , coloured by outcome.
    [subgame] , coloured by subgame.
    [grundy] , coloured by Grundy value.
   *[none] .
}
described-selection = Selected: { $position }.

## The read-out of a cell, and the legend

grundy-value = Grundy value { $value }
remoteness-value = remoteness { $value }
subgame-value = total { $value } mod { $modulus }
critical = critical
critical-case = critical ({ $case })
m-rule-wrong = M-move not optimal
formula-wrong = formula wrong
legend-remoteness = remoteness R:
legend-subgames = total mod { $modulus } (P strong, N faint):
legend-grundy = Grundy value:
legend-blended = P and N, evenly mixed
legend-too-dense = (too dense for marks)
legend-case = critical, case { $case }
legend-case-b-only = case B (the rest are case A)
legend-filtered = filtered out
legend-position = position
legend-option = legal move
elsewhere = in another layer
legend-other-level = on another level
legend-hidden = behind cells
legend-position-outside = (the position is outside the picture)
legend-played = played
legend-line = optimal play
legend-line-steps = optimal play:
legend-walls = walls:
legend-walls-sorted = walls, of the sorted piles:
legend-no-walls = (no walls are known for this game)
legend-too-many-walls = (too many walls to draw)
legend-graph = moves:
legend-case-elsewhere = (for m = { $m }, case { $case } lies on total { $total })
legend-missing = (critical positions for m = { $m } in this figure: { $shown } of { $positions })
legend-missing-some = (some critical positions for m = { $m } lie outside this figure)
offer-nearest = Show the nearest: { $title }
offer-unfiltered = Show all positions
offer-all-critical = Show all of them
offer-wider = Zoom out to see the shapes
legend-mark-missing = not in this figure: { $marks }
nothing-shown = No position here passes the filters.
nothing-left = The cut takes everything away.

## Who wins. `$mover` is `you`, `computer`, or `player` in a game between two people.

verdict-wins = { $mover ->
    [you] You win
    [computer] The computer wins
   *[player] The player to move wins
} in { $moves } { $count ->
    [one] move.
   *[other] moves.
}
verdict-loses = { $mover ->
    [you] You lose
    [computer] The computer loses
   *[player] The player to move loses
} in { $moves } { $count ->
    [one] move.
   *[other] moves.
}
verdict-has-won = No move is left. The player to move wins.
verdict-has-lost = No move is left. The player to move loses.
you-win = You win.
you-lose = You lose.
no-move-left = { $mover ->
    [computer] The computer has no move left.
   *[you] You have no move left.
}
turned = { $mover ->
    [you] The game turned at move { $number }, when you went from { $from } to { $to }.
    [computer] The game turned at move { $number }, when the computer went from { $from } to { $to }.
   *[player] The game turned at move { $number }, from { $from } to { $to }.
}
turned-better = Going to { $position } would have won.
turned-better-m-move = The M-move, to { $position }, would have won.
never-turned = { $mover ->
    [you] You were ahead from the start, and never slipped.
    [computer] The computer was ahead from the start, and never slipped.
   *[player] The winner was ahead from the start, and never slipped.
}
computer-played = The computer took from { $piles }, leaving { $position }.
turn-computer = The computer is to move.
turn-reader = Choose a move.
remoteness = Remoteness { $value }
remoteness-misere = Remoteness { $value } (in misère play, the moves plus one)

## Why

m-rule-largest = The M-rule keeps { $pile } = { $size }: all piles are odd, and it is the largest.
m-rule-last-largest = The M-rule keeps { $pile } = { $size }: all piles are odd, and it is the last of the largest.
m-rule-smallest = The M-rule keeps { $pile } = { $size }: it is the smallest even pile.
m-rule-last-smallest = The M-rule keeps { $pile } = { $size }: it is the last of the smallest even piles.
m-rule-fails = Here that is not optimal.
is-critical = Critical: no position below it has remoteness { $m }, so it is its own support.
is-critical-case = Critical (case { $case }): no position below it has remoteness { $m }, so it is its own support.
is-not-critical = Not critical. Its support, a critical position below it with the same remoteness, is { $link }.
why-title = Why is it { $outcome }?
why-capped = No game from here lasts more than { $moves } { $count ->
    [one] move
   *[other] moves
}, so cut every pile down to that: { $position }.
why-uncapped = No game from here lasts more than { $moves } { $count ->
    [one] move
   *[other] moves
}, and no pile is larger than that.
why-place = Their total leaves s = { $s } mod { $modulus }, and the number of odd piles is o = { $o }. Those two decide who wins:
why-source = The theorem is by M. Dufour and S. Heubach.

## The list of critical positions

critical-title = The { $m }-critical positions of { $game }
critical-meaning = Each has remoteness { $m }, and no position below it has.
critical-sorted = They are listed up to the order of the piles.
critical-case-a-even = Case A: { $total } stones, every pile even and at most { $m }.
critical-case-a-odd = Case A: { $total } stones, just one pile even, and none above { $m }.
critical-case-b = Case B: { $total } stones, every pile odd and below { $m }.
critical-none = There are none.

## Moves

moves = Moves
move-keep = keep { $pile }
move-take = take { $piles }
move-wins = wins in { $moves }
move-loses = loses in { $moves }
move-is-m-move = M-move
move-is-optimal = optimal
more-moves = { $moves } more { $count ->
    [one] move
   *[other] moves
}
feedback-blunder = The move to { $position } threw away the win: from there the next player wins.
feedback-fastest = The move to { $position } was a winning one, and none was faster.
feedback-slower = The move to { $position } was a winning one, but another was faster.
feedback-longest = The move to { $position } was a losing one, like all the others, but held out longest.
feedback-shorter = The move to { $position } was a losing one, like all the others, and another held out longer.

## The play panel

panel = Play
position = Position
position-example = Such as 3 5 5
position-invitation = Click a cell, or type a position, to see who wins and how.
to-start = Back to the start
step-back = Step back
step-forward = Step forward
autoplay = Play to the end
pause = Pause
opponent = Opponent
opponent-human = Two players
opponent-computer = Computer replies
opponent-computer-first = Computer starts
opponent-easy = Easier computer
play-computer = Play the computer
new-game = New game
retry-turn = Replay from there
history = Moves so far
history-start = Start
reveal = This view gives the answers away. Show it
hint = Hint
hint-again = Show the move
hints = Show answers
chart = Remoteness, move by move
chart-step = After move { $move }: R = { $value }
hint-m-rule = Follow the M-rule: keep the smallest even pile, and take from all the others. An empty pile counts as even. If every pile is odd, keep the largest.
hint-general = Look for a move to a P-position: one from which every move lets you win again.
hint-move = Take from { $piles }, leaving { $position }.

## The stones

board-pile = { $pile }: { $stones } { $count ->
    [one] stone
   *[other] stones
}
board-pick = Pick { $piles } { $count ->
    [one] pile
   *[other] piles
} to take from
board-pick-more = Pick { $piles } more { $count ->
    [one] pile
   *[other] piles
}
board-pick-any = Pick the piles of a move
board-take = Take, leaving { $position }
board-take-valued = Take, leaving { $position }: { $prospect }
board-key-help = The keys 1 to 9 pick the piles to take from, Enter makes the move, and Escape drops it. Backspace takes a move back.
legend-taken = just taken
legend-best = best move
described-stones = Piles of { $piles } stones.

## Clicks on the picture

click-move = Click to play this move.
click-follow = Click to play on to here.
click-return = Click to go back to here.
click-select = Click to start from here.
click-restart = Click twice to leave this game and start from here.
restart-from = Leave this game and start from { $position }

## Exercises

answer-right = Right.
answer-wrong = Wrong.
refutation = The reply is to take from { $piles }, leaving { $position }; it wins in { $moves } { $count ->
    [one] move.
   *[other] moves.
}
try-again = Try again
start-again = Back to the question
another = Another

## Charts

chart-move = move
chart-stones = stones
chart-change = change in stones
chart-remoteness = remoteness
described-game = A chart of the remoteness and of every pile, move by move.
described-profile = A chart of the remoteness along { $pile }.

## The glossary. Each `-words` lists what stands for the term in other phrases; a final * matches any ending.

term-remoteness-words = remoteness
term-remoteness = Remoteness R: how many moves the game lasts when the winner hurries and the loser stalls. If it is even, the player to move loses.
term-p-words = P, P-position*
term-p = P-position: the player to move loses, whatever they do, if the other plays well. The Previous player wins.
term-n-words = N, N-position*
term-n = N-position: the player to move can win, by moving to a P-position. The Next player wins.
term-m-rule-words = M-rule, M-move
term-m-rule = The M-rule: keep the smallest even pile, or the largest if all are odd, and take from all the others. An empty pile counts as even. In normal play no move is better.
term-case-a-words = case A
term-case-a = Case A: a critical position whose game uses up every stone. Its piles are all even, or all odd but one.
term-case-b-words = case B
term-case-b = Case B: a critical position with every pile odd. Its game leaves k − 1 stones over.
term-critical-words = critical
term-critical = Critical: with no stone to spare. Take away any stones at all, and the remoteness changes.
term-support-words = support
term-support = Support: a critical position with the same remoteness and no larger pile. It is what is left without the spare stones.
term-level-words = level, total
term-level = Level: all the positions with the same total of stones. Every move goes down to a lower level.

## Compounds

compound-disjunctive = Disjunctive compound: move in one part
compound-conjunctive = Conjunctive compound: move in every part
compound-equation = { $equation }, so { $outcome }
compound-wins = The player to move wins.
compound-loses = The player to move loses.
compound-part = { $position } in { $game }
compound-part-over = { $position } in { $game }: no move
compound-moves = Moves from { $part }
compound-choose-one = Choose a move in one part.
compound-choose-all = Choose a move in every part.
compound-best = best
compound-play-best = Play a best move

## Around the picture

games = Game
more-games = More…
more-piles = More piles
views = Kind of view
view-flat = 2D
view-solid = 3D
view-level = Level
view-layers = Layers
view-stones = Stones
view-game = Chart
view-profile = Profile
shown = Positions shown
shown-all = All
shown-P = P
shown-critical = Critical
residues = Residues
residues-modulus = Modulus
residues-mod = mod { $modulus }
walls = Walls
view-buttons = View
pan-left = Pan left
pan-right = Pan right
pan-up = Pan up
pan-down = Pan down
turn-left = Turn left
turn-right = Turn right
turn-up = Turn up
turn-down = Turn down
zoom-in = Zoom in
zoom-out = Zoom out
reset = Start over
reset-view = Reset the view
more-view-buttons = Pan, turn and zoom
slider-total = total
slider-lower = Lower { $name } by { $step }
slider-raise = Raise { $name } by { $step }
slider-value = Value of { $name }
slider-stride = by { $step }
cutaway = cutaway
key-help = Arrow keys move a cursor, comma and full stop move it in depth, less-than and greater-than move it between rows of panels, and Enter selects. Space plays the best move and Backspace takes one back. Shift with an arrow moves the view; plus and minus zoom.
computing = Computing
cancel = Cancel
cancelled = The computation was cancelled.
dismiss = Dismiss the message

## Slice, colours and filters

display = Slice, colours and filters
display-in-compound = These are for slices. Choose 2D, 3D or Level to leave the compound.
field-slice = Slice
field-free-piles = Free piles
field-free-pile = Free pile { $axis }
field-layout = Layout
field-total = Total
field-any = any
field-color = Colour by
color-remoteness = Remoteness
color-outcome = Outcome
color-subgame = Subgame
color-grundy = Grundy value
field-show = Show
show-all = All positions
show-P = P-positions
show-N = N-positions
show-critical = Critical ones
field-highlight = Mark
highlight-critical = Critical ones
highlight-none = Nothing
highlight-m-rule-errors = M-rule errors
highlight-formula-errors = Formula errors
field-m = Remoteness m
field-m-example = 6, or 4..10
field-subgame = Total mod { $modulus }
field-parity = Parity of each pile
field-sorted = Sorted positions only
field-line = Line of optimal play
