// From the start of navigation to the first figure, against a Plotly page with the same heat map.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../../../scripts/lib/shell.mjs";
import { OUR_SCRIPT, PLOTLY_SCRIPT, page, script } from "../lib/lab.mjs";
import { versionOf } from "../lib/report.mjs";
import { race, tryOut } from "../lib/timing.mjs";
import { assertSamePlane, plane } from "../lib/values.mjs";
import { rasterise } from "../pages/clock.mjs";

const SIDE = 25;
const SLICE = "0..24, 0..24, 11";
const PLOTLY_SETTINGS = { "interactive plot": {}, "static plot": { staticPlot: true } };

// These run in the page, and return what was drawn on.

async function drawOurs() {
  await customElements.whenDefined("slow-nim");
  const figure = document.querySelector("slow-nim");
  await figure.rendered();
  if (!figure.locate([24, 24, 11])) throw new Error("the figure was not drawn");
  return figure.shadowRoot.querySelector("canvas");
}

async function drawPlotly(z, config) {
  const plot = document.body.appendChild(document.createElement("div"));
  await Plotly.newPlot(plot, [{ type: "heatmap", z }], { width: 560, height: 560 }, config);
  return plot.querySelector(".hm image");
}

async function drawNothing() {
  const canvas = document.body.appendChild(document.createElement("canvas"));
  canvas.getContext("2d").fillRect(0, 0, 1, 1);
  return canvas;
}

function stopwatch(draw, ...args) {
  const drawing = `(${draw})(...${JSON.stringify(args)})`;
  return `<script>globalThis.firstFigure = ${drawing}.then(${rasterise}).then(() => performance.now())</script>`;
}

export async function measure({ lab, report, rounds }) {
  report.software.add(`Plotly ${versionOf("plotly.js-cartesian-dist-min")}`);
  const values = plane(SIDE, [11]);
  await assertSamePlane({ slice: SLICE }, SIDE, values);
  const z = Array.from({ length: SIDE }, (_, y) => [...values.subarray(y * SIDE, (y + 1) * SIDE)]);

  const loading = (html, fragment, isPhone) => async () => {
    const tab = await (isPhone ? lab.newPhone() : lab.newTab());
    // Starts the tab's process, which is no part of either page's cost.
    await lab.visit(tab, page(""));
    await lab.visit(tab, html, fragment);
    const milliseconds = await tab.evaluate(() => globalThis.firstFigure);
    await tab.close();
    return milliseconds;
  };
  const plotlyPage = (setting) =>
    page(script(PLOTLY_SCRIPT) + stopwatch(drawPlotly, z, PLOTLY_SETTINGS[setting]));
  const ourPage = page(`${script(OUR_SCRIPT)}<slow-nim slice="${SLICE}"></slow-nim>${stopwatch(drawOurs)}`);
  const read = (path) => readFileSync(join(root, path), "utf8");
  const trial = await tryOut(Object.keys(PLOTLY_SETTINGS), (setting) => loading(plotlyPage(setting)), rounds);
  const sides = {
    element: loading(ourPage),
    explorer: loading(
      read("dist/slow-nim.html") + stopwatch(drawOurs),
      `#slice=${encodeURIComponent(SLICE)}`,
    ),
    plotly: loading(plotlyPage(trial.best)),
    onPhone: loading(ourPage, "", true),
    plotlyOnPhone: loading(plotlyPage(trial.best), "", true),
    empty: loading(page(stopwatch(drawNothing))),
  };
  const times = await race(sides, rounds);

  report.faster("Page load to first figure, one element", times.element, ["Plotly", times.plotly]);
  report.within("Page load to first figure, one element", times.element, ["an empty page", times.empty]);
  report.faster("Page load to first figure, the whole explorer", times.explorer, ["Plotly", times.plotly]);
  report.faster("Slow phone: page load to first figure", times.onPhone, ["Plotly", times.plotlyOnPhone]);
  report.tried("Plotly page", trial);
  const [ours, theirs] = [OUR_SCRIPT, PLOTLY_SCRIPT].map((path) =>
    Math.round(gzipSync(read(path)).length / 1000),
  );
  report.checked(
    `Load: both pages show the same values. Gzipped, our script is ${ours} kB and Plotly ${theirs} kB.`,
  );
}
