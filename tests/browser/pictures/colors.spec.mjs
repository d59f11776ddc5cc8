// Drawn colours against values. No exact colour is pinned.

import { solve } from "../../node/definitions.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { lightness, plane, sum } from "../support/tools.mjs";

// Cells this small hold no numbers.
const DENSE = { slice: "0..59, 0..59, 20", highlight: "none" };
const POSITIONS = plane(59, 20);
const game = solve(3);

/** The one colour of each value, in the order of the values. */
async function colorsByValue(figure, valueAt) {
  const colors = await figure.colorsOf(POSITIONS);
  const found = new Map(POSITIONS.map((piles, index) => [valueAt(piles), colors[index]]));
  expect(POSITIONS.filter((piles, index) => `${found.get(valueAt(piles))}` !== `${colors[index]}`)).toEqual(
    [],
  );
  return [...found].sort(([a], [b]) => a - b);
}

for (const theme of ["light", "dark"]) {
  test(`in the ${theme} theme P is darker than N, and each ramp runs one way`, async ({ explore }) => {
    const colors = await colorsByValue(await explore({ ...DENSE, theme }), game.remoteness);
    const strength = (color) => 255 - lightness(color);
    const ramp = (parity) =>
      colors.filter(([value]) => value % 2 === parity).map(([, color]) => strength(color));
    expect(Math.min(...ramp(0))).toBeGreaterThan(Math.max(...ramp(1)));
    for (const steps of [ramp(0), ramp(1)]) {
      expect(steps).toEqual(steps.toSorted((a, b) => a - b));
      expect(steps.at(-1) - steps[0]).toBeGreaterThan(15);
    }
  });
}

const CLASSES = {
  outcome: (piles) => game.remoteness(piles) % 2,
  subgame: (piles) => 2 * (sum(piles) % 2) + (game.remoteness(piles) % 2),
  grundy: game.grundy,
};

for (const [color, valueAt] of Object.entries(CLASSES)) {
  test(`colouring by ${color} gives each value a colour of its own`, async ({ explore }) => {
    const figure = await explore(DENSE);
    await figure.openSettings();
    await figure.field("Colour by").selectOption(color);
    const colors = await colorsByValue(await figure.rendered(), valueAt);
    expect(new Set(colors.map(([, drawn]) => `${drawn}`)).size).toBe(colors.length);
  });
}

test("stripes finer than a pixel average out, with no moiré", async ({ explore }) => {
  // Where x₁ is the least pile by far, the columns are P and N in turn.
  expect([4, 5, 6, 7].map((pile) => game.remoteness([pile, 20, 40]) % 2)).toEqual([0, 1, 0, 1]);
  const figure = await explore({ slice: "0..1500, 4000..5500, 9000", color: "outcome", highlight: "none" });
  const row = Array.from({ length: 1300 }, (_, index) => [100 + index, 4700, 9000]);
  const shades = (await figure.colorsOf(row)).map(lightness);
  await figure.setSpec({ slice: "0..59, 4700..4759, 9000", color: "outcome", highlight: "none" });
  const [dark, pale] = (await figure.colorsOf([0, 1].map((pile) => [30 + pile, 4730, 9000]))).map(lightness);
  expect(Math.max(...shades) - Math.min(...shades)).toBeLessThan((pale - dark) / 10);
  expect(shades[0]).toBeGreaterThan(dark + 20);
  expect(shades[0]).toBeLessThan(pale - 20);
});
