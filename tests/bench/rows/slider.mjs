// Moving the slider of a 1024² slice, against Plotly and a bare putImageData.

import assert from "node:assert/strict";
import { OUR_SCRIPT, PLOTLY_SCRIPT, script } from "../lib/lab.mjs";
import { versionOf } from "../lib/report.mjs";
import { FRAME_WARM_UPS, race, tryOut } from "../lib/timing.mjs";
import { assertSamePlane, plane } from "../lib/values.mjs";

const SIDE = 1024;
/** Room for the axes, the legend and the line of play around one pixel a cell. */
const CANVAS = [1240, 1200];
/** The slider goes to and fro between an even and an odd slice. */
const STOPS = [400, 401];
const GAMES = { "NIM(3,2)": [], "NIM(4,3)": [500] };

/** Opens the element, and checks its scale and its values at each stop. */
async function openOurs(lab, others, planes) {
  const ours = await lab.open("element", script(OUR_SCRIPT));
  const range = `0..${SIDE - 1}`;
  await ours("show", { slice: [range, range, STOPS.at(-1), ...others].join(", ") }, ...CANVAS);
  for (const [index, stop] of STOPS.entries()) {
    await ours("slide", stop);
    const corners = [0, SIDE - 1].map((x) => [x, 0, stop, ...others]);
    const cellPixels = (await ours("pixelsBetween", ...corners)) / (SIDE - 1);
    assert(cellPixels > 0.999, `a cell has only ${cellPixels} pixels`);
    await assertSamePlane(await ours("spec"), SIDE, planes[index]);
  }
  return ours;
}

export async function measure({ lab, report, rounds }) {
  report.software.add(`Plotly ${versionOf("plotly.js-cartesian-dist-min")}`);
  const openPlotly = () => lab.open("plotly", script(PLOTLY_SCRIPT));
  const settings = await (await openPlotly())("settings");
  let trial;
  for (const [game, others] of Object.entries(GAMES)) {
    const planes = STOPS.map((stop) => plane(SIDE, [stop, ...others]));
    const paths = planes.map((values) => lab.publish(Buffer.from(values.buffer)));
    const plotlyWith = async (setting) => {
      const plotly = await openPlotly();
      await plotly("prepare", setting, paths, SIDE);
      return () => plotly("slide");
    };
    trial ??= await tryOut(settings, plotlyWith, rounds);
    const ours = await openOurs(lab, others, planes);
    const bitmap = await lab.open("bitmap");
    const sides = {
      ours: (round) => ours("slide", STOPS[round % STOPS.length]),
      plotly: await plotlyWith(trial.best),
      bitmap: (round) => bitmap("put", SIDE, round),
    };
    const times = await race(sides, rounds, FRAME_WARM_UPS);
    const work = `Slider, 1024² of ${game}`;
    report.faster(work, times.ours, ["Plotly", times.plotly]);
    report.within(work, times.ours, ["`putImageData`", times.bitmap]);
  }
  report.tried("Plotly", trial);
  report.checked(
    "Slider: every cell of each slice has the same value on both sides, and at least one pixel.",
  );
}
