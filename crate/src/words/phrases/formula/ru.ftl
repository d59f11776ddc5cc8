research-right = Формула верна. Проверено позиций ({ $scope ->
    [sorted] упорядоченные, с кучками ≤ { $max }
    [box] с кучками ≤ { $max }
   *[figure] на рисунке
}): { $positions }.
research-wrong = Ошибок формулы: { $errors }. Проверено позиций ({ $scope ->
    [sorted] упорядоченные, с кучками ≤ { $max }
    [box] с кучками ≤ { $max }
   *[figure] на рисунке
}): { $positions }.
research-smallest = Наименьший контрпример среди них: { $link }.
formula-reading = Формула понята как { $kind ->
    [claim] утверждение о каждой позиции
   *[description] описание P-позиций
} в { $game }; кучки { $order ->
    [sorted] упорядочены: { $piles }.
   *[places] не упорядочены.
}
game-with-edges = { $game } и рёбрами { $edges }
