// All, P and Critical, the m beside them, and the way out of a figure that shows too little.

import { box, criticalPositions, isSorted, solve } from "../../node/definitions.mjs";
import { labelOf, numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { plane } from "../support/tools.mjs";

const GAMES = { 3: solve(3), 4: solve(4) };
const TAG = '<slow-nim controls="full" slice="0..16, 0..16, 7" position="2 4 7" line="off"></slow-nim>';

const seenAmong = (figure, positions) =>
  figure.element
    .evaluate(
      (figure, json) => JSON.stringify(JSON.parse(json).filter((piles) => figure.locate(piles))),
      JSON.stringify(positions),
    )
    .then(JSON.parse);

async function expectAllCritical(figure, n, m) {
  await figure.expectSpec({ show: "critical", m: `${m}` });
  await figure.rendered();
  const critical = criticalPositions(GAMES[n], n, m);
  const position = `${await figure.position().catch(() => [])}`;
  const isOther = (piles) => `${piles}` !== position;
  expect((await seenAmong(figure, box(Array(n).fill(m + 1)))).filter(isOther)).toEqual(
    critical.filter(isOther),
  );
  const listed = await figure.panel.locator(".critical-list li button").allTextContents();
  expect(listed.sort()).toEqual(critical.filter(isSorted).map(labelOf).sort());
  await expect(figure.offer).toHaveCount(0);
}

async function openCorners(figure) {
  await figure.button("Critical").click();
  await figure.button("Corners only").click();
}

test("Corners only frames both cases at once, and m outlives a change of game", async ({ host }) => {
  const figure = await host(TAG);
  await openCorners(figure);
  await expectAllCritical(figure, 3, 6);
  await expect(figure.panel).toContainText(/Case A: 12 stones.*Case B: 13 stones.*\(3, 5, 5\)/s);
  await figure.button("NIM(4,3)").click();
  await expectAllCritical(figure, 4, 6);
  await expect(figure.panel).toContainText(/Case A: 18 stones.*Case B: 20 stones.*\(5, 5, 5, 5\)/s);
  await figure.button("Lower m by 1").click();
  await expectAllCritical(figure, 4, 5);
  await figure.button("NIM(3,2)").click();
  await figure.button("Raise m by 1").click();
  await figure.button("Raise m by 1").click();
  await expectAllCritical(figure, 3, 7);
  await figure.type("m", "10");
  await expectAllCritical(figure, 3, 10);
});

test("an m can be typed, a listed position is one click away, and a bad m is explained", async ({ host }) => {
  const figure = await host(TAG);
  await openCorners(figure);
  await figure.type("m", "4");
  await expectAllCritical(figure, 3, 4);
  await figure.panel.getByRole("button", { name: "(3, 3, 3)", exact: true }).click();
  await figure.expectSpec({ position: "3 3 3", m: "4" });
  await figure.type("m", "six");
  await expect(figure.alert).toContainText('"six"');
  await figure.expectSpec({ m: "4" });
});

test("P and All change what is shown, and drop m", async ({ host }) => {
  const figure = await host(
    '<slow-nim controls="full" slice="0..9, 0..9, 6" show="critical" m="6"></slow-nim>',
  );
  const isP = (piles) => GAMES[3].remoteness(piles) % 2 === 0;
  for (const [name, expected] of [
    ["P", plane(9, 6).filter(isP)],
    ["All", plane(9, 6)],
  ]) {
    const button = figure.element
      .getByRole("group", { name: "Positions shown" })
      .getByText(name, { exact: true });
    await button.click();
    await expect(button).toHaveAttribute("aria-pressed", "true");
    expect(await seenAmong(figure, plane(9, 6))).toEqual(expected);
    expect(await figure.spec()).not.toHaveProperty("m");
  }
});

test("no kind of view leads to an empty picture of critical positions", async ({ host }) => {
  const figure = await host(TAG);
  await openCorners(figure);
  for (const n of [3, 4]) {
    await figure.button(`NIM(${n},${n - 1})`).click();
    const critical = criticalPositions(GAMES[n], n, 6);
    for (const view of ["2D", "3D", "Level", "Layers"]) {
      await figure.press(view);
      await figure.expectSpec({ show: "critical", m: "6" });
      expect((await seenAmong(figure, critical)).length, `${view}, ${n} piles`).toBeGreaterThan(0);
    }
  }
});

test("an empty figure offers the nearest one that is not", async ({ host }) => {
  const figure = await host("<slow-nim></slow-nim>");
  const game = GAMES[3];
  for (const [spec, passes] of [
    [{ slice: "0..9, 0..9, 7", show: "critical", m: "6" }, (piles) => game.remoteness(piles) === 6],
    [{ slice: "0..4, 0..4, 2", m: "9" }, (piles) => game.remoteness(piles) === 9],
    [{ slice: "0..9, 0..9, 7", parity: "any, any, even" }, (piles) => piles[2] % 2 === 0],
  ]) {
    await figure.setSpec(spec);
    expect(await seenAmong(figure, box([12, 12, 12]))).toEqual([]);
    await expect(figure.offer).toContainText("Show the nearest");
    await figure.offer.click();
    const seen = await seenAmong(await figure.rendered(), box([12, 12, 12]));
    expect([seen.length > 0, seen.every(passes)], JSON.stringify(spec)).toEqual([true, true]);
  }
});

test("a figure with only some of the critical positions offers them all", async ({ host }) => {
  const figure = await host('<slow-nim k="3" total="18" show="critical" m="6"></slow-nim>');
  await figure.button("Show all of them").click();
  await expectAllCritical(figure, 4, 6);
});

test("a large m still shows critical positions, exactly", async ({ host }) => {
  const figure = await host(TAG);
  await openCorners(figure);
  await figure.type("m", "10^30");
  const first = figure.panel.locator(".critical-list li button").first();
  await first.click();
  await expect(figure.panel).toContainText("Critical (case A)");
  await expect(figure.verdict.first()).toContainText("loses in 10³⁰ moves");
  await figure.type("m", "60");
  const [x, y, z] = numbersIn(await first.textContent());
  expect([GAMES[3].remoteness([x, y, z]), await figure.locate([x, y, z])]).toEqual([60, expect.anything()]);
});
