// The steps of the tour.

import type { View } from "./views.js";

export const STEPS: View[] = [
  {
    title: "Your move",
    caption:
      "Pick two piles, and take a stone from each. The computer answers. Whoever cannot move loses. You can win this one.",
    spec: { position: "2 3 3", opponent: "computer", hints: "off" },
  },
  {
    title: "Every way it could go",
    caption:
      "Each box is a position, and each arrow a move. From a blue box you lose, since every arrow leads to yellow. From a yellow one, move to blue and win.",
    spec: { layout: "graph", position: "2 3 3", highlight: "none" },
  },
  {
    title: "Many games at once",
    caption:
      "Each cell is a position: the first pile grows to the right, and the second upwards. Its number, the remoteness, is how many moves best play lasts. Even is blue, or P. Follow the arrows, or choose any cell.",
    isOfAnyPosition: true,
    spec: { slice: "0..8, 0..8, 4", position: "5 7 4", highlight: "none" },
  },
  {
    title: "Why that many moves",
    caption:
      "Take the two ringed stones, and only pairs are left. From there you could copy every move of an opponent, and a move and its copy make a round. Your first move and three rounds make seven.",
    spec: { layout: "rounds", position: "5 7 4" },
  },
  {
    title: "No stone to spare",
    caption:
      "These are all the games of 6 moves or more. With any stone fewer, a dark corner would be a shorter game: it is critical. All the rest are such corners with stones to spare.",
    spec: { slice: "0..7, 0..7, 0..7", show: "staircase", position: "4 4 5" },
  },
  {
    title: "The corners alone",
    caption:
      "Here are the same corners without their staircase, turned right way up. They form a triangle, and the three odd ones (▲, case B) sit just off it. Drag to turn it.",
    spec: { slice: "0..6, 0..6, 0..6", show: "critical", m: "6", camera: "24, 22, 1" },
  },
  {
    title: "Four piles",
    caption:
      "Now a move takes from three piles of four, and the triangle becomes a tetrahedron. The lecture explains why, and gives one rule that always plays best.",
    spec: { slice: "0..6, 0..6, 0..6, 0..6", show: "critical", m: "6" },
  },
];
