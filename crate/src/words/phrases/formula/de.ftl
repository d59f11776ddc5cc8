research-right = Die Formel stimmt für alle { $positions } { $scope ->
    [sorted] sortierten Positionen mit Haufen ≤ { $max }.
    [box] Positionen mit Haufen ≤ { $max }.
   *[figure] Positionen der Abbildung.
}
research-wrong = Die Formel ist falsch für { $errors } der { $positions } { $scope ->
    [sorted] sortierten Positionen mit Haufen ≤ { $max }.
    [box] Positionen mit Haufen ≤ { $max }.
   *[figure] Positionen der Abbildung.
}
research-smallest = Das kleinste Gegenbeispiel darunter ist { $link }.
formula-reading = Gelesen als { $kind ->
    [claim] Aussage über jede Position
   *[description] Beschreibung der P-Positionen
} von { $game }, mit { $order ->
    [sorted] sortierten Haufen: { $piles }.
   *[places] unsortierten Haufen.
}
game-with-edges = { $game } und den Kanten { $edges }
