### The words of the research tools, which are in English in every language.

research = Other rules and research tools
research-rules = Rules
research-piles = Piles n
research-k = Piles per move k
research-k-example = { $k }, or a list
research-edges = Or the moves, as edges
research-misere = Misère: the last mover loses
research-formula-title = Formula or claim
research-formula = Formula
research-formula-example = For example: { $formula }
research-formula-help = Use x1, x2, … (sorted, unless edges are given), total, min, max and odd, with + - * / %, comparisons, and, or, not, and if … then … else. With P, remoteness, grundy or critical it is a claim that must always hold, such as odd == 0 => P.
research-max = Check piles up to
research-max-example = the figure only
research-test = Test the formula
research-appendix-printed = Appendix, as printed
research-appendix-repaired = Appendix, repaired
research-dufour-heubach = Dufour and Heubach
research-save-latex = Save as LaTeX
research-latex-help = A passage for a paper, with the notation and a table of cases. It needs the package amsmath.
research-latex-unproved = This passage has not been proved.
research-save-smt = Save for a prover
research-smt-help = The file is in SMT-LIB. If a solver such as Z3 answers “unsat” throughout, the formula holds for all pile sizes. The command slow-nim prove runs one for you.
research-critical = Critical positions
research-critical-m = With remoteness m
research-list = List them
research-found = Found { $positions } with m = { $m }.
research-found-sorted = Found { $positions } with m = { $m }, up to the order of the piles.
research-save = Save as CSV
research-conjecture-max = Piles up to
research-conjecture = Check Conjecture 1
research-searching = Searching
research-compound = Compound
research-compound-field = Positions joined by “or” (move in one) or “and” (move in all)
find-title = From the data
find = Find a formula
find-help = Searches for a short description of this game’s P-positions.
find-for-remoteness = Find the remoteness
find-remoteness-help = The same for the length of optimal play.
find-for-grundy = Find Grundy values
find-grundy-help = The same for the values that decide sums of games.
find-remoteness = Remoteness
find-grundy = Grundy value
find-capped = cap is the length of the longest play. Cut every pile down to it: capped_total is then the total, and capped_odd the number of odd piles.
find-found = Found a formula for { $game }. It was learned from piles up to { $learned }, and is right on all { $positions } { $scope ->
    [sorted] sorted positions
   *[box] positions
} with piles up to { $checked }.
find-resisted = No formula was found for { $game }. Subgames that resist: { $resisting } of { $classes }. The search learned from piles up to { $learned }, and checked the { $positions } { $scope ->
    [sorted] sorted positions
   *[box] positions
} with piles up to { $checked }.
find-unproved = That is a check, not a proof.
find-walls = Walls:
find-when = Case
find-p-if = It is a P-position
find-if = if
find-and = and
find-or = or
find-always = always
find-never = never
find-otherwise = any other position
find-every = every position
find-solved-cases = The cases that fit
find-resisting = The subgames that resist
