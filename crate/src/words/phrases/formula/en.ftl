### What a figure says about its formula.

research-right = { $scope ->
    [sorted] The formula is right on all { $positions } sorted positions with piles ≤ { $max }.
    [box] The formula is right on all { $positions } positions with piles ≤ { $max }.
   *[figure] The formula is right on all { $positions } positions in the figure.
}
research-wrong = { $scope ->
    [sorted] The formula is wrong on { $errors } of { $positions } sorted positions with piles ≤ { $max }.
    [box] The formula is wrong on { $errors } of { $positions } positions with piles ≤ { $max }.
   *[figure] The formula is wrong on { $errors } of { $positions } positions in the figure.
}
research-smallest = The smallest counterexample among them is { $link }.
formula-reading = Read as { $kind ->
    [claim] a claim about every position
   *[description] a description of the P-positions
} of { $game }, with the piles { $order ->
    [sorted] sorted: { $piles }.
   *[places] in their places, not sorted.
}
game-with-edges = the { $game } with the edges { $edges }
