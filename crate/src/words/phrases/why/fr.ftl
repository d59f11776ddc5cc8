m-rule-largest = La M-règle garde { $pile } = { $size } : tous les tas sont impairs, et c’est le plus grand.
m-rule-last-largest = La M-règle garde { $pile } = { $size } : tous les tas sont impairs, et c’est le dernier des plus grands.
m-rule-smallest = La M-règle garde { $pile } = { $size } : c’est le plus petit tas pair.
m-rule-last-smallest = La M-règle garde { $pile } = { $size } : c’est le dernier des plus petits tas pairs.
m-rule-fails = Ici, ce n’est pas optimal.
is-critical = Critique : aucune position inférieure n’a pour éloignement { $m } ; elle est donc son propre support.
is-critical-case = Critique (cas { $case }) : aucune position inférieure n’a pour éloignement { $m } ; elle est donc son propre support.
is-not-critical = Non critique. Un support, une position critique inférieure de même éloignement, est { $link }.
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
critical-case-b = Cas B : { $total } pierres, tous les tas impairs et strictement inférieurs à { $m }.
critical-none = Il n’y en a aucune.
