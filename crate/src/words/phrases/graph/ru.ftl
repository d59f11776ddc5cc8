view-graph = Граф
title-graph = { $game } из { $position }
title-optimal = { $game }, { $games } { $count ->
    [one] оптимальная партия
    [few] оптимальные партии
   *[many] оптимальных партий
} из { $position }
title-up-to-order = с точностью до порядка
described-graph = Граф, в котором { $positions } { $count ->
    [one] позиция
    [few] позиции
   *[many] позиций
}: по строке на каждое число камней и по стрелке на каждый ход.
legend-optimal-move = оптимальный ход
legend-piles-sorted = (кучки упорядочены по размеру)
show-optimal = Лучшие партии
offer-smaller = Начать с { $position }
graph-key-help = Стрелки переходят от вершины к вершине, Enter выбирает. Backspace отменяет ход. Shift со стрелкой сдвигает вид; плюс и минус меняют масштаб.

follows-end = Ходов нет, поэтому R = 0.
follows-end-misere = Ходов нет, а в мизере это победа: R = 1.
follows-even = Ходы ведут к R = { $values }. Победитель спешит к наименьшему чётному значению, поэтому R = { $best } + 1 = { $value }.
follows-odd = Ходы ведут к R = { $values }. Чётных нет, и проигрывающий тянет время, выбирая наибольшее: R = { $best } + 1 = { $value }.

reveal-start = Показать разметку по шагам
reveal-stop = Вернуться к игре
reveal-slider = Разметить до
reveal-earlier = На шаг назад
reveal-later = На шаг вперёд
reveal-nothing = Пока ничего не размечено. Начните с конца: в каких позициях нет ходов?
reveal-end = В новых позициях нет ходов, и ходящий проиграл: R = 0.
reveal-end-misere = В новых позициях нет ходов, и в мизере ходящий выиграл: R = 1.
reveal-wins = Из новых позиций есть ход к R = { $before }, где соперник проигрывает. Одного такого хода хватает для победы: R = { $value }.
reveal-loses = Из новых позиций любой ход даёт сопернику выиграть. Самый долгий проигрыш идёт через R = { $before }, поэтому R = { $value }.
reveal-nobody = На этом рисунке нет позиций с R = { $value }.
reveal-done = Все позиции размечены.
legend-deciding-move = решающий ход
legend-leaving-move = решающий ход в другой слой
notice-graph = Из каждой жёлтой позиции есть стрелка в синюю. Из синей такой стрелки нет.
reveal-nothing-far = Здесь пока ничего не размечено. Значения приходят с конца игры, а он лежит за пределами рисунка.
legend-subgame-of-nodes = число: сумма mod { $modulus }, ходы её не меняют
