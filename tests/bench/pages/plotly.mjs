// A Plotly heat map of ready-made values, at one pixel a cell.

import { timed } from "./clock.mjs";

const MARGIN = 60;
const SETTINGS = {
  "restyle, zsmooth off": { zsmooth: false, update: restyle },
  "react, zsmooth off": { zsmooth: false, update: react },
  "react, zsmooth fast": { zsmooth: "fast", update: react },
  "react, zsmooth off, static plot": { zsmooth: false, update: react, staticPlot: true },
  "react, zsmooth off, static plot, plain arrays": {
    zsmooth: false,
    update: react,
    staticPlot: true,
    isPlain: true,
  },
};

const plot = document.body.appendChild(document.createElement("div"));
let planes;
let chosen;
let shown;

function restyle(z) {
  return Plotly.restyle(plot, { z: [z] });
}

function react(z) {
  const { zsmooth, zmax, staticPlot } = chosen;
  const size = z.length + 2 * MARGIN;
  const axis = () => ({ range: [-0.5, z.length - 0.5] });
  const margin = { l: MARGIN, r: 2 * MARGIN, t: MARGIN, b: MARGIN, autoexpand: false };
  // Fixed ranges spare Plotly a search for the extremes.
  const trace = { type: "heatmap", z, zsmooth, zmin: 0, zmax, colorscale: "Viridis" };
  const layout = { width: size + MARGIN, height: size, margin, xaxis: axis(), yaxis: axis() };
  return Plotly.react(plot, [trace], layout, { staticPlot, displayModeBar: false });
}

export const settings = () => Object.keys(SETTINGS);

export async function prepare(setting, paths, side) {
  const grids = await Promise.all(
    paths.map(async (path) => new Uint16Array(await (await fetch(path)).arrayBuffer())),
  );
  chosen = { ...SETTINGS[setting], zmax: Math.max(...grids.map((grid) => grid.at(-1))) };
  const rowOf = (grid, y) => grid.subarray(y * side, (y + 1) * side);
  planes = grids.map((grid) =>
    Array.from({ length: side }, (_, y) => (chosen.isPlain ? [...rowOf(grid, y)] : rowOf(grid, y))),
  );
  await draw(planes.length - 1, react);
}

async function draw(index, update) {
  shown = index;
  await update(planes[index]);
  return plot.querySelector(".hm image");
}

/** Shows the next plane. */
export const slide = () => timed(() => draw((shown + 1) % planes.length, chosen.update));
