title-was = { $now } (antes { $before })
notice-arrow-wins = Quien debe jugar desde una casilla azul pierde, así que la flecha gruesa gana: lleva a una, { $position }.
notice-arrow-holds-out = Quien debe jugar desde una casilla azul pierde. Ninguna jugada resiste más que la flecha gruesa, a { $position }.
notice-move-leaves = Una jugada óptima, a { $position }, toma de { $pile }, y por eso lleva a la capa de debajo.
notice-every-move-leaves = Toda jugada sale de esta capa. Una óptima toma de { $pile } y lleva a { $position }, en una capa inferior.
notice-outcomes-in-layers = Quien debe jugar desde una posición azul pierde. Toda jugada lleva a otra capa.

title-slice = en el corte { $piles }
title-line = Una partida de { $game } desde { $position }
notice-line = Cada cubo es una posición de esta partida, sobre su sombra, y cada jugada lleva al cubo siguiente.
notice-line-of-more = Cada cubo es una posición de esta partida. Tres montones dan su lugar, y los demás no tienen eje.
notice-cone = Los cubos forman un cono. Fuera de él un montón supera a los otros dos, y más piedras solo dan barras.
notice-sheets = Un total de 2, 8, 14, … piedras pierde si ningún montón tiene más de un tercio. Los mayores dan las placas y barras.
described-line = Las posiciones de la partida, como cubos en una caja. Sigue así: { $positions }.
legend-badge = piedras en { $pile }, que no tiene eje
show-line = Esta partida

title-staircase = { $game }: todas las partidas de { $m } { $count ->
    [one] jugada
   *[other] jugadas
} o más
title-peak = { $game }: la escalera para m = { $m }
stairs-theorem = Una partida dura { $m } { $count ->
    [one] jugada
   *[other] jugadas
} o más justo cuando sus montones cubren una esquina crítica: ninguno es menor que el de la esquina.
stairs-theorem-in-slice = Una partida dura { $m } { $count ->
    [one] jugada
   *[other] jugadas
} o más justo cuando sus montones cubren una esquina crítica, de este corte o de otro: ninguno es menor que el de ella.
stairs-peak = Toda posición de lejanía { $m } o más cubre una esquina crítica: ningún montón es menor que el de ella. La escalera son todas las que cubren alguna.
stairs-outside = { $position } no cubre ninguna y queda fuera: su lejanía es { $value }.
stairs-within = { $position } cubre alguna y queda dentro: su lejanía es { $value }.
stairs-corner = { $position } es una esquina.
stairs-on = { $position } cubre { $support }, con { $stones } { $count ->
    [one] piedra
   *[other] piedras
} de sobra.
stairs-support = un soporte: { $position }
notice-stairs-follow = Un número finito de esquinas decide infinitas partidas. Una mejor jugada pasa a la escalera de una jugada menos.
notice-stairs-corners = Las esquinas críticas determinan toda la escalera, que sigue sin fin detrás de ellas.
legend-corner = esquina crítica
legend-shell = justo { $m } { $count ->
    [one] jugada
   *[other] jugadas
}
legend-longer = más
legend-shell-of-peak = R = { $m }
legend-other-remoteness = otra R
legend-spare-stone = piedra de sobra
shown-corners = Solo esquinas
show-staircase = Escalera
notice-stairs-fixed = Esta escalera no cambia al jugar. Con la lejanía de la posición, { $value }, vuelve a seguir la partida.
stairs-support-elsewhere = Esa esquina está en otro corte.
stairs-beyond = La escalera queda fuera de la imagen.
legend-covered = esquina cubierta, encogida
legend-opened = posición (abierto por delante)
legend-cube-number = en el cubo: su lejanía
offer-corners = Llevar la imagen a sus esquinas
