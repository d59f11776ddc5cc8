// Other rules, long solves, the formula tester and the searches.

import { box, isSorted, solve } from "../../node/definitions.mjs";
import { labelOf, numbersIn } from "../support/figure.mjs";
import { test as base, expect } from "../support/fixtures.mjs";
import { downloadFrom, plane, SLOW_SPEC, slowDownSolves, sum } from "../support/tools.mjs";

const test = base.extend({
  /** The explorer with its settings open. */
  research: ({ explore }, use) =>
    use(async (spec) => {
      const figure = await explore(spec);
      await figure.openSettings();
      return figure;
    }),
});

const section = (figure, name) => figure.element.getByRole("group", { name });
const sortedBox = (piles, max) => box(Array(piles).fill(max)).filter(isSorted);

async function expectAnalysis(figure, game) {
  const piles = await (await figure.rendered()).position();
  await expect(figure.panel.locator(".value")).toHaveText(
    new RegExp(`Remoteness ${game.remoteness(piles)}\\b`),
  );
  const listed = await figure.moves.locator("b").allTextContents();
  expect(listed.sort()).toEqual(game.options(piles).map(labelOf).sort());
}

test("the rules can be changed: piles, k, a list, misère and edges", async ({ research }) => {
  const figure = await research();
  await figure.type("Piles n", "4");
  await figure.type("Position", "3 4 5 6");
  await figure.stepForward();
  await figure.type("Piles per move k", "2");
  await expectAnalysis(figure, solve(4, { k: 2 }));
  await figure.type("Piles per move k", "1, 3");
  await figure.element.getByLabel("Misère").check();
  await expectAnalysis(figure, solve(4, { k: [1, 3], misere: true }));
  await figure.type("Or the moves, as edges", "1 2, 2 3, 4");
  await expectAnalysis(figure, solve(4, { edges: [[1, 2], [2, 3], [4]], misere: true }));
  await figure.button("NIM(3,2)").click();
  await expectAnalysis(figure, solve(3));
});

test("a long solve shows progress, leaves the page alive, and can be cancelled", async ({
  research,
  page,
}) => {
  await slowDownSolves(page);
  const figure = await research({ k: SLOW_SPEC.k, position: "1 1 2 2 3 3 3" });
  const [spec, digest] = [await figure.spec(), await figure.digest()];
  await figure.type("Position", SLOW_SPEC.position);
  const bar = figure.element.getByRole("progressbar");
  await expect.poll(() => bar.evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await figure.button("Cancel").click();
  await expect(bar).toHaveCount(0);
  expect([await figure.spec(), await figure.digest()]).toEqual([spec, digest]);
  await expect(figure.field("Position")).toHaveValue(spec.position);
  await figure.stepForward();
  await expectAnalysis(figure, solve(7, { k: 3 }));
});

test("a table past the limit is refused, with the size that would fit", async ({ research }) => {
  const figure = await research({ k: "3", position: "1 2 3 4 5" });
  await figure.type("Position", "900 900 900 900 900");
  await expect(figure.alert).toHaveText(/limit.*up to \d+ would fit/);
});

test("the M-rule's errors are marked in misère play, and nowhere in normal play", async ({
  research,
  page,
}) => {
  const figure = await research({ slice: "0..5, 0..5, 4" });
  await figure.field("Mark").selectOption("m-rule-errors");
  const mMove = (piles) => {
    const even = piles.filter((pile) => pile % 2 === 0);
    const kept = piles.lastIndexOf(even.length > 0 ? Math.min(...even) : Math.max(...piles));
    return piles.map((pile, index) => pile - (index === kept ? 0 : 1));
  };
  const positions = plane(5, 4).filter(([first, second]) => first > 0 && second > 0);
  for (const misere of [false, true]) {
    await figure.element.getByLabel("Misère").setChecked(misere);
    const { remoteness } = solve(3, { misere });
    const errors = positions.filter((piles) => remoteness(mMove(piles)) !== remoteness(piles) - 1);
    expect(errors.length > 0).toBe(misere);
    await page.evaluate(() => scrollTo(0, 0));
    const marked = [];
    for (const piles of positions) {
      const { x, y } = await figure.locate(piles);
      await page.mouse.move(x, y);
      if ((await figure.readOut.textContent()).includes("not optimal")) marked.push(piles);
    }
    expect(marked).toEqual(errors);
  }
});

test("a typed formula is counted, and its smallest counterexample is one click from play", async ({
  research,
}) => {
  const figure = await research();
  const tester = section(figure, "Formula");
  await figure.field("Formula").fill("odd == = 0");
  await figure.button("Test the formula").click();
  await expect(figure.alert).toContainText("column 8");
  await figure.field("Formula").fill("odd == 0");
  await figure.button("Test the formula").click();
  await figure.type("Check piles up to", "9");
  const [game, positions] = [solve(3), sortedBox(3, 9)];
  const errors = positions.filter(
    (piles) => piles.every((pile) => pile % 2 === 0) !== (game.remoteness(piles) % 2 === 0),
  );
  await expect(tester.getByRole("status")).toContainText(`wrong on ${errors.length} of ${positions.length}`);
  await tester.locator(".link").click();
  const smallest = await figure.position();
  expect(errors).toContainEqual(smallest);
  expect(sum(smallest)).toBe(Math.min(...errors.map(sum)));
  await expect(figure.verdict).toBeInViewport();
  await figure.hoverCell(smallest);
  await expect(figure.readOut).toContainText("formula wrong");
});

test("the appendix has 1,044 errors as printed, and none when repaired", async ({ research }) => {
  const figure = await research();
  await figure.button("Appendix, as printed").click();
  await expect(figure.feedback).toContainText("wrong on 1,044 of 46,376");
  await expect(figure.field("Formula")).toHaveValue(/x1/);
  await figure.feedback.getByRole("button", { name: "(3, 3, 4, 4)" }).click();
  await expectAnalysis(figure, solve(4));
  await figure.expectPosition([3, 3, 4, 4]);
  await figure.button("Appendix, repaired").click();
  await expect(figure.feedback).toContainText("right on all 46,376");
});

test("critical positions are listed, saved and played, and go when the rules change", async ({
  research,
}, testInfo) => {
  const figure = await research({ position: "1 2 3 4", k: "2" });
  const [game, links] = [solve(4, { k: 2 }), section(figure, "Critical positions").locator(".link")];
  const critical = sortedBox(4, 6).filter((piles) => game.remoteness(piles) === 5 && game.isCritical(piles));
  await figure.type("With remoteness m", "5");
  await expect(links).toHaveCount(critical.length);
  expect((await links.allTextContents()).map(numbersIn).sort()).toEqual(critical);
  const { text } = await downloadFrom(figure.button("Save as CSV"), testInfo);
  expect(text.trim().split("\n").slice(1).map(numbersIn).sort()).toEqual(
    critical.map((piles) => [...piles, 5]),
  );
  await links.last().click();
  await expect(figure.panel).toContainText("no position below it has remoteness 5");
  await figure.type("Piles per move k", "3");
  await expect(links).toHaveCount(0);
});

test("the conjecture check says what it covered, can be cancelled, and refuses other games", async ({
  research,
  page,
}) => {
  await slowDownSolves(page);
  const figure = await research({ position: "1 2 3 4", k: "2" });
  const findings = section(figure, "Critical positions");
  const check = async (max) => {
    await figure.field("Piles up to").fill(max);
    await figure.button("Check Conjecture 1").click();
  };
  await check("5");
  const positions = sortedBox(4, 5);
  const critical = positions.filter(solve(4, { k: 2 }).isCritical);
  await expect(findings).toContainText(`${positions.length} sorted positions, ${critical.length} critical`);
  await expect(findings).toContainText("holds");
  await figure.setSpec({ k: SLOW_SPEC.k, position: "1 1 1 1 1 1 1", controls: "full" });
  await check("36");
  await figure.button("Cancel").click();
  await expect(findings.getByRole("progressbar")).toHaveCount(0);
  await figure.element.getByLabel("Misère").check();
  await check("5");
  await expect(figure.alert).toContainText("normal play");
});

test("the game buttons keep a typed formula, and the game in hand", async ({ explore }) => {
  const figure = await explore({ position: "3 5 5", formula: "even(x1)" });
  await figure.button("NIM(3,2)").click();
  await figure.expectPosition([3, 5, 5]);
  await figure.button("NIM(4,3)").click();
  await figure.expectSpec({ position: "9 11 11 6", formula: "even(x1)" });
});

test("a formula is found, shown as cases, tested on the figure, and saved for a prover", async ({
  research,
}, testInfo) => {
  const figure = await research({ slice: "0..12, 0..12, 9, 9", k: "2" });
  const finder = section(figure, "From the data");
  await figure.button("Find a formula").click();
  await expect(finder.getByRole("status")).toContainText("Found a formula for NIM(4,2)");
  await expect(finder).toContainText("w1 = x1 - x2 - x3 + x4");
  await expect(finder.getByRole("row").last()).toHaveText(/any other position\s*never/);
  await expect.poll(() => figure.element.evaluate(({ spec }) => "guides" in spec)).toBe(true);
  const tester = section(figure, "Formula or claim");
  await expect(tester.getByRole("textbox", { name: "Formula" })).toHaveValue(/^let w1 = /);
  await expect(tester.getByRole("status")).toContainText("right on all 169 positions");
  const saved = await downloadFrom(figure.button("Save for a prover"), testInfo);
  expect(saved.text.match(/\(check-sat\)/g)).toHaveLength(16);
  await figure.element.getByLabel("Misère").check();
  await expect(finder.getByRole("table")).toHaveCount(0);
});

test("the search finds the remoteness and the Grundy values too", async ({ research }) => {
  const figure = await research({ slice: "0..12, 0..12, 9" });
  const [finder, tester] = [section(figure, "From the data"), section(figure, "Formula or claim")];
  for (const [button, heading, claim] of [
    ["Find the remoteness", "Remoteness", /^remoteness == /],
    ["Find Grundy values", "Grundy value", /^grundy == /],
  ]) {
    await figure.button(button).click();
    await expect(finder.getByRole("columnheader").last()).toHaveText(heading);
    await expect(finder).toContainText("cap is the length of the longest play");
    await expect(finder).not.toContainText("any other position");
    await expect(tester.getByRole("textbox", { name: "Formula" })).toHaveValue(claim);
    await expect(tester.getByRole("status")).toContainText("all 169 positions");
  }
});

test("the search for a formula shows progress and can be cancelled", async ({ research }) => {
  const figure = await research({ slice: "0..8, 0..8, 8, 8, 8", k: "3" });
  const finder = section(figure, "From the data");
  await figure.button("Find a formula").click();
  await expect.poll(() => finder.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0.02);
  await finder.getByRole("button", { name: "Cancel" }).click();
  await expect(finder.getByRole("progressbar")).toHaveCount(0);
  await expect(finder.getByRole("status")).toHaveCount(0);
});

test("a refused formula gets its error by the field, and nothing that was said of the last one", async ({
  explore,
}) => {
  const figure = await explore({ formula: "x1 == 0 => remoteness == x2", max: "9" });
  await figure.openSettings();
  const tester = figure.element.locator("fieldset:has(textarea)");
  await expect(tester.getByRole("status")).toContainText("right on all");
  await tester.locator("textarea").fill("x1 === 1 => P");
  await figure.button("Test the formula").click();
  await expect(tester.getByRole("status")).toContainText("compare with =");
  await expect(tester).not.toContainText(/right on all|Save for a prover/);
});
