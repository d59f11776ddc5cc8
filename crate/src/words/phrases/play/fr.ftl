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

moves = Coups
move-keep = garder { $pile }
move-take = ôter de { $piles }
leaves-loss = l’adversaire perd en { $moves }
leaves-win = l’adversaire gagne en { $moves }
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

click-move = Choisissez-la pour jouer ce coup.
click-follow = Choisissez-la pour jouer jusqu’ici.
click-return = Choisissez-la pour revenir ici.
click-select = Choisissez-la pour partir d’ici.
click-restart = Choisissez-la deux fois pour quitter la partie et repartir d’ici.
restart-from = Quitter la partie et repartir de { $position }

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
