view-graph = Grafo
title-graph = { $game } desde { $position }
title-optimal = { $game }, { $games } { $count ->
    [one] partida óptima
   *[other] partidas óptimas
} desde { $position }
title-up-to-order = contadas salvo el orden
described-graph = Un grafo de { $positions } { $count ->
    [one] posición
   *[other] posiciones
}, con una fila por cada número de piedras y una flecha por cada jugada.
legend-optimal-move = jugada óptima
legend-piles-sorted = (montones ordenados por tamaño)
show-optimal = Juego óptimo
offer-smaller = Empezar desde { $position }
graph-key-help = Las flechas van de nodo en nodo, e Intro selecciona. Retroceso deshace una jugada. Mayús con una flecha mueve la vista; más y menos acercan y alejan.

follows-end = No tiene jugadas, así que R = 0.
follows-end-misere = No tiene jugadas, lo que gana en la versión misère: R = 1.
follows-even = Sus jugadas llevan a R = { $values }. Quien gana corre al menor valor par, así que R = { $best } + 1 = { $value }.
follows-odd = Sus jugadas llevan a R = { $values }. Ninguno es par, así que quien pierde se demora con el mayor: R = { $best } + 1 = { $value }.

reveal-start = Ver llegar los valores
reveal-stop = Volver a la partida
reveal-slider = Etiquetar hasta
reveal-earlier = Un paso atrás
reveal-later = Un paso adelante
reveal-nothing = Aún no hay nada etiquetado. Empieza por el final: ¿qué posiciones no tienen jugadas?
reveal-end = Las posiciones recién etiquetadas no tienen jugadas, y el jugador en turno ha perdido: R = 0.
reveal-end-misere = Las posiciones recién etiquetadas no tienen jugadas, y en la versión misère el jugador en turno ha ganado: R = 1.
reveal-wins = Las posiciones recién etiquetadas tienen una jugada a R = { $before }, donde el rival pierde. Una jugada así basta para ganar: R = { $value }.
reveal-loses = Desde las posiciones recién etiquetadas toda jugada deja ganar al rival. La derrota más lenta pasa por R = { $before }, así que R = { $value }.
reveal-nobody = Ninguna posición de esta figura tiene R = { $value }.
reveal-done = Todas las posiciones están etiquetadas.
legend-deciding-move = jugada decisiva
legend-leaving-move = jugada decisiva a otra capa
notice-graph = De cada posición amarilla sale alguna flecha a una azul. De una azul, ninguna.
reveal-nothing-far = Aquí aún no hay nada etiquetado. Los valores llegan desde el final del juego, que queda fuera de la imagen.
legend-subgame-of-nodes = número: total mod { $modulus }, que ninguna jugada cambia
