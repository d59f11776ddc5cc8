answer-right = Juste.
answer-wrong = Faux.
refutation = La riposte est de prendre dans { $piles }, ce qui laisse { $position } ; elle gagne en { $moves } { $count ->
    [one] coup.
   *[other] coups.
}
try-again = Réessayer
start-again = Revenir à la question
another = Une autre
