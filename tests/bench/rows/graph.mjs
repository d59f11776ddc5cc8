// A graph of some 300 nodes from nothing, against the same graph when only its camera has moved.

import { OUR_SCRIPT, script } from "../lib/lab.mjs";
import { FRAME_WARM_UPS, race } from "../lib/timing.mjs";

const STARTS = ["12 13 17", "12 14 16"];

export async function measure({ lab, report, rounds }) {
  const open = async () => {
    const ours = await lab.open("element", script(OUR_SCRIPT));
    await ours("show", { layout: "graph", position: STARTS[1] }, 800, 600);
    return ours;
  };
  const [fresh, kept] = [await open(), await open()];
  const sides = {
    fresh: (round) => fresh("set", "position", STARTS[round % 2]),
    kept: (round) => kept("set", "camera", `0, 0, 1, ${(round % 2) / 100}, 0`),
  };
  const times = await race(sides, rounds, FRAME_WARM_UPS);
  report.within("A graph: solving, laying out and drawing", times.fresh, ["drawing it alone", times.kept]);
  const nodes = await Promise.all(STARTS.map((position) => fresh("rowsOf", { layout: "graph", position })));
  report.checked(`Graph: ${nodes.join(" and ")} nodes, in turn.`);
}
