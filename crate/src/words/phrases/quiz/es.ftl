rules-exact = { $count ->
    [one] Una jugada quita una piedra de { $piles } montón.
   *[other] Una jugada quita una piedra de cada uno de exactamente { $piles } montones.
}
rules-sizes = Una jugada quita una piedra de cada uno de { $sizes } o { $last } montones.
rules-edges = Una jugada quita una piedra de cada montón de uno de estos conjuntos: { $edges }.
rules-normal = Pierde quien no puede mover.
rules-misere = Gana quien no puede mover.

ask-move = Encuentra una jugada ganadora desde { $position }.
ask-longest = Desde { $position } todas las jugadas pierden. Encuentra una que resista lo máximo.
ask-outcome = Con el mejor juego desde { $position }, ¿gana o pierde quien mueve?
ask-remoteness = ¿Cuál es la lejanía de { $position }: el número de jugadas, si quien gana se apresura y quien pierde se demora?
ask-remoteness-misere = ¿Cuál es la lejanía de { $position }: el número de jugadas más uno, si quien gana se apresura y quien pierde se demora?
ask-all-moves = Encuentra todas las jugadas ganadoras desde { $position }, o indica que no hay ninguna.
ask-label = Etiqueta cada posición en blanco: P si pierde quien mueve, N si gana.
ask-win = Vence a la máquina desde { $position }.

choice-wins = gana
choice-loses = pierde
choice-none = Ninguna jugada gana
quiz-check = Comprobar
quiz-remoteness = Lejanía
quiz-not-a-number = «{ $text }» no es un número natural.
quiz-blanks = Un clic en una posición pone P, y otro pone N. Aún en blanco: { $blanks }.
quiz-your-label = { $position }: tu etiqueta es { $label }
quiz-your-wrong-label = { $position }: tu etiqueta { $label } es incorrecta
quiz-key-help = Las flechas van de una posición a otra. Las teclas P y N la etiquetan, y Supr la borra.
quiz-place = Pregunta { $number } de { $questions }
quiz-score = Terminado. Aciertos: { $right } de { $questions }
quiz-next = Siguiente
quiz-practise = Seguir practicando
quiz-try-unscored = Reintentar (no puntúa)
quiz-tries-left = { $count ->
    [one] Queda { $tries } intento.
   *[other] Quedan { $tries } intentos.
}
quiz-not-counted = Este intento no cambia la puntuación.

solution-remoteness = La lejanía es { $value }.
solution-no-move = Ninguna jugada gana.
solution-moves = { $count ->
    [one] La única jugada ganadora lleva
   *[other] Las jugadas ganadoras llevan
} a { $positions }.
solution-longest = La defensa más larga lleva a { $positions }.
mistake-missed = Falta la jugada a { $position }, donde el rival pierde.
mistake-ticked = Tras la jugada a { $position }, gana el rival.
mistake-labels = Hay { $labels } { $count ->
    [one] etiqueta incorrecta.
   *[other] etiquetas incorrectas.
}
mistake-end = { $position } es P, pues no tiene jugadas.
mistake-end-misere = { $position } es N, pues no tiene jugadas, y eso gana en el juego misère.
mistake-is-p = { $position } es P, pues todas sus jugadas llevan a una posición N.
mistake-is-n = { $position } es N, pues tiene una jugada a la posición P { $option }.

sheet-number = Hoja { $number }
sheet-name = Nombre
sheet-answer = Respuesta
sheet-reason = Razón
sheet-key = Soluciones
