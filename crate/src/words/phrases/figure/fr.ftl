thousands-separator = { "\u202F" }

game-misere = { $game } misère
game-hypergraph = NIM sur hypergraphe à { $piles } tas
outcome-p = P : qui joue perd
outcome-n = N : qui joue gagne

title-p = P-positions de { $game }
title-n = N-positions de { $game }
title-critical = Positions critiques de { $game }
title-total = total { $total }
title-subgame = sous-jeu { $subgame }
title-class = { $pile } ≡ { $residue } mod { $modulus }
title-split = par résidu mod { $modulus }
title-sorted = tas triés
parity-odd = impair
parity-even = pair
parity-any = quelconque

figure = Figure du jeu Exact Slow NIM
figure-role = figure
described-shape = { $shape ->
   *[grid] Une grille
    [layers] Des grilles côte à côte, pour un total
    [box] Un pavé
    [triangle] Un triangle
    [tetrahedron] Un tétraèdre
} de { $positions } { $count ->
    [one] position
   *[other] positions
}{ $coloring ->
    [remoteness] . La couleur indique l’éloignement.
    [outcome] . La couleur indique l’issue.
    [subgame] . La couleur indique le sous-jeu.
    [grundy] . La couleur indique la valeur de Grundy.
   *[none] .
}
described-selection = Sélection : { $position }.

grundy-value = valeur de Grundy { $value }
remoteness-value = éloignement { $value }
subgame-value = total { $value } mod { $modulus }
critical = critique
critical-case = critique ({ $case })
m-rule-wrong = M-coup non optimal
formula-wrong = formule fausse
legend-remoteness = éloignement R :
legend-subgames = total mod { $modulus } (P vif, N pâle) :
legend-grundy = valeur de Grundy :
legend-blended = P et N, à parts égales
legend-too-dense = (trop dense pour les marques)
legend-case = critique, cas { $case }
legend-case-b-only = cas B (sinon cas A)
legend-filtered = hors filtre
legend-position = position
elsewhere = autre couche
legend-position-outside = (la position est hors de la figure)
legend-played = coups joués
legend-line = jeu optimal
legend-walls = murs :
legend-walls-sorted = murs (tas triés) :
legend-no-walls = (aucun mur connu pour ce jeu)
legend-too-many-walls = (trop de murs à tracer)
legend-graph = coups :
legend-case-elsewhere = (pour m = { $m }, le cas { $case } a pour total { $total })
legend-missing = (positions critiques visibles pour m = { $m } : { $shown } sur { $positions })
legend-missing-some = (des positions critiques pour m = { $m } sont hors de la figure)
offer-nearest = Voir les plus proches : { $title }
offer-unfiltered = Voir toutes les positions
offer-all-critical = Les voir toutes
offer-wider = Dézoomer pour voir les formes
legend-mark-missing = hors de la figure : { $marks }
nothing-shown = Aucune position ne passe les filtres.
nothing-left = L’entaille enlève tout.

chart-move = coup
chart-stones = pierres
chart-change = variation des tas
chart-remoteness = éloignement
described-game = Un graphique de l’éloignement et de chaque tas, coup par coup.
described-profile = Un graphique de l’éloignement en fonction de { $pile }.
offer-close-up = Ne montrer que les positions voisines
