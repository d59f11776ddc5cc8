### French. Model-written, and not reviewed by a native speaker.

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
legend-option = coup permis
elsewhere = autre couche
legend-other-level = autre niveau
legend-hidden = derrière des cases
legend-position-outside = (la position est hors de la figure)
legend-played = coups joués
legend-line = jeu optimal
legend-line-steps = jeu optimal :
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
nothing-left = La coupe enlève tout.

verdict-wins = { $mover ->
    [you] Vous gagnez
    [computer] L’ordinateur gagne
   *[player] Le joueur au trait gagne
} en { $moves } { $count ->
    [one] coup.
   *[other] coups.
}
verdict-loses = { $mover ->
    [you] Vous perdez
    [computer] L’ordinateur perd
   *[player] Le joueur au trait perd
} en { $moves } { $count ->
    [one] coup.
   *[other] coups.
}
verdict-has-won = Il ne reste aucun coup. Le joueur au trait gagne.
verdict-has-lost = Il ne reste aucun coup. Le joueur au trait perd.
you-win = Vous avez gagné.
you-lose = Vous avez perdu.
no-move-left = { $mover ->
    [computer] L’ordinateur ne peut
   *[you] Vous ne pouvez
} plus jouer.
turned = La partie a basculé au coup { $number }, { $mover ->
    [you] quand vous avez joué
    [computer] quand l’ordinateur a joué
   *[player] en passant
} de { $from } à { $to }.
turned-better = Il fallait jouer vers { $position } pour gagner.
turned-better-m-move = Le M-coup, vers { $position }, était gagnant.
never-turned = { $mover ->
    [you] Vous avez
    [computer] L’ordinateur a
   *[player] Le vainqueur a
} gardé l’avantage du début à la fin.
computer-played = L’ordinateur a pris dans { $piles } ; il reste { $position }.
turn-computer = C’est à l’ordinateur de jouer.
turn-reader = Choisissez un coup.
remoteness = Éloignement { $value }
remoteness-misere = Éloignement { $value } (en version misère, le nombre de coups plus un)

m-rule-largest = La M-règle garde { $pile } = { $size } : tous les tas sont impairs, et c’est le plus grand.
m-rule-last-largest = La M-règle garde { $pile } = { $size } : tous les tas sont impairs, et c’est le dernier des plus grands.
m-rule-smallest = La M-règle garde { $pile } = { $size } : c’est le plus petit tas pair.
m-rule-last-smallest = La M-règle garde { $pile } = { $size } : c’est le dernier des plus petits tas pairs.
m-rule-fails = Ici, ce n’est pas optimal.
is-critical = Critique : aucune position inférieure n’a pour éloignement { $m } ; elle est donc son propre support.
is-critical-case = Critique (cas { $case }) : aucune position inférieure n’a pour éloignement { $m } ; elle est donc son propre support.
is-not-critical = Non critique. Son support, une position critique inférieure de même éloignement, est { $link }.
why-title = Pourquoi { $outcome } ?
why-capped = D’ici, aucune partie ne dure plus de { $moves } { $count ->
    [one] coup
   *[other] coups
} ; on plafonne donc chaque tas à ce nombre : { $position }.
why-uncapped = D’ici, aucune partie ne dure plus de { $moves } { $count ->
    [one] coup
   *[other] coups
}, et aucun tas ne dépasse ce nombre.
why-place = Leur total a pour reste s = { $s } mod { $modulus }, et le nombre de tas impairs est o = { $o }. Ces deux nombres décident du gagnant :
why-source = Le théorème est dû à M. Dufour et S. Heubach.

critical-title = Les positions { $m }-critiques de { $game }
critical-meaning = Chacune a pour éloignement { $m }, ce qui n’est vrai d’aucune position inférieure.
critical-sorted = Elles sont données à l’ordre des tas près.
critical-case-a-even = Cas A : { $total } pierres, tous les tas pairs et au plus égaux à { $m }.
critical-case-a-odd = Cas A : { $total } pierres, un seul tas pair, et aucun au-delà de { $m }.
critical-case-b = Cas B : { $total } pierres, tous les tas impairs et inférieurs à { $m }.
critical-none = Il n’y en a aucune.

moves = Coups
move-keep = garder { $pile }
move-take = ôter de { $piles }
move-wins = gagne en { $moves }
move-loses = perd en { $moves }
move-is-m-move = M-coup
move-is-optimal = optimal
more-moves = { $moves } { $count ->
    [one] autre coup
   *[other] autres coups
}
feedback-blunder = Le coup vers { $position } a laissé échapper la victoire : de là, le joueur suivant gagne.
feedback-fastest = Le coup vers { $position } était gagnant, et aucun n’était plus rapide.
feedback-slower = Le coup vers { $position } était gagnant, mais un autre était plus rapide.
feedback-longest = Le coup vers { $position } était perdant, comme tous les autres, mais résistait le plus longtemps.
feedback-shorter = Le coup vers { $position } était perdant, comme tous les autres, et un autre résistait plus longtemps.

panel = Jouer
position = Position
position-example = Position, ex. 3 5 5
position-invitation = Cliquez sur une case ou saisissez une position pour voir qui gagne, et comment.
to-start = Revenir au début
step-back = Coup précédent
step-forward = Coup suivant
autoplay = Jouer jusqu’au bout
pause = Pause
opponent = Adversaire
opponent-human = Deux joueurs
opponent-computer = L’ordinateur répond
opponent-computer-first = L’ordinateur débute
opponent-easy = Ordinateur facile
play-computer = Défier l’ordinateur
new-game = Nouvelle partie
retry-turn = Rejouer de là
history = Coups joués
history-start = Début
reveal = Cette vue dévoile les réponses. L’afficher
hint = Indice
hint-again = Voir le coup
hints = Solution
chart = Éloignement, coup par coup
chart-step = Après le coup { $move } : R = { $value }
hint-m-rule = Suivez la M-règle : gardez le plus petit tas pair et prenez dans tous les autres. Un tas vide est pair. Si tous les tas sont impairs, gardez le plus grand.
hint-general = Cherchez un coup vers une P-position : de là, tout coup vous laisse à nouveau gagner.
hint-move = Prenez dans { $piles } ; il reste { $position }.

board-pile = { $pile } : { $stones } { $count ->
    [one] pierre
   *[other] pierres
}
board-pick = Choisissez { $piles } tas où prendre
board-pick-more = Choisissez encore { $piles } tas
board-pick-any = Choisissez les tas d’un coup permis
board-take = Jouer vers { $position }
board-take-valued = Jouer vers { $position } : { $prospect }
board-key-help = Les touches 1 à 9 choisissent les tas, Entrée joue le coup et Échap l’abandonne. Retour arrière annule un coup.
legend-taken = dernière prise
legend-best = meilleur coup
described-stones = Des tas de { $piles } pierres.

click-move = Cliquez pour jouer ce coup.
click-follow = Cliquez pour jouer jusqu’ici.
click-return = Cliquez pour revenir ici.
click-select = Cliquez pour partir d’ici.
click-restart = Cliquez deux fois pour quitter la partie et repartir d’ici.
restart-from = Quitter la partie et repartir de { $position }

answer-right = Juste.
answer-wrong = Faux.
refutation = La riposte est de prendre dans { $piles }, ce qui laisse { $position } ; elle gagne en { $moves } { $count ->
    [one] coup.
   *[other] coups.
}
try-again = Réessayer
start-again = Revenir à la question
another = Une autre

chart-move = coup
chart-stones = pierres
chart-change = variation des tas
chart-remoteness = éloignement
described-game = Un graphique de l’éloignement et de chaque tas, coup par coup.
described-profile = Un graphique de l’éloignement en fonction de { $pile }.

term-remoteness-words = éloignement, Éloignement
term-remoteness = Éloignement R (remoteness en anglais) : le nombre de coups que dure la partie quand le gagnant se hâte et que le perdant temporise. S’il est pair, le joueur au trait perd.
term-p-words = P, P-position*
term-p = P-position : le joueur au trait perd, quoi qu’il fasse, si l’autre joue bien. Le joueur Précédent gagne.
term-n-words = N, N-position*
term-n = N-position : le joueur au trait peut gagner en jouant vers une P-position. Le joueur suivant (next en anglais) gagne.
term-m-rule-words = M-règle, M-coup
term-m-rule = M-règle : garder le plus petit tas pair, ou le plus grand si tous sont impairs, et prendre dans tous les autres. Un tas vide est pair. En version normale, aucun coup n’est meilleur.
term-case-a-words = cas A
term-case-a = Cas A : une position critique dont la partie épuise toutes les pierres. Ses tas sont tous pairs, ou tous impairs sauf un.
term-case-b-words = cas B
term-case-b = Cas B : une position critique dont tous les tas sont impairs. Sa partie laisse k − 1 pierres.
term-critical-words = critique*
term-critical = Critique : sans pierre superflue. Quelles que soient les pierres retirées, l’éloignement change.
term-support-words = support
term-support = Support : une position critique de même éloignement, dont aucun tas n’est plus grand. C’est ce qui reste sans les pierres superflues.
term-level-words = niveau, total
term-level = Niveau : toutes les positions qui ont le même total de pierres. Chaque coup descend à un niveau inférieur.

compound-disjunctive = Somme disjonctive : jouer dans un seul jeu
compound-conjunctive = Somme conjonctive : jouer dans chaque jeu
compound-equation = { $equation }, donc { $outcome }
compound-wins = Le joueur au trait gagne.
compound-loses = Le joueur au trait perd.
compound-part = { $position } dans { $game }
compound-part-over = { $position } dans { $game } : aucun coup
compound-moves = Coups depuis { $part }
compound-choose-one = Choisissez un coup dans un seul jeu.
compound-choose-all = Choisissez un coup dans chaque jeu.
compound-best = optimal
compound-play-best = Jouer au mieux

games = Jeu
more-games = Plus…
more-piles = Plus de tas
views = Type de vue
view-flat = 2D
view-solid = 3D
view-level = Niveau
view-layers = Couches
view-stones = Pierres
view-game = Courbe
view-profile = Profil
shown = Positions affichées
shown-all = Toutes
shown-P = P
shown-critical = Critiques
residues = Résidus
residues-modulus = Module
residues-mod = mod { $modulus }
walls = Murs
view-buttons = Vue
pan-left = Déplacer à gauche
pan-right = Déplacer à droite
pan-up = Déplacer vers le haut
pan-down = Déplacer vers le bas
turn-left = Tourner à gauche
turn-right = Tourner à droite
turn-up = Tourner vers le haut
turn-down = Tourner vers le bas
zoom-in = Zoom avant
zoom-out = Zoom arrière
reset = Recommencer
reset-view = Réinitialiser la vue
more-view-buttons = Déplacer, tourner et zoomer
slider-total = total
slider-lower = { $name } : diminuer de { $step }
slider-raise = { $name } : augmenter de { $step }
slider-value = { $name } : valeur
slider-stride = par { $step }
cutaway = écorché
key-help = Les flèches déplacent un curseur, la virgule et le point le déplacent en profondeur, les signes inférieur et supérieur d’une rangée de panneaux à l’autre, et Entrée sélectionne. Espace joue le meilleur coup et Retour arrière en annule un. Maj avec une flèche déplace la vue ; plus et moins règlent le zoom.
computing = Calcul en cours
cancel = Annuler
cancelled = Le calcul a été annulé.
dismiss = Fermer le message

display = Coupe, couleurs et filtres
display-in-compound = Ces réglages valent pour les coupes. Choisissez 2D, 3D ou Niveau pour quitter la somme de jeux.
field-slice = Coupe
field-free-piles = Tas libres
field-free-pile = Tas libre { $axis }
field-layout = Disposition
field-total = Total
field-any = quelconque
field-color = Couleur selon
color-remoteness = Éloignement
color-outcome = Issue
color-subgame = Sous-jeu
color-grundy = Grundy
field-show = Afficher
show-all = Toutes
show-P = P-positions
show-N = N-positions
show-critical = Critiques
field-highlight = Marquer
highlight-critical = Critiques
highlight-none = Rien
highlight-m-rule-errors = Écarts M-règle
highlight-formula-errors = Écarts formule
field-m = Éloignement m
field-m-example = 6 ou 4..10
field-subgame = Total mod { $modulus }
field-parity = Parité des tas
field-sorted = Positions triées seulement
field-line = Ligne de jeu optimale
