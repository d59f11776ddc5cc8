title-was = { $now } (vorher { $before })
notice-arrow-wins = Wer aus einem blauen Feld ziehen muss, verliert; also gewinnt der dicke Pfeil: Er führt in eines, { $position }.
notice-arrow-holds-out = Wer aus einem blauen Feld ziehen muss, verliert. Kein Zug hält länger stand als der dicke Pfeil nach { $position }.
notice-move-leaves = Ein bester Zug, nach { $position }, nimmt von { $pile } und führt daher in die Schicht darunter.
notice-every-move-leaves = Jeder Zug verlässt diese Schicht. Ein bester nimmt von { $pile } und führt nach { $position }, eine Schicht tiefer.
notice-outcomes-in-layers = Wer aus einer blauen Position ziehen muss, verliert. Jeder Zug führt in eine andere Schicht.

title-slice = im Schnitt { $piles }
title-line = Eine Partie { $game } ab { $position }
notice-line = Jeder Würfel ist eine Position dieser Partie, über seinem Schatten, und jeder Zug führt zum nächsten.
notice-line-of-more = Jeder Würfel ist eine Position dieser Partie. Drei Haufen geben seinen Ort an, die übrigen haben keine Achse.
notice-cone = Die Würfel bilden einen Kegel. Außerhalb übertrifft ein Haufen die beiden anderen, und weitere Steine ergeben nur Stäbe.
notice-sheets = Mit 2, 8, 14, … Steinen verliert man, wenn kein Haufen mehr als ein Drittel hat. Größere Haufen ergeben Platten und Stäbe.
described-line = Die Positionen der Partie als Würfel in einem Quader. Sie verläuft so: { $positions }.
legend-badge = Steine in { $pile } (ohne Achse)
show-line = Diese Partie

title-staircase = { $game }: alle Partien ab { $m } { $count ->
    [one] Zug
   *[other] Zügen
}
title-peak = { $game }: die Treppe für m = { $m }
stairs-theorem = Eine Partie dauert genau dann mindestens { $m } { $count ->
    [one] Zug
   *[other] Züge
}, wenn ihre Haufen eine kritische Ecke überdecken: Keiner ist kleiner als dort.
stairs-theorem-in-slice = Eine Partie dauert genau dann mindestens { $m } { $count ->
    [one] Zug
   *[other] Züge
}, wenn ihre Haufen eine kritische Ecke überdecken, in diesem Schnitt oder einem anderen: Keiner ist kleiner als dort.
stairs-peak = Jede Position mit Restdauer { $m } oder mehr überdeckt eine kritische Ecke: Kein Haufen ist kleiner als dort. Die Treppe sind alle, die eine überdecken.
stairs-outside = { $position } überdeckt keine und liegt außerhalb: Die Restdauer ist { $value }.
stairs-within = { $position } überdeckt mindestens eine und liegt im Inneren: Die Restdauer ist { $value }.
stairs-corner = { $position } ist selbst eine Ecke.
stairs-on = { $position } überdeckt { $support } und hat { $stones } { $count ->
    [one] Stein
   *[other] Steine
} übrig.
stairs-support = ein Träger: { $position }
notice-stairs-follow = Endlich viele Ecken entscheiden unendlich viele Partien. Ein bester Zug führt auf die Treppe für einen Zug weniger.
notice-stairs-corners = Die kritischen Ecken bestimmen die ganze Treppe, die hinter ihnen ohne Ende weitergeht.
legend-corner = kritische Ecke
legend-shell = genau { $m } { $count ->
    [one] Zug
   *[other] Züge
}
legend-longer = länger
legend-shell-of-peak = R = { $m }
legend-other-remoteness = anderes R
legend-spare-stone = übriger Stein
shown-corners = Nur Ecken
show-staircase = Treppe
notice-stairs-fixed = Diese Treppe bleibt beim Spielen stehen. Bei der Restdauer der Position, { $value }, folgt sie wieder der Partie.
stairs-support-elsewhere = Diese Ecke liegt in einem anderen Schnitt.
stairs-beyond = Die Treppe liegt außerhalb des Bildes.
legend-covered = überdeckte Ecke, verkleinert
legend-opened = Position (davor aufgeschnitten)
legend-cube-number = auf dem Würfel: die Restdauer
offer-corners = Das Bild zu ihren Ecken verschieben
