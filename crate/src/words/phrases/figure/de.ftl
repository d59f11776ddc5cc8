thousands-separator = .

game-misere = Misère-{ $game }
game-hypergraph = Hypergraph-NIM mit { $piles } Haufen
outcome-p = P: wer zieht, verliert
outcome-n = N: wer zieht, gewinnt

title-p = P-Positionen von { $game }
title-n = N-Positionen von { $game }
title-critical = Kritische Positionen von { $game }
title-total = Summe { $total }
title-subgame = Teilspiel { $subgame }
title-class = { $pile } ≡ { $residue } mod { $modulus }
title-split = nach Resten mod { $modulus }
title-sorted = sortiert
parity-odd = ungerade
parity-even = gerade
parity-any = beliebig

figure = Abbildung zu Exact Slow NIM
figure-role = Abbildung
described-shape = { $shape ->
   *[grid] Ein Gitter
    [layers] Gitter nebeneinander
    [box] Ein Quader
    [triangle] Ein Dreieck
    [tetrahedron] Ein Tetraeder
} mit insgesamt { $positions } { $count ->
    [one] Position
   *[other] Positionen
}{ $coloring ->
    [remoteness] , gefärbt nach Restdauer.
    [outcome] , gefärbt nach Ausgang.
    [subgame] , gefärbt nach Teilspiel.
    [grundy] , gefärbt nach Grundy-Wert.
   *[none] .
}
described-selection = Ausgewählt: { $position }.

grundy-value = Grundy-Wert { $value }
remoteness-value = Restdauer { $value }
subgame-value = Summe { $value } mod { $modulus }
critical = kritisch
critical-case = kritisch ({ $case })
m-rule-wrong = M-Zug nicht optimal
formula-wrong = Formel falsch
legend-remoteness = Restdauer R:
legend-subgames = Summe mod { $modulus } (P kräftig, N blass):
legend-grundy = Grundy-Wert:
legend-blended = P und N, gleichmäßig gemischt
legend-too-dense = (zu dicht für Markierungen)
legend-case = kritisch, Fall { $case }
legend-case-b-only = Fall B (sonst Fall A)
legend-filtered = ausgefiltert
legend-position = Position
elsewhere = in anderer Schicht
legend-position-outside = (die Position liegt außerhalb des Bildes)
legend-played = gespielt
legend-line = optimales Spiel
legend-walls = Wände:
legend-walls-sorted = Wände (Haufen sortiert):
legend-no-walls = (für dieses Spiel sind keine Wände bekannt)
legend-too-many-walls = (zu viele Wände zum Zeichnen)
legend-graph = Züge:
legend-case-elsewhere = (für m = { $m } liegt Fall { $case } bei Summe { $total })
legend-missing = (kritische Positionen für m = { $m } im Bild: { $shown } von { $positions })
legend-missing-some = (nicht alle kritischen Positionen für m = { $m } liegen im Bild)
offer-nearest = Nächstliegende zeigen: { $title }
offer-unfiltered = Alle Positionen zeigen
offer-all-critical = Alle zeigen
offer-wider = Verkleinern, um das Muster zu sehen
legend-mark-missing = nicht im Bild: { $marks }
nothing-shown = Keine Position passt zu den Filtern.
nothing-left = Die Aussparung entfernt alles.

chart-move = Zug
chart-stones = Steine
chart-change = Änderung der Steinzahl
chart-remoteness = Restdauer
described-game = Ein Diagramm der Restdauer und aller Haufen, Zug für Zug.
described-profile = Ein Diagramm der Restdauer entlang { $pile }.
offer-close-up = Nur die Positionen in der Nähe zeigen
