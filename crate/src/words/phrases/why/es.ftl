m-rule-largest = La regla M conserva { $pile } = { $size }: todos los montones son impares y este es el mayor.
m-rule-last-largest = La regla M conserva { $pile } = { $size }: todos los montones son impares y este es el último de los mayores.
m-rule-smallest = La regla M conserva { $pile } = { $size }: es el menor montón par.
m-rule-last-smallest = La regla M conserva { $pile } = { $size }: es el último de los menores montones pares.
m-rule-fails = Aquí eso no es óptimo.
is-critical = Crítica: ninguna posición inferior tiene lejanía { $m }, así que es su propio soporte.
is-critical-case = Crítica (caso { $case }): ninguna posición inferior tiene lejanía { $m }, así que es su propio soporte.
is-not-critical = No es crítica. Un soporte, una posición crítica inferior con la misma lejanía, es { $link }.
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
