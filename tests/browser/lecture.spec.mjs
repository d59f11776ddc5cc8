// The model lecture: its arithmetic, its figures and exercises, its access and its print.

import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import axe from "axe-core";
import { analyze, criticalPositions, mMove, optimalPlay, remoteness } from "../../dist/slow-nim.mjs";

const LECTURE = new URL("../../dist/lecture.html", import.meta.url).href;
const FIGURES = 8;

const written = (piles) => `(${piles.join(", ")})`;
const listed = (items) => new Intl.ListFormat("en-GB").format(items.map(String));
const total = (piles) => piles.reduce((sum, pile) => sum + pile);
const isEven = (count) => count % 2 === 0;
const isP = (piles) => isEven(remoteness(piles));
const optionValues = (piles) => analyze(piles).moves.map((move) => move.remoteness);
const winningMoves = (piles) => optionValues(piles).filter(isEven).length;

function box(piles, max) {
  if (piles === 0) return [[]];
  return box(piles - 1, max).flatMap((rest) => Array.from({ length: max + 1 }, (_, pile) => [...rest, pile]));
}

function criticalCases(n, m) {
  const ofCase = (name) => [...criticalPositions(n, m)].filter((x) => analyze(x).criticalCase === name);
  return `${listed(ofCase("A").map(written))} in case A, and ${listed(ofCase("B").map(written))} in case B`;
}

/** The lecture's statements about particular positions, with the library's numbers in them. */
function claims() {
  const layer = (third) => box(2, 20).map((rest) => [...rest, third]);
  const level = (n, stones) => box(n, stones).filter((x) => total(x) === stones);
  const criticalCount = (positions) => positions.filter((x) => analyze(x).critical).length;
  const line = [...optimalPlay([3, 5, 5])];
  const a = 10n ** 30n;
  const huge = remoteness([a, a + 1n, a + 2n, a + 3n]);
  const onlyIf = (isTrue, words) => (isTrue ? words : `FALSE: ${words}`);
  const oneWin = (piles) => onlyIf(winningMoves(piles) === 1, `Find the winning move from ${written(piles)}`);
  return [
    `the options of (1, 2, 2) are ${listed(analyze([1, 2, 2]).moves.map((move) => written(move.to)))}`,
    onlyIf(winningMoves([4, 5, 7]) === 1, "from (4, 5, 7). You can win, but only one first move does"),
    onlyIf(isP([3, 3, 3]) && isP([2, 3, 4]), "(3, 3, 3) and (2, 3, 4) are P-positions"),
    `With 10 stones in the third pile, ${layer(10).filter(isP).length} of these ${layer(10).length} positions`,
    `With 11 stones in the third pile, only ${layer(11).filter(isP).length} are`,
    oneWin([3, 4, 5]),
    `(2, 2, 3) have remoteness ${listed(optionValues([2, 2, 3]))}`,
    `smallest even value is ${Math.min(...optionValues([2, 2, 3]).filter(isEven))}`,
    `R(2, 2, 3) = ${remoteness([2, 2, 3])}`,
    `R(3, 5, 5) = ${remoteness([3, 5, 5])}, because every option has remoteness ${[...new Set(optionValues([3, 5, 5]))]}.`,
    onlyIf(isP([4, 4, 8]), "from (4, 4, 8), so you will lose"),
    `${line.map(written).join(" → ")} takes ${line.length - 1} moves`,
    `(7, 7, 7) lasts ${remoteness([7, 7, 7])} moves`,
    oneWin([8, 11, 15]),
    `(1, 1, 1) and (1, 1, 100) have remoteness ${[...new Set([remoteness([1, 1, 1]), remoteness([1, 1, 100])])]}.`,
    `6-critical positions of NIM(3,2) are ${criticalCases(3, 6)}`,
    `its ${criticalCount(level(3, 12))} all-even points are critical`,
    `They are ${criticalCases(3, 4)}`,
    `6-critical positions of NIM(4,3) are ${criticalCases(4, 6)}`,
    `18 stones form a tetrahedron. Only its ${criticalCount(level(4, 18))} critical`,
    oneWin([3, 5, 6, 8]),
    `a + 3) = (4a + ${3n * huge - 4n * a}) / 3. That number is ${huge % 2n ? "odd" : "even"}`,
  ];
}

async function open(page) {
  await page.goto(LECTURE);
  await page.locator("slow-nim").evaluateAll(async (all) => {
    await SlowNim.ready;
    for (const figure of all) await figure.rendered();
  });
}

test("the numbers in the prose are the library's", async ({ page }) => {
  await page.goto(LECTURE);
  let prose = (await page.locator("main").textContent()).replace(/\s+/g, " ");
  for (const claim of claims()) {
    expect(prose).toContain(claim);
    prose = prose.replace(claim, "");
  }
  expect(prose.match(/\(\d+(, \d+)+\)/g), "positions that no claim covers").toBeNull();

  const kept = [...optimalPlay([3, 5, 5])].flatMap((x) => x.filter((pile, i) => mMove(x)?.[i] === pile));
  await expect(page.locator("#line u")).toHaveText(kept.map(String));
});

test("its general statements hold in a box", () => {
  for (const x of [...box(3, 12), ...box(4, 7)]) {
    const { critical, moves, remoteness: m } = analyze(x);
    const [k, evens, largest] = [x.length - 1, x.filter(isEven).length, Math.max(...x)];
    const isCaseA = total(x) === k * m && largest <= m && evens === (isEven(m) ? x.length : 1);
    const isCaseB = total(x) === k * m + k - 1 && isEven(m) && evens === 0 && largest < m;
    const holds = [
      critical === (isCaseA || isCaseB),
      evens < x.length || isEven(m),
      moves.length === 0 || remoteness(mMove(x)) === m - 1,
      !critical || k !== 3 || total(x) % 3 !== 1,
    ];
    if (holds.includes(false)) expect(holds, written(x)).not.toContain(false);
  }
});

test("every figure draws, with no error and no request", async ({ page }) => {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === LECTURE || faults.push(request.url()));
  await open(page);
  const colorCounts = await page.locator("figure slow-nim").evaluateAll((figures) =>
    figures.map((figure) => {
      const canvas = figure.shadowRoot.querySelector("[part=picture] canvas");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    }),
  );
  expect(colorCounts.filter((count) => count > 50)).toHaveLength(FIGURES);
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(faults).toEqual([]);
});

test("the computer replies in the first figure", async ({ page }) => {
  await open(page);
  const figure = page.locator("slow-nim").first();
  await figure.getByRole("button", { name: "(4, 4, 6)" }).click();
  await expect
    .poll(() => figure.evaluate((element) => element.spec.position))
    .toBe(mMove([4, 4, 6]).join(" "));
});

test("every exercise judges every move", async ({ page }) => {
  await open(page);
  const exercises = await page.locator(".exercise slow-nim").all();
  expect(exercises).toHaveLength(4);
  for (const exercise of exercises) {
    const piles = (await exercise.getAttribute("position")).split(" ").map(Number);
    await expect(exercise.locator("..")).toContainText(`from ${written(piles)}`);
    const [right, wrong] = isP(piles)
      ? ["holds out longest", "sooner"]
      : ["no move wins faster", "threw away"];
    for (const move of analyze(piles).moves) {
      await exercise.getByRole("button", { name: written(move.to) }).click();
      await expect(exercise.getByRole("status")).toContainText(move.optimal ? right : wrong);
      await exercise.getByRole("button", { name: "Try again" }).click();
    }
  }
});

test("it leads to the explorer and back", async ({ page }) => {
  await page.goto(LECTURE);
  await page.getByRole("link", { name: "explorer" }).first().click();
  await page.getByRole("link", { name: "Lecture" }).click();
  await expect(page).toHaveURL(LECTURE);
});

for (const colorScheme of ["light", "dark"]) {
  for (const width of [320, 1280]) {
    test(`axe-core finds nothing, ${colorScheme}, at ${width} px`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await open(page);
      await page.locator(".exercise").first().getByRole("button").first().click();
      await page.getByText("Answer", { exact: true }).click();
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });
  }
}

/** A PDF's text, and a digest of each different picture of a figure's size. */
async function readPdf(bytes) {
  const { getDocument, OPS } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  const pdf = await getDocument({ data: new Uint8Array(bytes) }).promise;
  const [words, pictures] = [[], new Set()];
  for (let pageNumber = 1; pageNumber <= pdf.numPages; pageNumber++) {
    const page = await pdf.getPage(pageNumber);
    words.push(...(await page.getTextContent()).items.map((item) => item.str + (item.hasEOL ? " " : "")));
    const { fnArray, argsArray } = await page.getOperatorList();
    for (const [id, width] of argsArray.filter((_, index) => fnArray[index] === OPS.paintImageXObject)) {
      // Pictures that pages share are kept apart, under names that start with "g_".
      const { data } = await new Promise((resolve) =>
        (id.startsWith("g_") ? page.commonObjs : page.objs).get(id, resolve),
      );
      if (width >= 1000) pictures.add(createHash("sha256").update(data).digest("hex"));
    }
  }
  await pdf.destroy();
  return { text: words.join(""), pictures };
}

test("it prints every figure and exercise, unscrolled and from dark mode", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(LECTURE);
  await page.evaluate(() => SlowNim.ready);
  const path = test.info().outputPath("lecture.pdf");
  const { text, pictures } = await readPdf(await page.pdf({ path, format: "A4" }));
  // A canvas that was painted twice is stored twice, so only different pictures count.
  expect(pictures.size).toBe(FIGURES);
  expect(text).toContain("(2, 4, 6, 7)");
  expect(text).not.toMatch(/Hints|cutaway/);
});
