notice-outcomes = Wer aus einer blauen Position ziehen muss, verliert; man gewinnt also, indem man in eine zieht.
notice-stairs = Gleiche Zahlen bilden Treppen, und jeder Punkt sitzt in einer Ecke: Mit einem Stein weniger ist das Spiel kürzer.
notice-rods = Ist ein Haufen groß genug, ändern weitere Steine darin nichts mehr; so entstehen die Stäbe.
notice-level = Jede Position hier hat die Summe { $total }, also führt jeder Zug aus diesem Bild hinaus.
notice-rims = Das optimale Spiel läuft durch die umrahmten Felder, und Blau und Gelb wechseln sich ab.
notice-panels = Von Schicht zu Schicht ändert sich { $pile }: Vergleichen Sie die Felder an derselben Stelle.
notice-profile = Mehr Steine in einem Haufen verkürzen das Spiel nie, und ab einer gewissen Größe verlängern sie es nicht mehr.
notice-countdown = Bei optimalem Spiel sinkt die Restdauer mit jedem Zug um 1, also wechseln sich P und N ab.
notice-stones = Kein Zug nimmt mehr als einen Stein von einem Haufen.
notice-m-rule = Ein Zug ist immer der beste: den kleinsten geraden Haufen schonen, oder den größten, wenn alle ungerade sind.
notice-critical = Diese Positionen können keinen Stein entbehren: Fehlt einer, ist das Spiel kürzer.
notice-pyramid = Sie liegen in einem Tetraeder: Jede hat die Summe { $total } und kann keinen Stein entbehren.
notice-pyramid-cases = Sie liegen in einem Tetraeder: Jede hat die Summe { $total }, nur die mit ▲ haben zwei Steine mehr.
notice-remoteness = Jede Position hier hat Restdauer { $m } und ist kritisch oder liegt über einer kritischen.
notice-grundy = Kein Zug erhält den Grundy-Wert, und die P-Positionen sind die mit dem Wert 0.
notice-subgames = Kein Zug verlässt ein Teilspiel, also bleibt eine Partie in einer Farbe.

strip = Spielverlauf
