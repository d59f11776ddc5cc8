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
    [you] als Sie von { $from } zu { $to } zogen.
    [computer] als der Computer von { $from } zu { $to } zog.
   *[player] von { $from } zu { $to }.
}
turned-better = Der Zug zu { $position } hätte gewonnen.
turned-better-m-move = Der M-Zug zu { $position } hätte gewonnen.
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

moves = Züge
move-keep = { $pile } bleibt
move-take = von { $piles }
leaves-loss = Gegner verliert in { $moves } { $count ->
    [one] Zug
   *[other] Zügen
}
leaves-win = Gegner gewinnt in { $moves } { $count ->
    [one] Zug
   *[other] Zügen
}
move-is-m-move = M-Zug
move-is-optimal = optimal
more-moves = { $moves } { $count ->
    [one] weiterer Zug
   *[other] weitere Züge
}
feedback-blunder = Der Zug zu { $position } hat den Sieg verschenkt: Wer dort am Zug ist, gewinnt.
feedback-fastest = Der Zug zu { $position } war ein Gewinnzug, und keiner war schneller.
feedback-slower = Der Zug zu { $position } war ein Gewinnzug, aber ein anderer war schneller.
feedback-longest = Der Zug zu { $position } verliert wie alle anderen, hält aber am längsten stand.
feedback-shorter = Der Zug zu { $position } verliert wie alle anderen, und ein anderer hält länger stand.

board-pile = { $pile }: { $stones } { $count ->
    [one] Stein
   *[other] Steine
}
board-pick = Wählen Sie { $piles } Haufen
board-pick-more = Wählen Sie noch { $piles } Haufen
board-pick-any = Wählen Sie die Haufen eines Zuges
board-take = Zu { $position } ziehen
board-take-valued = Zu { $position } ziehen: { $prospect }
board-key-help = Die Tasten 1 bis 9 wählen die Haufen, die Eingabetaste führt den Zug aus, Escape verwirft ihn. Die Rücktaste nimmt einen Zug zurück.
legend-taken = eben genommen
legend-best = bester Zug
described-stones = Haufen der Größen { $piles }.

click-move = Auswählen, um so zu ziehen.
click-follow = Auswählen, um bis hierher zu spielen.
click-return = Auswählen, um hierher zurückzugehen.
click-select = Auswählen, um hier zu beginnen.
click-restart = Zweimal auswählen, um die Partie zu verlassen und hier zu beginnen.
restart-from = Partie verlassen und bei { $position } beginnen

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
