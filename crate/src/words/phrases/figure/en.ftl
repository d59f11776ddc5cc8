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
elsewhere = in another layer
legend-position-outside = (the position is outside the picture)
legend-played = played
legend-line = optimal play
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

## Charts

chart-move = move
chart-stones = stones
chart-change = change in stones
chart-remoteness = remoteness
described-game = A chart of the remoteness and of every pile, move by move.
described-profile = A chart of the remoteness along { $pile }.
offer-close-up = Show just the positions nearby
