// The gallery's views.

import type { Spec } from "../module.js";

export interface View {
  title: string;
  caption: string;
  spec: Spec;
}

export const GROUPS: Record<string, View[]> = {
  "The solved game, n = k + 1": [
    {
      title: "A game from start to finish",
      caption: "(3, 5, 5) is lost in six moves. Step through the M-rule's line and watch the slice follow.",
      spec: { slice: "0..8, 0..8, 5", position: "3 5 5" },
    },
    {
      title: "An even slice",
      caption:
        "With x₃ = 20, stripes along the edges meet in a diagonal band that holds every critical position.",
      spec: { slice: "0..48, 0..48, 20" },
    },
    {
      title: "The odd slice next to it",
      caption:
        "One more stone in x₃ and the stripes are gone: outside the corner and the band, the mover always wins.",
      spec: { slice: "0..48, 0..48, 21" },
    },
    {
      title: "All the P-positions",
      caption: "The positions of NIM(3,2) where the mover loses. Drag to turn them, or cut the corner away.",
      spec: { slice: "0..15, 0..15, 0..15", show: "P" },
    },
    {
      title: "The critical cone",
      caption:
        "Critical positions fill the cone where no pile exceeds the other two together. These are the all-even ones.",
      spec: {
        slice: "0..16, 0..16, 0..16",
        show: "critical",
        parity: "even, even, even",
        camera: "340, 18, 1",
      },
    },
    {
      title: "Games of exactly 12 moves",
      caption:
        "One level of remoteness is a shell. Every position in it lies above one of the marked 12-critical ones.",
      spec: { slice: "0..16, 0..16, 0..16", m: "12", camera: "215, -25, 1" },
    },
    {
      title: "A level of NIM(3,2)",
      caption: "All positions with 20 stones. Each move drops to the level with two fewer.",
      spec: { slice: "0..24, 0..24, 0..24", total: "20" },
    },
    {
      title: "A level of NIM(4,3)",
      caption:
        "With four piles a level is a tetrahedron. Its P-positions lie in nested shells, the longest games innermost.",
      spec: { slice: "0..24, 0..24, 0..24, 0..24", total: "18", show: "P" },
    },
    {
      title: "Far from the origin",
      caption: "The closed form is exact for piles of any size. This game lasts more than 10³⁰ moves.",
      spec: {
        slice: "10^30..10^30+13, 10^30..10^30+13, 10^30+2, 10^30+3",
        position: "10^30+8 10^30+11 10^30+2 10^30+3",
      },
    },
  ],
  "Beyond the theorem": [
    {
      title: "Grundy values of NIM(4,2)",
      caption: "The M-rule says nothing here, so the values come from solving every smaller position.",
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
      title: "A game on a graph",
      caption: "Five piles stand in a ring, and a move takes from two neighbours.",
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
