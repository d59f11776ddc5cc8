verdict-wins = { $mover ->
    [you] Ganas
    [computer] La máquina gana
   *[player] El jugador en turno gana
} en { $moves } { $count ->
    [one] jugada.
   *[other] jugadas.
}
verdict-loses = { $mover ->
    [you] Pierdes
    [computer] La máquina pierde
   *[player] El jugador en turno pierde
} en { $moves } { $count ->
    [one] jugada.
   *[other] jugadas.
}
verdict-has-won = No quedan jugadas. El jugador en turno gana.
verdict-has-lost = No quedan jugadas. El jugador en turno pierde.
you-win = Has ganado.
you-lose = Has perdido.
no-move-left = { $mover ->
    [computer] A la máquina no le
   *[you] No te
} quedan jugadas.
turned = La partida dio un vuelco en la jugada { $number }, { $mover ->
    [you] cuando pasaste
    [computer] cuando la máquina pasó
   *[player] al pasar
} de { $from } a { $to }.
turned-better = Se ganaba pasando a { $position }.
turned-better-m-move = Se ganaba con la jugada M, a { $position }.
never-turned = { $mover ->
    [you] Mantuviste
    [computer] La máquina mantuvo
   *[player] El ganador mantuvo
} la ventaja de principio a fin.
computer-played = La máquina quitó de { $piles } y dejó { $position }.
turn-computer = Le toca a la máquina.
turn-reader = Elige una jugada.
remoteness = Lejanía { $value }
remoteness-misere = Lejanía { $value } (en la versión misère, las jugadas más una)

moves = Jugadas
move-keep = salvo { $pile }
move-take = quitar de { $piles }
leaves-loss = el rival pierde en { $moves }
leaves-win = el rival gana en { $moves }
move-is-m-move = jugada M
move-is-optimal = óptima
more-moves = { $moves } { $count ->
    [one] jugada
   *[other] jugadas
} más
feedback-blunder = La jugada a { $position } dejó escapar la victoria: desde ahí gana el siguiente jugador.
feedback-fastest = La jugada a { $position } era ganadora, y ninguna era más rápida.
feedback-slower = La jugada a { $position } era ganadora, pero había otra más rápida.
feedback-longest = La jugada a { $position } era perdedora, como todas, pero era la que más resistía.
feedback-shorter = La jugada a { $position } era perdedora, como todas, y otra resistía más.

board-pile = { $pile }: { $stones } { $count ->
    [one] piedra
   *[other] piedras
}
board-pick = Elige { $piles } { $count ->
    [one] montón del
   *[other] montones de los
} que quitar
board-pick-more = Elige { $piles } { $count ->
    [one] montón
   *[other] montones
} más
board-pick-any = Elige los montones de una jugada
board-take = Quitar y dejar { $position }
board-take-valued = Quitar y dejar { $position }: { $prospect }
board-key-help = Las teclas 1 a 9 eligen los montones, Intro hace la jugada y Escape la descarta. Retroceso deshace una jugada.
legend-taken = recién quitada
legend-best = mejor jugada
described-stones = Montones de { $piles } piedras.

click-move = Elígela para hacer esta jugada.
click-follow = Elígela para jugar hasta aquí.
click-return = Elígela para volver aquí.
click-select = Elígela para empezar aquí.
click-restart = Elígela dos veces para dejar la partida y empezar aquí.
restart-from = Dejar la partida y empezar en { $position }

compound-disjunctive = Suma disyuntiva: se juega en una parte
compound-conjunctive = Suma conjuntiva: se juega en cada parte
compound-equation = { $equation }, luego { $outcome }
compound-wins = El jugador en turno gana.
compound-loses = El jugador en turno pierde.
compound-part = { $position } en { $game }
compound-part-over = { $position } en { $game }: sin jugadas
compound-moves = Jugadas desde { $part }
compound-choose-one = Elige una jugada en una parte.
compound-choose-all = Elige una jugada en cada parte.
compound-best = óptima
compound-play-best = Jugada óptima
