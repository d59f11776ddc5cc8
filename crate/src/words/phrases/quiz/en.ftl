## The rules, for someone who has only the question

rules-exact = { $count ->
    [one] A move takes one stone from { $piles } pile.
   *[other] A move takes one stone from each of exactly { $piles } piles.
}
rules-sizes = A move takes one stone from each of { $sizes } or { $last } piles.
rules-edges = A move takes one stone from each pile of one of these sets: { $edges }.
rules-normal = Whoever cannot move loses.
rules-misere = Whoever cannot move wins.

## The questions

ask-move = Find a winning move from { $position }.
ask-longest = Every move from { $position } loses. Find one that holds out longest.
ask-outcome = With best play from { $position }, does the player to move win or lose?
ask-remoteness = What is the remoteness of { $position }: the number of moves, if the winner hurries and the loser stalls?
ask-remoteness-misere = What is the remoteness of { $position }: the number of moves plus one, if the winner hurries and the loser stalls?
ask-all-moves = Find every winning move from { $position }, or say that there is none.
ask-label = Label each blank position: P if the player to move loses, N if that player wins.
ask-win = Beat the computer from { $position }.

## Answering

choice-wins = wins
choice-loses = loses
choice-none = No move wins
quiz-check = Check
quiz-remoteness = Remoteness
quiz-not-a-number = “{ $text }” is not a whole number.
quiz-blanks = Click a position for P, and again for N. Still blank: { $blanks }.
quiz-your-label = { $position }: your label is { $label }
quiz-your-wrong-label = { $position }: your label { $label } is wrong
quiz-key-help = Arrow keys go from position to position. The keys P and N label one, and Delete clears it.
quiz-place = Question { $number } of { $questions }
quiz-score = Finished: { $right } of { $questions } right
quiz-next = Next
quiz-practise = Practise with another
quiz-try-unscored = Try again (not scored)
quiz-tries-left = { $tries } { $count ->
    [one] try is
   *[other] tries are
} left.
quiz-not-counted = This try does not change the score.

## Solutions and mistakes

solution-remoteness = The remoteness is { $value }.
solution-no-move = No move wins.
solution-moves = { $count ->
    [one] The only winning move goes
   *[other] The winning moves go
} to { $positions }.
solution-longest = The longest defence goes to { $positions }.
mistake-missed = You missed the move to { $position }, from where the opponent loses.
mistake-ticked = After the move to { $position }, the opponent wins.
mistake-labels = { $labels } { $count ->
    [one] label is
   *[other] labels are
} wrong.
mistake-end = { $position } is P, since it has no move.
mistake-end-misere = { $position } is N, since it has no move, which wins in misère play.
mistake-is-p = { $position } is P, since every move from it leads to an N-position.
mistake-is-n = { $position } is N, since it has a move to the P-position { $option }.

## On paper

sheet-number = Sheet { $number }
sheet-name = Name
sheet-answer = Answer
sheet-reason = Reason
sheet-key = Key
