// Share's exercise: the figure's game with the task that is chosen there, and the files for a course.

import { strToU8, zipSync } from "fflate";
import { OF_THE_MOVES, OF_THE_QUESTION, OF_THE_RULES } from "#key-lists";
import { without } from "../../api/spec.js";
import { zipFile } from "../../download.js";
import type { Spec } from "../../module.js";
import { byId, filledIn } from "../dom.js";
import { kit } from "./kit.js";
import { renderScorm, renderSheets } from "./library.js";

/** An exercise asks about this position, not about the game that led to it. */
const SPOILERS = [...OF_THE_MOVES, ...OF_THE_QUESTION, "opponent", "hints", "layout", "seed"];
const OF_THE_WORDS = ["lang", "words", "heading", "text-size", "width", "height", "theme"];

/** Random positions of the figure's game, with piles of the usual sizes whatever its slice is. */
function dealt(figure: Spec): Spec {
  const kept = Object.entries(figure).filter(([key]) => [...OF_THE_RULES, ...OF_THE_WORDS].includes(key));
  const game: Spec = { ...Object.fromEntries(kept), position: "random" };
  const piles = figure.slice?.split(",").length ?? figure.position?.trim().split(/[\s,]+/).length;
  if (piles === undefined || game.k === String(piles - 1)) return game;
  // A pattern that allows anything says how many piles there are.
  if (game.k || game.edges) return { ...game, parity: Array(piles).fill("any").join(", ") };
  return piles === 3 ? game : { ...game, k: String(piles - 1) };
}

export function exerciseOf(figure: Spec): Spec {
  const keys = filledIn("share-exercise");
  if (keys.questions) return { ...dealt(figure), ...keys, controls: "exercise" };
  const view: Spec = keys.task === "label" && figure.position ? { layout: "graph" } : {};
  const hidden = keys.task === "label" ? SPOILERS : [...SPOILERS, "reveal"];
  return { ...without(figure, hidden), ...without(keys, ["seed"]), ...view, controls: "exercise" };
}

function classSet(figure: Spec): Blob {
  const { sheets, key } = renderSheets(
    { ...dealt(figure), ...filledIn("share-exercise") },
    byId<HTMLInputElement>("share-students").value,
  );
  return zipFile(zipSync({ "sheets.tex": strToU8(sheets), "sheets-key.tex": strToU8(key) }));
}

export const COURSE_FILES: [label: string, name: string, content: (figure: Spec) => Blob][] = [
  [
    "SCORM package",
    "slow-nim-quiz.zip",
    (figure) => zipFile(renderScorm(exerciseOf(figure), { notices: kit().notices })),
  ],
  ["Sheets and key", "slow-nim-sheets.zip", classSet],
];
