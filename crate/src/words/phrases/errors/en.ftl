### Refusals that a reader can meet. The crate's errors are made from these lines, so each is one
### line with plain placeholders. A translation may leave a placeholder out.

error-other = { $detail }
error-no-start = This figure cannot start.
error-memory = there is not enough memory for this; try a smaller slice or box
error-no-number = { $text } holds no number
error-number-missing = a number is missing
error-number-missing-in = a number is missing in { $text }
error-not-a-number = { $text } is not a whole number such as 12, 1e30 or 10^30+4 (a range is written 0..12)
error-not-a-count = { $text } is not a whole number such as 5
error-negative = { $text } is negative; only whole numbers from 0 up are allowed
error-fraction = { $text } is written as a fraction; only whole numbers are allowed
error-grouped = { $text } seems to have thousands separators; write a whole number without them: { $digits }
error-one-or-several = { $text } is ambiguous: it may be one number with thousands separators or several; write each number without separators
error-decimal-comma = { $text } is ambiguous: the comma may be a decimal mark; use whole numbers and one kind of separator
error-bracket = { $text } has an unbalanced or misplaced bracket
error-digits = { $text } is past the limit of 10,000 digits
error-too-large = { $text } is past the limit of { $limit }
error-range-for-number = { $text } is a range where one number is needed
error-backwards = the range { $text } runs backwards; put the smaller end first
error-step-zero = a step must be at least 1
error-step-alone = { $text } has a step but no range; write it as in 1..41 by 4
error-step-refused = { $text } has a step, which only the ranges of a slice may have
error-one-pile = with one pile, k = n − 1 is 0: give at least two piles, or k = 1
error-too-few-piles = k = { $k } is more than the number of piles, { $piles }
error-no-such-pile = edge { $edge } names pile { $pile }, which does not exist: the piles are 1 to { $piles }
error-piles-differ = the position has { $piles } piles but the slice has { $slice }
error-too-many-piles = there are { $piles } piles; the limit for a figure is 1,000
error-too-many-moves = this position of { $game } has more moves than the limit of { $limit } to list
error-table = this needs a table for { $game } past the limit of { $limit }; piles up to { $fits } would fit
error-ranges = slice: it has { $ranges } ranges; a figure can show four
error-cells = slice: it has { $cells } cells; the limit is { $limit } ({ $power })
error-huge-cells = slice: it has { $cells } cells; with piles of 2⁵³ stones or more the limit is 65,536
error-panels = slice: it makes { $panels } panels, and the limit is { $limit }; shorten the ranges after the second, or give them a step
error-total = total: no position in the slice has { $total } stones; they have from { $least } to { $most }
error-total-in-steps = total: no position in the slice has { $total } stones; they have from { $least } to { $most }, in steps of { $step }
error-total-steps = total: beside it, every range of the slice needs the same step
error-subgame = subgame: { $subgame } is not a total mod { $modulus }; the largest is { $largest }
error-parity = parity: it has { $entries } entries for { $piles } piles
