## The glossary. Each `-words` lists what stands for the term in other phrases; a final * matches any ending.

term-remoteness-words = remoteness
term-remoteness = Remoteness R: how many moves the game lasts when the winner hurries and the loser stalls. If it is even, the player to move loses.
term-p-words = P, P-position*
term-p = P-position: the player to move loses, whatever they do, if the other plays well. The Previous player wins.
term-n-words = N, N-position*
term-n = N-position: the player to move can win, by moving to a P-position. The Next player wins.
term-m-rule-words = M-rule, M-move
term-m-rule = The M-rule: keep the smallest even pile, or the largest if all are odd, and take from all the others. An empty pile counts as even. In normal play no move is better.
term-case-a-words = case A
term-case-a = Case A: a critical position whose game uses up every stone. Its piles are all even, or all odd but one.
term-case-b-words = case B
term-case-b = Case B: a critical position with every pile odd. Its game leaves k − 1 stones over.
term-critical-words = critical
term-critical = Critical: with no stone to spare. Take away any stones at all, and the remoteness changes.
term-support-words = support
term-support = Support: a critical position with the same remoteness and no larger pile. It is what is left without the spare stones.
term-level-words = level, total
term-level = Level: all the positions with the same total of stones. Every move goes down to a lower level.
