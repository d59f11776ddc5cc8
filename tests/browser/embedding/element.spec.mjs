// The element's interface to a page's scripts and style sheets.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { SCRIPT } from "../support/site.mjs";
import { SLOW_SPEC, slowDownSolves } from "../support/tools.mjs";

const AUTHORED = { slice: "0..8, 0..8, 5", position: "3 5 5" };
const TAG = '<slow-nim slice="0..8, 0..8, 5" position="3 5 5"></slow-nim>';

const setAttributes = (figure, attributes) =>
  figure.element.evaluate((figure, attributes) => {
    for (const [key, value] of Object.entries(attributes))
      value === null ? figure.removeAttribute(key) : figure.setAttribute(key, value);
    return figure.rendered();
  }, attributes);

/** Returns a function that gives the events that have reached the document since it was last called. */
async function recordEvents(page) {
  const log = await page.evaluateHandle(() => {
    const log = [];
    for (const type of ["slow-nim-change", "slow-nim-error"])
      document.addEventListener(type, ({ detail }) => log.push(detail));
    return log;
  });
  return () => log.evaluate((log) => log.splice(0));
}

test("the observed attributes are the keys that the core knows", async ({ host, page }) => {
  const figure = await (await host(TAG)).rendered();
  await figure.setSpec({ shade: "outcome" });
  const [, keys] = (await figure.alert.textContent()).split("the keys are ");
  const observed = await page.evaluate(() => customElements.get("slow-nim").observedAttributes);
  expect(observed.sort()).toEqual([...keys.split(", "), "colour", "misère"].sort());
});

test("attributes are live, change together, and keep the reader's game", async ({ host, page }) => {
  const figure = await (await host(TAG)).rendered();
  await figure.stepForward();
  const played = await figure.spec();
  await setAttributes(figure, { color: "outcome" });
  expect(await figure.spec()).toEqual({ ...played, color: "outcome" });
  const events = await recordEvents(page);
  const larger = { slice: "0..8, 0..8, 2, 2", position: "1 2 2 2" };
  await setAttributes(figure, { ...larger, color: null });
  expect(await events()).toEqual([{ cause: "script", spec: larger }]);
});

test("events say what changed and why, and an error keeps the last good state", async ({ host, page }) => {
  const figure = await (await host(TAG)).rendered();
  const events = await recordEvents(page);
  await figure.stepForward();
  await figure.press("Zoom out");
  const spec = await figure.spec();
  expect(await events()).toMatchObject([{ cause: "play" }, { cause: "view", spec }]);
  await figure.setSpec(spec);
  expect(await events()).toEqual([]);
  for (const [wrong, cause] of [
    [{ show: "Q" }, '"Q"'],
    [{ position: [1e300, 1] }, "safe integer"],
    ["3 5 5", "object"],
  ]) {
    await figure.setSpec(wrong);
    await expect(figure.alert).toContainText(cause);
    expect(await events()).toEqual([{ message: await figure.alert.textContent() }]);
    expect(await figure.spec()).toEqual(spec);
  }
});

test("`spec` takes lists, numbers and flags, and replaces the whole state", async ({ host }) => {
  const figure = await (await host(TAG)).rendered();
  await figure.setSpec({ position: [1, 2n, 3, 4], k: 2, misere: true, sorted: false });
  expect(await figure.spec()).toEqual({ position: "1, 2, 3, 4", k: "2", misere: "true" });
  await expect(figure.stage).toHaveAccessibleName(/NIM\(4,2\)/);
});

test("Start over returns to the author's state in both compact layouts", async ({ host }) => {
  for (const controls of ["none", "play"]) {
    const figure = await (await host(TAG.replace(">", ` controls="${controls}">`))).rendered();
    await expect(figure.panel).toHaveCount(controls === "none" ? 0 : 1);
    await figure.clickCell([7, 7, 5]);
    await figure.stage.press("-");
    await figure.press("Start over");
    expect(await figure.spec()).toEqual({ ...AUTHORED, controls });
  }
});

test("a wrong first state shows the fallback and the cause, and can be mended", async ({ host }) => {
  const figure = await host(
    '<slow-nim controls="none" slice="8..0, 0..8, 5" position="3 5 5"><p>Still</p></slow-nim>',
  );
  await expect(figure.alert).toContainText("backwards");
  await expect(figure.element.getByText("Still")).toBeVisible();
  await expect(figure.panel).toHaveCount(0);
  await expect(figure.element.evaluate((figure) => figure.toBlob())).rejects.toThrow("backwards");
  await setAttributes(figure, { slice: AUTHORED.slice });
  expect(await figure.spec()).toEqual({ ...AUTHORED, controls: "none" });
  await figure.expectDrawn();
  await expect(figure.element.getByText("Still")).toBeHidden();
});

test("a first state that is cancelled can be started again", async ({ host, page }) => {
  await slowDownSolves(page);
  const figure = await host(`<slow-nim k="${SLOW_SPEC.k}" position="${SLOW_SPEC.position}"></slow-nim>`);
  await figure.button("Cancel").click();
  await expect(figure.alert).toContainText("cancelled");
  await figure.press("Start over");
  await expect(figure.element.getByRole("progressbar")).toBeVisible();
});

test("`spec` may be set before the script has loaded", async ({ host }) => {
  const early = `<script>document.querySelector("slow-nim").spec = ${JSON.stringify(AUTHORED)}</script>`;
  const figure = await host(`<slow-nim></slow-nim>${early}${SCRIPT}`, { head: "" });
  await figure.expectDrawn();
  await figure.setSpec({ position: "1 2 3" });
  await figure.stepForward();
  await figure.press("Start over");
  await expect(figure.field("Position")).toHaveValue("1 2 3");
});

test("an element that was never connected computes, saves a PNG, and draws once added", async ({
  host,
  page,
}) => {
  const figure = await host("");
  const made = await page.evaluate(async (spec) => {
    await SlowNim.ready;
    const figure = Object.assign(document.createElement("slow-nim"), { spec });
    const blob = await figure.toBlob();
    const { width } = await createImageBitmap(blob);
    const [place, position] = [figure.locate([3, 5, 5]), figure.positionAt(50, 50)];
    document.body.append(figure);
    return { type: blob.type, isLarge: width > 2000, place, position };
  }, AUTHORED);
  expect(made).toEqual({ type: "image/png", isLarge: true, place: null, position: null });
  await figure.expectSharp();
  await figure.expectPlayable();
});

test("rendered() draws a figure far off screen, where locate and positionAt agree", async ({ host }) => {
  const figure = await (await host(`<div style="height: 5000px"></div>${TAG}`)).rendered();
  await figure.expectDrawn();
  const found = await figure.element.evaluate((figure) => {
    const { x, y } = figure.locate([2n, 7n, 5n]);
    return [figure.positionAt(x, y), figure.locate([2, 7, 6]), figure.positionAt(0, 0)];
  });
  expect(found).toEqual([[2n, 7n, 5n], null, null]);
});

test("a game survives being moved, put aside, and taken into another document", async ({ host, page }) => {
  const figure = await host(`${TAG}<aside></aside><iframe width="900" height="600"></iframe>`);
  await figure.stepForward();
  const spec = await figure.spec();
  const events = await recordEvents(page);
  await figure.element.evaluate((figure) => document.querySelector("aside").append(figure));
  await figure.expectDrawn();
  expect(await events()).toEqual([]);
  await figure.element.evaluate(async (figure) => {
    figure.remove();
    await new Promise(requestAnimationFrame);
    document.querySelector("iframe").contentDocument.body.append(figure);
  });
  const moved = new Figure(page.frameLocator("iframe"));
  await moved.expectSharp();
  expect(await moved.spec()).toEqual(spec);
  await moved.expectPlayable();
});

test("CSS variables set the colours, the font and the size", async ({ host }) => {
  const figure =
    await host(`<style>body { --slow-nim-background: rgb(40, 0, 60); --slow-nim-text: rgb(255, 255, 0);
    --slow-nim-accent: rgb(0, 255, 0); --slow-nim-font: monospace; --slow-nim-width: 400px; --slow-nim-height: 450px }
    </style>${TAG}`);
  await figure.expectDrawn();
  const frame = figure.element.locator(".frame");
  await expect(frame).toHaveCSS("background-color", "rgb(40, 0, 60)");
  await expect(figure.verdict).toHaveCSS("color", "rgb(255, 255, 0)");
  await expect(figure.verdict).toHaveCSS("font-family", "monospace");
  expect(await figure.element.locator(".figure").boundingBox()).toMatchObject({ width: 400, height: 450 });
  const hasAccent = (canvas) =>
    new Uint32Array(
      canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
    ).includes(0xff00ff00);
  expect(await figure.canvas.evaluate(hasAccent)).toBe(true);
});

test("`load` starts over where an equal `spec` keeps the reader's moves", async ({ host }) => {
  const figure = await host("<slow-nim></slow-nim>");
  await figure.setSpec({ position: "3 5 5" });
  await figure.stepForward();
  await figure.setSpec({ position: "3 5 5" });
  expect(await figure.spec()).toHaveProperty("moves");
  await figure.element.evaluate((element) => element.load({ position: "3 5 5" }));
  expect(await (await figure.rendered()).spec()).toEqual({ position: "3 5 5" });
});
