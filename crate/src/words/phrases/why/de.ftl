m-rule-largest = Die M-Regel lässt { $pile } = { $size } stehen: Alle Haufen sind ungerade, und er ist der größte.
m-rule-last-largest = Die M-Regel lässt { $pile } = { $size } stehen: Alle Haufen sind ungerade, und er ist der letzte der größten.
m-rule-smallest = Die M-Regel lässt { $pile } = { $size } stehen: Er ist der kleinste gerade Haufen.
m-rule-last-smallest = Die M-Regel lässt { $pile } = { $size } stehen: Er ist der letzte der kleinsten geraden Haufen.
m-rule-fails = Hier ist das nicht optimal.
is-critical = Kritisch: Keine Position darunter hat Restdauer { $m }, also ist sie ihr eigener Träger.
is-critical-case = Kritisch (Fall { $case }): Keine Position darunter hat Restdauer { $m }, also ist sie ihr eigener Träger.
is-not-critical = Nicht kritisch. Ein Träger, eine kritische Position darunter mit derselben Restdauer, ist { $link }.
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
critical-meaning = Jede hat Restdauer { $m }, und keine Position darunter hat diese Restdauer.
critical-sorted = Sie sind bis auf die Reihenfolge der Haufen angegeben.
critical-case-a-even = Fall A: Steinzahl { $total }, jeder Haufen gerade und höchstens { $m }.
critical-case-a-odd = Fall A: Steinzahl { $total }, genau ein Haufen gerade, keiner größer als { $m }.
critical-case-b = Fall B: Steinzahl { $total }, jeder Haufen ungerade und kleiner als { $m }.
critical-none = Es gibt keine.
