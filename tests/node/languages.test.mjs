// Exports in each language, and with an author's own phrases.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { catalogue } from "../../scripts/lib/phrases.mjs";

const LANGUAGES = ["de", "es", "fr", "ru"];
const NOTATION = ["NIM", "min", "xor"];
const PLANE = { slice: "0..8, 0..8, 5", position: "3 5 5" };

const VIEWS = {
  "a plane with a game on it": { ...PLANE, moves: "1 2", marks: "20 20 20" },
  "a plane with walls and residues": { slice: "0..23, 0..23, 9", guides: "", split: "4" },
  "a filtered plane": { slice: "1..21 by 2, 0..12, 5", parity: "odd, even, any", sorted: "", show: "N" },
  "an empty plane": { slice: "0..3, 0..3, 1", m: "9", show: "critical" },
  subgames: { slice: "0..8, 0..8, 5", color: "subgame", subgame: "1" },
  "Grundy values": { ...PLANE, color: "grundy" },
  "errors of the M-rule": { slice: "0..8, 0..8, 5", misere: "", highlight: "m-rule-errors" },
  "errors of a formula": { slice: "0..8, 0..8, 5", formula: "x1 % 2 == 0" },
  "a hypergraph game": { slice: "0..5, 0..5, 2, 3", edges: "1 2, 2 3, 3 4", guides: "" },
  "a box": { slice: "0..5, 0..5, 0..5", show: "P", position: "3 4 4" },
  layers: { slice: "0..4, 0..4, 0..3", layout: "layers", color: "outcome" },
  "a triangle": { slice: "0..12, 0..12, 0..12", total: "12", position: "3 4 5" },
  "a tetrahedron": { slice: "0..18, 0..18, 0..18, 0..18", total: "18", show: "critical", m: "6" },
  stones: { position: "3 5 6", moves: "1 2", layout: "piles" },
  "the chart of a game": { position: "3 5 6", moves: "1 2", layout: "game" },
  "the chart of a huge game": { position: "10^30 10^30 10^30", layout: "game" },
  "a profile": { slice: "0..20, 5, 7", layout: "profile" },
  "a disjunctive compound": { compound: "3 5 6 or 2 3 3 4 k=2" },
  "a conjunctive compound": { compound: "3 5 6 and 2 3 3" },
};

/** The labels of an export, with its text alternative first. */
const LABELS = {
  svg: (svg) =>
    [...svg.matchAll(/<(title|text)\b[^>]*>(.*?)<\/\1>/g)].map((match) =>
      match[2].replace(/<[^>]*>|&\w+;/g, ""),
    ),
  tikz: (tex) =>
    [tex.match(/^% (.*)/), ...tex.matchAll(/^\\node.*?\)\{(.*)\};$/gm)].map((match) =>
      match[1].replace(/\\[a-z]+/g, " "),
    ),
};

const textOf = (spec, format = "svg") => LABELS[format](renderFigure(spec, format)).join("\n");
const wordsIn = (text) => text.match(/\p{L}{2,}/gu) ?? [];

/** The words of a catalogue, without its syntax, and without the glossary, which quotes English. */
function vocabulary(lang) {
  const source = catalogue(lang);
  return new Set([...NOTATION, ...wordsIn(source.replace(/^(#|term-).*|^[\w-]+ =|\$\w+|\[\w+\]/gm, ""))]);
}

for (const lang of LANGUAGES) {
  const known = vocabulary(lang);
  const foreignWords = (spec, format) => wordsIn(textOf(spec, format)).filter((word) => !known.has(word));
  for (const format of Object.keys(LABELS)) {
    test(`${format} in ${lang} holds no English`, () => {
      for (const [name, spec] of Object.entries(VIEWS)) {
        assert.deepEqual(foreignWords({ ...spec, lang }, format), [], name);
        assert.notDeepEqual(foreignWords(spec, format), [], `English goes unnoticed in ${name}`);
      }
    });
  }
}

/** With one pile empty, the game lasts as many moves as the others have stones. */
const gameOf = (moves, more) => textOf({ position: `0, ${moves}, ${moves}`, layout: "piles", ...more });

const PLURALS = {
  ru: {
    1: "за 1 ход.",
    2: "за 2 хода.",
    5: "за 5 ходов.",
    11: "за 11 ходов.",
    21: "за 21 ход.",
    112: "за 112 ходов.",
    "10^30": "за 10³⁰ ходов.",
    "10^30+1": "за 10³⁰+1 ход.",
    "10^30+2": "за 10³⁰+2 хода.",
    "10^30+11": "за 10³⁰+11 ходов.",
  },
  de: { 1: "in 1 Zug.", 2: "in 2 Zügen.", "10^30+1": "in 10³⁰+1 Zügen." },
  es: { 1: "en 1 jugada.", 2: "en 2 jugadas.", "10^30": "en 10³⁰ jugadas." },
  fr: { 1: "en 1 coup.", 2: "en 2 coups.", "10^30": "en 10³⁰ coups." },
};

for (const [lang, forms] of Object.entries(PLURALS)) {
  test(`plurals in ${lang}`, () => {
    for (const [moves, form] of Object.entries(forms)) {
      const text = gameOf(moves, { lang });
      assert.ok(text.includes(form), `"${form}" is not in\n${text}`);
    }
  });
}

test("each language groups thousands in its own way", () => {
  const counts = { en: "1,600", de: "1.600", es: "1\u202f600", fr: "1\u202f600", ru: "1\u202f600" };
  for (const [lang, count] of Object.entries(counts)) {
    assert.equal(textOf({ slice: "1..40, 1..40, 5", lang }).match(/1.?600/)[0], count, lang);
  }
});

test("only the first part of a tag counts", () => {
  const german = textOf({ ...PLANE, lang: "de" });
  assert.match(german, /Restdauer/);
  for (const lang of ["de-CH", "DE", "de_AT", "de-Latn-DE-1996"]) {
    assert.equal(textOf({ ...PLANE, lang }), german, lang);
  }
});

test("an unknown language is English, and so are its plurals", () => {
  const english = renderFigure(PLANE, "svg");
  for (const lang of ["ja", "tlh", "den", "x-private"]) {
    assert.equal(renderFigure({ ...PLANE, lang }, "svg"), english, lang);
  }
  assert.match(gameOf(21, { lang: "uk" }), /in 21 moves\./);
});

test("`words` replaces one phrase, in one figure", () => {
  const german = textOf({ ...PLANE, lang: "de" });
  const own = textOf({ ...PLANE, lang: "de", words: "legend-position = Stellung" });
  assert.notEqual(own, german);
  assert.equal(own, german.replace(/^Position$/m, "Stellung"));
  assert.equal(textOf({ ...PLANE, lang: "de" }), german);
});

test("`words` adds a language, with its own plurals and English for the rest", () => {
  const words = `
    verdict-loses = Przegrana: { $moves } { $count ->
        [one] ruch.
        [few] ruchy.
       *[many] ruchów.
    }`;
  assert.match(gameOf(22, { lang: "pl", words }), /^Przegrana: 22 ruchy\.$/m);
  assert.match(gameOf(12, { lang: "pl", words }), /^Przegrana: 12 ruchów\.$/m);
  assert.match(gameOf(21, { lang: "pl", words }), /^The player to move wins in 21 moves\.$/m);
});

test("markup in a phrase stays text", () => {
  const svg = renderFigure({ ...PLANE, words: "legend-position = </text><b>&amp;" }, "svg");
  assert.ok(svg.includes(">&lt;/text&gt;&lt;b&gt;&amp;amp;</text>"));
  const words = String.raw`legend-position = \bye { "{" }5% $_#&{ "}" }`;
  const tex = renderFigure({ ...PLANE, words }, "tikz");
  assert.ok(tex.includes(String.raw`{\textbackslash{}bye \{5\% \$\_\#\&\}};`));
});

test("a slip in `words` is an error that names it", () => {
  const slips = {
    "legend-positon = start": /words.*no phrase "legend-positon".*legend-position/,
    "legend-position: start": /words.*"legend-position: start" is not a phrase such as/,
    "legend-position = start\nlegend-option: next": /words.*legend-option/,
    "title-total = sum { $total": /words.*"title-total = sum { \$total" is not a phrase/,
    "title-total = sum { $sum }": /words.*title-total has no placeholder \$sum/,
    "title-total = sum { total }": /words.*title-total/,
  };
  for (const [words, message] of Object.entries(slips)) {
    assert.throws(() => renderFigure({ ...PLANE, words }, "svg"), { message }, words);
  }
});
