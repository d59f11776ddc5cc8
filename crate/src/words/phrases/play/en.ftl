## Who wins. `$mover` is `you`, `computer`, or `player` in a game between two people.

verdict-wins = { $mover ->
    [you] You win
    [computer] The computer wins
   *[player] The player to move wins
} in { $moves } { $count ->
    [one] move.
   *[other] moves.
}
verdict-loses = { $mover ->
    [you] You lose
    [computer] The computer loses
   *[player] The player to move loses
} in { $moves } { $count ->
    [one] move.
   *[other] moves.
}
verdict-has-won = No move is left. The player to move wins.
verdict-has-lost = No move is left. The player to move loses.
you-win = You win.
you-lose = You lose.
no-move-left = { $mover ->
    [computer] The computer has no move left.
   *[you] You have no move left.
}
turned = { $mover ->
    [you] The game turned at move { $number }, when you went from { $from } to { $to }.
    [computer] The game turned at move { $number }, when the computer went from { $from } to { $to }.
   *[player] The game turned at move { $number }, from { $from } to { $to }.
}
turned-better = Going to { $position } would have won.
turned-better-m-move = The M-move, to { $position }, would have won.
never-turned = { $mover ->
    [you] You were ahead from the start, and never slipped.
    [computer] The computer was ahead from the start, and never slipped.
   *[player] The winner was ahead from the start, and never slipped.
}
computer-played = The computer took from { $piles }, leaving { $position }.
turn-computer = The computer is to move.
turn-reader = Choose a move.
remoteness = Remoteness { $value }
remoteness-misere = Remoteness { $value } (in misère play, the moves plus one)

## Moves

moves = Moves
move-keep = keep { $pile }
move-take = take { $piles }
leaves-loss = opponent loses in { $moves }
leaves-win = opponent wins in { $moves }
move-is-m-move = M-move
move-is-optimal = optimal
more-moves = { $moves } more { $count ->
    [one] move
   *[other] moves
}
feedback-blunder = The move to { $position } threw away the win: from there the next player wins.
feedback-fastest = The move to { $position } was a winning one, and none was faster.
feedback-slower = The move to { $position } was a winning one, but another was faster.
feedback-longest = The move to { $position } was a losing one, like all the others, but held out longest.
feedback-shorter = The move to { $position } was a losing one, like all the others, and another held out longer.

## The stones

board-pile = { $pile }: { $stones } { $count ->
    [one] stone
   *[other] stones
}
board-pick = Pick { $piles } { $count ->
    [one] pile
   *[other] piles
} to take from
board-pick-more = Pick { $piles } more { $count ->
    [one] pile
   *[other] piles
}
board-pick-any = Pick the piles of a move
board-take = Take, leaving { $position }
board-take-valued = Take, leaving { $position }: { $prospect }
board-key-help = The keys 1 to 9 pick the piles to take from, Enter makes the move, and Escape drops it. Backspace takes a move back.
legend-taken = just taken
legend-best = best move
described-stones = Piles of { $piles } stones.

## Clicks on the picture

click-move = Choose it to play this move.
click-follow = Choose it to play on to here.
click-return = Choose it to go back to here.
click-select = Choose it to start from here.
click-restart = Choose it twice to leave this game and start from here.
restart-from = Leave this game and start from { $position }

## Compounds

compound-disjunctive = Disjunctive compound: move in one part
compound-conjunctive = Conjunctive compound: move in every part
compound-equation = { $equation }, so { $outcome }
compound-wins = The player to move wins.
compound-loses = The player to move loses.
compound-part = { $position } in { $game }
compound-part-over = { $position } in { $game }: no move
compound-moves = Moves from { $part }
compound-choose-one = Choose a move in one part.
compound-choose-all = Choose a move in every part.
compound-best = best
compound-play-best = Play a best move
