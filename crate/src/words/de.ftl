### German. Model-written, and not reviewed by a native speaker.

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
legend-option = erlaubter Zug
elsewhere = in anderer Schicht
legend-other-level = auf anderem Niveau
legend-hidden = verdeckt
legend-position-outside = (die Position liegt außerhalb des Bildes)
legend-played = gespielt
legend-line = optimales Spiel
legend-line-steps = optimales Spiel:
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
offer-wider = Für die Formen herauszoomen
legend-mark-missing = nicht im Bild: { $marks }
nothing-shown = Keine Position passt zu den Filtern.
nothing-left = Der Schnitt entfernt alles.

verdict-wins = { $mover ->
    [you] Sie gewinnen
    [computer] Der Computer gewinnt
   *[player] Wer am Zug ist, gewinnt
} in { $moves } { $count ->
    [one] Zug.
   *[other] Zügen.
}
verdict-loses = { $mover ->
    [you] Sie verlieren
    [computer] Der Computer verliert
   *[player] Wer am Zug ist, verliert
} in { $moves } { $count ->
    [one] Zug.
   *[other] Zügen.
}
verdict-has-won = Kein Zug ist mehr möglich. Wer am Zug ist, gewinnt.
verdict-has-lost = Kein Zug ist mehr möglich. Wer am Zug ist, verliert.
you-win = Sie haben gewonnen.
you-lose = Sie haben verloren.
no-move-left = { $mover ->
    [computer] Der Computer kann
   *[you] Sie können
} nicht mehr ziehen.
turned = Die Partie kippte im { $number }. Zug, { $mover ->
    [you] als Sie von { $from } nach { $to } zogen.
    [computer] als der Computer von { $from } nach { $to } zog.
   *[player] von { $from } nach { $to }.
}
turned-better = Der Zug nach { $position } hätte gewonnen.
turned-better-m-move = Der M-Zug nach { $position } hätte gewonnen.
never-turned = { $mover ->
    [you] Sie standen
    [computer] Der Computer stand
   *[player] Der Sieger stand
} vom ersten bis zum letzten Zug auf Gewinn.
computer-played = Der Computer nahm von { $piles }; es bleibt { $position }.
turn-computer = Der Computer ist am Zug.
turn-reader = Wählen Sie einen Zug.
remoteness = Restdauer { $value }
remoteness-misere = Restdauer { $value } (im Misère-Spiel die Zugzahl plus eins)

m-rule-largest = Die M-Regel lässt { $pile } = { $size } stehen: Alle Haufen sind ungerade, und er ist der größte.
m-rule-last-largest = Die M-Regel lässt { $pile } = { $size } stehen: Alle Haufen sind ungerade, und er ist der letzte der größten.
m-rule-smallest = Die M-Regel lässt { $pile } = { $size } stehen: Er ist der kleinste gerade Haufen.
m-rule-last-smallest = Die M-Regel lässt { $pile } = { $size } stehen: Er ist der letzte der kleinsten geraden Haufen.
m-rule-fails = Hier ist das nicht optimal.
is-critical = Kritisch: Keine Position darunter hat Restdauer { $m }, also ist sie ihr eigener Träger.
is-critical-case = Kritisch (Fall { $case }): Keine Position darunter hat Restdauer { $m }, also ist sie ihr eigener Träger.
is-not-critical = Nicht kritisch. Ihr Träger, eine kritische Position darunter mit derselben Restdauer, ist { $link }.
why-title = Warum { $outcome }?
why-capped = Von hier dauert keine Partie länger als { $moves } { $count ->
    [one] Zug
   *[other] Züge
}, also kürzen wir jeden Haufen auf höchstens diese Zahl: { $position }.
why-uncapped = Von hier dauert keine Partie länger als { $moves } { $count ->
    [one] Zug
   *[other] Züge
}, und kein Haufen ist größer als diese Zahl.
why-place = Die Summe lässt den Rest s = { $s } mod { $modulus }, und die Anzahl der ungeraden Haufen ist o = { $o }. Diese beiden Zahlen entscheiden, wer gewinnt:
why-source = Der Satz stammt von M. Dufour und S. Heubach.

critical-title = Die { $m }-kritischen Positionen von { $game }
critical-meaning = Jede hat Restdauer { $m }, aber keine Position darunter.
critical-sorted = Sie sind bis auf die Reihenfolge der Haufen angegeben.
critical-case-a-even = Fall A: Steinzahl { $total }, jeder Haufen gerade und höchstens { $m }.
critical-case-a-odd = Fall A: Steinzahl { $total }, genau ein Haufen gerade, keiner größer als { $m }.
critical-case-b = Fall B: Steinzahl { $total }, jeder Haufen ungerade und kleiner als { $m }.
critical-none = Es gibt keine.

moves = Züge
move-keep = { $pile } bleibt
move-take = von { $piles }
move-wins = gewinnt in { $moves }
move-loses = verliert in { $moves }
move-is-m-move = M-Zug
move-is-optimal = optimal
more-moves = { $moves } { $count ->
    [one] weiterer Zug
   *[other] weitere Züge
}
feedback-blunder = Der Zug nach { $position } hat den Sieg verschenkt: Wer dort am Zug ist, gewinnt.
feedback-fastest = Der Zug nach { $position } war ein Gewinnzug, und keiner war schneller.
feedback-slower = Der Zug nach { $position } war ein Gewinnzug, aber ein anderer war schneller.
feedback-longest = Der Zug nach { $position } verliert wie alle anderen, hält aber am längsten stand.
feedback-shorter = Der Zug nach { $position } verliert wie alle anderen, und ein anderer hält länger stand.

panel = Spielen
position = Position
position-example = Position, etwa 3 5 5
position-invitation = Klicken Sie auf ein Feld oder geben Sie eine Position ein, um zu sehen, wer gewinnt und wie.
to-start = Zurück zum Anfang
step-back = Zug zurück
step-forward = Zug vor
autoplay = Zu Ende spielen
pause = Anhalten
opponent = Gegner
opponent-human = Zu zweit
opponent-computer = Computer antwortet
opponent-computer-first = Computer beginnt
opponent-easy = Leichter Gegner
play-computer = Gegen den Computer
new-game = Neue Partie
retry-turn = Ab dort neu spielen
history = Bisherige Züge
history-start = Anfang
reveal = Diese Ansicht verrät die Lösung. Trotzdem zeigen
hint = Tipp
hint-again = Zug zeigen
hints = Lösung
chart = Restdauer, Zug für Zug
chart-step = Nach Zug { $move }: R = { $value }
hint-m-rule = Folgen Sie der M-Regel: Lassen Sie den kleinsten geraden Haufen stehen und nehmen Sie von allen anderen. Ein leerer Haufen gilt als gerade. Sind alle ungerade, bleibt der größte stehen.
hint-general = Suchen Sie einen Zug in eine P-Position: Von dort lässt jeder Zug Sie wieder gewinnen.
hint-move = Nehmen Sie von { $piles }; es bleibt { $position }.

board-pile = { $pile }: { $stones } { $count ->
    [one] Stein
   *[other] Steine
}
board-pick = Wählen Sie { $piles } Haufen
board-pick-more = Wählen Sie noch { $piles } Haufen
board-pick-any = Wählen Sie die Haufen eines Zuges
board-take = Nach { $position } ziehen
board-take-valued = Nach { $position } ziehen: { $prospect }
board-key-help = Die Tasten 1 bis 9 wählen die Haufen, die Eingabetaste führt den Zug aus, Escape verwirft ihn. Die Rücktaste nimmt einen Zug zurück.
legend-taken = eben genommen
legend-best = bester Zug
described-stones = Haufen der Größen { $piles }.

click-move = Klicken, um so zu ziehen.
click-follow = Klicken, um bis hierher zu spielen.
click-return = Klicken, um hierher zurückzugehen.
click-select = Klicken, um hier zu beginnen.
click-restart = Zweimal klicken, um die Partie zu verlassen und hier zu beginnen.
restart-from = Partie verlassen und bei { $position } beginnen

answer-right = Richtig.
answer-wrong = Falsch.
refutation = Der Gegenzug nimmt von { $piles }, führt nach { $position } und gewinnt in { $moves } { $count ->
    [one] Zug.
   *[other] Zügen.
}
try-again = Noch einmal
start-again = Zurück zur Aufgabe
another = Neue Aufgabe

chart-move = Zug
chart-stones = Steine
chart-change = Änderung der Steinzahl
chart-remoteness = Restdauer
described-game = Ein Diagramm der Restdauer und aller Haufen, Zug für Zug.
described-profile = Ein Diagramm der Restdauer entlang { $pile }.

term-remoteness-words = Restdauer
term-remoteness = Restdauer R (engl. remoteness): so viele Züge dauert die Partie, wenn der Gewinner sich beeilt und der Verlierer sie hinauszögert. Ist sie gerade, verliert, wer am Zug ist.
term-p-words = P, P-Position*
term-p = P-Position: Wer am Zug ist, verliert gegen gutes Spiel, was er auch tut. Es gewinnt der vorige Spieler (engl. previous).
term-n-words = N, N-Position*
term-n = N-Position: Wer am Zug ist, kann durch einen Zug in eine P-Position gewinnen. Es gewinnt der nächste Spieler (engl. next).
term-m-rule-words = M-Regel, M-Zug
term-m-rule = M-Regel: Man lässt den kleinsten geraden Haufen stehen (sind alle ungerade, den größten) und nimmt von allen anderen. Ein leerer Haufen gilt als gerade. Im Normalspiel ist kein Zug besser.
term-case-a-words = Fall A
term-case-a = Fall A: eine kritische Position, deren Partie alle Steine verbraucht. Ihre Haufen sind alle gerade oder alle bis auf einen ungerade.
term-case-b-words = Fall B
term-case-b = Fall B: eine kritische Position mit lauter ungeraden Haufen. Ihre Partie lässt k − 1 Steine übrig.
term-critical-words = kritisch*
term-critical = Kritisch: Kein Stein ist entbehrlich. Welche Steine man auch wegnimmt, die Restdauer ändert sich.
term-support-words = Träger
term-support = Träger: eine kritische Position mit derselben Restdauer, in der kein Haufen größer ist. Sie bleibt übrig, wenn man die entbehrlichen Steine weglässt.
term-level-words = Niveau, Summe *
term-level = Niveau: alle Positionen mit derselben Summe an Steinen. Jeder Zug führt auf ein tieferes Niveau.

compound-disjunctive = Disjunktive Summe: Zug in einem Teil
compound-conjunctive = Konjunktive Summe: Zug in jedem Teil
compound-equation = { $equation }, also { $outcome }
compound-wins = Wer am Zug ist, gewinnt.
compound-loses = Wer am Zug ist, verliert.
compound-part = { $position } in { $game }
compound-part-over = { $position } in { $game }: kein Zug
compound-moves = Züge von { $part }
compound-choose-one = Wählen Sie einen Zug in einem Teil.
compound-choose-all = Wählen Sie in jedem Teil einen Zug.
compound-best = optimal
compound-play-best = Optimal ziehen

games = Spiel
more-games = Mehr…
more-piles = Mehr Haufen
views = Art der Ansicht
view-flat = 2D
view-solid = 3D
view-level = Niveau
view-layers = Schichten
view-stones = Steine
view-game = Verlauf
view-profile = Profil
shown = Gezeigte Positionen
shown-all = Alle
shown-P = P
shown-critical = Kritisch
residues = Reste
residues-modulus = Modul
residues-mod = mod { $modulus }
walls = Wände
view-buttons = Ansicht
pan-left = Nach links schieben
pan-right = Nach rechts schieben
pan-up = Nach oben schieben
pan-down = Nach unten schieben
turn-left = Nach links drehen
turn-right = Nach rechts drehen
turn-up = Nach oben drehen
turn-down = Nach unten drehen
zoom-in = Vergrößern
zoom-out = Verkleinern
reset = Von vorn
reset-view = Ansicht zurücksetzen
more-view-buttons = Schieben, drehen und zoomen
slider-total = Summe
slider-lower = { $name } um { $step } verringern
slider-raise = { $name } um { $step } erhöhen
slider-value = Wert von { $name }
slider-stride = um { $step }
cutaway = Anschnitt
key-help = Die Pfeiltasten bewegen einen Cursor, Komma und Punkt bewegen ihn in die Tiefe, Kleiner- und Größerzeichen zwischen den Reihen der Teilbilder; die Eingabetaste wählt aus. Die Leertaste spielt den besten Zug, die Rücktaste nimmt einen zurück. Umschalt mit einer Pfeiltaste bewegt die Ansicht; Plus und Minus zoomen.
computing = Berechnung läuft
cancel = Abbrechen
cancelled = Die Berechnung wurde abgebrochen.
dismiss = Meldung schließen

display = Schnitt, Farben und Filter
display-in-compound = Dies gilt für Schnitte. Wählen Sie 2D, 3D oder Niveau, um die Summe von Spielen zu verlassen.
field-slice = Schnitt
field-free-piles = Freie Haufen
field-free-pile = Freier Haufen { $axis }
field-layout = Darstellung
field-total = Summe
field-any = beliebig
field-color = Färben nach
color-remoteness = Restdauer
color-outcome = Ausgang
color-subgame = Teilspiel
color-grundy = Grundy-Wert
field-show = Zeigen
show-all = Alle Positionen
show-P = P-Positionen
show-N = N-Positionen
show-critical = Nur kritische
field-highlight = Markieren
highlight-critical = Kritische
highlight-none = Nichts
highlight-m-rule-errors = M-Regel-Fehler
highlight-formula-errors = Formelfehler
field-m = Restdauer m
field-m-example = 6 oder 4..10
field-subgame = Summe mod { $modulus }
field-parity = Parität je Haufen
field-sorted = Nur sortierte Positionen
field-line = Optimaler Spielverlauf
