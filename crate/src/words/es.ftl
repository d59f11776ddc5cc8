### Spanish. Model-written, and not reviewed by a native speaker.

thousands-separator = { "\u202F" }

game-misere = { $game } misère
game-hypergraph = NIM en hipergrafo con { $piles } { $count ->
    [one] montón
   *[other] montones
}
outcome-p = P: quien juega pierde
outcome-n = N: quien juega gana

title-p = Posiciones P de { $game }
title-n = Posiciones N de { $game }
title-critical = Posiciones críticas de { $game }
title-total = total { $total }
title-subgame = subjuego { $subgame }
title-class = { $pile } ≡ { $residue } mód { $modulus }
title-split = por restos mód { $modulus }
title-sorted = montones ordenados
parity-odd = impar
parity-even = par
parity-any = cualquiera

figure = Figura de Exact Slow NIM
figure-role = figura
described-shape = { $shape ->
   *[grid] Una cuadrícula
    [layers] Cuadrículas contiguas, con un total
    [box] Un ortoedro
    [triangle] Un triángulo
    [tetrahedron] Un tetraedro
} de { $positions } { $count ->
    [one] posición
   *[other] posiciones
}{ $coloring ->
    [remoteness] . El color indica la lejanía.
    [outcome] . El color indica el resultado.
    [subgame] . El color indica el subjuego.
    [grundy] . El color indica el valor de Grundy.
   *[none] .
}
described-selection = Selección: { $position }.

grundy-value = valor de Grundy { $value }
remoteness-value = lejanía { $value }
subgame-value = total { $value } mód { $modulus }
critical = crítica
critical-case = crítica ({ $case })
m-rule-wrong = jugada M no óptima
formula-wrong = fórmula errónea
legend-remoteness = lejanía R:
legend-subgames = total mód { $modulus } (P intenso, N tenue):
legend-grundy = valor de Grundy:
legend-blended = P y N, a partes iguales
legend-too-dense = (demasiado denso para marcar)
legend-case = crítica, caso { $case }
legend-case-b-only = caso B (el resto, caso A)
legend-filtered = fuera del filtro
legend-position = posición
legend-option = jugada legal
elsewhere = en otra capa
legend-other-level = en otro nivel
legend-hidden = tras las casillas
legend-position-outside = (la posición queda fuera de la figura)
legend-played = ya jugado
legend-line = juego óptimo
legend-line-steps = juego óptimo:
legend-walls = paredes:
legend-walls-sorted = paredes (montones ordenados):
legend-no-walls = (no se conocen paredes para este juego)
legend-too-many-walls = (demasiadas paredes para dibujarlas)
legend-graph = jugadas:
legend-case-elsewhere = (para m = { $m }, el caso { $case } tiene total { $total })
legend-missing = (posiciones críticas visibles para m = { $m }: { $shown } de { $positions })
legend-missing-some = (hay posiciones críticas para m = { $m } fuera de la figura)
offer-nearest = Ver las más cercanas: { $title }
offer-unfiltered = Ver todas las posiciones
offer-all-critical = Verlas todas
offer-wider = Alejar para ver las formas
legend-mark-missing = fuera de la figura: { $marks }
nothing-shown = Ninguna posición pasa los filtros.
nothing-left = El corte lo quita todo.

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

m-rule-largest = La regla M conserva { $pile } = { $size }: todos los montones son impares y este es el mayor.
m-rule-last-largest = La regla M conserva { $pile } = { $size }: todos los montones son impares y este es el último de los mayores.
m-rule-smallest = La regla M conserva { $pile } = { $size }: es el menor montón par.
m-rule-last-smallest = La regla M conserva { $pile } = { $size }: es el último de los menores montones pares.
m-rule-fails = Aquí eso no es óptimo.
is-critical = Crítica: ninguna posición inferior tiene lejanía { $m }, así que es su propio soporte.
is-critical-case = Crítica (caso { $case }): ninguna posición inferior tiene lejanía { $m }, así que es su propio soporte.
is-not-critical = No es crítica. Su soporte, una posición crítica inferior con la misma lejanía, es { $link }.
why-title = ¿Por qué es { $outcome }?
why-capped = Desde aquí ninguna partida dura más de { $moves } { $count ->
    [one] jugada
   *[other] jugadas
}, así que recortamos cada montón a ese número: { $position }.
why-uncapped = Desde aquí ninguna partida dura más de { $moves } { $count ->
    [one] jugada
   *[other] jugadas
}, y ningún montón supera ese número.
why-place = Su total deja resto s = { $s } mód { $modulus }, y el número de montones impares es o = { $o }. Esos dos números deciden quién gana:
why-source = El teorema se debe a M. Dufour y S. Heubach.

critical-title = Las posiciones { $m }-críticas de { $game }
critical-meaning = Cada una tiene lejanía { $m }, y ninguna posición inferior la tiene.
critical-sorted = Se enumeran salvo el orden de los montones.
critical-case-a-even = Caso A: { $total } piedras, todos los montones pares y ninguno mayor que { $m }.
critical-case-a-odd = Caso A: { $total } piedras, un solo montón par y ninguno mayor que { $m }.
critical-case-b = Caso B: { $total } piedras, todos los montones impares y menores que { $m }.
critical-none = No hay ninguna.

moves = Jugadas
move-keep = dejar { $pile }
move-take = quitar de { $piles }
move-wins = gana en { $moves }
move-loses = pierde en { $moves }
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

panel = Jugar
position = Posición
position-example = Posición, p. ej. 3 5 5
position-invitation = Haz clic en una casilla o escribe una posición para ver quién gana y cómo.
to-start = Volver al inicio
step-back = Jugada anterior
step-forward = Jugada siguiente
autoplay = Jugar hasta el final
pause = Pausa
opponent = Rival
opponent-human = Dos jugadores
opponent-computer = La máquina responde
opponent-computer-first = La máquina empieza
opponent-easy = Máquina fácil
play-computer = Retar a la máquina
new-game = Nueva partida
retry-turn = Repetir desde ahí
history = Jugadas hechas
history-start = Inicio
reveal = Esta vista revela las respuestas. Mostrarla
hint = Pista
hint-again = Ver la jugada
hints = Solución
chart = Lejanía, jugada a jugada
chart-step = Tras la jugada { $move }: R = { $value }
hint-m-rule = Sigue la regla M: conserva el menor montón par y quita de todos los demás. Un montón vacío cuenta como par. Si todos son impares, conserva el mayor.
hint-general = Busca una jugada a una posición P: desde ella, cualquier jugada te deja ganar de nuevo.
hint-move = Quita de { $piles } para dejar { $position }.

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

click-move = Haz clic para hacer esta jugada.
click-follow = Haz clic para jugar hasta aquí.
click-return = Haz clic para volver aquí.
click-select = Haz clic para empezar aquí.
click-restart = Haz clic dos veces para dejar la partida y empezar aquí.
restart-from = Dejar la partida y empezar en { $position }

answer-right = Correcto.
answer-wrong = Incorrecto.
refutation = La réplica es quitar de { $piles } y dejar { $position }; gana en { $moves } { $count ->
    [one] jugada.
   *[other] jugadas.
}
try-again = Reintentar
start-again = Volver a la pregunta
another = Otra

chart-move = jugada
chart-stones = piedras
chart-change = variación de piedras
chart-remoteness = lejanía
described-game = Una gráfica de la lejanía y de cada montón, jugada a jugada.
described-profile = Una gráfica de la lejanía en función de { $pile }.

term-remoteness-words = lejanía
term-remoteness = Lejanía R (en inglés, remoteness): cuántas jugadas dura la partida si el ganador se apresura y el perdedor la alarga. Si es par, el jugador en turno pierde.
term-p-words = P, posición P, posiciones P
term-p = Posición P: el jugador en turno pierde, haga lo que haga, si el otro juega bien. Gana el jugador Previo.
term-n-words = N, posición N, posiciones N
term-n = Posición N: el jugador en turno puede ganar pasando a una posición P. Gana el siguiente jugador (en inglés, next).
term-m-rule-words = regla M, jugada M
term-m-rule = Regla M: conservar el menor montón par, o el mayor si todos son impares, y quitar de todos los demás. Un montón vacío cuenta como par. En la versión normal no hay jugada mejor.
term-case-a-words = caso A
term-case-a = Caso A: una posición crítica cuya partida agota todas las piedras. Sus montones son todos pares, o todos impares salvo uno.
term-case-b-words = caso B
term-case-b = Caso B: una posición crítica con todos los montones impares. En su partida sobran k − 1 piedras.
term-critical-words = crítica*
term-critical = Crítica: sin piedras de sobra. Se quiten las piedras que se quiten, la lejanía cambia.
term-support-words = soporte
term-support = Soporte: una posición crítica con la misma lejanía y ningún montón mayor. Es lo que queda sin las piedras de sobra.
term-level-words = nivel, total
term-level = Nivel: todas las posiciones con el mismo total de piedras. Cada jugada baja a un nivel inferior.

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

games = Juego
more-games = Más…
more-piles = Más montones
views = Tipo de vista
view-flat = 2D
view-solid = 3D
view-level = Nivel
view-layers = Capas
view-stones = Piedras
view-game = Gráfica
view-profile = Perfil
shown = Posiciones mostradas
shown-all = Todas
shown-P = P
shown-critical = Críticas
residues = Restos
residues-modulus = Módulo
residues-mod = mód { $modulus }
walls = Paredes
view-buttons = Vista
pan-left = Mover a la izquierda
pan-right = Mover a la derecha
pan-up = Mover hacia arriba
pan-down = Mover hacia abajo
turn-left = Girar a la izquierda
turn-right = Girar a la derecha
turn-up = Girar hacia arriba
turn-down = Girar hacia abajo
zoom-in = Acercar
zoom-out = Alejar
reset = Empezar de nuevo
reset-view = Restablecer la vista
more-view-buttons = Mover, girar y ampliar
slider-total = total
slider-lower = Reducir { $name } en { $step }
slider-raise = Aumentar { $name } en { $step }
slider-value = Valor de { $name }
slider-stride = paso { $step }
cutaway = recorte
key-help = Las flechas mueven un cursor, la coma y el punto lo mueven en profundidad, los signos menor y mayor lo mueven entre filas de paneles, e Intro selecciona. Espacio hace la mejor jugada y Retroceso deshace una. Mayús con una flecha mueve la vista; más y menos acercan y alejan.
computing = Calculando
cancel = Cancelar
cancelled = Se canceló el cálculo.
dismiss = Cerrar el mensaje

display = Sección, colores y filtros
display-in-compound = Estos ajustes son para secciones. Elige 2D, 3D o Nivel para salir de la suma de juegos.
field-slice = Sección
field-free-piles = Montones libres
field-free-pile = Montón libre { $axis }
field-layout = Disposición
field-total = Total
field-any = cualquiera
field-color = Color según
color-remoteness = Lejanía
color-outcome = Resultado
color-subgame = Subjuego
color-grundy = Valor Grundy
field-show = Mostrar
show-all = Todas
show-P = Posiciones P
show-N = Posiciones N
show-critical = Críticas
field-highlight = Marcar
highlight-critical = Críticas
highlight-none = Nada
highlight-m-rule-errors = Fallos regla M
highlight-formula-errors = Fallos fórmula
field-m = Lejanía m
field-m-example = 6 o 4..10
field-subgame = Total mód { $modulus }
field-parity = Paridad por montón
field-sorted = Solo posiciones ordenadas
field-line = Línea de juego óptimo
