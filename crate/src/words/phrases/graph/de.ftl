view-graph = Graph
title-graph = { $game } ab { $position }
title-optimal = { $game }, { $games } { $count ->
    [one] optimale Partie
   *[other] optimale Partien
} ab { $position }
title-up-to-order = ohne Reihenfolge gezählt
described-graph = Ein Graph aus { $positions } { $count ->
    [one] Position
   *[other] Positionen
}, mit einer Zeile für jede Zahl von Steinen und einem Pfeil für jeden Zug.
legend-optimal-move = optimaler Zug
legend-piles-sorted = (Haufen nach Größe sortiert)
show-optimal = Optimale Partien
offer-smaller = Bei { $position } beginnen
graph-key-help = Die Pfeiltasten gehen von Knoten zu Knoten, die Eingabetaste wählt aus. Die Rücktaste nimmt einen Zug zurück. Umschalt mit Pfeil verschiebt die Ansicht; Plus und Minus zoomen.

follows-end = Es gibt keinen Zug, also R = 0.
follows-end-misere = Es gibt keinen Zug, was im Misère-Spiel gewinnt: R = 1.
follows-even = Die Züge führen zu R = { $values }. Wer gewinnt, eilt zum kleinsten geraden Wert, also R = { $best } + 1 = { $value }.
follows-odd = Die Züge führen zu R = { $values }. Kein Wert ist gerade, also zögert der Verlierer mit dem größten: R = { $best } + 1 = { $value }.

reveal-start = Die Werte entstehen sehen
reveal-stop = Zurück zur Partie
reveal-slider = Beschriften bis
reveal-earlier = Einen Schritt zurück
reveal-later = Einen Schritt weiter
reveal-nothing = Noch ist nichts beschriftet. Beginnen Sie am Ende: Welche Positionen haben keinen Zug?
reveal-end = Die neu beschrifteten Positionen haben keinen Zug; wer am Zug ist, hat verloren: R = 0.
reveal-end-misere = Die neu beschrifteten Positionen haben keinen Zug; im Misère-Spiel hat gewonnen, wer am Zug ist: R = 1.
reveal-wins = Die neu beschrifteten Positionen haben einen Zug zu R = { $before }, wo der Gegner verliert. Ein solcher Zug genügt zum Sieg: R = { $value }.
reveal-loses = Von den neu beschrifteten Positionen lässt jeder Zug den Gegner gewinnen. Am langsamsten verliert man über R = { $before }, also R = { $value }.
reveal-nobody = Keine Position in diesem Bild hat R = { $value }.
reveal-done = Jede Position ist beschriftet.
legend-deciding-move = entscheidender Zug
legend-leaving-move = entscheidender Zug in eine andere Schicht
notice-graph = Von jeder gelben Position führt ein Pfeil zu einer blauen. Von einer blauen führt keiner dorthin.
reveal-nothing-far = Hier ist noch nichts beschriftet. Die Werte kommen vom Ende des Spiels, das außerhalb des Bildes liegt.
legend-subgame-of-nodes = Zahl: Summe mod { $modulus }, die kein Zug ändert
