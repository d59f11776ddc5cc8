notice-outcomes = Qui doit jouer depuis une position bleue perd : on gagne donc en jouant vers l’une d’elles.
notice-stairs = Les nombres égaux forment des escaliers, et chaque point est dans un coin : avec une pierre de moins, la partie est plus courte.
notice-rods = Dès qu’un tas est assez grand, lui ajouter des pierres ne change rien, d’où les barres.
notice-level = Toutes ces positions ont pour total { $total }, donc chaque coup sort de cette figure.
notice-rims = Le jeu optimal passe par les cases encadrées, où le bleu et le jaune alternent.
notice-panels = D’un panneau au suivant, { $pile } change : comparez les cases situées au même endroit.
notice-profile = Ajouter des pierres à un tas ne raccourcit jamais la partie, et au-delà d’une certaine taille ne l’allonge plus.
notice-countdown = En jeu optimal, l’éloignement baisse de 1 à chaque coup, donc P et N alternent.
notice-stones = Aucun coup ne prend plus d’une pierre dans un tas.
notice-m-rule = Un coup est toujours le meilleur : épargner le plus petit tas pair, ou le plus grand si tous sont impairs.
notice-critical = Ces positions n’ont aucune pierre de trop : ôtez-en une, et la partie est plus courte.
notice-pyramid = Elles sont dans un tétraèdre : chacune a pour total { $total } et n’a aucune pierre de trop.
notice-pyramid-cases = Elles sont dans un tétraèdre : chacune a pour total { $total }, sauf celles marquées ▲, qui ont deux pierres de plus.
notice-remoteness = Toutes ces positions ont pour éloignement { $m }, et chacune est critique ou au-dessus d’une position critique.
notice-grundy = Aucun coup ne conserve la valeur de Grundy, et les positions P sont celles de valeur 0.
notice-subgames = Aucun coup ne sort d’un sous-jeu, donc une partie garde sa couleur.

strip = Déroulement de la partie
