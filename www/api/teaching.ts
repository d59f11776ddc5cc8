// An exercise for a course: as a SCORM package, and as sheets of paper.

import { strToU8, zipSync } from "fflate";
import { core } from "#core";
import { tidied, withEditor } from "./editor.js";
import { escaped, page } from "./markup.js";
import { manifest, SCORM_MARK, SCORM_PAGE } from "./scorm.js";
import { type Spec, type SpecInput, toSpec, without } from "./spec.js";

/** The schema's limit. */
const MAX_TITLE = 200;

/**
 * An exercise as a SCORM 1.2 package: the bytes of a zip file, for a course system to import.
 * `notices` is the text of THIRD-PARTY-NOTICES.txt, which is too long for the script to hold.
 */
export function renderScorm(spec: SpecInput, options: { notices?: string | undefined } = {}): Uint8Array {
  // The course keeps the progress. A browser's own would pass from one student to the next.
  const given = without(tidied(toSpec(spec)), ["remember"]);
  if (core.controlsOf(given.controls ?? "exercise") !== "exercise")
    throw new Error(`controls: a SCORM package holds an exercise, not "${given.controls}"`);
  // No page asks the question for it, and a grade needs a fixed number of them.
  const count: Spec = given.position?.trim().toLowerCase() === "random" ? { questions: "1" } : {};
  const exercise: Spec = { task: "move", ...count, ...given, controls: "exercise" };
  withEditor(exercise, (editor) => editor.render("svg"));
  const text = (exercise.alt ?? "Exact Slow NIM").replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
  const title = escaped([...text].slice(0, MAX_TITLE).join(""));
  const identifier = `slow-nim-${core.ledger(Object.entries(exercise), "")?.fingerprint}`;
  return zipSync({
    "imsmanifest.xml": strToU8(manifest(identifier, title)),
    [SCORM_PAGE]: strToU8(page(exercise, "", `<meta name="${SCORM_MARK}" content="1.2">\n`)),
    ...(options.notices && { "THIRD-PARTY-NOTICES.txt": strToU8(options.notices) }),
  });
}

export interface Sheets {
  /** A LaTeX document with a numbered sheet for each student. */
  sheets: string;
  /** Another, with every right answer. */
  key: string;
}

/** An exercise on paper, with different questions for each student. */
export function renderSheets(spec: SpecInput, students: number | bigint | string): Sheets {
  return core.classSet(Object.entries(toSpec(spec)), String(students));
}
