rules-exact = { $count ->
    [one] Ein Zug nimmt einen Stein von { $piles } Haufen.
   *[other] Ein Zug nimmt je einen Stein von genau { $piles } Haufen.
}
rules-sizes = Ein Zug nimmt je einen Stein von { $sizes } oder { $last } Haufen.
rules-edges = Ein Zug nimmt je einen Stein von allen Haufen einer dieser Mengen: { $edges }.
rules-normal = Wer nicht ziehen kann, verliert.
rules-misere = Wer nicht ziehen kann, gewinnt.

ask-move = Finden Sie einen Gewinnzug in { $position }.
ask-longest = In { $position } verliert jeder Zug. Finden Sie einen, der am längsten standhält.
ask-outcome = Gewinnt oder verliert bei bestem Spiel, wer in { $position } am Zug ist?
ask-remoteness = Welche Restdauer hat { $position }: Wie viele Züge dauert das Spiel, wenn der Gewinner eilt und der Verlierer verzögert?
ask-remoteness-misere = Welche Restdauer hat { $position }: die Zahl der Züge plus eins, wenn der Gewinner eilt und der Verlierer verzögert?
ask-all-moves = Finden Sie alle Gewinnzüge in { $position }, oder geben Sie an, dass es keinen gibt.
ask-label = Beschriften Sie jede leere Position: P, wenn verliert, wer am Zug ist, und sonst N.
ask-win = Schlagen Sie den Computer, ausgehend von { $position }.

choice-wins = gewinnt
choice-loses = verliert
choice-none = Kein Zug gewinnt
quiz-check = Prüfen
quiz-remoteness = Restdauer
quiz-not-a-number = „{ $text }“ ist keine natürliche Zahl.
quiz-blanks = Ein Klick auf eine Position setzt P, ein zweiter N. Noch leer: { $blanks }.
quiz-your-label = { $position }: Ihre Beschriftung ist { $label }
quiz-your-wrong-label = { $position }: Ihre Beschriftung { $label } ist falsch
quiz-key-help = Die Pfeiltasten führen von Position zu Position. Die Tasten P und N beschriften sie, Entf leert sie.
quiz-place = Frage { $number } von { $questions }
quiz-score = Fertig: { $right } von { $questions } richtig
quiz-next = Weiter
quiz-practise = Weiter üben
quiz-try-unscored = Noch einmal (ohne Wertung)
quiz-tries-left = Noch { $tries } { $count ->
    [one] Versuch.
   *[other] Versuche.
}
quiz-not-counted = Dieser Versuch ändert die Punktzahl nicht.

solution-remoteness = Die Restdauer ist { $value }.
solution-no-move = Kein Zug gewinnt.
solution-moves = { $count ->
    [one] Der einzige Gewinnzug führt
   *[other] Die Gewinnzüge führen
} zu { $positions }.
solution-longest = Die längste Verteidigung führt zu { $positions }.
mistake-missed = Es fehlt der Zug zu { $position }, wo der Gegner verliert.
mistake-ticked = Nach dem Zug zu { $position } gewinnt der Gegner.
mistake-labels = { $labels } { $count ->
    [one] Beschriftung ist
   *[other] Beschriftungen sind
} falsch.
mistake-end = { $position } ist P, denn es gibt dort keinen Zug.
mistake-end-misere = { $position } ist N, denn es gibt dort keinen Zug, und das gewinnt im Misère-Spiel.
mistake-is-p = { $position } ist P, denn jeder Zug führt von dort zu einer N-Position.
mistake-is-n = { $position } ist N, denn ein Zug führt zur P-Position { $option }.

sheet-number = Blatt { $number }
sheet-name = Name
sheet-answer = Antwort
sheet-reason = Begründung
sheet-key = Lösungen
