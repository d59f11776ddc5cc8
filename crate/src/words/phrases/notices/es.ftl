notice-outcomes = Quien debe jugar desde una posición azul pierde, así que se gana jugando hacia una.
notice-stairs = Los números iguales forman escaleras, y cada punto está en una esquina: con una piedra menos, la partida es más corta.
notice-rods = Cuando un montón es lo bastante grande, añadirle piedras no cambia nada, y de ahí salen las barras.
notice-level = Todas estas posiciones suman { $total }, así que toda jugada sale de esta figura.
notice-rims = El juego óptimo pasa por las casillas enmarcadas, y el azul y el amarillo se alternan.
notice-panels = De un panel al siguiente cambia { $pile }: compara las casillas que ocupan el mismo lugar.
notice-profile = Más piedras en un montón nunca acortan la partida, y a partir de cierto tamaño ya no la alargan.
notice-countdown = Con juego óptimo la lejanía baja en 1 con cada jugada, así que P y N se alternan.
notice-stones = Ninguna jugada quita más de una piedra de un montón.
notice-m-rule = Hay una jugada que siempre es la mejor: dejar el menor montón par, o el mayor si todos son impares.
notice-critical = A estas posiciones no les sobra ninguna piedra: si se quita cualquiera, la partida es más corta.
notice-pyramid = Están en un tetraedro: cada una suma { $total } y no le sobra ninguna piedra.
notice-pyramid-cases = Están en un tetraedro: cada una suma { $total }, salvo las marcadas con ▲, que tienen dos piedras más.
notice-remoteness = Todas estas posiciones tienen lejanía { $m }, y cada una es crítica o está sobre una crítica.
notice-grundy = Ninguna jugada conserva el valor de Grundy, y las posiciones P son las de valor 0.
notice-subgames = Ninguna jugada sale de un subjuego, así que una partida no cambia de color.

strip = Línea de juego
