title-was = { $now } (avant, { $before })
notice-arrow-wins = Qui doit jouer depuis une case bleue perd, donc la grosse flèche gagne : elle mène à l’une d’elles, { $position }.
notice-arrow-holds-out = Qui doit jouer depuis une case bleue perd. Aucun coup ne résiste plus que la grosse flèche, vers { $position }.
notice-move-leaves = Un coup optimal, vers { $position }, prend dans { $pile }, et mène donc à la couche du dessous.
notice-every-move-leaves = Tout coup quitte cette couche. Un coup optimal prend dans { $pile } et mène à { $position }, une couche plus bas.
notice-outcomes-in-layers = Qui doit jouer depuis une position bleue perd. Tout coup mène à une autre couche.

title-slice = dans la tranche { $piles }
title-line = Une partie de { $game } depuis { $position }
notice-line = Chaque cube est une position de cette partie, au-dessus de son ombre, et chaque coup mène au cube suivant.
notice-line-of-more = Chaque cube est une position de cette partie. Trois tas donnent sa place, les autres n’ont pas d’axe.
notice-cone = Les cubes forment un cône. Au-dehors, un tas dépasse les deux autres, et plus de pierres ne font que des barres.
notice-sheets = Un total de 2, 8, 14, … pierres perd si aucun tas n’en a plus du tiers. Les tas plus grands font les plaques et les barres.
described-line = Les positions de la partie, comme des cubes dans une boîte. Elle continue ainsi : { $positions }.
legend-badge = pierres de { $pile }, qui n’a pas d’axe
show-line = Cette partie

title-staircase = { $game } : toutes les parties de { $m } { $count ->
    [one] coup
   *[other] coups
} ou plus
title-peak = { $game } : l’escalier pour m = { $m }
stairs-theorem = Une partie dure { $m } { $count ->
    [one] coup
   *[other] coups
} ou plus exactement quand ses tas couvrent un coin critique : aucun n’est plus petit que celui du coin.
stairs-theorem-in-slice = Une partie dure { $m } { $count ->
    [one] coup
   *[other] coups
} ou plus exactement quand ses tas couvrent un coin critique, de cette tranche ou d’une autre : aucun n’est plus petit.
stairs-peak = Toute position d’éloignement { $m } ou plus couvre un coin critique : aucun de ses tas n’est plus petit. L’escalier réunit toutes celles qui en couvrent un.
stairs-outside = { $position } n’en couvre aucun et reste dehors : son éloignement est { $value }.
stairs-within = { $position } en couvre au moins un et se trouve dedans : son éloignement est { $value }.
stairs-corner = { $position } est elle-même un coin.
stairs-on = { $position } couvre { $support }, avec { $stones } { $count ->
    [one] pierre
   *[other] pierres
} de trop.
stairs-support = un support : { $position }
notice-stairs-follow = Un nombre fini de coins décide d’une infinité de parties. Un meilleur coup passe à l’escalier d’un coup de moins.
notice-stairs-corners = Les coins critiques déterminent tout l’escalier, qui continue sans fin derrière eux.
legend-corner = coin critique
legend-shell = exactement { $m } { $count ->
    [one] coup
   *[other] coups
}
legend-longer = plus
legend-shell-of-peak = R = { $m }
legend-other-remoteness = autre R
legend-spare-stone = pierre de trop
shown-corners = Coins seuls
show-staircase = Escalier
notice-stairs-fixed = Cet escalier ne change pas en jouant. À l’éloignement de la position, { $value }, il suit de nouveau la partie.
stairs-support-elsewhere = Ce coin est dans une autre tranche.
stairs-beyond = L’escalier est hors de l’image.
legend-covered = coin couvert, rétréci
legend-opened = position (ouvert par-devant)
legend-cube-number = sur le cube : son éloignement
offer-corners = Amener l’image sur ses coins
