// The model lecture: its arithmetic, its order of terms, its figures and exercises, its access and its print.

import { createHash } from "node:crypto";
import axe from "axe-core";
import { box, isSorted, solve } from "../../node/definitions.mjs";
import { Figure, labelOf as written } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

const LECTURE = new URL("../../../dist/lecture.html", import.meta.url).href;
const FIGURES = 10;
const EXERCISES = 3;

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
const onlyIf = (isTrue, words) => (isTrue ? words : `FALSE: ${words}`);

/** The index of the pile that the M-move keeps. */
function kept(piles) {
  const evens = piles.filter(isEven);
  return piles.lastIndexOf(evens.length > 0 ? Math.min(...evens) : Math.max(...piles));
}
const mMove = (piles) => piles.map((pile, index) => (index === kept(piles) ? pile : pile - 1));
const mLine = (piles) => [piles, ...(options(piles).length > 0 ? mLine(mMove(piles)) : [])];

/** The most times that a move and its copy can be made. */
function rounds(piles) {
  const twice = options(piles).map((next) => next.map((pile, index) => 2 * pile - piles[index]));
  const key = `${ascending(piles.map((pile) => pile >> 1))}`;
  if (!knownRounds.has(key))
    knownRounds.set(key, 1 + Math.max(-1, ...twice.filter((next) => Math.min(...next) >= 0).map(rounds)));
  return knownRounds.get(key);
}
const knownRounds = new Map();
const keepsRounds = (piles) => options(piles).filter((next) => rounds(next) === rounds(piles));

/** The index of the pile that is on or beyond its wall, or -1 between the walls. */
const beyondWall = (piles) => piles.findIndex((pile) => 2 * pile >= total(piles));

/** Whether, in the layer of Figure 7, a block and a side of the walls decide the outcome. */
function isTidy(modulus) {
  const cells = layer(39, 16);
  const parts = cells.map((x) => `${x.map((pile) => pile % modulus)} ${beyondWall(x)}`);
  return new Set(parts).size === new Set(cells.map((x, index) => parts[index] + isP(x))).size;
}

function criticalCases(n, m) {
  const all = cube(n, m + 1).filter((x) => isSorted(x) && remoteness(x) === m && isCritical(x));
  const [a, b] = [true, false].map((isA) => all.filter((x) => x.some(isEven) === isA));
  return `${listed(a.map(written))} in case A, and ${listed(b.map(written))} in case B`;
}

/** Every statement with a number in it, as the definitions have it. */
function claims() {
  const wins = (piles) => options(piles).filter(isP).length;
  const values = (piles) => options(piles).map(remoteness);
  const supports = (x) => box(x).filter((y) => remoteness(y) === remoteness(x) && isCritical(y));
  const isNeeded = `${supports([2, 5, 9])}` === "2,5,7" && !isP([2, 5, 9]);
  return [
    onlyIf(wins([4, 5, 7]) === 1, "from (4, 5, 7). You can win, but only one first move does"),
    "reached from (2, 2, 4)",
    `(1, 2, 3) have remoteness ${listed(ascending(values([1, 2, 3])))}.`,
    `smallest even value is ${Math.min(...values([1, 2, 3]).filter(isEven))}, so R(1, 2, 3) = ${remoteness([1, 2, 3])}.`,
    `(2, 2, 4) have remoteness ${listed(ascending([...new Set(values([2, 2, 4]))]))}, both odd, so R(2, 2, 4) = ${remoteness([2, 2, 4])}.`,
    onlyIf(wins([3, 4, 5]) === 1, "Find the winning move from (3, 4, 5)"),
    `(4, 6, 7) fill ${rounds([4, 6, 7])} rounds`,
    "remoteness of (5, 6, 8) by counting",
    `have ${listed([5, 6, 8].map((pile) => pile >> 1))} pairs, which fill ${rounds([5, 6, 8])} rounds with a pair to spare`,
    `${written(mMove([5, 6, 8]))} still has ${rounds([4, 6, 7])} rounds. So R = ${remoteness([5, 6, 8])}.`,
    "In (2, 5, 8) two piles are even. Would you keep the 2, or keep the 8?",
    "add a stone to the 6",
    onlyIf(wins([6, 9, 16]) === 1, "the winning move from (6, 9, 16)"),
    onlyIf(
      isP([2, 4, 7]),
      `Keeping the 2 breaks a pair of the 8, which was spare: all ${rounds([2, 4, 7])} rounds survive, and you win`,
    ),
    onlyIf(
      !isP([1, 4, 8]),
      `Keeping the 8 protects that spare pair and breaks the only pair of the 2. Just ${rounds([1, 4, 8])} rounds remain, and the opponent wins`,
    ),
    `rounds of (4, 4, 11) are its support, ${listed(supports([4, 4, 11]).map(written))}.`,
    onlyIf(isNeeded, "A win, as from (2, 5, 9)"),
    onlyIf(
      keepsRounds([3, 5, 5]).length === 3,
      `(3, 5, 5) fill ${rounds([3, 5, 5])} rounds, and every move is free`,
    ),
    onlyIf(solve(3).remoteness([3, 5, 5]) === 2 * rounds([3, 5, 5]) + 2, "(3, 5, 5) is the exception"),
    `4-critical positions of NIM(3,2), up to order. Answer They are ${criticalCases(3, 4)}`,
    onlyIf(isTidy(4), "or residues, modulo 4"),
    "Who wins (4, 5, 7, 8)",
    `6-critical positions of NIM(4,3) are ${criticalCases(4, 6)}`,
  ];
}

/** Numbers that name something, or belong to a general statement that a later test checks. */
const NOT_CLAIMS =
  /(Figure|Exercise|section) \d+|NIM\(\d,\d\)|k [+−] 1|is 0 if|R = 2q( \+ [12])?|x[12]|is 1 modulo 4|[Mm]odulo 4|dividing by 4|If it is 1|uses 4 stones|layer with 4 stones|Layer 16/g;

async function open(page) {
  await page.goto(LECTURE);
  await page.locator("slow-nim").evaluateAll(async (all) => {
    for (const figure of all) await figure.rendered();
  });
}

test("every number in the prose follows from the definitions", async ({ page }) => {
  await page.goto(LECTURE);
  let prose = (
    await page.locator("main > :not(h2)").evaluateAll((all) => all.map((part) => part.textContent))
  )
    .join(" ")
    .replace(/\s+/g, " ");
  for (const claim of claims()) {
    expect(prose).toContain(claim);
    prose = prose.replace(claim, "");
  }
  expect(prose.replace(NOT_CLAIMS, "").match(/.{0,20}\d.{0,20}/g), "numbers that no claim covers").toBeNull();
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
      m === 2 * rounds(x) + (isCaseB ? 2 : Math.min(keepsRounds(x).length, 1)),
      isCaseB ===
        (evens === 0 &&
          largest >> 1 <= rounds(x) &&
          total(x.map((pile) => pile >> 1)) + 1 === k * (rounds(x) + 1)),
      k !== 2 || rounds(x) === Math.min(total(x.map((pile) => pile >> 1)) >> 1, (x[0] >> 1) + (x[1] >> 1)),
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
    graph: { layout: "graph", position: "2 2 4", reveal: "none" },
    fill: { slice: "0..7, 0..7, 4", reveal: "none" },
    count: { position: "4 6 7", hints: "off" },
    keep: { position: "2 5 8", hints: "off" },
    spare: { position: "4 4 11" },
    walls: { slice: "0..39, 0..39, 16" },
    four: { position: "4 5 7 8", hints: "off" },
    pyramid: { m: "6", show: "critical" },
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

test("on the smallest phone, each link fits on the screen with its figure", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page);
  const spans = await page.locator("slow-nim-link").evaluateAll((links) =>
    links.map((link) => {
      const [one, other] = [link, document.getElementById(link.getAttribute("for"))].map((part) =>
        part.getBoundingClientRect(),
      );
      return Math.max(one.bottom, other.bottom) - Math.min(one.top, other.top);
    }),
  );
  expect(spans.length).toBeGreaterThan(5);
  expect(Math.max(...spans)).toBeLessThanOrEqual(640);
});

/** How each term starts in its definition, and how a figure would use it. */
const TERMS = {
  "N-position": /\bN\b/,
  "P-position": /\bP\b/,
  layer: /\blayer/i,
  walls: /wall/i,
  remoteness: /remoteness|\bR\b/i,
  optimal: /optimal/i,
  round: /\bround/i,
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
      for (const answer of await page.getByText("Answer", { exact: true }).all()) await answer.click();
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
