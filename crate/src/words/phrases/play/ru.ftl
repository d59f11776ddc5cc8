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

moves = Ходы
move-keep = кроме { $pile }
move-take = из { $piles }
leaves-loss = соперник проиграет за { $moves }
leaves-win = соперник выиграет за { $moves }
move-is-m-move = M-ход
move-is-optimal = лучший
more-moves = ещё { $moves } { $count ->
    [one] ход
    [few] хода
   *[many] ходов
}
feedback-blunder = Ходом в { $position } упущена победа: теперь выигрывает соперник.
feedback-fastest = Ход в { $position } выигрывает, и быстрее выиграть нельзя.
feedback-slower = Ход в { $position } выигрывает, но можно было быстрее.
feedback-longest = Ход в { $position } проигрывает, как и все остальные, но позволяет держаться дольше всего.
feedback-shorter = Ход в { $position } проигрывает, как и все остальные, но можно было держаться дольше.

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
