research-right = La fórmula acierta en las { $positions } { $scope ->
    [sorted] posiciones ordenadas con montones ≤ { $max }.
    [box] posiciones con montones ≤ { $max }.
   *[figure] posiciones de la figura.
}
research-wrong = La fórmula falla en { $errors } de las { $positions } { $scope ->
    [sorted] posiciones ordenadas con montones ≤ { $max }.
    [box] posiciones con montones ≤ { $max }.
   *[figure] posiciones de la figura.
}
research-smallest = El menor contraejemplo entre ellas es { $link }.
formula-reading = Se lee como { $kind ->
    [claim] una afirmación sobre cada posición
   *[description] una descripción de las posiciones P
} de { $game }, con los montones { $order ->
    [sorted] ordenados: { $piles }.
   *[places] sin ordenar.
}
game-with-edges = { $game } y las aristas { $edges }
