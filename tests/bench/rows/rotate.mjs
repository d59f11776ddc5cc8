// Turning the P-positions of NIM(3,2), against three.js, a box eight times as large, and a step of a staircase.

import assert from "node:assert/strict";
import { OUR_SCRIPT, script } from "../lib/lab.mjs";
import { count, versionOf } from "../lib/report.mjs";
import { FRAME_WARM_UPS, race, tryOut } from "../lib/timing.mjs";
import { ourRows, playedOut } from "../lib/values.mjs";

const SIZE = 900;
const ELEVATION = 22;

/** Always in the first octant, and never the same twice running. */
const turning = (side) => (round) => side("turn", 10 + ((round * 27) % 70), ELEVATION);

/** `[x, y, z, remoteness]` of each P-position. */
function cubesOf(side) {
  const cubes = [];
  for (let index = 0; index < side ** 3; index++) {
    const piles = [1, side, side ** 2].map((stride) => Math.floor(index / stride) % side);
    const remoteness = playedOut(piles);
    if (remoteness % 2 === 0) cubes.push([...piles, remoteness]);
  }
  return cubes;
}

async function openOurs(lab, side) {
  const ours = await lab.open("element", script(OUR_SCRIPT));
  const slice = Array(3)
    .fill(`0..${side - 1}`)
    .join(", ");
  await ours("show", { slice, show: "P", controls: "none", camera: `0, ${ELEVATION}` }, SIZE, SIZE);
  const cubes = cubesOf(side);
  const asText = (rows) => rows.map(String).sort().join(" ");
  assert(asText(await ourRows(await ours("spec"))) === asText(cubes), `the cubes of ${slice} differ`);
  return { ours, cubes };
}

/** Each step is a move of one game, so the staircase is computed and drawn afresh, opened at the position. */
async function steppingStairs(lab, side) {
  const ours = await lab.open("element", script(OUR_SCRIPT));
  const slice = Array(3)
    .fill(`0..${side - 1}`)
    .join(", ");
  await ours("show", { slice, show: "staircase", controls: "none", position: "41 47 30" }, SIZE, SIZE);
  const stops = ["40 46 30", "39 45 30", "38 44 30", "37 43 30"];
  return (round) => ours("set", "position", stops[round % stops.length]);
}

export async function measure({ lab, report, rounds }) {
  const side = 64;
  const [small, large] = [await openOurs(lab, side), await openOurs(lab, 2 * side)];
  // At azimuth 0 the second axis lies flat across the picture, and these two cubes are at the front.
  const cellPixels =
    (await small.ours("pixelsBetween", [side - 1, 0, 0], [side - 1, side - 2, 0])) / (side - 2);
  const scene = { path: lab.publish(JSON.stringify(small.cubes)), side, size: SIZE, cellPixels };

  const openThree = () => lab.open("three", "", { allowGpu: true });
  const settings = await (await openThree())("settings");
  const threeWith = async (setting) => {
    const three = await openThree();
    const device = await three("prepare", setting, scene);
    const where = /swiftshader|llvmpipe/i.test(device) ? "in software, with no GPU" : device;
    report.software.add(`three.js ${versionOf("three")} (WebGL ${where})`);
    // From an angle that no round uses. This also compiles the shaders.
    await three("turn", 5, ELEVATION);
    return turning(three);
  };
  const trial = await tryOut(settings, threeWith, rounds, 0);
  const sides = {
    small: turning(small.ours),
    large: turning(large.ours),
    stairs: await steppingStairs(lab, side),
    three: await threeWith(trial.best),
  };
  const times = await race(sides, rounds, FRAME_WARM_UPS);

  report.faster("Rotate 64³ at 900×900", times.small, ["three.js, one merged mesh", times.three]);
  report.within("Rotate 128³ at 900×900", times.large, ["64³", times.small]);
  report.within("A step of a 64³ staircase at 900×900", times.stairs, ["rotating 64³", times.small]);
  report.tried("three.js", trial);
  const [few, many] = [small, large].map(({ cubes }) => count(cubes.length));
  report.checked(`Rotate: both sides have the same ${few} cubes; the ${many} of 128³ are checked too.`);
}
