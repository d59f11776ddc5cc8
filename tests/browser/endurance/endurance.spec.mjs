// Long use: a random walk, memory, and a neighbour's failure.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { preparePlay } from "../support/game.mjs";
import { frames, seeded } from "../support/tools.mjs";

const KEYS = [
  "ArrowLeft",
  "ArrowUp",
  "Shift+ArrowRight",
  "Shift+ArrowDown",
  "Enter",
  "Space",
  "Backspace",
  "+",
  "-",
  ".",
  ">",
  "1",
  "2",
  "3",
  "Escape",
];
const TEXTS = {
  Position: ["3 5 5", "4 4 7 9", "0 0 0", "10^30 10^30+1 5", "", "-1", "7"],
  Slice: [
    "0..9, 0..9, 4",
    "0..6, 0..6, 0..6, 3",
    "2, 0..300, 0..200",
    "5..1",
    "1..41 by 4, 0..9, 7",
    "0..4, 0..4, 0..3, 1..7 by 3",
    "0..9 by 0, 0..9, 1",
  ],
  Total: ["9", "", "9999"],
  "Remoteness m": ["4..9", "", "x"],
  m: ["6", "3", "", "x"],
  "Piles per move k": ["1", "2", "1, 2", ""],
};
/** These act later or leave the page, so the state would not hold still to be compared. */
const RESTLESS = '[aria-label="Play to the end"], .question button, .more-opener';
const STEPS = 60;
/** What the walk's input can be refused for. A crash may say anything, so any other message counts as one. */
const REFUSALS = [
  /"-1" is negative/,
  /"x" is not a whole number/,
  /"5\.\.1" runs backwards/,
  /no position in the slice has \d+ stones/,
  /the position has \d+ piles? but the slice has \d+/,
  /has \d+ entries for \d+ piles/,
  /has \d+ ranges; a figure can show four/,
  /a step must be at least 1/,
  /every range of the slice needs the same step/,
  /is not a total mod \d+/,
  /is more than the number of piles/,
  /give at least two piles/,
  /has no M-rule/,
  /needs a (formula|position)/,
  /the limit (is|of) /,
];

/** The state, once the computer has moved. Piles that are only picked are no part of it. */
async function state(figure) {
  await figure.rendered();
  await expect(figure.moves.and(figure.page.locator("[aria-disabled=true]"))).toHaveCount(0);
  const text = await figure.panel.evaluateAll(([panel]) =>
    panel?.textContent
      .replace(panel.querySelector(".state :is(.take, .buttons)")?.textContent ?? "", "")
      .replace(/\s+/g, " "),
  );
  return [await figure.spec(), text];
}

function walker(page, figure, random) {
  const any = (list) => list[random(list.length)];
  const useAny = async (selector, use) => {
    const controls = await figure.element
      .locator(`${selector}:not([aria-disabled=true], ${RESTLESS}):visible`)
      .all();
    if (controls.length > 0) await use(any(controls));
  };
  return [
    () => useAny(":is(.toolbar, .body) button", (button) => button.click()),
    () => useAny(":is(.toolbar, .more) button", (button) => button.click()),
    () => useAny(".panel button", (button) => button.click()),
    () =>
      useAny(":is(.buttons button, .history button, .offer, .stop, .why summary)", (part) => part.click()),
    async () => {
      for (const part of [".pile", ".pile", ".pile", ".take"]) await useAny(part, (button) => button.click());
    },
    () => useAny("[type=checkbox]", (box) => box.click()),
    () => useAny("[type=range]", (slider) => slider.press(any(["ArrowLeft", "ArrowRight", "Home", "End"]))),
    () =>
      useAny("select", async (menu) =>
        menu.selectOption({ index: random(await menu.locator("option").count()) }),
      ),
    async () => {
      const { width, height } = await figure.stage.boundingBox();
      const position = { x: (width * (20 + random(60))) / 100, y: (height * (20 + random(60))) / 100 };
      // An offer may lie over the picture, and a reader may hit that too.
      await figure.stage.click({ position, force: true });
    },
    () => figure.stage.press(any(KEYS)),
    () => figure.stage.scrollIntoViewIfNeeded().then(() => figure.drag(random(200) - 100, random(200) - 100)),
    async (label = any(Object.keys(TEXTS))) => {
      // Only the critical positions have an m, and a figure that is being labelled has no panel.
      if (await figure.field(label).isVisible()) await figure.type(label, any(TEXTS[label]));
    },
    () => page.setViewportSize({ width: any([320, 500, 700, 1280]), height: any([600, 900]) }),
    () =>
      page
        .evaluate(() => navigation.canGoBack && navigation.back().finished.then(() => {}))
        .then(() => frames(page)),
  ];
}

for (const seed of [1, 2]) {
  test(`random walk ${seed} meets no error, and the URL always restores its state`, async ({
    explore,
    page,
    context,
    site,
  }) => {
    test.slow();
    await preparePlay(page);
    const figure = await explore();
    await figure.openSettings();
    const twin = new Figure(await context.newPage());
    await twin.page.goto(site.explorer);
    await page.bringToFront();
    const random = seeded(seed);
    const steps = walker(page, figure, random);
    await Promise.all([page, twin.page].map((each) => each.emulateMedia({ reducedMotion: "reduce" })));
    const visited = new Set();
    for (let step = 0; step < STEPS; step++) {
      await steps[random(steps.length)]();
      const here = await state(figure);
      visited.add(JSON.stringify(here[0]));
      const crashes = (await figure.alert.allTextContents()).filter(
        (message) => !REFUSALS.some((refusal) => refusal.test(message)),
      );
      expect(crashes, `step ${step}`).toEqual([]);
      if (await figure.alert.count()) await figure.button("Dismiss the message").click();
      const restored = async () => {
        await twin.page.evaluate((hash) => location.replace(hash || "#"), new URL(page.url()).hash);
        return state(twin);
      };
      await expect.poll(restored, { message: `step ${step}`, intervals: [20, 100] }).toEqual(here);
    }
    expect(visited.size).toBeGreaterThan(STEPS / 3);
    const keys = new Set([...visited].flatMap((spec) => Object.keys(JSON.parse(spec))));
    console.log([...keys].join(" "));
  });
}

/** Returns a function that measures what the page holds, after collecting its garbage. */
async function memoryGauge(page) {
  await page.addInitScript(() => {
    // The core is the last module that the script starts.
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...given) {
        super(...given);
        window.wasmMemory = this.exports.memory;
      }
    };
  });
  const session = await page.context().newCDPSession(page);
  return async () => {
    await frames(page);
    await page.requestGC();
    await page.requestGC();
    const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
    const { usedSize: heap } = await session.send("Runtime.getHeapUsage");
    return { nodes, listeners, heap, wasm: await page.evaluate(() => wasmMemory.buffer.byteLength) };
  };
}

function expectFlat(before, after, wasmSlack = 128 * 1024) {
  expect(after.wasm - before.wasm).toBeLessThanOrEqual(wasmSlack);
  expect(after.heap - before.heap).toBeLessThan(500_000);
  expect(after.nodes - before.nodes).toBeLessThan(20);
  expect(after.listeners - before.listeners).toBeLessThan(10);
}

test("memory stays flat over a thousand slider moves", async ({ explore, page }) => {
  const measure = await memoryGauge(page);
  const figure = await explore({ slice: "0..127, 0..127, 5", position: "30 50 5" });
  const slide = (count) =>
    figure.field("x₃").evaluate(async (slider, count) => {
      for (let move = 1; move <= count; move++) {
        slider.value = move % 201;
        slider.dispatchEvent(new Event("input"));
        await slider.getRootNode().host.rendered();
        if (move % 20 === 0) await new Promise(requestAnimationFrame);
      }
    }, count);
  // The engine compiles for several hundred moves, and its code counts as heap.
  await slide(700);
  const before = await measure();
  await slide(500);
  const halfway = await measure();
  await slide(500);
  await figure.expectSpec({ slice: `0..127, 0..127, ${500 % 201}` });
  const after = await measure();
  // The allocator may take one late step as it settles. A leak grows in both halves.
  expect(Math.min(halfway.wasm - before.wasm, after.wasm - halfway.wasm)).toBeLessThanOrEqual(64 * 1024);
  expectFlat(before, after, 1_000_000);
});

test("a host that swaps its pages twenty times draws each time and leaks nothing", async ({ host, page }) => {
  const measure = await memoryGauge(page);
  await host("");
  const roundTrips = (count) =>
    page.evaluate(async (count) => {
      for (let trip = 0; trip < count; trip++) {
        document.body.innerHTML = `<slow-nim slice="0..300, 0..300, 5" position="3 5 5" opponent="computer-first"></slow-nim>
          <slow-nim controls="full" slice="0..9, 0..9, 0..9, 9" k="2"></slow-nim>`;
        for (const figure of document.querySelectorAll("slow-nim"))
          while (!(figure.shadowRoot?.querySelector("canvas").width > 1))
            await new Promise(requestAnimationFrame);
        document.body.innerHTML = "<p>Another page</p>";
        await new Promise(requestAnimationFrame);
      }
    }, count);
  await roundTrips(4);
  const before = await measure();
  await roundTrips(20);
  // Memory never shrinks, and a slow trip holds more at once. A leak would be 20 slices of 360 kB.
  expectFlat(before, await measure(), 3_000_000);
});

test("figures that fail do not disturb their neighbour", async ({ host, page }) => {
  const failing = [
    'slice="nonsense"',
    'k="3" position="900 900 900 900 900"',
    'formula="1 / (x1 - x1) == 0"',
    'id="no-canvas"',
  ];
  const breakCanvas = `<script>const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...given) {
      return this.getRootNode().host?.id === "no-canvas" ? null : getContext.apply(this, given) }</script>`;
  const tags = failing.map((spec) => `<slow-nim controls="none" ${spec}></slow-nim>`);
  const figure = await host(`${breakCanvas}<slow-nim position="3 5 5"></slow-nim>${tags.join("")}`);
  for (const [index, cause] of [/nonsense/, /limit/, /zero/, /canvas/].entries())
    await expect((await new Figure(page, `slow-nim >> nth=${index + 1}`).rendered()).alert).toHaveText(cause);
  await figure.expectPlayable();
});
