// Figures in other languages: where the language comes from, the glossary, and room for longer words.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { expectNoSidewaysScroll, frames } from "../support/tools.mjs";

/** Of the position (3, 5, 5). */
const VERDICTS = {
  en: "The player to move loses in 6 moves.",
  de: "Wer am Zug ist, verliert in 6 Zügen.",
  es: "El jugador en turno pierde en 6 jugadas.",
  fr: "Le joueur au trait perd en 6 coups.",
  ru: "Ходящий проигрывает за 6 ходов.",
};

const tag = (attributes = "") => `<slow-nim position="3 5 5" ${attributes}></slow-nim>`;
const block = (attributes, phrases) => `<script type="text/slow-nim-words" ${attributes}>${phrases}</script>`;
const figureAt = (page, index) => new Figure(page, `slow-nim >> nth=${index}`).rendered();
const setLang = (locator, lang) =>
  locator.evaluate((element, lang) => element.setAttribute("lang", lang), lang);

test("the language is that of the nearest lang attribute", async ({ host, page }) => {
  await host(`${tag()}<div lang="fr">${tag()}<p lang="de-CH">${tag()}${tag('lang="ru"')}</p>${tag('lang="ja"')}
    <div id="shadow"><template shadowrootmode="open">${tag()}</template></div></div>`);
  for (const [index, lang] of ["en", "fr", "de", "ru", "en", "fr"].entries()) {
    const { verdict } = await figureAt(page, index);
    await expect(verdict).toHaveText(VERDICTS[lang]);
    // A screen reader picks its voice by this.
    expect(await verdict.evaluate((text) => text.closest("[lang]").lang)).toBe(lang);
  }
});

test("panel and picture follow a change of lang, and the game goes on", async ({ host, page }) => {
  const figure = await (await host('<div><slow-nim position="4 5 6"></slow-nim></div>')).rendered();
  await figure.move([3, 5, 5]).click();
  await figure.expectPosition([3, 5, 5]);
  const pictures = [await (await figure.rendered()).digest()];
  const holders = { es: page.locator("html"), ru: page.locator("body > div"), de: figure.element };
  for (const [lang, holder] of Object.entries(holders)) {
    await setLang(holder, lang);
    await expect(figure.verdict).toHaveText(VERDICTS[lang]);
    await expect.poll(async () => pictures.includes(await figure.digest())).toBe(false);
    pictures.push(await figure.digest());
  }
  await figure.element.evaluate((element) => element.removeAttribute("lang"));
  await expect(figure.verdict).toHaveText(VERDICTS.ru);
});

test("two figures in different languages do not mix", async ({ host, page }) => {
  await host(tag('lang="de" style="width:600px"') + tag('lang="ru" style="width:600px"'));
  const [german, russian] = [await figureAt(page, 0), await figureAt(page, 1)];
  for (let round = 0; round < 2; round++) {
    await german.stepForward();
    await russian.stepForward();
  }
  await german.hoverCell([2, 2, 4]);
  await expect(german.readOut).toContainText("kritisch (A)");
  await russian.hoverCell([2, 2, 4]);
  await expect(russian.readOut).toContainText("критическая (A)");
  await expect(german.verdict).toHaveText("Wer am Zug ist, verliert in 4 Zügen.");
  await expect(russian.verdict).toHaveText("Ходящий проигрывает за 4 хода.");
  expect((await wordsOf(german)).filter((word) => /\p{Script=Cyrillic}/u.test(word))).toEqual([]);
  expect(await latinWordsOf(russian)).toEqual([]);
});

test("a block of phrases reaches the figures of its language, and yields to `words`", async ({
  host,
  page,
}) => {
  await host(`${block('lang="de"', "\n    verdict-loses = Verloren in { $moves }.\n    new-game = Revanche\n")}
    ${tag('lang="de-AT"')}${tag('lang="de" words="verdict-loses = Aus."')}${tag()}${tag('lang="it"')}
    <div lang="it">${block("", "verdict-loses = Chi muove perde in { $moves } mosse.")}</div>`);
  const verdicts = ["Verloren in 6.", "Aus.", VERDICTS.en, "Chi muove perde in 6 mosse."];
  for (const [index, verdict] of verdicts.entries()) {
    await expect((await figureAt(page, index)).verdict).toHaveText(verdict);
  }
  const [german, italian] = [await figureAt(page, 1), await figureAt(page, 3)];
  await german.button("Gegen den Computer").click();
  await expect(german.button("Revanche")).toBeVisible();
  await expect(italian.button("Play the computer")).toBeVisible();
});

test("a block that comes later is followed, and its markup stays text", async ({ host, page }) => {
  const figure = await (await host(tag())).rendered();
  const late = block("", "verdict-loses = <b>Lost</b> &amp; gone");
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), late);
  await expect(figure.verdict).toHaveText("<b>Lost</b> &amp; gone");
});

test("a slip in a block is shown in the figure", async ({ host, problems }) => {
  const figure = await host(block("", "legend-positon = start") + tag());
  await expect(figure.alert).toContainText(/no phrase "legend-positon".*legend-position/);
  problems.splice(0, problems.length, ...problems.filter((problem) => !problem.includes("legend-positon")));
});

/** A word in the panel or the legend, and how its definition starts. */
const TERMS = {
  de: {
    Restdauer: "Restdauer R",
    "P-Positionen": "P-Position:",
    N: "N-Position:",
    "M-Regel": "M-Regel:",
    "Fall A": "Fall A:",
    kritisch: "Kritisch:",
    Träger: "Träger:",
    "Summe 12": "Niveau:",
  },
  es: {
    Lejanía: "Lejanía R",
    "Posiciones P": "Posición P:",
    N: "Posición N:",
    "regla M": "Regla M:",
    "caso A": "Caso A:",
    crítica: "Crítica:",
    soporte: "Soporte:",
    total: "Nivel:",
  },
  fr: {
    Éloignement: "Éloignement R",
    "P-positions": "P-position :",
    N: "N-position :",
    "M-règle": "M-règle :",
    "cas A": "Cas A :",
    critique: "Critique :",
    support: "Support :",
    total: "Niveau :",
  },
  ru: {
    Удалённость: "Функция удалённости R:",
    "P-позиции": "P-позиция:",
    N: "N-позиция:",
    "M-правило": "M-правило:",
    "случай A": "Случай A:",
    критич: "Критическая позиция:",
    носитель: "Носитель:",
    "сумма 12": "Уровень:",
  },
};

for (const [lang, terms] of Object.entries(TERMS)) {
  test(`the terms open their definitions in ${lang}`, async ({ host }) => {
    const level = 'slice="0..12, 0..12, 0..12" total="12" show="P" highlight="critical" position="1 4 7"';
    const figure = await (await host(`<slow-nim lang="${lang}" ${level}></slow-nim>`)).rendered();
    await figure.panel.locator(".why > summary").click();
    for (const [word, start] of Object.entries(terms)) {
      await figure.button(word).and(figure.element.locator(".term")).first().click();
      await expect(figure.element.locator(".definition")).toContainText(start);
      await figure.page.keyboard.press("Escape");
    }
  });
}

/** Every word that a figure shows or says to a screen reader. The research tools stay English. */
function wordsOf(figure) {
  return figure.element.evaluate(({ shadowRoot }) => {
    const texts = [...shadowRoot.querySelectorAll(":not(style, .frame > details + details *)")].flatMap(
      (element) => [
        ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
        ...["aria-label", "aria-roledescription", "title"].map((name) => element.getAttribute(name)),
      ],
    );
    return [...new Set(texts.join(" ").match(/\p{L}{2,}/gu))];
  });
}

const NAMES = "NIM Exact Slow mod min xor Dufour Heubach Enter Escape Backspace Shift".split(" ");
const latinWordsOf = async (figure) =>
  (await wordsOf(figure)).filter((word) => /^[a-z]+$/i.test(word) && !NAMES.includes(word));

/** Keeps, on each canvas, the labels that ran over its edge since it was last cleared. */
function watchLabels() {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText, clearRect } = prototype;
  prototype.clearRect = function (...area) {
    this.canvas.cutLabels = [];
    clearRect.apply(this, area);
  };
  prototype.fillText = function (text, x, y, ...rest) {
    const { actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = this.measureText(text);
    const ends = [x - left, x + right].map((x) => this.getTransform().transformPoint({ x, y }));
    const { width, height } = this.canvas;
    const isCut = ends.some((end) => end.x < -1 || end.x > width + 1 || end.y < -1 || end.y > height + 1);
    if (/\p{L}{2}/u.test(text) && (isCut || text.endsWith("…"))) {
      this.canvas.cutLabels = [...(this.canvas.cutLabels ?? []), text];
    }
    fillText.call(this, text, x, y, ...rest);
  };
}

/** The words that have too little room: in the picture, in a control, or beyond the figure's edge. */
function clippedIn(host) {
  const pen = document.createElement("canvas").getContext("2d");
  const edge = host.getBoundingClientRect();
  const clipped = (element) => {
    const [box, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
    // What is only for screen readers is one pixel wide.
    if (!element.checkVisibility({ visibilityProperty: true }) || box.width <= 1) return [];
    if (element.matches("canvas")) return element.cutLabels ?? [];
    if (element.matches("select, input[placeholder]")) {
      pen.font = `${style.fontSize} ${style.fontFamily}`;
      const arrow = element.matches("select") && style.appearance !== "none" ? 16 : 0;
      const room =
        element.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - arrow;
      const texts = element.options ? [...element.options].map(({ text }) => text) : [element.placeholder];
      return texts.filter((text) => box.right > edge.right + 1 || pen.measureText(text).width > room + 1);
    }
    const hasWords = [...element.childNodes].some((node) => node instanceof Text && /\p{L}/u.test(node.data));
    if (!hasWords && !element.matches("button")) return [];
    const overflows = element.clientWidth > 0 && element.scrollWidth > element.clientWidth + 1;
    const isOutside = box.left < edge.left - 1 || box.right > edge.right + 1;
    return element.textContent.trim() && (overflows || isOutside) ? [element.textContent.trim()] : [];
  };
  return [...host.shadowRoot.querySelectorAll(":not(.frame > details + details *)")].flatMap(clipped);
}

test.describe("at 320 px", () => {
  test.use({ viewport: { width: 320, height: 700 } });
  test.beforeEach(({ page }) => page.addInitScript(watchLabels));

  async function expectToFit(figure, lang, state) {
    await figure.rendered();
    await frames(figure.page);
    await expect(figure.alert).toHaveCount(0);
    expect.soft(await figure.element.evaluate(clippedIn), `clipped: ${state}`).toEqual([]);
    await expectNoSidewaysScroll(figure.page);
    if (lang === "ru") expect.soft(await latinWordsOf(figure), `English: ${state}`).toEqual([]);
  }

  test("a word that is too long would be noticed", async ({ host }) => {
    const [label, button] = ["a", "b"].map((letter) => letter.repeat(80));
    const words = `legend-position = ${label}\nplay-computer = ${button}`;
    const figure = await (await host(tag(`words="${words}"`))).rendered();
    const clipped = await figure.element.evaluate(clippedIn);
    expect(clipped.map((text) => text.slice(0, 5))).toEqual(expect.arrayContaining(["aaaaa", "bbbbb"]));
  });

  const VIEWS = [
    'slice="0..8, 0..8, 5"',
    'position="3 5 6" moves="1 2" guides split="2"',
    'position="3 5 6" slice="0..6, 0..6, 0..6" show="P" misere',
    'slice="0..18, 0..18, 0..18, 0..18" total="18" show="critical" m="6"',
    'slice="0..4, 0..4, 0..3" layout="layers" color="subgame"',
    'slice="0..3, 0..3, 1" show="critical" m="9"',
    'position="3 5 6 9" layout="piles" hints="rule"',
    'position="10^30 10^30 10^30+1" layout="game"',
    'position="23 25 26"',
    'position="123456789012345678901234567890 123456789012345678901234567891 123456789012345678901234567893"',
    'slice="0..8, 0..8, 5, 6"',
    'position="2 3 4 5" edges="1 2, 2 3, 3 4"',
    'compound="3 5 6 or 2 3 3 4 k=2"',
  ];

  for (const lang of Object.keys(VERDICTS)) {
    for (const controls of ["play", "full"]) {
      test(`${lang} fits with controls="${controls}"`, async ({ host }) => {
        for (const view of VIEWS) {
          const figure = await host(`<slow-nim lang="${lang}" controls="${controls}" ${view}></slow-nim>`);
          await figure.rendered();
          await figure.openSettings();
          await expectToFit(figure, lang, view);
        }
      });
    }

    test(`${lang} fits in an exercise`, async ({ host }) => {
      const exercise = (keys) => host(`<slow-nim lang="${lang}" controls="exercise" ${keys}></slow-nim>`);
      await expectToFit(await exercise('position="random" seed="1"'), lang, "a dealt question");
      for (const [answer, judgement] of [
        [[2, 4, 6], ".right"],
        [[3, 4, 5], ".blunder"],
      ]) {
        const figure = await exercise('position="3 5 6"');
        await expectToFit(figure, lang, "the question");
        await figure.move(answer).click();
        await expect(figure.panel.locator(judgement)).toBeVisible();
        await expectToFit(figure, lang, `the answer ${answer}`);
      }
    });

    test(`${lang} fits in a game against the computer`, async ({ host }) => {
      const game = 'position="1 2 3" opponent="computer" hints="off"';
      const figure = await host(`<slow-nim lang="${lang}" ${game}></slow-nim>`);
      await expectToFit(figure, lang, "the start");
      await figure.panel.locator(".buttons button").last().click();
      await expect(figure.panel.locator(".hint")).toBeVisible();
      await expectToFit(figure, lang, "a hint");
      await figure.move([0, 1, 3]).click();
      await expect(figure.panel.locator(".verdict.final")).toBeVisible();
      await expectToFit(figure, lang, "the end of a game that was thrown away");
    });
  }
});
