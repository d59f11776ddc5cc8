// The settings for the slice, its colours and its filters.

import { isSorted, solve } from "../../node/definitions.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { plane, sum } from "../support/tools.mjs";

const game = solve(3);
const POSITIONS = plane(9, 6);
// Cells this small hold no numbers.
const DENSE = { slice: "0..59, 0..59, 6", highlight: "none" };

const FILTERS = [
  ["Show", "P", (piles) => game.remoteness(piles) % 2 === 0],
  ["Show", "N", (piles) => game.remoteness(piles) % 2 === 1],
  ["Show", "critical", game.isCritical],
  ["Remoteness m", "6", (piles) => game.remoteness(piles) === 6],
  ["Remoteness m", "4..7", (piles) => game.remoteness(piles) >= 4 && game.remoteness(piles) <= 7],
  ["Total mod 2", "1", (piles) => sum(piles) % 2 === 1],
  ["Parity of each pile", "odd, any, even", ([first]) => first % 2 === 1],
  ["Sorted positions only", true, isSorted],
];

function findShown(figure) {
  return figure.element.evaluate(
    (figure, positions) => positions.filter((piles) => figure.locate(piles)),
    POSITIONS,
  );
}

test("each filter leaves exactly the positions that pass it", async ({ explore }) => {
  const figure = await explore(DENSE);
  await figure.openSettings();
  for (const [label, value, passes] of FILTERS) {
    if (label === "Show") await figure.field(label).selectOption(value);
    else if (value === true) await figure.field(label).check();
    else await figure.type(label, value);
    expect(await findShown(figure), `${label}: ${value}`).toEqual(POSITIONS.filter(passes));
    await figure.press("Start over");
  }
});

test("marks go on the critical positions and on no others", async ({ explore }) => {
  const figure = await explore({ ...DENSE, slice: "0..47, 0..47, 6" });
  await figure.openSettings();
  const plain = await figure.colorsOf(POSITIONS);
  await figure.field("Mark").selectOption("critical");
  const marked = await figure.colorsOf(POSITIONS);
  expect(POSITIONS.filter((_, index) => `${marked[index]}` !== `${plain[index]}`)).toEqual(
    POSITIONS.filter(game.isCritical),
  );
});

test("the slice, its free piles and its total can be set", async ({ explore }) => {
  const figure = await explore({ position: "3 5 4" });
  await figure.openSettings();
  await figure.type("Slice", "0..9, 0..7, 4");
  await figure.field("Free pile 1").selectOption({ label: "x₃" });
  await figure.expectSpec({ slice: "3, 0..7, 0..9" });
  await expect(figure.field("Value of x₁")).toHaveValue("3");
  await figure.type("Slice", "0..9, 0..9, 0..9");
  await figure.type("Total", "12");
  await figure.expectOn("Level");
  await figure.type("Slice", "0..3, 0..3, 1, 1");
  expect(await figure.spec(), "what no longer fits gives way").toEqual({
    slice: "0..3, 0..3, 1, 1",
    controls: "full",
  });
});

for (const slice of ["0..8, 0..8, 5", "0..8, 0..8, 0..8"]) {
  test(`the line of play is drawn on ${slice}, and can be hidden`, async ({ explore }) => {
    const figure = await explore({ slice, show: "P", position: "3 5 5" });
    await figure.openSettings();
    const withLine = await figure.digest();
    await figure.field("Line of optimal play").uncheck();
    expect(await figure.digest()).not.toBe(withLine);
    await figure.field("Line of optimal play").check();
    expect(await figure.digest()).toBe(withLine);
  });
}
