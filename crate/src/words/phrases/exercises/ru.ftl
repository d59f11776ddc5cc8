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
