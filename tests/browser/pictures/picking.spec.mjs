// Which cell is under the pointer, in all four kinds of view.

import { box, solve } from "../../node/definitions.mjs";
import { labelOf } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { plane, sum } from "../support/tools.mjs";

const PLAIN = { highlight: "none", color: "outcome" };
const isP = (game) => (piles) => game.remoteness(piles) % 2 === 0;
const dot = (a, b) => sum(a.map((part, axis) => part * b[axis]));

/** What `positionAt` says all over the picture. `isDeep` points are well away from any edge. */
async function survey(figure, pitch) {
  const json = await figure.element.evaluate((figure, pitch) => {
    const { left, right, top, bottom } = figure.shadowRoot.querySelector(".stage").getBoundingClientRect();
    const at = (x, y) => figure.positionAt(x, y)?.map(Number);
    const hits = [];
    for (let y = top; y < bottom; y += pitch) {
      for (let x = left; x < right; x += pitch) {
        const piles = at(x, y);
        const isSame = (across) => [-2, 2].every((down) => `${at(x + across, y + down)}` === `${piles}`);
        if (piles) hits.push({ x, y, piles, isDeep: [-2, 2].every(isSame) });
      }
    }
    return JSON.stringify(hits);
  }, pitch);
  return JSON.parse(json);
}

/** P is drawn cool and N warm, however the faces are lit. */
async function expectColorsToAgree(figure, hits, game) {
  const deep = hits.filter((hit) => hit.isDeep);
  expect(deep.length).toBeGreaterThan(200);
  const colors = await figure.colorsAt(deep);
  const wrong = deep.filter(({ piles }, index) => colors[index][2] > colors[index][0] !== isP(game)(piles));
  expect(wrong).toEqual([]);
}

async function expectClicksToSelect(figure, hits, game) {
  const { x, y, piles } = hits.filter((hit) => hit.isDeep).at(hits.length / 8);
  await figure.page.mouse.move(x, y);
  await expect(figure.readOut).toContainText(`${labelOf(piles)}: R = ${game.remoteness(piles)},`);
  await figure.page.mouse.click(x, y);
  await figure.expectPosition(piles);
}

/** The nearest of the unit cubes on the ray through a point of the view plane, by the slab method. */
function castRay(cubes, { right, up, toEye }, across, above) {
  const origin = right.map((part, axis) => part * across + up[axis] * above);
  let [nearest, best] = [undefined, -Infinity];
  for (const cube of cubes) {
    let [from, to] = [-Infinity, Infinity];
    for (let axis = 0; axis < 3; axis++) {
      const [middle, half] = [(cube[axis] - origin[axis]) / toEye[axis], Math.abs(0.5 / toEye[axis])];
      [from, to] = [Math.max(from, middle - half), Math.min(to, middle + half)];
    }
    if (from < to && to > best) [nearest, best] = [cube, to];
  }
  return nearest;
}

/** Works out from the camera alone what each point shows. Only the scale is taken from the picture. */
function expectRaysToAgree(hits, cubes, camera) {
  const [azimuth, elevation] = camera.split(",").map((degrees) => (degrees * Math.PI) / 180);
  const [ca, sa, ce, se] = [azimuth, elevation].flatMap((angle) => [Math.cos(angle), Math.sin(angle)]);
  const view = { right: [-sa, ca, 0], up: [-se * ca, -se * sa, ce], toEye: [ce * ca, ce * sa, se] };
  const fit = (direction, pixels) => {
    const reach = sum(direction.map(Math.abs)) / 2;
    const places = cubes.map((cube) => dot(direction, cube));
    const [low, high] = [Math.min(...places) - reach, Math.max(...places) + reach];
    const [first, last] = [Math.min(...pixels), Math.max(...pixels)];
    return (pixel) => low + ((pixel - first) / (last - first)) * (high - low);
  };
  const across = fit(
    view.right,
    hits.map(({ x }) => x),
  );
  const above = fit(
    view.up,
    hits.map(({ y }) => -y),
  );
  const seenAt = (x, y) => `${castRay(cubes, view, across(x), above(-y))}`;
  // The fit is good to a few pixels, so points near an edge prove nothing.
  const isClear = ({ x, y }) =>
    box([2, 2]).every(([i, j]) => seenAt(x + 6 * (i - 1), y + 6 * (j - 1)) === seenAt(x, y));
  const clear = hits.filter((hit, index) => hit.isDeep && index % 11 === 0).filter(isClear);
  expect(clear.length).toBeGreaterThan(100);
  expect(clear.filter(({ x, y, piles }) => seenAt(x, y) !== `${piles}`)).toEqual([]);
}

test("a plane has x₁ to the right and x₂ upwards, and every cell can be picked", async ({ explore }) => {
  const figure = await explore({ slice: "0..49, 0..49, 9", ...PLAIN });
  const hits = await survey(figure, 4);
  expect(new Set(hits.map(({ piles }) => `${piles}`))).toEqual(new Set(plane(49, 9).map(String)));
  expect([hits[0].piles, hits.at(-1).piles].map(labelOf)).toEqual(["(0, 49, 9)", "(49, 0, 9)"]);
  await expectColorsToAgree(figure, hits, solve(3));
  await expectClicksToSelect(figure, hits, solve(3));
});

test("a triangle holds exactly the positions of its level", async ({ explore }) => {
  const figure = await explore({ slice: "0..44, 0..44, 0..44", total: "44", ...PLAIN });
  const hits = await survey(figure, 3);
  const level = box([44, 44, 44]).filter((piles) => sum(piles) === 44);
  expect(new Set(hits.map(({ piles }) => `${piles}`))).toEqual(new Set(level.map(String)));
  await expectColorsToAgree(figure, hits, solve(3));
  await expectClicksToSelect(figure, hits, solve(3));
});

test("in a box with gaps the nearest cube is picked, before and after turning", async ({ explore }) => {
  const figure = await explore({ slice: "0..5, 0..5, 0..5, 4", show: "P", camera: "24, 22, 1", ...PLAIN });
  const cubes = box([5, 5, 5])
    .map((free) => [...free, 4])
    .filter(isP(solve(4)));
  expectRaysToAgree(await survey(figure, 3), cubes, "24, 22");
  await figure.drag(-230, -110);
  const { camera, position } = await figure.spec();
  expect([camera === "24, 22, 1", position], "a drag turns, and selects nothing").toEqual([false, undefined]);
  const hits = await survey(figure, 3);
  expectRaysToAgree(hits, cubes, camera);
  await expectClicksToSelect(figure, hits, solve(4));
});

for (const [name, saved, isKept] of [
  ["the side that faces the reader", {}, ([first]) => first < 3],
  ["the far corner, where a saved link has it", { cut: "1" }, (piles) => Math.min(...piles) < 3],
]) {
  test(`a cutaway uncovers the cubes inside a box, from ${name}`, async ({ explore }) => {
    const figure = await explore({ slice: "0..5, 0..5, 0..5", camera: "35, 28, 1", ...saved, ...PLAIN });
    expect(await figure.locate([2, 4, 4])).toBeNull();
    await figure.field("cutaway").fill("3");
    const hits = await survey(figure, 3);
    expectRaysToAgree(hits, box([5, 5, 5]).filter(isKept), "35, 28");
    await expectColorsToAgree(figure, hits, solve(3));
    await figure.clickCell([2, 4, 4]);
    await figure.expectPosition([2, 4, 4]);
  });
}

test("in a turned tetrahedron the picked ball is the drawn one, and cutting only uncovers", async ({
  explore,
}) => {
  const figure = await explore({ slice: "0..12, 0..12, 0..12, 0..12", total: "12", ...PLAIN });
  await figure.field("cutaway").fill("0");
  await figure.drag(90, 30);
  const whole = await survey(figure, 5);
  expect(whole.filter(({ piles }) => sum(piles) !== 12)).toEqual([]);
  await expectColorsToAgree(figure, whole, solve(4));

  await figure.field("cutaway").fill("7");
  const cut = await survey(figure, 5);
  await expectColorsToAgree(figure, cut, solve(4));
  const inside = (hits) => hits.filter(({ piles }) => Math.min(...piles) > 1).length;
  expect(inside(cut)).toBeGreaterThan(3 * inside(whole));
  const remaining = new Set(cut.map(({ piles }) => `${piles}`));
  const now = new Map(cut.map(({ x, y, piles }) => [`${x} ${y}`, `${piles}`]));
  const covered = whole.filter(
    ({ x, y, piles }) => remaining.has(`${piles}`) && now.get(`${x} ${y}`) !== `${piles}`,
  );
  expect(covered).toEqual([]);
  await expectClicksToSelect(figure, cut, solve(4));
});
