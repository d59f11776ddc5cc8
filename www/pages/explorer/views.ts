// The gallery's views.

import type { Spec } from "../../module.js";

export interface View {
  title: string;
  caption: string;
  spec: Spec;
  /** Whether the caption still holds when the reader chooses another position. */
  isOfAnyPosition?: boolean;
}

/** The first group leads, and fills rows of two, three, four or six. The others are folded away. */
export const GROUPS: Record<string, View[]> = {
  "To begin with": [
    {
      title: "The staircase",
      caption:
        "Every game of 10 moves or more, seen from the origin. Its corners are the critical positions. Make the best move, and you are on the next staircase.",
      spec: { slice: "0..11, 0..11, 0..11", show: "staircase", position: "4 7 10" },
    },
    {
      title: "Rods round a cone",
      caption:
        "All three piles at once, P-positions only. The walls enclose a cone round the diagonal. Outside it, slim rods run along the largest pile; inside, cubes interlock. Drag to turn, or slide the cutaway.",
      spec: { slice: "0..10, 0..10, 0..10", show: "P", highlight: "none", guides: "" },
    },
    {
      title: "A game in space",
      caption:
        "Each cube is a position, and stands over its shadow. The M-rule first levels the piles, and then winds down the diagonal. Choose a cube to go there.",
      spec: { slice: "0..10, 0..10, 0..10", show: "line", position: "9 6 10" },
    },
    {
      title: "The game as a graph",
      caption:
        "Every position that can come from (3, 4, 5), with an arrow for each move. Each yellow one has an arrow to a blue one, and no blue one has.",
      spec: { layout: "graph", position: "3 4 5" },
    },
    {
      title: "Three walls",
      caption:
        "Blue cells are P-positions, where the mover loses. Beyond a wall one pile outweighs the other two, and the mover loses just when those two are even: hence the stripes and the dots.",
      spec: { slice: "0..63, 0..63, 20", color: "outcome", highlight: "none", guides: "" },
    },
    {
      title: "The stones in rounds",
      caption:
        "A round is a move and its copy, so it uses a pair of stones from two piles. Count the rounds, look at what is left over, and you know how long the game lasts.",
      spec: { layout: "rounds", position: "4 7 7" },
    },
    {
      title: "The 6-critical positions of NIM(3,2)",
      caption:
        "Ten lie in a triangle on the plane of total 12 (case A). Three more, marked ▲, sit just in front, on total 13 (case B).",
      spec: { slice: "0..6, 0..6, 0..6", show: "critical", m: "6", camera: "24, 22, 1" },
    },
    {
      title: "The 6-critical positions of NIM(4,3)",
      caption:
        "Twenty are all even, with total 18, and stack up as a tetrahedron. The odd one out, marked ▲, is (5, 5, 5, 5) at its centre. Drag to turn.",
      spec: { slice: "0..6, 0..6, 0..6, 0..6", show: "critical", m: "6" },
    },
    {
      title: "The same cells, sorted mod 4",
      caption:
        "Each block holds one pair of remainders. Between the walls, the mover loses just when every pile is even or the total is 1 mod 4. Press Residues, under More, to slide the cells back.",
      spec: { slice: "0..63, 0..63, 20", color: "outcome", highlight: "none", guides: "", split: "4" },
    },
    {
      title: "A level of NIM(3,2)",
      caption:
        "All positions with 20 stones. The games are longest in the middle triangle, where no pile is above 10, and the critical positions are there.",
      spec: { slice: "0..24, 0..24, 0..24", total: "20" },
    },
    {
      title: "A game from start to finish",
      caption:
        "Each panel is one size of the third pile. Follow the framed cells from (3, 5, 5): the numbers count down from 6, and blue and yellow take turns.",
      spec: { slice: "0..5, 0..5, 0..5", layout: "layers", position: "3 5 5" },
    },
    {
      title: "The M-rule",
      caption:
        "One rule is always best: keep the smallest even pile, or the largest if all are odd, and take from the others. See how it levels the piles, and then runs them down together.",
      spec: { layout: "game", position: "6 11 15" },
    },
  ],
  "More of the same games": [
    {
      title: "Working back from the end",
      caption:
        "A position with no move gets 0, and every other number follows from those that its arrows lead to. Slide on, and watch them arrive.",
      spec: { layout: "graph", position: "3 4 5", reveal: "2" },
    },
    {
      title: "One class is a plain solid",
      caption:
        "Keep only the positions whose piles leave 1, 1 and 3 mod 4, and pack them together. Their P-positions are a solid with flat faces.",
      spec: { slice: "1..57 by 4, 1..57 by 4, 3..59 by 4", show: "P", highlight: "none" },
    },
    {
      title: "NIM(4,3), sorted mod 4",
      caption:
        "With four piles there are two kinds of wall, and the period is 12. Sorting mod 4 leaves only a fine grain, which is the total mod 3.",
      spec: { slice: "0..119, 0..119, 40, 51", color: "outcome", highlight: "none", split: "4", guides: "" },
    },
    {
      title: "Far from the origin",
      caption:
        "The closed form is exact for piles of any size. This game lasts more than 10³⁰ moves, and the numbers count from the base in the legend.",
      spec: {
        slice: "10^30..10^30+13, 10^30..10^30+13, 10^30+2, 10^30+3",
        position: "10^30+8 10^30+11 10^30+2 10^30+3",
      },
    },
    {
      title: "Games of exactly 12 moves",
      caption:
        "One remoteness is a shell, seen here from the origin. Every position in it lies above a marked one, which has no stone to spare: it is 12-critical.",
      spec: { slice: "0..16, 0..16, 0..16", m: "12", camera: "215, -25, 1" },
    },
    {
      title: "A level of NIM(4,3)",
      caption:
        "With four piles a level is a tetrahedron, cut open here through its centre. The ringed balls there are critical. Slide the cutaway to see the others.",
      spec: { slice: "0..24, 0..24, 0..24, 0..24", total: "24" },
    },
  ],
  "Beyond the theorem: research": [
    {
      title: "Grundy values of NIM(4,2)",
      caption:
        "The M-rule says nothing here, so every smaller position is solved. The dark cells, with value 0, are the P-positions.",
      spec: { slice: "0..20, 0..20, 7, 10", k: "2", color: "grundy", highlight: "none" },
    },
    {
      title: "Misère exceptions",
      caption:
        "When the player who cannot move wins, the M-move is not always best. It fails on the marked cells.",
      spec: { slice: "0..14, 0..14, 6", misere: "", highlight: "m-rule-errors" },
    },
    {
      title: "8-critical positions of NIM(5,3)",
      caption:
        "Of the cells with remoteness 8, the dotted ones are critical. One is (1, 3, 7, 7, 7), whose 25 stones fit neither case of the theorem for n = k + 1.",
      spec: { slice: "0..8, 3, 0..8, 7, 7", k: "3", m: "8" },
    },
    {
      title: "The walls of NIM(5,3)",
      caption:
        "Who wins this game is proved for all pile sizes, by a formula with six walls. The upright, the level and the falling line part five patterns here. The rising one hardly matters in this slice.",
      spec: {
        slice: "0..36, 36, 36, 36, 36..66",
        k: "3",
        color: "outcome",
        highlight: "none",
        formula: "nim-5-3",
        guides: "",
      },
    },
    {
      title: "Conjecture 1 is false",
      caption:
        "The paper conjectures that an m-critical position has fewer than k(m + 1) stones. The selected one is 27-critical in NIM(7,4), and has exactly 4 · 28 = 112.",
      spec: {
        slice: "12, 12, 12, 10..16, 12..18, 24, 24",
        k: "4",
        position: "12 12 12 13 15 24 24",
        line: "off",
      },
    },
    {
      title: "A game on a graph",
      caption:
        "Five piles stand in a ring, drawn in the legend, and a move takes from two neighbours. The two free piles never move together, and the pattern is no longer symmetric.",
      spec: { slice: "0..16, 7, 0..16, 6, 5", edges: "1 2, 2 3, 3 4, 4 5, 5 1" },
    },
    {
      title: "Errors in the appendix",
      caption: "The paper's formula for NIM(4,3), as printed, misjudges the marked positions.",
      spec: { slice: "0..20, 0..20, 12, 12", formula: "appendix-printed", max: "30" },
    },
    {
      title: "A compound",
      caption: "Two games side by side, with a move in just one of them. Their Grundy values combine by XOR.",
      spec: { compound: "3 4 6 or 2 3 3 4 k=2" },
    },
  ],
};
