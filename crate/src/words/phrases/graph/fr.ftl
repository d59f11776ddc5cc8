view-graph = Graphe
title-graph = { $game } depuis { $position }
title-optimal = { $game }, { $games } { $count ->
    [one] partie optimale
   *[other] parties optimales
} depuis { $position }
title-up-to-order = comptées à l’ordre près
described-graph = Un graphe de { $positions } { $count ->
    [one] position
   *[other] positions
}, avec une ligne par nombre de pierres et une flèche par coup.
legend-optimal-move = coup optimal
legend-piles-sorted = (tas triés par taille)
show-optimal = Jeu optimal
offer-smaller = Partir de { $position }
graph-key-help = Les flèches vont de nœud en nœud, et Entrée sélectionne. Retour arrière annule un coup. Maj avec une flèche déplace la vue ; plus et moins zooment.

follows-end = Il n’y a aucun coup, donc R = 0.
follows-end-misere = Il n’y a aucun coup, ce qui gagne en version misère : R = 1.
follows-even = Ses coups mènent à R = { $values }. Le gagnant file vers la plus petite valeur paire, donc R = { $best } + 1 = { $value }.
follows-odd = Ses coups mènent à R = { $values }. Aucune valeur n’est paire, donc le perdant temporise avec la plus grande : R = { $best } + 1 = { $value }.

reveal-start = Voir arriver les valeurs
reveal-stop = Revenir à la partie
reveal-slider = Étiqueter jusqu’à
reveal-earlier = Une étape en arrière
reveal-later = Une étape de plus
reveal-nothing = Rien n’est encore étiqueté. Partez de la fin : quelles positions n’ont aucun coup ?
reveal-end = Les nouvelles positions n’ont aucun coup : le joueur au trait a perdu, R = 0.
reveal-end-misere = Les nouvelles positions n’ont aucun coup : en version misère, le joueur au trait a gagné, R = 1.
reveal-wins = Les nouvelles positions ont un coup vers R = { $before }, où l’adversaire perd. Un tel coup suffit pour gagner : R = { $value }.
reveal-loses = Depuis les nouvelles positions, tout coup laisse gagner l’adversaire. La défaite la plus lente passe par R = { $before }, donc R = { $value }.
reveal-nobody = Aucune position de cette figure n’a R = { $value }.
reveal-done = Toutes les positions sont étiquetées.
legend-deciding-move = coup décisif
legend-leaving-move = coup décisif vers une autre couche
notice-graph = De chaque position jaune, une flèche mène à une bleue. D’une bleue, aucune.
reveal-nothing-far = Rien n’est encore étiqueté ici. Les valeurs viennent de la fin du jeu, qui est hors de l’image.
legend-subgame-of-nodes = nombre : total mod { $modulus }, qu’aucun coup ne change
