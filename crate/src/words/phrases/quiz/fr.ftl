rules-exact = { $count ->
    [one] Un coup retire une pierre de { $piles } tas.
   *[other] Un coup retire une pierre par tas, dans exactement { $piles } tas.
}
rules-sizes = Un coup retire une pierre par tas, dans { $sizes } ou { $last } tas.
rules-edges = Un coup retire une pierre de chaque tas de l’un de ces ensembles : { $edges }.
rules-normal = Qui ne peut plus jouer perd.
rules-misere = Qui ne peut plus jouer gagne.

ask-move = Trouvez un coup gagnant depuis { $position }.
ask-longest = Depuis { $position }, tous les coups perdent. Trouvez-en un qui résiste le plus longtemps.
ask-outcome = En jouant au mieux depuis { $position }, le joueur au trait gagne-t-il ou perd-il ?
ask-remoteness = Quel est l’éloignement de { $position } : le nombre de coups, si le gagnant se hâte et que le perdant temporise ?
ask-remoteness-misere = Quel est l’éloignement de { $position } : le nombre de coups plus un, si le gagnant se hâte et que le perdant temporise ?
ask-all-moves = Trouvez tous les coups gagnants depuis { $position }, ou indiquez qu’il n’y en a aucun.
ask-label = Étiquetez chaque position vide : P si le joueur au trait perd, N s’il gagne.
ask-win = Battez l’ordinateur depuis { $position }.

choice-wins = gagne
choice-loses = perd
choice-none = Aucun coup ne gagne
quiz-check = Vérifier
quiz-remoteness = Éloignement
quiz-not-a-number = « { $text } » n’est pas un entier naturel.
quiz-blanks = Un clic sur une position met P, un second met N. Encore vides : { $blanks }.
quiz-your-label = { $position } : votre étiquette est { $label }
quiz-your-wrong-label = { $position } : votre étiquette { $label } est fausse
quiz-key-help = Les flèches vont d’une position à l’autre. Les touches P et N l’étiquettent, et Suppr l’efface.
quiz-place = Question { $number } sur { $questions }
quiz-score = Terminé : { $right } sur { $questions }
quiz-next = Suivante
quiz-practise = S’entraîner encore
quiz-try-unscored = Réessayer (non noté)
quiz-tries-left = Il reste { $tries } { $count ->
    [one] essai.
   *[other] essais.
}
quiz-not-counted = Cet essai ne change pas le score.

solution-remoteness = L’éloignement est { $value }.
solution-no-move = Aucun coup ne gagne.
solution-moves = { $count ->
    [one] Le seul coup gagnant mène
   *[other] Les coups gagnants mènent
} à { $positions }.
solution-longest = La plus longue défense mène à { $positions }.
mistake-missed = Il manque le coup vers { $position }, où l’adversaire perd.
mistake-ticked = Après le coup vers { $position }, l’adversaire gagne.
mistake-labels = { $labels } { $count ->
    [one] étiquette est fausse.
   *[other] étiquettes sont fausses.
}
mistake-end = { $position } est P, car elle n’a aucun coup.
mistake-end-misere = { $position } est N, car elle n’a aucun coup, ce qui gagne en jeu misère.
mistake-is-p = { $position } est P, car tous ses coups mènent à une position N.
mistake-is-n = { $position } est N, car elle a un coup vers la position P { $option }.

sheet-number = Feuille { $number }
sheet-name = Nom
sheet-answer = Réponse
sheet-reason = Justification
sheet-key = Corrigé
