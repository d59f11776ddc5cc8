## The graph

view-graph = Graph
title-graph = { $game } from { $position }
title-optimal = { $game }, { $games } { $count ->
    [one] optimal game
   *[other] optimal games
} from { $position }
title-up-to-order = counted up to order
described-graph = A graph of { $positions } { $count ->
    [one] position
   *[other] positions
}, in a row for each number of stones, with an arrow for each move.
legend-optimal-move = optimal move
legend-piles-sorted = (piles sorted by size)
show-optimal = Only optimal games
offer-smaller = Start from { $position }
graph-key-help = Arrow keys go from node to node, and Enter selects. Backspace takes a move back. Shift with an arrow moves the view; plus and minus zoom.

## How a value follows from those of the options

follows-end = It has no move, so R = 0.
follows-end-misere = It has no move, which wins in misère play: R = 1.
follows-even = Its moves lead to R = { $values }. The winner hurries to the smallest even value, so R = { $best } + 1 = { $value }.
follows-odd = Its moves lead to R = { $values }. None is even, so the loser stalls with the largest: R = { $best } + 1 = { $value }.

## Labelling from the end. `$before` is one less than `$value`.

reveal-start = Watch the values arrive
reveal-stop = Back to the game
reveal-slider = Label up to
reveal-earlier = One step back
reveal-later = One step on
reveal-nothing = Nothing is labelled yet. Start from the end: which positions have no move?
reveal-end = The positions just labelled have no move, so the player to move has lost: R = 0.
reveal-end-misere = The positions just labelled have no move, so in misère play the player to move has won: R = 1.
reveal-wins = The positions just labelled have a move to R = { $before }, where the opponent loses. One such move is enough to win: R = { $value }.
reveal-loses = From the positions just labelled every move lets the opponent win. The slowest way to lose goes through R = { $before }, so R = { $value }.
reveal-nobody = No position in this picture has R = { $value }.
reveal-done = Every position is labelled.
legend-deciding-move = deciding move
legend-leaving-move = deciding move into another layer
notice-graph = From each yellow position some arrow leads to a blue one. From a blue one, none does.
reveal-nothing-far = Nothing here is labelled yet. The values arrive from the end of the game, which lies outside this picture.
legend-subgame-of-nodes = number: total mod { $modulus }, which no move changes
