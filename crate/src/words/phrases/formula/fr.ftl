research-right = La formule est juste pour les { $positions } { $scope ->
    [sorted] positions triées à tas ≤ { $max }.
    [box] positions à tas ≤ { $max }.
   *[figure] positions de la figure.
}
research-wrong = La formule est fausse pour { $errors } des { $positions } { $scope ->
    [sorted] positions triées à tas ≤ { $max }.
    [box] positions à tas ≤ { $max }.
   *[figure] positions de la figure.
}
research-smallest = Le plus petit contre-exemple parmi elles est { $link }.
formula-reading = Lue comme { $kind ->
    [claim] un énoncé sur chaque position
   *[description] une description des P-positions
} de { $game }, les tas { $order ->
    [sorted] étant triés : { $piles }.
   *[places] n’étant pas triés.
}
game-with-edges = { $game }, d’arêtes { $edges }
