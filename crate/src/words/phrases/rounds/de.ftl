view-rounds = Runden
described-rounds = Die Steine füllen paarweise { $rounds } { $count ->
    [one] Runde
   *[other] Runden
}.
rounds-one = Runde { $number }
rounds-many = { $rounds } { $count ->
    [one] Runde
   *[other] Runden
}
rounds-left-over = übrig
rounds-two-more = 2 Züge mehr
rounds-meaning = Eine Runde ist ein Zug und seine Kopie: Sie braucht ein Paar Steine von jedem Haufen außer einem.
rounds-over = Keine Runde und kein Zug ist übrig: R = 0.
rounds-last-move = Die Paare füllen keine Runde, aber ein Zug geht noch, und er gewinnt: R = 1.
rounds-lose = Die Paare füllen { $rounds } { $count ->
    [one] Runde
   *[other] Runden
}, und jeder Zug kostet mindestens eine. Wer am Zug ist, verliert also: R = 2 × { $factor } = { $value }.
rounds-win = Die Paare füllen { $rounds } { $count ->
    [one] Runde
   *[other] Runden
}, und der beste Zug nimmt nur übrige Steine. Wer am Zug ist, gewinnt also: R = 2 × { $factor } + 1 = { $value }.
rounds-case-b = Jeder Haufen ist ungerade, und zu einer weiteren Runde fehlt ein Paar (Fall B). Der Rest reicht für zwei Züge; wer am Zug ist, verliert: R = 2 × { $factor } + 2 = { $value }.
rounds-takes-singles = Der Zug zu { $position } nimmt nur einzelne Steine.
rounds-breaks = Der Zug zu { $position } bricht { $pairs } { $count ->
    [one] Paar
   *[other] Paare
} auf, in { $piles }.
rounds-kept = Keine Runde geht verloren: Die Paare füllen noch immer { $after }.
rounds-kept-for-both = Keine Runde geht verloren, aber es bleibt genug übrig, dass auch der Gegner alle behält.
rounds-lost = Die Zahl der Runden sinkt von { $before } auf { $after }.
rounds-lost-to-case-b = Die Zahl der Runden sinkt von { $before } auf { $after }, aber der Rest reicht für zwei Züge (Fall B).
legend-rounds-support = nötig: ein Träger { $position }
legend-rounds-critical = jeder Stein ist nötig: kritisch
term-round-words = Runde, Runden
term-round = Runde: ein Zug und derselbe Zug noch einmal. Sie braucht ein Paar Steine von jedem Haufen außer einem; ein Haufen gibt also höchstens ein Paar je Runde.

why-move-to-even = Weil es einen Zug zu { $position } gibt, wo jeder Haufen gerade ist. Von dort gewinnt, wer jeden Zug des Gegners kopiert.
why-move = Weil es einen Zug zu { $position } gibt, der dem Gegner keinen Weg zum Sieg lässt.
why-all-even = Weil jeder Haufen gerade ist. Jeden Zug, etwa den zu { $position }, kopiert der Gegner, und wieder ist jeder Haufen gerade.
why-every-move = Weil jeder Zug dem Gegner einen Weg zum Sieg lässt. Keiner hält länger stand als der zu { $position }.
why-see-rounds = Die Runden ansehen
why-see-graph = Den Graphen ansehen
why-shortcut = Eine Abkürzung über Reste
reason-leaves-even = Danach ist jeder Haufen gerade, und es gewinnt, wer jeden Zug des Gegners kopiert.
reason-allows-even = { $mover ->
    [you] So konnte der Computer
    [computer] So konnten Sie
   *[player] So kann der Gegner
} mit { $position } jeden Haufen gerade machen. Von dort gewinnt, wer jeden Zug kopiert.
notice-rounds = Jede Runde ist zwei Züge wert. Der Rest entscheidet, wer einen mehr bekommt.
rounds-repacked = Keine Runde geht verloren, denn die Paare lassen sich neu verteilen: Es bleiben { $after }.
