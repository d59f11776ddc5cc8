// Picking, hover and keys among layers, residues, steps and walls.

import { box, FAR, farRemoteness, product, range, solve } from "../../node/definitions.mjs";
import { labelOf } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

const PLAIN = { color: "outcome", highlight: "none", line: "off" };
const PATH = [
  [1, 2],
  [2, 3],
  [3, 4],
];

/** `keys` lead from the position `from` to `to`. */
const VIEWS = {
  "a row of panels": {
    spec: { slice: "0..5, 0..5, 1..5", layout: "layers", guides: "" },
    positions: product(range(0, 5), range(0, 5), range(1, 5)),
    walk: { from: [2, 3, 2], keys: ["ArrowRight", "ArrowDown", ".", ".", ".", ".", ","], to: [3, 2, 4] },
  },
  "a grid of panels, for a game on a graph": {
    spec: { slice: "0..3, 0..3, 1..3, 2..4", edges: "1 2, 2 3, 3 4" },
    remoteness: solve(4, { edges: PATH }).remoteness,
    positions: product(range(0, 3), range(0, 3), range(1, 3), range(2, 4)),
    walk: { from: [1, 1, 1, 2], keys: ["ArrowUp", ".", ">", ">", "<"], to: [1, 2, 2, 3] },
  },
  "panels with residues and steps, in misère play": {
    spec: { slice: "0..5, 0..5, 1..7 by 3", layout: "layers", split: "2", misere: "" },
    remoteness: solve(3, { misere: true }).remoteness,
    positions: product(range(0, 5), range(0, 5), [1, 4, 7]),
    walk: { from: [2, 2, 1], keys: ["ArrowLeft", "."], to: [1, 2, 4] },
  },
  "blocks of residues with walls, in NIM(4,2)": {
    spec: { slice: "1..14, 0..12, 3, 6", k: "2", split: "4", guides: "" },
    remoteness: solve(4, { k: 2 }).remoteness,
    positions: product(range(1, 14), range(0, 12), [3], [6]),
    walk: { from: [3, 4, 3, 6], keys: ["ArrowRight", "ArrowUp", "ArrowUp"], to: [4, 6, 3, 6] },
  },
  "one class": {
    spec: { slice: "1..29 by 4, 2..20 by 3, 11" },
    positions: product(range(1, 29, 4), range(2, 20, 3), [11]),
    walk: { from: [9, 8, 11], keys: ["ArrowRight", "ArrowDown"], to: [13, 5, 11] },
  },
  "panels near 10^30": {
    spec: {
      slice: "1e30..1e30+5, 1e30+1..1e30+9 by 2, 1e30..1e30+2",
      layout: "layers",
      split: "3",
      guides: "",
    },
    base: FAR,
    remoteness: farRemoteness,
    positions: product(range(0, 5), range(1, 9, 2), range(0, 2)),
    walk: { from: [2, 3, 1], keys: ["ArrowRight", "ArrowUp", "."], to: [3, 5, 2] },
  },
  "a solid in blocks of residues": {
    spec: { slice: "0..5, 0..5, 0..5", split: "2" },
    isSolid: true,
    positions: box([5, 5, 5]),
    walk: { from: [5, 0, 5], keys: ["ArrowLeft", "ArrowUp", ","], to: [4, 1, 4] },
  },
  "one class of a solid": {
    spec: { slice: "1..17 by 4, 1..17 by 4, 3..19 by 4" },
    isSolid: true,
    positions: product(range(1, 17, 4), range(1, 17, 4), range(3, 19, 4)),
    walk: { from: [17, 1, 19], keys: ["ArrowLeft", "ArrowUp", ","], to: [13, 5, 15] },
  },
};

/** Where each position is seen, and what is picked there. */
async function survey(figure, positions) {
  const json = await figure.element.evaluate((figure, json) => {
    const look = (piles) => {
      const place = figure.locate(piles.map(BigInt));
      return place && { ...place, picked: figure.positionAt(place.x, place.y)?.join() };
    };
    return JSON.stringify(JSON.parse(json).map(look));
  }, JSON.stringify(positions));
  return JSON.parse(json);
}

for (const [name, view] of Object.entries(VIEWS)) {
  const { spec, positions, walk, isSolid, base = 0n, remoteness = solve(3).remoteness } = view;
  const inFull = (piles) => piles.map((pile) => `${base + BigInt(pile)}`);
  const outcome = (piles) => "PN"[remoteness(piles) & 1];

  test(`${name}: each cell is drawn, picked, read out and reached by keys`, async ({ host, page }) => {
    const figure = await host("<slow-nim></slow-nim>");
    await figure.setSpec({ ...spec, ...PLAIN });
    const places = await survey(figure, positions.map(inFull));
    const seen = places.flatMap((place, index) => (place ? [{ ...place, piles: positions[index] }] : []));
    if (isSolid) expect(seen.length).toBeGreaterThan(positions.length / 3);
    else expect(seen).toHaveLength(positions.length);
    expect(seen.filter(({ picked, piles }) => picked !== `${inFull(piles)}`)).toEqual([]);

    // Letters and walls cross the cells, so the colour is that of most of a ring of points.
    const pitch = Math.min(...seen.slice(1).map(({ x, y }) => Math.hypot(x - seen[0].x, y - seen[0].y)));
    const reach = isSolid ? 0 : 0.36 * pitch;
    const ring = box([2, 2]).map((place) => place.map((part) => (part - 1) * reach));
    const colors = await figure.colorsAt(
      seen.flatMap(({ x, y }) => ring.map(([right, down]) => ({ x: x + right, y: y + down }))),
    );
    const share = (index, isMeant) => colors.slice(9 * index, 9 * index + 9).filter(isMeant).length;
    const drawn = (index) =>
      share(index, ([red, , blue]) => blue > red + 40) > share(index, ([red, , blue]) => red > blue + 20)
        ? "P"
        : "N";
    expect(seen.filter(({ piles }, index) => drawn(index) !== outcome(piles))).toEqual([]);

    const readOut = (piles) =>
      base ? `, ${outcome(piles)}` : `${labelOf(piles)}: R = ${remoteness(piles)}, ${outcome(piles)}`;
    const selected = async () =>
      page.evaluate((text) => SlowNim.parsePosition(text).map(String), (await figure.spec()).position);
    const { x, y } = await figure.hoverCell(inFull(walk.from));
    await expect(figure.readOut).toContainText(readOut(walk.from));
    await page.mouse.click(x, y);
    expect(await selected()).toEqual(inFull(walk.from));

    await page.mouse.move(0, 0);
    for (const key of walk.keys) await page.keyboard.press(key);
    await expect(figure.readOut).toContainText(readOut(walk.to));
    await page.keyboard.press("Enter");
    expect(await selected()).toEqual(inFull(walk.to));
    await page.keyboard.press("Space");
    await figure.expectSpec({ moves: expect.stringMatching(/^\d/) });
    await expect(figure.alert).toHaveCount(0);
  });
}

test("the gaps between panels and between blocks hold no position", async ({ host }) => {
  const figure = await host("<slow-nim></slow-nim>");
  for (const [spec, left, right] of [
    [{ slice: "0..7, 0..7, 5", split: "4" }, [4, 3, 5], [1, 3, 5]],
    [{ slice: "0..4, 0..4, 0..3", layout: "layers" }, [4, 2, 0], [0, 2, 1]],
  ]) {
    await figure.setSpec(spec);
    const [from, to] = [await figure.locate(left), await figure.locate(right)];
    const across = (figure, [from, to]) => {
      const found = new Set();
      for (let x = from.x; x < to.x; x++) found.add(`${figure.positionAt(x, from.y)}`);
      return [...found];
    };
    expect(await figure.element.evaluate(across, [from, to])).toEqual([`${left}`, "null", `${right}`]);
  }
});

test("panning and zooming keep a range to its class", async ({ host }) => {
  const figure = await host('<slow-nim slice="9..29 by 4, 2..20 by 3, 11"></slow-nim>');
  const slices = new Set();
  for (const name of ["Pan right", "Pan up", "Zoom in", "Zoom out", "Pan left", "Pan left", "Pan left"]) {
    await figure.press(name);
    const { slice } = await figure.spec();
    const [, first, second] = slice.match(/^(\d+)\.\.\d+ by 4, (\d+)\.\.\d+ by 3, 11$/);
    expect([first % 4, second % 3]).toEqual([1, 2]);
    slices.add(slice);
  }
  expect(slices.size).toBeGreaterThan(4);
});

test("Residues slides the cells to their blocks and back, unless motion is reduced", async ({
  host,
  page,
}) => {
  await page.clock.install();
  const figure = await (
    await host('<slow-nim controls="full" slice="0..31, 0..31, 9"></slow-nim>')
  ).rendered();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const digestsAfterClick = async () => {
    await figure.button("More").dispatchEvent("click");
    await figure.button("Residues").dispatchEvent("click");
    await page.clock.runFor(400);
    const halfway = await figure.digest();
    await page.clock.runFor(600);
    return [halfway, await figure.digest()];
  };
  const plain = await figure.digest();
  const [halfway, sorted] = await digestsAfterClick();
  await figure.expectSpec({ split: "4" });
  expect(new Set([plain, halfway, sorted]).size).toBe(3);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await digestsAfterClick()).toEqual([plain, plain]);
});

test("Layers and Walls are under More, and a PNG holds them", async ({ host }) => {
  const figure = await host('<slow-nim controls="full" position="3 5 5"></slow-nim>');
  const saved = () =>
    figure.element.evaluate(async (figure) => {
      const image = await createImageBitmap(await figure.toBlob());
      const context = new OffscreenCanvas(560, 560).getContext("2d");
      context.drawImage(image, 0, 0, 560, 560);
      return new Int32Array(context.getImageData(0, 0, 560, 560).data.buffer).reduce(
        (digest, pixel) => (Math.imul(digest, 31) + pixel) | 0,
      );
    });
  const pictures = new Set([await saved()]);
  for (const name of ["Layers", "Walls"]) {
    await figure.press(name);
    await figure.expectOn(name);
    pictures.add(await saved());
  }
  await figure.expectSpec({ layout: "layers", guides: "", position: "3 5 5" });
  expect(pictures.size).toBe(3);
});

test("too many panels and a bad step are explained, and the figure stays", async ({ host }) => {
  const figure = await host('<slow-nim controls="full" slice="0..3, 0..3, 0..3, 0..3"></slow-nim>');
  await (await figure.rendered()).openSettings();
  const before = [await figure.spec(), await figure.digest()];
  for (const [slice, cause] of [
    ["0..3, 0..3, 0..20, 0..20", /441 panels, and the limit is 256; shorten/],
    ["0..9 by 0, 0..9, 3", /"0\.\.9 by 0".*at least 1/],
  ]) {
    await figure.type("Slice", slice);
    await expect(figure.alert).toHaveText(cause);
    expect([await figure.spec(), await figure.digest()]).toEqual(before);
  }
});

test("a level of NIM(4,3) opens cut through its centre, on its critical positions", async ({ host }) => {
  const figure = await (await host('<slow-nim k="3" total="24"></slow-nim>')).rendered();
  const level = box([24, 24, 24])
    .map(([x, y, z]) => [x, y, z, 24 - x - y - z])
    .filter((piles) => piles[3] >= 0);
  const places = await survey(figure, level);
  const seen = level.filter((_, index) => places[index]);
  expect(Math.max(...seen.map((piles) => piles[3]))).toBe(6);
  expect(seen.filter((piles) => piles[3] === 6)).toHaveLength(level.filter((piles) => piles[3] === 6).length);
});

test("at 1440 × 900 the explorer's picture fills the window's height", async ({ explore, page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  const figure = await explore();
  const [low, high] = [await figure.locate([0, 0, 4]), await figure.locate([10, 10, 4])];
  expect(Math.min(high.x - low.x, low.y - high.y)).toBeGreaterThan(540);
  await expect(figure.stage).toBeInViewport({ ratio: 1 });
});
