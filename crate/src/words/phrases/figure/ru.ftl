thousands-separator = { "\u202F" }

game-misere = мизер-{ $game }
game-hypergraph = NIM на гиперграфе с { $piles } { $count ->
    [one] кучкой
   *[other] кучками
}
outcome-p = P: проигрыш
outcome-n = N: выигрыш

title-p = P-позиции в { $game }
title-n = N-позиции в { $game }
title-critical = Критические позиции в { $game }
title-total = сумма { $total }
title-subgame = подыгра { $subgame }
title-class = { $pile } ≡ { $residue } mod { $modulus }
title-split = по вычетам mod { $modulus }
title-sorted = кучки упорядочены
parity-odd = нечётная
parity-even = чётная
parity-any = любая

figure = Рисунок к игре Exact Slow NIM
figure-role = рисунок
described-shape = { $shape ->
   *[grid] Таблица
    [layers] Ряд таблиц, всего
    [box] Параллелепипед
    [triangle] Треугольник
    [tetrahedron] Тетраэдр
} из { $positions } { $count ->
    [one] позиции
   *[other] позиций
}{ $coloring ->
    [remoteness] . Цвет показывает удалённость.
    [outcome] . Цвет показывает исход.
    [subgame] . Цвет показывает подыгру.
    [grundy] . Цвет показывает число Гранди.
   *[none] .
}
described-selection = Выбрана позиция { $position }.

grundy-value = число Гранди { $value }
remoteness-value = удалённость { $value }
subgame-value = сумма { $value } mod { $modulus }
critical = критическая
critical-case = критическая ({ $case })
m-rule-wrong = M-ход не оптимален
formula-wrong = формула неверна
legend-remoteness = удалённость R:
legend-subgames = сумма mod { $modulus } (P ярко, N бледно):
legend-grundy = число Гранди:
legend-blended = P и N поровну
legend-too-dense = (слишком мелко для меток)
legend-case = критич., случай { $case }
legend-case-b-only = случай B (прочие — случай A)
legend-filtered = скрыто фильтром
legend-position = позиция
elsewhere = в другом слое
legend-position-outside = (позиция вне рисунка)
legend-played = сыграно
legend-line = оптимальная игра
legend-walls = стенки:
legend-walls-sorted = стенки (кучки упорядочены):
legend-no-walls = (для этой игры стенки неизвестны)
legend-too-many-walls = (стенок слишком много для рисунка)
legend-graph = ходы:
legend-case-elsewhere = (при m = { $m } в случае { $case } сумма { $total })
legend-missing = (критических позиций для m = { $m } на рисунке: { $shown } из { $positions })
legend-missing-some = (часть критических позиций для m = { $m } вне рисунка)
offer-nearest = Показать ближайшие: { $title }
offer-unfiltered = Показать все позиции
offer-all-critical = Показать все
offer-wider = Отдалить, чтобы увидеть узор
legend-mark-missing = вне рисунка: { $marks }
nothing-shown = Под фильтры ничего не подходит.
nothing-left = Вырез убирает всё.

chart-move = ход
chart-stones = камни
chart-change = изменение кучек
chart-remoteness = удалённость
described-game = График удалённости и размеров всех кучек по ходам.
described-profile = График удалённости как функции от { $pile }.
offer-close-up = Показать только соседние позиции
