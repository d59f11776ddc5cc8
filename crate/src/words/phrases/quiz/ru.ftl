rules-exact = За ход берут по одному камню ровно из { $piles } { $count ->
    [one] кучки.
   *[other] кучек.
}
rules-sizes = За ход берут по одному камню из { $sizes } или { $last } кучек.
rules-edges = За ход берут по одному камню из каждой кучки одного из этих наборов: { $edges }.
rules-normal = Кто не может сделать ход, проигрывает.
rules-misere = Кто не может сделать ход, выигрывает.

ask-move = Найдите выигрывающий ход из { $position }.
ask-longest = Из { $position } любой ход проигрывает. Найдите ход, при котором игра длится дольше всего.
ask-outcome = Выигрывает или проигрывает при лучшей игре тот, кто ходит из { $position }?
ask-remoteness = Чему равна удалённость { $position }: число ходов, если победитель спешит, а проигрывающий тянет время?
ask-remoteness-misere = Чему равна удалённость { $position }: число ходов плюс один, если победитель спешит, а проигрывающий тянет время?
ask-all-moves = Найдите все выигрывающие ходы из { $position } или укажите, что их нет.
ask-label = Пометьте каждую пустую позицию: P, если тот, кто ходит, проигрывает, и N, если выигрывает.
ask-win = Обыграйте компьютер, начав с { $position }.

choice-wins = выигрывает
choice-loses = проигрывает
choice-none = Выигрывающих ходов нет
quiz-check = Проверить
quiz-remoteness = Удалённость
quiz-not-a-number = «{ $text }» не является целым неотрицательным числом.
quiz-blanks = Щелчок по позиции ставит P, второй ставит N. Осталось пустых: { $blanks }.
quiz-your-label = { $position }: ваша метка { $label }
quiz-your-wrong-label = { $position }: ваша метка { $label } неверна
quiz-key-help = Стрелки переходят от позиции к позиции. Клавиши P и N ставят метку, Delete стирает её.
quiz-place = Вопрос { $number } из { $questions }
quiz-score = Готово: верно { $right } из { $questions }
quiz-next = Далее
quiz-practise = Потренироваться ещё
quiz-try-unscored = Ещё раз (без оценки)
quiz-tries-left = Осталось попыток: { $tries }.
quiz-not-counted = Эта попытка не меняет результат.

solution-remoteness = Удалённость равна { $value }.
solution-no-move = Выигрывающих ходов нет.
solution-moves = { $count ->
    [1] Единственный выигрывающий ход ведёт
   *[other] Выигрывающие ходы ведут
} в { $positions }.
solution-longest = Самая долгая защита ведёт в { $positions }.
mistake-missed = Пропущен ход в { $position }, где соперник проигрывает.
mistake-ticked = После хода в { $position } выигрывает соперник.
mistake-labels = Неверных меток: { $labels }.
mistake-end = { $position } есть P-позиция, так как из неё нет ходов.
mistake-end-misere = { $position } есть N-позиция, так как из неё нет ходов, а в мизерной игре это выигрыш.
mistake-is-p = { $position } есть P-позиция, так как любой ход из неё ведёт в N-позицию.
mistake-is-n = { $position } есть N-позиция, так как из неё есть ход в P-позицию { $option }.

sheet-number = Вариант { $number }
sheet-name = Имя
sheet-answer = Ответ
sheet-reason = Обоснование
sheet-key = Ответы
