## The game in a layer

title-was = { $now } (was { $before })
notice-arrow-wins = Whoever must move from a blue cell loses, so the bold arrow wins: it leads to the blue cell { $position }.
notice-arrow-holds-out = Whoever must move from a blue cell loses. No move holds out longer than the bold arrow, to { $position }.
notice-move-leaves = A best move, to { $position }, takes from { $pile }, and so it leads to the layer below this one.
notice-every-move-leaves = Every move leaves this layer. A best one takes from { $pile } and leads to { $position }, in a layer below.
notice-outcomes-in-layers = Whoever must move from a blue position loses. Every move leads to another layer.

## The game in space

title-slice = in the slice { $piles }
title-line = A game of { $game } from { $position }
notice-line = Each cube is a position of this game, above its shadow, and each move leads to the next cube.
notice-line-of-more = Each cube is a position of this game. Three piles give its place, and the others have no axis.
notice-cone = The cubes form a cone. Outside it one pile outweighs the other two, and more stones there only make rods.
notice-sheets = A total of 2, 8, 14, … stones loses if no pile has over a third of them. Larger piles make the plates and rods.
described-line = The positions of the game, as cubes in a box. It goes { $positions }.
legend-badge = stones in { $pile }, which has no axis
show-line = This game

## The staircase

title-staircase = { $game }: all games of { $m } { $count ->
    [one] move
   *[other] moves
} or more
title-peak = { $game }: the staircase for m = { $m }
stairs-theorem = A game lasts { $m } { $count ->
    [one] move
   *[other] moves
} or more exactly when its piles cover a critical corner: no pile is smaller than in that corner.
stairs-theorem-in-slice = A game lasts { $m } { $count ->
    [one] move
   *[other] moves
} or more exactly when its piles cover a critical corner, in this slice or another: no pile is smaller than there.
stairs-peak = Every position of remoteness { $m } or more covers a critical corner: each of its piles is at least as large. The staircase shows all that cover one.
stairs-outside = { $position } covers none, and lies outside: its remoteness is { $value }.
stairs-within = { $position } covers at least one, and lies within: its remoteness is { $value }.
stairs-corner = { $position } is itself a corner.
stairs-on = { $position } covers { $support }, with { $stones } { $count ->
    [one] stone
   *[other] stones
} to spare.
stairs-support = a support: { $position }
notice-stairs-follow = Finitely many corners decide endlessly many games. A best move steps onto the staircase for one move less.
notice-stairs-corners = The critical corners decide the whole staircase, which goes on without end behind them.
legend-corner = critical corner
legend-shell = exactly { $m } { $count ->
    [one] move
   *[other] moves
}
legend-longer = longer
legend-shell-of-peak = R = { $m }
legend-other-remoteness = another R
legend-spare-stone = spare stone
shown-corners = Corners only
show-staircase = Staircase
notice-stairs-fixed = This staircase stays as you play. Step to the position’s remoteness, { $value }, and it follows the game again.
stairs-support-elsewhere = That corner is in another slice.
stairs-beyond = The staircase lies beyond this picture.
legend-covered = covered corner, shrunk to see past
legend-opened = position (cut open in front)
legend-cube-number = on a cube: its remoteness
offer-corners = Move the picture to its corners
