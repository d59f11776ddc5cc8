## Why

m-rule-largest = The M-rule keeps { $pile } = { $size }: all piles are odd, and it is the largest.
m-rule-last-largest = The M-rule keeps { $pile } = { $size }: all piles are odd, and it is the last of the largest.
m-rule-smallest = The M-rule keeps { $pile } = { $size }: it is the smallest even pile.
m-rule-last-smallest = The M-rule keeps { $pile } = { $size }: it is the last of the smallest even piles.
m-rule-fails = Here that is not optimal.
is-critical = Critical: no position below it has remoteness { $m }, so it is its own support.
is-critical-case = Critical (case { $case }): no position below it has remoteness { $m }, so it is its own support.
is-not-critical = Not critical. A support, a critical position below it with the same remoteness, is { $link }.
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
critical-meaning = Each has remoteness { $m }, and taking any stones away changes that.
critical-sorted = They are listed up to the order of the piles.
critical-case-a-even = Case A: { $total } stones, every pile even and at most { $m }.
critical-case-a-odd = Case A: { $total } stones, just one pile even, and none above { $m }.
critical-case-b = Case B: { $total } stones, every pile odd and below { $m }.
critical-none = There are none.
