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
elsewhere = en otra capa
legend-position-outside = (la posición queda fuera de la figura)
legend-played = ya jugado
legend-line = juego óptimo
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
nothing-left = El recorte lo quita todo.

chart-move = jugada
chart-stones = piedras
chart-change = variación de piedras
chart-remoteness = lejanía
described-game = Una gráfica de la lejanía y de cada montón, jugada a jugada.
described-profile = Una gráfica de la lejanía en función de { $pile }.
offer-close-up = Mostrar solo las posiciones cercanas
