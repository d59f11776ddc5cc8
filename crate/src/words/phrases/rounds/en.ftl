## The rounds

view-rounds = Rounds
described-rounds = The stones, in pairs, fill { $rounds } { $count ->
    [one] round
   *[other] rounds
}.
rounds-one = round { $number }
rounds-many = { $rounds } { $count ->
    [one] round
   *[other] rounds
}
rounds-left-over = left over
rounds-two-more = 2 more moves
rounds-meaning = A round is a move and its copy: it uses a pair of stones from every pile but one.
rounds-over = No round and no move is left: R = 0.
rounds-last-move = The pairs fill no round, but one move can still be made, and it wins: R = 1.
rounds-lose = The pairs fill { $rounds } { $count ->
    [one] round
   *[other] rounds
}, and every move costs at least one. So the player to move loses: R = 2 × { $factor } = { $value }.
rounds-win = The pairs fill { $rounds } { $count ->
    [one] round
   *[other] rounds
}, and the best move takes only leftovers. So the player to move wins: R = 2 × { $factor } + 1 = { $value }.
rounds-case-b = Every pile is odd, and one more pair would make another round (case B). The leftovers last for two moves, so the player to move loses: R = 2 × { $factor } + 2 = { $value }.
rounds-takes-singles = The move to { $position } breaks no pair: it takes only from odd piles.
rounds-breaks = The move to { $position } breaks { $pairs } { $count ->
    [one] pair
   *[other] pairs
}, in { $piles }.
rounds-kept = No round is lost, so their number is still { $after }.
rounds-kept-for-both = No round is lost, but enough is left over for the opponent to save them all too.
rounds-lost = The rounds fall from { $before } to { $after }.
rounds-lost-to-case-b = The rounds fall from { $before } to { $after }, but what is left over lasts for two moves (case B).
legend-rounds-support = needed: a support { $position }
legend-rounds-critical = every stone is needed: critical
term-round-words = round, rounds
term-round = Round: a move, and the same move again. It uses a pair of stones from every pile but one, so a pile gives at most one pair to each round.

## Reasons. `$mover` made the move: `you`, `computer`, or `player` in a game between two people.

why-move-to-even = Because there is a move to { $position }, where every pile is even. From there, copying each move of the opponent wins.
why-move = Because there is a move to { $position }, which leaves the opponent no way to win.
why-all-even = Because every pile is even. After any move, such as to { $position }, the opponent copies it, and every pile is even again.
why-every-move = Because every move leaves the opponent a way to win. None holds out longer than that to { $position }.
why-see-rounds = See the rounds
why-see-graph = See the graph
why-shortcut = A shortcut, by remainders
reason-leaves-even = It leaves every pile even, so copying each move of the opponent wins.
reason-allows-even = { $mover ->
    [you] You let the computer
    [computer] The computer let you
   *[player] That lets the opponent
} make every pile even, at { $position }. From there, copying each move wins.
notice-rounds = Each round is worth two moves. The leftovers decide who gets one more.
rounds-repacked = No round is lost, since the pairs can be packed anew: there are still { $after }.
