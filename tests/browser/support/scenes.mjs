// The graph, the rounds, the line of play, the labelling, each task and the finder, for the tests that take them all
// through another engine, theme, width or medium.

import { expect } from "@playwright/test";

/** The attributes, the controls or positions to click, and what the figure says only after that. */
const SCENES = [
  ['layout="graph" position="3 5 4"', [[2, 4, 4]], "The player to move loses in 4 moves"],
  ['layout="graph" position="30 40 50"', [".error button"], "The player to move wins in 7 moves"],
  ['layout="rounds" position="4 5 7"', [".move"], "The player to move loses in 6 moves"],
  ['position="3 4 5" moves="1 2, 2 3"', [".move"], "The player to move loses in 4 moves"],
  ['layout="graph" position="2 2 4" reveal="1"', ['[aria-label="One step on"]'], "R = 2"],
  ['slice="0..7, 0..7, 4" reveal="2"', ['[aria-label="One step on"]'], "R = 3"],
  ['task="move" position="3 5 6"', [".move"], "Right."],
  ['task="outcome" position="random" seed="1" questions="30"', [".either button"], "loses in 4 moves"],
  ['task="remoteness" position="3 5 5"', [".main"], "The remoteness is 6"],
  ['task="all-moves" position="2 3 3 4" k="2"', [".ticks > :last-child", ".main"], "You missed the move"],
  ['task="label" position="2 3 3"', [[1, 2, 3]], "Still blank: 8"],
  ['task="label" slice="0..4, 0..4" k="1" reveal="1"', [[2, 2]], "Still blank: 21"],
  [
    'controls="full" k="2" position="2 3 4 5"',
    [".frame > details:last-of-type > summary", ".fields:has(> .found) > button"],
    "Found a formula for NIM(4,2)",
  ],
  ['task="win" position="3 5 6"', [".move"], "The computer"],
];

export const SCENES_PAGE = `<main><h1>Notes</h1>${SCENES.map(
  ([attributes], index) => `<slow-nim alt="Figure ${index}" ${attributes}></slow-nim>`,
).join("")}</main>`;

/** Runs in the page. Only the page is scrolled, so a control that hides in its panel is missed. */
async function place([index, target]) {
  const figure = document.querySelectorAll("slow-nim")[index];
  await figure.rendered().catch(() => {});
  const field = figure.shadowRoot.querySelector("[inputmode=numeric]");
  if (field) field.value = "5";
  const find = () => {
    if (Array.isArray(target)) return figure.locate(target);
    const { x, y, width, height } = figure.shadowRoot.querySelector(target).getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  // Two clicks at one place would be a double click, of which a button takes only the first.
  scrollBy(0, find().y - innerHeight / 2 + 40 * (index % 2));
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  return [find().x, find().y].map(Math.round);
}

/** Runs in the page. */
const wordsOf = (index) => document.querySelectorAll("slow-nim")[index].shadowRoot.textContent;

/** Takes a step in each figure of `SCENES_PAGE`, with the mouse. */
export async function playScenes({ evaluate, click }) {
  for (const [index, [attributes, targets, words]] of SCENES.entries()) {
    for (const target of targets) {
      const point = await evaluate(place, [index, target]);
      expect(await evaluate(wordsOf, index), attributes).not.toContain(words);
      await click(...point);
    }
    await expect.poll(() => evaluate(wordsOf, index), attributes).toContain(words);
  }
}
