// The model lecture: its arithmetic, its order of terms, its figures and exercises, its access and its print.

import { createHash } from "node:crypto";
import axe from "axe-core";
import { box, isSorted, solve } from "../node/definitions.mjs";
import { Figure, labelOf as written } from "./support/figure.mjs";
import { expect, test } from "./support/fixtures.mjs";

const LECTURE = new URL("../../dist/lecture.html", import.meta.url).href;
const FIGURES = 13;
const EXERCISES = 5;

const GAMES = { 3: solve(3), 4: solve(4) };
const remoteness = (piles) => GAMES[piles.length].remoteness(piles);
const options = (piles) => GAMES[piles.length].options(piles).toReversed();
const isCritical = (piles) => GAMES[piles.length].isCritical(piles);

const listed = (items) => new Intl.ListFormat("en-GB").format(items.map(String));
const total = (piles) => piles.reduce((sum, pile) => sum + pile);
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const isEven = (count) => count % 2 === 0;
const isP = (piles) => isEven(remoteness(piles));
const cube = (piles, max) => box(Array(piles).fill(max));
const layer = (max, third) => cube(2, max).map((rest) => [...rest, third]);
const level = (piles, stones) => cube(piles, stones).filter((x) => total(x) === stones);
const onlyIf = (isTrue, words) => (isTrue ? words : `FALSE: ${words}`);
/** The value that they all have, or else a list of them, which no sentence matches. */
const common = (values) => [...new Set(values)].join("/");

/** The index of the pile that the M-move keeps. */
function kept(piles) {
  const evens = piles.filter(isEven);
  return piles.lastIndexOf(evens.length > 0 ? Math.min(...evens) : Math.max(...piles));
}
const mMove = (piles) => piles.map((pile, index) => (index === kept(piles) ? pile : pile - 1));
const mLine = (piles) => [piles, ...(options(piles).length > 0 ? mLine(mMove(piles)) : [])];

/** The index of the pile that is on or beyond its wall, or -1 between the walls. */
const beyondWall = (piles) => piles.findIndex((pile) => 2 * pile >= total(piles));

/** Whether, in the layer of Figure 5, a block and a side of the walls decide the outcome. */
function isTidy(modulus, isInPart = () => true) {
  const cells = layer(39, 16).filter(isInPart);
  const parts = cells.map((x) => `${x.map((pile) => pile % modulus)} ${beyondWall(x)}`);
  return new Set(parts).size === new Set(cells.map((x, index) => parts[index] + isP(x))).size;
}

/** Whether the P-positions with these remainders mod 4 are just those on these sides of the walls. */
function classFills(remainders, sides) {
  const positions = cube(3, 11).map((x) => x.map((steps, index) => 4 * steps + remainders[index]));
  return positions.every((x) => isP(x) === sides.includes(beyondWall(x)));
}

function criticalCases(n, m) {
  const all = cube(n, m + 1).filter((x) => isSorted(x) && remoteness(x) === m && isCritical(x));
  const [a, b] = [true, false].map((isA) => all.filter((x) => x.some(isEven) === isA));
  return {
    words: `${listed(a.map(written))} in case A, and ${listed(b.map(written))} in case B`,
    totals: [a, b].map((positions) => common(positions.map(total))),
  };
}

/** Every statement with a number in it, as the definitions have it. */
function claims(huge) {
  const wins = (piles) => options(piles).filter(isP).length;
  const values = (piles) => options(piles).map(remoteness);
  const pCount = (third) => layer(12, third).filter(isP).length;
  const line = mLine([3, 5, 5]);
  const isLevelled = (piles) => mLine(piles).some((x) => Math.max(...x) - Math.min(...x) <= 1);
  const [three, four] = [criticalCases(3, 6), criticalCases(4, 6)];
  const [triangle, tetrahedron] = [level(3, 12), level(4, 18)].map((positions) =>
    positions.filter(isCritical),
  );
  const supports = box([2, 4, 7]).filter((x) => remoteness(x) === remoteness([2, 4, 7]) && isCritical(x));
  return [
    `the options of (1, 2, 2) are ${listed(options([1, 2, 2]).map(written))}`,
    "Try a game from (4, 5, 7)",
    onlyIf(wins([4, 5, 7]) === 1, "from (4, 5, 7). You can win, but only one first move does"),
    onlyIf(isP([2, 3, 4]) && isP([1, 4, 4]), "(2, 3, 4) and (1, 4, 4) are P-positions"),
    onlyIf(wins([3, 4, 5]) === 1, "Find the winning move from (3, 4, 5)"),
    `Of the ${layer(12, 0).length} positions in each, layer 6 has ${pCount(6)} P-positions, and layer 7 only ${pCount(7)}.`,
    onlyIf(remoteness([6, 34, 16]) === remoteness([6, 22, 16]), "(6, 34, 16) plays just as (6, 22, 16)"),
    onlyIf(!isTidy(2) && isTidy(2, (x) => beyondWall(x) >= 0), "modulo 2 tidies the parts beyond the walls"),
    onlyIf(!isTidy(3, (x) => beyondWall(x) >= 0), "modulo 3 does not help"),
    onlyIf(isTidy(4), "modulo 4 leaves nothing"),
    onlyIf(isTidy(4), "sorted modulo 4. Within a block, the colour changes only at a wall"),
    onlyIf(classFills([1, 1, 3], [-1]), "1, 1 and 3 give the cone between the walls"),
    onlyIf(classFills([0, 0, 3], [2]), "0, 0 and 3 give the part beyond one wall"),
    onlyIf(classFills([0, 0, 1], [-1, 2]), "0, 0 and 1 give both"),
    `(2, 2, 3) have remoteness ${listed(ascending(values([2, 2, 3])))}`,
    `smallest even value is ${Math.min(...values([2, 2, 3]).filter(isEven))}`,
    `R(2, 2, 3) = ${remoteness([2, 2, 3])}`,
    `(3, 5, 5) has remoteness ${common(values([3, 5, 5]))}, so R(3, 5, 5) = ${remoteness([3, 5, 5])}`,
    onlyIf(isP([4, 4, 8]), "from (4, 4, 8), so you will lose"),
    `${line.map(written).join(" → ")} takes ${line.length - 1} moves`,
    onlyIf(
      isLevelled([6, 11, 13]) && `${mLine([6, 11, 13])[5]}` === "6,6,8",
      "(6, 11, 13), the smallest waits",
    ),
    onlyIf(!isLevelled([3, 4, 14]) && beyondWall([3, 4, 14]) === 2, "(3, 4, 14), beyond a wall"),
    `(1, 1, 1) and (1, 1, 100) have remoteness ${common([remoteness([1, 1, 1]), remoteness([1, 1, 100])])}.`,
    `6-critical positions of NIM(3,2) are ${three.words}`,
    `${three.totals[0]} for case A, and ${three.totals[1]} for case B`,
    "remoteness 6, seen from the side of the origin. Each has a support among the marked ones, which are 6-critical",
    `12 stones form a triangle. Those with no pile above ${Math.max(...triangle.flat())} form`,
    onlyIf(triangle.flat().every(isEven), `its ${triangle.length} all-even points are critical`),
    `(2, 4, 7) has a stone to spare: its support is ${listed(supports.map(written))}.`,
    `4-critical positions of NIM(3,2), up to order. Answer They are ${criticalCases(3, 4).words}`,
    `remainder ${four.totals[0] % 3} and case B in the part with remainder ${four.totals[1] % 3}`,
    `6-critical positions of NIM(4,3) are ${four.words}`,
    `18 stones form a tetrahedron. Only its ${tetrahedron.length} critical`,
    `a = 1030, R(a, a + 1, a + 2, a + 3) = (4a + ${huge.excess}) / 3. That number is ${huge.parity}`,
  ];
}

/** Numbers that name something, or belong to a general statement that a later test checks. */
const NOT_CLAIMS =
  /(Figure|Exercise) \d+|NIM\(\d,\d\)|k [+−] 1|x1|is 0 if|is 1 modulo 4|k = 2|modulo 2k|total modulo 3|layer with 4 stones|first 8 layers|layer 16/g;

async function open(page) {
  await page.goto(LECTURE);
  await page.locator("slow-nim").evaluateAll(async (all) => {
    for (const figure of all) await figure.rendered();
  });
}

test("every number in the prose follows from the definitions", async ({ page }) => {
  await page.goto(LECTURE);
  // No search reaches 10³⁰, so the identity is checked where one does, and the closed form carries it on.
  const huge = await page.evaluate(() => {
    const a = 10n ** 30n;
    const value = SlowNim.remoteness([a, a + 1n, a + 2n, a + 3n]);
    return { excess: Number(3n * value - 4n * a), parity: value % 2n ? "odd" : "even" };
  });
  for (const a of [4, 10, 16]) expect(3 * remoteness([a, a + 1, a + 2, a + 3])).toBe(4 * a + huge.excess);

  let prose = (
    await page.locator("main > :not(h2)").evaluateAll((all) => all.map((part) => part.textContent))
  )
    .join(" ")
    .replace(/\s+/g, " ");
  for (const claim of claims(huge)) {
    expect(prose).toContain(claim);
    prose = prose.replace(claim, "");
  }
  expect(prose.replace(NOT_CLAIMS, "").match(/.{0,20}\d.{0,20}/g), "numbers that no claim covers").toBeNull();

  const keptPiles = mLine([3, 5, 5]).map((x) => String(x[kept(x)]));
  await expect(page.locator("#line b")).toHaveText(keptPiles.slice(0, -1));
});

test("its theorems hold in a box", () => {
  const isWrongAboutOutcome = (x) => {
    const [a, b, c] = x;
    return isP(x) !== (c >= a + b ? isEven(a) && isEven(b) : x.every(isEven) || total(x) % 4 === 1);
  };
  expect(cube(3, 30).filter(isSorted).filter(isWrongAboutOutcome)).toEqual([]);

  for (const x of [...cube(3, 11), ...cube(4, 7)].filter(isSorted)) {
    const [m, critical] = [remoteness(x), isCritical(x)];
    const [k, evens, largest] = [x.length - 1, x.filter(isEven).length, Math.max(...x)];
    const isCaseA = total(x) === k * m && largest <= m && evens === (isEven(m) ? x.length : 1);
    const isCaseB = total(x) === k * m + k - 1 && isEven(m) && evens === 0 && largest < m;
    const holds = [
      critical === (isCaseA || isCaseB),
      evens < x.length || isEven(m),
      m === 0 || remoteness(mMove(x)) === m - 1,
      !critical || k !== 3 || total(x) % 3 !== 1,
    ];
    if (holds.includes(false)) expect(holds, written(x)).not.toContain(false);
  }
});

test("every figure draws what its caption counts, with no error and no request", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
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
  await expect(page.locator("slow-nim .offer")).toHaveCount(0);
  expect(requests).toEqual([LECTURE]);

  await expect(page.locator("figcaption > b")).toHaveText(
    colorCounts.map((_, index) => `Figure ${index + 1}.`),
  );
  const captioned = {
    first: { layout: "piles", position: "4 5 7" },
    labels: { slice: "0..8, 0..8, 4" },
    layers: { slice: "0..12, 0..12, 0..7" },
    walls: { slice: "0..39, 0..39, 16" },
    sorted: { slice: "0..39, 0..39, 16", split: "4" },
    shell: { m: "6" },
    triangle: { total: "12" },
    four: { total: "18", show: "critical" },
  };
  for (const [id, keys] of Object.entries(captioned)) await new Figure(page, `#${id}`).expectSpec(keys);
});

test("every link sets its figure to what it says", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  const faults = await page.locator("slow-nim-link").evaluateAll(async (links) => {
    const found = [];
    for (const link of links) {
      const figure = document.getElementById(link.getAttribute("for"));
      link.shadowRoot.querySelector("[role=button]").click();
      await figure.rendered();
      const keys = link.getAttributeNames().filter((name) => !["for", "class", "reset"].includes(name));
      const named = link.textContent.match(/^\((.*)\)$/)?.[1].split(", ");
      const isDrawn = !named || figure.spec.layout || figure.locate(named.map(BigInt));
      const isRight =
        link.hasAttribute("reset") &&
        keys.every((key) => (figure.spec[key] ?? "") === link.getAttribute(key)) &&
        (!named || figure.spec.position === named.join(" "));
      if (!isRight || !isDrawn) found.push(link.outerHTML);
    }
    return found;
  });
  expect(faults).toEqual([]);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

/** How each term starts in its definition, and how a figure would use it. */
const TERMS = {
  "N-position": /\bN\b/,
  "P-position": /\bP\b/,
  layer: /\blayer/i,
  wall: /wall/i,
  remoteness: /remoteness|\bR\b/i,
  optimal: /optimal/i,
  "M-move": /M-(move|rule)/,
  "m-critical": /critical/i,
  support: /support/i,
  "Case A.": /case A/i,
  "Case B.": /case B/i,
};

/** The terms in some words of a figure that the text has not defined by then. */
async function earlyTerms(figure, words) {
  const defined = await figure.element.evaluate((element) =>
    [...document.querySelectorAll("dfn")]
      .filter((term) => term.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)
      .map((term) => term.textContent),
  );
  return Object.keys(TERMS).filter((term) => !defined.includes(term) && TERMS[term].test(words));
}

test("no figure uses a term before the text defines it", async ({ page }) => {
  await open(page);
  for (let index = 0; index < FIGURES + EXERCISES; index++) {
    const figure = new Figure(page, `slow-nim >> nth=${index}`);
    const labels = await figure.element.evaluate(({ spec }) => {
      const picture = new DOMParser().parseFromString(SlowNim.renderFigure(spec, "svg"), "image/svg+xml");
      return [...picture.querySelectorAll("text, title")].map((label) => label.textContent);
    });
    const words = [...labels, await figure.element.locator(".body").innerText()].join("\n");
    expect(await earlyTerms(figure, words), words).toEqual([]);
  }
});

test("a whole game in the first figure, with a hint and a slip, needs no term", async ({ page }) => {
  await page.goto(LECTURE);
  const figure = await new Figure(page).rendered();
  await figure.button("Hint").click();
  await expect(figure.feedback).toContainText("leave every pile even");
  const seen = [await figure.panel.innerText()];
  // From (3, 4, 7) the computer wins, and the reader's M-moves hold out longest.
  const line = mLine([3, 4, 7]);
  for (let step = 0; step < line.length; step += 2) {
    await figure.move(line[step]).click();
    await figure.expectPosition(line[step + 1]);
    seen.push(await figure.panel.innerText());
  }
  await expect(figure.verdict).toHaveText("You lose.");
  expect(await earlyTerms(figure, seen.join("\n")), seen.join("\n")).toEqual([]);
});

test("every exercise judges every move, and the random ones deal another", async ({ page }) => {
  await open(page);
  await expect(page.locator(".exercise slow-nim")).toHaveCount(EXERCISES);
  for (let index = 0; index < EXERCISES; index++) {
    const exercise = new Figure(page, `.exercise slow-nim >> nth=${index}`);
    const [piles, isRandom] = [await exercise.position(), "seed" in (await exercise.spec())];
    const question = isRandom ? "a winning move" : `from ${written(piles)}`;
    await expect(exercise.element.locator("..")).toContainText(question);
    for (const option of options(piles)) {
      const isRight = isP(piles) ? remoteness(option) === remoteness(piles) - 1 : isP(option);
      await exercise.move(option).click();
      await expect(exercise.feedback).toContainText(isRight ? "Right." : "Wrong.");
      expect(await earlyTerms(exercise, await exercise.panel.innerText())).toEqual([]);
      await exercise.button(isRight ? "Back to the question" : "Try again").click();
    }
    if (!isRandom) continue;
    await exercise.button("Another").click();
    await expect.poll(() => exercise.position()).not.toEqual(piles);
    expect(isP(await exercise.position())).toBe(false);
  }
});

test("it leads to the explorer and back", async ({ page }) => {
  await page.goto(LECTURE);
  await page.getByRole("link", { name: "explorer" }).first().click();
  await page.getByRole("link", { name: "Lecture" }).click();
  await expect(page).toHaveTitle("Exact Slow NIM: a lecture");
});

for (const colorScheme of ["light", "dark"]) {
  for (const width of [320, 1280]) {
    test(`axe-core finds nothing, ${colorScheme}, at ${width} px`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await open(page);
      await page.locator(".exercise").first().locator(".move").first().click();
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
  expect(pictures.size).toBe(FIGURES + EXERCISES);
  expect(text).toContain("(2, 7, 6, 6)");
  expect(text).not.toMatch(/Show answers|Another|cutaway|dashed/);
});
