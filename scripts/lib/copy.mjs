// Makes a script carry a copy of its own text, at almost no cost once it is gzipped.

import { Script } from "node:vm";

/** gzip looks back 32 kB for repeats. A piece ends at the first chance after this many characters. */
const PIECE = 16_000;

function isWhole(code) {
  try {
    return Boolean(new Script(code));
  } catch {
    return false;
  }
}

/** Minified code, cut before some of its top-level declarations. */
function piecesOf(code) {
  const pieces = [];
  let start = 0;
  for (const { index } of code.matchAll(/(?<=[;}])(?:var|function) /g)) {
    if (index - start >= PIECE && isWhole(code.slice(start, index))) {
      pieces.push(code.slice(start, index));
      start = index;
    }
  }
  return [...pieces, code.slice(start)];
}

/** In single quotes, which minified code seldom has: each escape cuts a repeat short. */
const literal = (text) => `'${text.replace(/[\\']/g, "\\$&").replaceAll("\n", "\\n")}'`;

/** The code, with a statement beside each piece that appends the text of that piece to `variable`. */
export function withCopy(code, variable) {
  return piecesOf(code)
    .map((piece) => `${variable}+=${literal(piece)};${piece}`)
    .join("");
}
