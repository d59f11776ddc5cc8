view-rounds = Tours
described-rounds = Les pierres, par paires, remplissent { $rounds } { $count ->
    [one] tour
   *[other] tours
}.
rounds-one = tour { $number }
rounds-many = { $rounds } { $count ->
    [one] tour
   *[other] tours
}
rounds-left-over = reste
rounds-two-more = 2 coups de plus
rounds-meaning = Un tour est un coup et sa copie : il prend une paire de pierres dans chaque tas sauf un.
rounds-over = Il ne reste ni tour ni coup : R = 0.
rounds-last-move = Les paires ne remplissent aucun tour, mais un coup reste possible, et il gagne : R = 1.
rounds-lose = Les paires remplissent { $rounds } { $count ->
    [one] tour
   *[other] tours
}, et tout coup en coûte au moins un. Le joueur au trait perd donc : R = 2 × { $factor } = { $value }.
rounds-win = Les paires remplissent { $rounds } { $count ->
    [one] tour
   *[other] tours
}, et le meilleur coup ne prend que des restes. Le joueur au trait gagne donc : R = 2 × { $factor } + 1 = { $value }.
rounds-case-b = Tous les tas sont impairs, et il manque une paire pour un tour de plus (cas B). Les restes durent deux coups, et le joueur au trait perd : R = 2 × { $factor } + 2 = { $value }.
rounds-takes-singles = Le coup vers { $position } ne prend que des pierres isolées.
rounds-breaks = Le coup vers { $position } casse { $pairs } { $count ->
    [one] paire
   *[other] paires
}, dans { $piles }.
rounds-kept = Aucun tour n’est perdu : les paires en remplissent toujours { $after }.
rounds-kept-for-both = Aucun tour n’est perdu, mais il y a assez de restes pour que l’adversaire les garde tous aussi.
rounds-lost = Le nombre de tours tombe de { $before } à { $after }.
rounds-lost-to-case-b = Le nombre de tours tombe de { $before } à { $after }, mais les restes durent deux coups (cas B).
legend-rounds-support = nécessaires : un support { $position }
legend-rounds-critical = toutes sont nécessaires : critique
term-round-words = tour, tours
term-round = Tour : un coup, puis le même coup. Il prend une paire de pierres dans chaque tas sauf un ; un tas donne donc au plus une paire à chaque tour.

why-move-to-even = Parce qu’il y a un coup vers { $position }, où tous les tas sont pairs. De là, il suffit de copier chaque coup de l’adversaire.
why-move = Parce qu’il y a un coup vers { $position }, qui ne laisse à l’adversaire aucun moyen de gagner.
why-all-even = Parce que tous les tas sont pairs. L’adversaire copie n’importe quel coup, comme celui vers { $position }, et tous les tas redeviennent pairs.
why-every-move = Parce que tout coup laisse à l’adversaire un moyen de gagner. Aucun ne résiste plus que celui vers { $position }.
why-see-rounds = Voir les tours
why-see-graph = Voir le graphe
why-shortcut = Un raccourci, par les restes
reason-leaves-even = Il laisse tous les tas pairs : il suffit alors de copier chaque coup de l’adversaire.
reason-allows-even = { $mover ->
    [you] Vous avez laissé l’ordinateur
    [computer] L’ordinateur vous a laissé
   *[player] Cela laisse l’adversaire
} rendre tous les tas pairs, en { $position }. De là, il suffit de copier chaque coup.
notice-rounds = Chaque tour vaut deux coups. Les restes décident qui en a un de plus.
rounds-repacked = Aucun tour n’est perdu, car les paires peuvent être rangées autrement : il en reste { $after }.
