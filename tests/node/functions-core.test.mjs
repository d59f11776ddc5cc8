// The parts of the WebAssembly core that the package uses but does not export.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as core from "../../build/wasm/core.js";

const { memory } = core.initSync({
  module: readFileSync(new URL("../../build/wasm/core_bg.wasm", import.meta.url)),
});

const nim32 = new core.Editor([["position", "0 0 0"]]);
const nim53 = new core.Editor(Object.entries({ position: "0 0 0 0 0", k: "3" }));

function finish(job) {
  const fractions = [job.advance()];
  while (fractions.at(-1) < 1) fractions.push(job.advance());
  return fractions;
}

test("a conjecture job advances in steps to the same answer", () => {
  const job = nim53.conjectureJob("30");
  const fractions = finish(job);
  assert.ok(fractions.length > 2);
  assert.deepEqual(
    fractions,
    fractions.toSorted((left, right) => left - right),
  );
  assert.equal(job.findings().summary, core.checkConjecture(5, 3, 30).summary);
  assert.throws(() => nim53.conjectureJob("-1"), /negative/);
});

test("a critical job writes CSV up to a limit", () => {
  const [header, ...rows] = nim32.criticalJob("6").findings(4).csv.trim().split("\n");
  assert.equal(header, "x1,x2,x3,remoteness,case");
  assert.deepEqual(rows.sort(), ["0,6,6,6,A", "2,4,6,6,A", "3,5,5,6,B", "4,4,4,6,A"]);

  const job = nim53.criticalJob("7..8");
  finish(job);
  assert.equal(job.findings(1000).csv.match(/,8,$/gm).length, 18);
  assert.throws(() => nim32.criticalJob("1e30").findings(1000).csv, /limit of 1,000 rows/);
});

test("abandoned listings hold no memory", () => {
  const abandon = (firstTicket, count) => {
    for (let ticket = firstTicket; ticket < firstTicket + count; ticket++) {
      core.criticalBatch(3000, new Float64Array([2]), { k: "", edges: "", misere: false }, ticket, 0);
    }
    return memory.buffer.byteLength;
  };
  const settled = abandon(0, 50);
  assert.equal(abandon(50, 1000), settled);
});
