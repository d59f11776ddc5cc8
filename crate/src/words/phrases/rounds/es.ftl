view-rounds = Rondas
described-rounds = Las piedras, por parejas, llenan { $rounds } { $count ->
    [one] ronda
   *[other] rondas
}.
rounds-one = ronda { $number }
rounds-many = { $rounds } { $count ->
    [one] ronda
   *[other] rondas
}
rounds-left-over = sobran
rounds-two-more = 2 jugadas más
rounds-meaning = Una ronda es una jugada y su copia: gasta una pareja de piedras de cada montón menos uno.
rounds-over = No quedan rondas ni jugadas: R = 0.
rounds-last-move = Las parejas no llenan ninguna ronda, pero aún queda una jugada, y gana: R = 1.
rounds-lose = Las parejas llenan { $rounds } { $count ->
    [one] ronda
   *[other] rondas
}, y toda jugada cuesta al menos una. El jugador en turno pierde: R = 2 × { $factor } = { $value }.
rounds-win = Las parejas llenan { $rounds } { $count ->
    [one] ronda
   *[other] rondas
}, y la mejor jugada solo toma sobras. El jugador en turno gana: R = 2 × { $factor } + 1 = { $value }.
rounds-case-b = Todos los montones son impares y falta una pareja para otra ronda (caso B). Las sobras dan para dos jugadas, y el jugador en turno pierde: R = 2 × { $factor } + 2 = { $value }.
rounds-takes-singles = La jugada a { $position } solo toma piedras sueltas.
rounds-breaks = La jugada a { $position } rompe { $pairs } { $count ->
    [one] pareja
   *[other] parejas
}, en { $piles }.
rounds-kept = No se pierde ninguna ronda: las parejas siguen llenando { $after }.
rounds-kept-for-both = No se pierde ninguna ronda, pero sobra lo bastante para que el rival también las conserve.
rounds-lost = Las rondas bajan de { $before } a { $after }.
rounds-lost-to-case-b = Las rondas bajan de { $before } a { $after }, pero las sobras dan para dos jugadas (caso B).
legend-rounds-support = necesarias: un soporte { $position }
legend-rounds-critical = todas son necesarias: crítica
term-round-words = ronda, rondas
term-round = Ronda: una jugada, y la misma otra vez. Gasta una pareja de piedras de cada montón menos uno, así que un montón da como mucho una pareja a cada ronda.

why-move-to-even = Porque hay una jugada a { $position }, donde todos los montones son pares. Desde ahí se gana copiando cada jugada del rival.
why-move = Porque hay una jugada a { $position }, que deja al rival sin forma de ganar.
why-all-even = Porque todos los montones son pares. El rival copia cualquier jugada, como la que lleva a { $position }, y vuelven a ser todos pares.
why-every-move = Porque toda jugada deja al rival una forma de ganar. Ninguna resiste más que la que lleva a { $position }.
why-see-rounds = Ver las rondas
why-see-graph = Ver el grafo
why-shortcut = Un atajo, por restos
reason-leaves-even = Deja todos los montones pares, así que se gana copiando cada jugada del rival.
reason-allows-even = { $mover ->
    [you] Dejaste que la máquina hiciera
    [computer] La máquina te dejó hacer
   *[player] Eso permite al rival hacer
} pares todos los montones, en { $position }. Desde ahí se gana copiando cada jugada.
notice-rounds = Cada ronda vale dos jugadas. Las sobras deciden quién tiene una más.
rounds-repacked = No se pierde ninguna ronda, pues las parejas pueden recolocarse: siguen siendo { $after }.
