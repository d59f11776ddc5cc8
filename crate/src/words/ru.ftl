### Russian. Model-written, and not reviewed by a native speaker.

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
legend-option = возможный ход
elsewhere = в другом слое
legend-other-level = на другом уровне
legend-hidden = за клетками
legend-position-outside = (позиция вне рисунка)
legend-played = сыграно
legend-line = оптимальная игра
legend-line-steps = оптимальная игра:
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
nothing-left = Разрез убирает всё.

verdict-wins = { $mover ->
    [you] Вы выигрываете
    [computer] Компьютер выигрывает
   *[player] Ходящий выигрывает
} за { $moves } { $count ->
    [one] ход.
    [few] хода.
   *[many] ходов.
}
verdict-loses = { $mover ->
    [you] Вы проигрываете
    [computer] Компьютер проигрывает
   *[player] Ходящий проигрывает
} за { $moves } { $count ->
    [one] ход.
    [few] хода.
   *[many] ходов.
}
verdict-has-won = Ходов нет. Тот, чья очередь ходить, выиграл.
verdict-has-lost = Ходов нет. Тот, чья очередь ходить, проиграл.
you-win = Вы выиграли.
you-lose = Вы проиграли.
no-move-left = У { $mover ->
    [computer] компьютера
   *[you] вас
} не осталось ходов.
turned = Перелом наступил на { $number }-м ходу, { $mover ->
    [you] когда вы пошли
    [computer] когда компьютер пошёл
   *[player] при переходе
} из { $from } в { $to }.
turned-better = Выигрывал ход в { $position }.
turned-better-m-move = Выигрывал M-ход в { $position }.
never-turned = { $mover ->
    [you] Вы сохраняли
    [computer] Компьютер сохранял
   *[player] Победитель сохранял
} перевес от начала до конца.
computer-played = Компьютер взял из { $piles } и оставил { $position }.
turn-computer = Ходит компьютер.
turn-reader = Выберите ход.
remoteness = Удалённость { $value }
remoteness-misere = Удалённость { $value } (в мизерной игре — число ходов плюс один)

m-rule-largest = M-правило оставляет { $pile } = { $size }: все кучки нечётны, а эта — наибольшая.
m-rule-last-largest = M-правило оставляет { $pile } = { $size }: все кучки нечётны, а эта — последняя из наибольших.
m-rule-smallest = M-правило оставляет { $pile } = { $size }: это наименьшая чётная кучка.
m-rule-last-smallest = M-правило оставляет { $pile } = { $size }: это последняя из наименьших чётных кучек.
m-rule-fails = Здесь это не оптимально.
is-critical = Критическая: ни у одной меньшей позиции удалённость не равна { $m }, поэтому она сама себе носитель.
is-critical-case = Критическая (случай { $case }): ни у одной меньшей позиции удалённость не равна { $m }, поэтому она сама себе носитель.
is-not-critical = Не критическая. Её носитель, то есть меньшая критическая позиция с той же удалённостью, — { $link }.
why-title = Почему это { $outcome }-позиция?
why-capped = Отсюда партия длится не более { $moves } { $count ->
    [one] хода
   *[other] ходов
}, поэтому урежем каждую кучку до этого числа: { $position }.
why-uncapped = Отсюда партия длится не более { $moves } { $count ->
    [one] хода
   *[other] ходов
}, и ни одна кучка не больше этого числа.
why-place = Их сумма даёт остаток s = { $s } по модулю { $modulus }, а число нечётных кучек o = { $o }. Эти два числа определяют победителя:
why-source = Теорему доказали M. Dufour и S. Heubach.

critical-title = { $m }-критические позиции в { $game }
critical-meaning = У каждой удалённость равна { $m }, а у всех меньших позиций — нет.
critical-sorted = Они перечислены с точностью до порядка кучек.
critical-case-a-even = Случай A: камней { $total }, все кучки чётны и не больше { $m }.
critical-case-a-odd = Случай A: камней { $total }, ровно одна кучка чётна, и все не больше { $m }.
critical-case-b = Случай B: камней { $total }, все кучки нечётны и меньше { $m }.
critical-none = Таких позиций нет.

moves = Ходы
move-keep = кроме { $pile }
move-take = из { $piles }
move-wins = выигр. за { $moves }
move-loses = проигр. за { $moves }
move-is-m-move = M-ход
move-is-optimal = лучший
more-moves = ещё { $moves } { $count ->
    [one] ход
    [few] хода
   *[many] ходов
}
feedback-blunder = Ход в { $position } упустил победу: теперь выигрывает соперник.
feedback-fastest = Ход в { $position } выигрывает, и быстрее выиграть нельзя.
feedback-slower = Ход в { $position } выигрывает, но можно было быстрее.
feedback-longest = Ход в { $position } проигрывает, как и все остальные, но позволяет держаться дольше всего.
feedback-shorter = Ход в { $position } проигрывает, как и все остальные, но можно было держаться дольше.

panel = Партия
position = Позиция
position-example = Например, 3 5 5
position-invitation = Нажмите на клетку или введите позицию, чтобы узнать, кто и как выигрывает.
to-start = В начало
step-back = Ход назад
step-forward = Ход вперёд
autoplay = Доиграть до конца
pause = Пауза
opponent = Соперник
opponent-human = Два игрока
opponent-computer = Компьютер вторым
opponent-computer-first = Компьютер первым
opponent-easy = Слабый компьютер
play-computer = Игра с компьютером
new-game = Новая партия
retry-turn = Переиграть оттуда
history = Сделанные ходы
history-start = Начало
reveal = Этот вид раскрывает ответы. Показать
hint = Подсказка
hint-again = Показать ход
hints = Ответы
chart = Удалённость по ходам
chart-step = После хода { $move }: R = { $value }
hint-m-rule = Следуйте M-правилу: оставьте наименьшую чётную кучку и возьмите из всех остальных. Пустая кучка считается чётной. Если все кучки нечётны, оставьте наибольшую.
hint-general = Ищите ход в P-позицию: после любого хода из неё вы снова сможете выиграть.
hint-move = Возьмите из { $piles }, оставив { $position }.

board-pile = { $pile }: { $stones } { $count ->
    [one] камень
    [few] камня
   *[many] камней
}
board-pick = Выберите { $piles } { $count ->
    [one] кучку
    [few] кучки
   *[many] кучек
} для хода
board-pick-more = Выберите ещё { $piles } { $count ->
    [one] кучку
    [few] кучки
   *[many] кучек
}
board-pick-any = Выберите кучки для хода
board-take = Пойти в { $position }
board-take-valued = Пойти в { $position }: { $prospect }
board-key-help = Клавиши от 1 до 9 выбирают кучки, Enter делает ход, Escape сбрасывает выбор. Backspace отменяет ход.
legend-taken = только что взят
legend-best = лучший ход
described-stones = Камней в кучках: { $piles }.

click-move = Нажмите, чтобы сделать этот ход.
click-follow = Нажмите, чтобы доиграть досюда.
click-return = Нажмите, чтобы вернуться сюда.
click-select = Нажмите, чтобы начать отсюда.
click-restart = Нажмите дважды, чтобы прервать партию и начать отсюда.
restart-from = Прервать партию и начать с { $position }

answer-right = Верно.
answer-wrong = Неверно.
refutation = В ответ соперник берёт из { $piles }, оставляя { $position }, и выигрывает за { $moves } { $count ->
    [one] ход.
    [few] хода.
   *[many] ходов.
}
try-again = Ещё раз
start-again = Назад к задаче
another = Другая задача

chart-move = ход
chart-stones = камни
chart-change = изменение кучек
chart-remoteness = удалённость
described-game = График удалённости и размеров всех кучек по ходам.
described-profile = График удалённости как функции от { $pile }.

term-remoteness-words = удалённост*, Удалённост*
term-remoteness = Функция удалённости R: сколько ходов длится партия, если победитель спешит, а проигрывающий тянет время. Если R чётно, ходящий проигрывает.
term-p-words = P, P-позици*
term-p = P-позиция: при верной игре соперника ходящий проигрывает, как бы он ни играл. Выигрывает предыдущий игрок (англ. previous).
term-n-words = N, N-позици*
term-n = N-позиция: ходящий может выиграть, сделав ход в P-позицию. Выигрывает следующий игрок (англ. next).
term-m-rule-words = M-правил*, M-ход*
term-m-rule = M-правило: оставить наименьшую чётную кучку (если все нечётны — наибольшую) и взять из всех остальных. Пустая кучка считается чётной. В нормальной игре лучшего хода нет.
term-case-a-words = случай A, Случай A, случае A, Случае A
term-case-a = Случай A: критическая позиция, партия из которой расходует все камни. Её кучки либо все чётны, либо все, кроме одной, нечётны.
term-case-b-words = случай B, Случай B, случае B, Случае B
term-case-b = Случай B: критическая позиция, в которой все кучки нечётны. В конце партии остаётся k − 1 камней.
term-critical-words = критич*, Критич*
term-critical = Критическая позиция: в ней нет лишних камней. Какие камни ни убрать, удалённость изменится.
term-support-words = носител*, Носител*
term-support = Носитель: критическая позиция с той же удалённостью, в которой ни одна кучка не больше исходной. Это то, что остаётся без лишних камней.
term-level-words = уров*, Уров*, сумма *, Сумма *
term-level = Уровень: все позиции с одной и той же суммой камней. Каждый ход ведёт на более низкий уровень.

compound-disjunctive = Дизъюнктивная сумма: ход в одной из игр
compound-conjunctive = Конъюнктивная сумма: ход в каждой игре
compound-equation = { $equation }, значит, { $outcome }
compound-wins = Ходящий выигрывает.
compound-loses = Ходящий проигрывает.
compound-part = { $position } в { $game }
compound-part-over = { $position } в { $game }: ходов нет
compound-moves = Ходы из { $part }
compound-choose-one = Выберите ход в одной из игр.
compound-choose-all = Выберите ход в каждой игре.
compound-best = лучший
compound-play-best = Сделать лучший ход

games = Игра
more-games = Ещё…
more-piles = Больше кучек
views = Тип рисунка
view-flat = 2D
view-solid = 3D
view-level = Уровень
view-layers = Слои
view-stones = Камни
view-game = График
view-profile = Профиль
shown = Показанные позиции
shown-all = Все
shown-P = P
shown-critical = Критич.
residues = Вычеты
residues-modulus = Модуль
residues-mod = mod { $modulus }
walls = Стенки
view-buttons = Вид
pan-left = Сдвинуть влево
pan-right = Сдвинуть вправо
pan-up = Сдвинуть вверх
pan-down = Сдвинуть вниз
turn-left = Повернуть влево
turn-right = Повернуть вправо
turn-up = Повернуть вверх
turn-down = Повернуть вниз
zoom-in = Приблизить
zoom-out = Отдалить
reset = Начать заново
reset-view = Сбросить вид
more-view-buttons = Сдвиг, поворот и масштаб
slider-total = сумма
slider-lower = { $name }: уменьшить на { $step }
slider-raise = { $name }: увеличить на { $step }
slider-value = { $name }: значение
slider-stride = по { $step }
cutaway = вырез
key-help = Стрелки двигают курсор, запятая и точка двигают его в глубину, знаки «меньше» и «больше» — между рядами панелей, Enter выбирает. Пробел делает лучший ход, Backspace отменяет ход. Shift со стрелкой сдвигает вид; плюс и минус меняют масштаб.
computing = Идёт расчёт
cancel = Отмена
cancelled = Расчёт отменён.
dismiss = Закрыть сообщение

display = Сечение, цвета и фильтры
display-in-compound = Это настройки сечений. Чтобы выйти из суммы игр, выберите 2D, 3D или «Уровень».
field-slice = Сечение
field-free-piles = Свободные кучки
field-free-pile = Свободная кучка { $axis }
field-layout = Вид
field-total = Сумма
field-any = любая
field-color = Раскраска
color-remoteness = Удалённость
color-outcome = Исход
color-subgame = Подыгра
color-grundy = Число Гранди
field-show = Показать
show-all = Все позиции
show-P = P-позиции
show-N = N-позиции
show-critical = Критические
field-highlight = Отметить
highlight-critical = Критические
highlight-none = Ничего
highlight-m-rule-errors = Сбои правила
highlight-formula-errors = Сбои формулы
field-m = Удалённость m
field-m-example = 6 или 4..10
field-subgame = Сумма mod { $modulus }
field-parity = Чётность кучек
field-sorted = Только по неубыванию
field-line = Оптимальная игра
