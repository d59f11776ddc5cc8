answer-right = Richtig.
answer-wrong = Falsch.
refutation = Der Gegenzug nimmt von { $piles }, führt zu { $position } und gewinnt in { $moves } { $count ->
    [one] Zug.
   *[other] Zügen.
}
try-again = Noch einmal
start-again = Zurück zur Aufgabe
another = Neue Aufgabe
