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
