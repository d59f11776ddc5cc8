// A frame of layers, of five piles, of filters, of `split` and of its animation, against a plain slice with as many cells.

import assert from "node:assert/strict";
import { OUR_SCRIPT, script } from "../lib/lab.mjs";
import { FRAME_WARM_UPS, race } from "../lib/timing.mjs";

/** Room for one pixel a cell, with the gaps and headings of every view. */
const CANVAS = [1400, 1400];
const STOPS = [200, 201];
const PLANE = `0..1023, 0..1023, ${STOPS[1]}, 500`;
const LAYERS = `150..277, 150..277, 180..243, ${STOPS[1]}`;

export async function measure({ lab, report, rounds }) {
  /** Two stones more in the first pile are the next cell but one, or the next in a block of `split`. */
  const open = async (spec, corner, cellsApart = 2) => {
    const ours = await lab.open("element", script(OUR_SCRIPT));
    await ours("show", spec, ...CANVAS);
    const cellPixels = (await ours("pixelsBetween", corner, corner.with(0, corner[0] + 2))) / cellsApart;
    assert(Math.abs(cellPixels - 1) < 0.01, `a cell of ${JSON.stringify(spec)} has ${cellPixels} pixels`);
    return ours;
  };
  const sliding = (ours) => (round) => ours("slide", STOPS[round % STOPS.length]);
  const corner = [0, 0, STOPS[1], 500];
  const animated = await open({ slice: PLANE }, corner);
  const sides = {
    plain: sliding(await open({ slice: PLANE }, corner)),
    layers: sliding(await open({ slice: LAYERS, layout: "layers" }, [150, 150, 180, STOPS[1]])),
    fivePiles: sliding(await open({ slice: `${PLANE}, 600` }, [...corner, 600])),
    filtered: sliding(await open({ slice: PLANE, m: "0..900", parity: "even, any, any, any" }, corner)),
    split: sliding(await open({ slice: PLANE, split: 2 }, corner, 1)),
    animation: (round) => animated("frameOfSplit", round % 2 ? 3 : 2),
  };
  const times = await race(sides, rounds, FRAME_WARM_UPS);

  const plain = ["a plain 1024² slice", times.plain];
  report.within("Slider, 64 layers of 128²", times.layers, plain);
  report.within("Slider, 1024² of NIM(5,4)", times.fivePiles, plain);
  report.within("Slider, 1024² with `m` and `parity`", times.filtered, plain);
  report.within("Slider, 1024² with `split`", times.split, plain);
  report.within("A frame of the `split` animation, 1024²", times.animation, plain);
  report.checked("Views: each has 1,048,576 cells, at one pixel a cell when at rest.");
}
