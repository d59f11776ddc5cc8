// The values that the peers are handed. They come from playing the M-rule out, while the product uses
// a closed form, so the two share neither code nor method.

import assert from "node:assert/strict";

export const product = () => import("../../../dist/slow-nim.mjs");

/** The remoteness in NIM(n, n−1): how many M-moves can be made. */
export function playedOut(position) {
  const piles = Int32Array.from(position).sort();
  let moves = 0;
  for (; piles[1] > 0; moves++) {
    // A smallest even pile, or else a largest. The last of equals, so that the piles stay sorted.
    let kept = 0;
    while (kept < piles.length - 1 && (piles[kept] & 1 || piles[kept] === piles[kept + 1])) kept++;
    for (let pile = 0; pile < piles.length; pile++) piles[pile]--;
    piles[kept]++;
  }
  return moves;
}

/** The remoteness of (x, y, …fixed) at index y × side + x. */
export function plane(side, fixed) {
  const values = new Uint16Array(side * side);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x <= y; x++) values[y * side + x] = values[x * side + y] = playedOut([x, y, ...fixed]);
  }
  return values;
}

/** The piles and remoteness in each row of the product's CSV. */
export async function ourRows(spec) {
  const [head, ...rows] = (await product()).renderFigure(spec, "csv").trimEnd().split("\n");
  const columns = head.split(",").indexOf("remoteness") + 1;
  return rows.map((row) => row.split(",", columns).map(Number));
}

export async function assertSamePlane(spec, side, values) {
  const ours = new Int32Array(side * side).fill(-1);
  const rows = await ourRows(spec);
  for (const row of rows) ours[row[1] * side + row[0]] = row.at(-1);
  assert.equal(rows.length, values.length, `the number of cells in ${spec.slice}`);
  const wrong = ours.findIndex((value, index) => value !== values[index]);
  assert(wrong < 0, `cell ${wrong} of ${spec.slice} is ${ours[wrong]}, and the peer has ${values[wrong]}`);
}
