answer-right = Correcto.
answer-wrong = Incorrecto.
refutation = La réplica es quitar de { $piles } y dejar { $position }; gana en { $moves } { $count ->
    [one] jugada.
   *[other] jugadas.
}
try-again = Reintentar
start-again = Volver a la pregunta
another = Otra
