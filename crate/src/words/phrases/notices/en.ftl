notice-outcomes = Whoever must move from a blue position loses, so the way to win is to move to one.
notice-stairs = Equal numbers form staircases, and each dot is at a corner: with any stone fewer, the game is shorter.
notice-rods = Once a pile is large enough, more stones in it change nothing, and that makes the rods.
notice-level = Every position here has a total of { $total }, so every move leaves this picture.
notice-rims = Optimal play runs through the framed cells, and blue and yellow take turns.
notice-panels = From one panel to the next, { $pile } changes: compare the cells in the same place.
notice-profile = More stones in a pile never shorten the game, and beyond some size they no longer lengthen it.
notice-countdown = Under optimal play the remoteness falls by 1 with each move, so P and N take turns.
notice-stones = No move takes more than one stone from a pile.
notice-m-rule = One move is always best: spare the smallest even pile, or the largest if all are odd.
notice-critical = These positions have no stone to spare: take any away, and the game is shorter.
notice-pyramid = They lie in a tetrahedron: each has a total of { $total }, and no stone to spare.
notice-pyramid-cases = They lie in a tetrahedron: each has a total of { $total }, but for those marked ▲, which have two stones more.
notice-remoteness = Every position here has remoteness { $m }, and is a critical one or lies above one.
notice-grundy = No move keeps the Grundy value, and the P-positions are those with the value 0.
notice-subgames = No move leaves a subgame, so a game stays in one colour.

strip = Line of play
