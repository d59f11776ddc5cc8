// What the releases promised to pages: saved links and snippets, and the element's interface.

import { recording } from "../../release/recording.mjs";
import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { preparePlay } from "../support/game.mjs";
import { record } from "../support/quiz.mjs";
import { built, pageOf } from "../support/site.mjs";
import { take } from "./student.mjs";

const savedAs = (wanted) => recording("links").filter(({ format }) => format === wanted);
const PLANE = '<slow-nim slice="0..8, 0..8, 5" position="3 5 5"></slow-nim>';

async function expectOpened(figure, { spec, dealt }) {
  await figure.rendered();
  expect(await figure.spec()).toMatchObject({ ...spec, ...(dealt && { position: dealt }) });
  await expect(figure.alert).toHaveCount(0);
  if (spec.controls === "exercise" && !spec.task) await expect(figure.moves).toHaveCount(3);
  else await figure.expectDrawn(0.005);
}

for (const format of ["link", "element", "iframe"]) {
  test(`each saved ${format} opens to the same spec`, async ({ page, site }) => {
    expect(savedAs(format).length).toBeGreaterThan(10);
    for (const { text, ...saved } of savedAs(format)) {
      await page.goto("about:blank");
      await page.goto(format === "link" ? `${site.origin}/${text}` : site.add(pageOf(text, "")));
      const figure = new Figure(format === "iframe" ? page.frameLocator("iframe") : page);
      await test.step(text, () => expectOpened(figure, saved));
    }
  });
}

test("every released attribute is observed", async ({ host }) => {
  const figure = await (await host("<slow-nim></slow-nim>")).rendered();
  const elements = savedAs("element");
  expect(new Set(elements.flatMap(({ spec }) => Object.keys(spec))).size).toBe(44);
  for (const saved of elements) {
    await figure.element.evaluate((element, spec) => {
      for (const key of element.getAttributeNames()) element.removeAttribute(key);
      for (const [key, value] of Object.entries(spec)) element.setAttribute(key, value);
    }, saved.spec);
    await expectOpened(figure, saved);
  }
});

test("the element's members answer as released", async ({ host }) => {
  const figure = await (await host(PLANE)).rendered();
  const answers = await figure.element.evaluate(async (element) => {
    element.spec = { slice: ["0..6", "0..6", 4n], misere: true, m: null };
    await element.rendered();
    const { x, y } = element.locate([2, 3n, 4]);
    const blob = await element.toBlob();
    return {
      spec: element.spec,
      found: element.positionAt(x, y),
      missing: [element.locate([20, 3, 4]), element.positionAt(-5, -5)],
      picture: [blob.type, (await createImageBitmap(blob)).width],
    };
  });
  expect(answers).toMatchObject({
    spec: { slice: "0..6, 0..6, 4", misere: expect.any(String) },
    found: [2n, 3n, 4n],
    missing: [null, null],
    picture: ["image/png", 2240],
  });
  expect(answers.spec).not.toHaveProperty("position");
});

test("change and error events bubble, with the released details and causes", async ({ host, page }) => {
  const figure = await (await host(PLANE)).rendered();
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["slow-nim-change", "slow-nim-error"])
      document.addEventListener(type, ({ detail }) => heard.push({ type, ...detail }));
  });
  const expectHeard = (type, detail) =>
    expect
      .poll(() => page.evaluate(() => heard))
      .toContainEqual(expect.objectContaining({ type, ...detail }));
  const expectChange = (cause, spec) =>
    expectHeard("slow-nim-change", { cause, spec: expect.objectContaining(spec) });

  await figure.setSpec({ slice: "0..8, 0..8, 5", position: "3 5 5", opponent: "computer" });
  await expectChange("script", { opponent: "computer" });
  await figure.clickCell([2, 4, 5]);
  await expectChange("play", { position: "2 4 5", moves: "1 2" });
  await expectChange("computer", { position: "2 3 4" });
  await figure.setSpec({ slice: "0..4, 0..4, 0..4" });
  await figure.stage.press("Shift+ArrowRight");
  await expectChange("view", { camera: expect.any(String) });
  await figure.setSpec({ color: "plaid" });
  await expectHeard("slow-nim-error", { message: expect.stringContaining("plaid") });
});

test("the released parts can be styled", async ({ host }) => {
  const parts = ["frame", "picture", "panel", "error"];
  const rules = parts.map((part, index) => `slow-nim::part(${part}) { outline-offset: ${index + 11}px }`);
  const figure = await (await host(`<style>${rules.join("")}</style>${PLANE}`)).rendered();
  await figure.setSpec({ color: "plaid" });
  for (const [index, part] of parts.entries())
    await expect(figure.element.locator(`[part~=${part}]`)).toHaveCSS("outline-offset", `${index + 11}px`);
});

test("the released CSS variables take effect", async ({ host }) => {
  const figure = await host(`<style>slow-nim {
    --slow-nim-background: rgb(250, 240, 230); --slow-nim-text: rgb(10, 20, 30); --slow-nim-accent: rgb(0, 200, 0);
    --slow-nim-font: monospace; --slow-nim-width: 810px; --slow-nim-height: 430px }</style>${PLANE}`);
  await figure.rendered();
  const [frame, panel] = ["frame", "panel"].map((part) => figure.element.locator(`[part~=${part}]`));
  await expect(frame).toHaveCSS("background-color", "rgb(250, 240, 230)");
  await expect(panel).toHaveCSS("color", "rgb(10, 20, 30)");
  await expect(panel).toHaveCSS("font-family", "monospace");
  expect(await frame.boundingBox()).toMatchObject({ width: 810, height: 430 });
  const hasAccent = (canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).includes(0xff00c800);
  };
  expect(await figure.canvas.evaluate(hasAccent)).toBe(true);
});

test("a seeded exercise asks the released question, and reports its answer as released", async ({
  host,
  page,
}) => {
  const figure = await host('<slow-nim controls="exercise" position="random" seed="4711"></slow-nim>');
  await figure.rendered();
  expect(await figure.spec()).toMatchObject({ position: "5 6 5", seed: "4711" });
  await page.evaluate(() =>
    document.addEventListener("slow-nim-answer", ({ detail }) => Object.assign(window, { detail })),
  );
  for (const key of ["1", "3", "Enter"]) await figure.stage.press(key);
  await expect
    .poll(() => page.evaluate(() => window.detail))
    .toMatchObject({ correct: true, position: "5 6 5", move: "1 3" });
});

test("a link in the prose adds its keys to the figure, and undefined clears a spec", async ({
  host,
  page,
}) => {
  const figure = await host(`<slow-nim id="grid" slice="0..8, 0..8, 5" position="3 5 5" split="2"></slow-nim>
    <slow-nim-link for="grid" misere split="">first</slow-nim-link>
    <slow-nim-link for="grid" position="2 3 4">second</slow-nim-link>`);
  await figure.rendered();
  for (const link of await page.locator("slow-nim-link").all()) await link.click();
  await figure.expectSpec({ position: "2 3 4", slice: "0..8, 0..8, 4", misere: expect.any(String) });
  expect(await figure.spec()).not.toHaveProperty("split");

  await figure.setSpec({ position: "1 1 1" });
  await figure.setSpec(undefined);
  await figure.expectSpec({ position: "3 5 5", split: "2" });
});

test("load and a link with reset both drop what the reader has done", async ({ host, page }) => {
  const figure = await host(`<slow-nim id="grid"></slow-nim>
    <slow-nim-link for="grid" reset color="outcome">link</slow-nim-link>`);
  const spec = { slice: "0..8, 0..8, 5", position: "3 5 5" };
  await (await figure.rendered()).setSpec(spec);
  for (const [goBack, added] of [
    [() => figure.element.evaluate((element, spec) => element.load(spec), spec), {}],
    [() => page.locator("slow-nim-link").click(), { color: "outcome" }],
  ]) {
    await (await figure.rendered()).clickCell([2, 4, 5]);
    await figure.expectPosition([2, 4, 5]);
    await goBack();
    await figure.expectSpec({ ...spec, ...added });
  }
});

test("an answer names the whole game, or no move if the task is not played", async ({ host, page }) => {
  await preparePlay(page);
  for (const [task, move] of Object.entries({ win: "2 3, 2 3, 2 3", outcome: "" })) {
    const figure = await host(`<slow-nim task="${task}" position="0 3 3"></slow-nim>`);
    const answers = await record(page, "slow-nim-answer");
    await take(figure, "right");
    expect(await answers()).toMatchObject([
      { correct: true, position: "0 3 3", move, question: 1, attempt: 1 },
    ]);
  }
});

test("show-page opens the pages that the explorer carries", async ({ page, site }) => {
  for (const name of ["lecture", "examples"]) {
    const [, title] = built(`${name}.html`).match(/<title>(.*?)<\/title>/);
    site.add(built("slow-nim.html"), { name: `slow-nim.html?show-page=${name}` });
    await page.goto(`${site.explorer}?show-page=${name}`);
    await expect(page).toHaveTitle(title);
    await expect((await new Figure(page).rendered()).alert).toHaveCount(0);
  }
});

test("a block of phrases reaches the figures of its language", async ({ host }) => {
  const figure = await host(`<script type="text/slow-nim-words" lang="it">
      verdict-wins = Chi muove vince in { $moves } mosse.
    </script><div lang="it"><slow-nim position="2 4 5"></slow-nim></div>`);
  await expect(figure.element.getByText("Chi muove vince in 5 mosse.").first()).toBeAttached();
});
