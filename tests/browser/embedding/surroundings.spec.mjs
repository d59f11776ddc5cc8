// Host pages and browsers that are not as a figure would like them.

import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { SCRIPT } from "../support/site.mjs";
import { frames, lightness } from "../support/tools.mjs";

const figureWith = (attributes = "", children = "") =>
  `<slow-nim slice="0..8, 0..8, 5" position="3 5 5" ${attributes}>${children}</slow-nim>`;

/** How far the lightest and darkest pixels of a part of the screen lie apart. */
async function contrastIn(page, clip) {
  const { data } = PNG.sync.read(await page.screenshot({ clip }));
  const levels = Array.from({ length: data.length / 4 }, (_, at) => lightness(data.subarray(4 * at)));
  return levels.reduce((a, b) => Math.max(a, b)) - levels.reduce((a, b) => Math.min(a, b));
}

async function expectLegible({ page, stage, verdict }) {
  const picture = await stage.boundingBox();
  const { y } = await page.locator("slow-nim").evaluate((figure) => figure.locate([4, 8, 5]));
  const heading = { ...picture, x: picture.x + 60, width: picture.width - 120, height: y - picture.y - 32 };
  expect(await contrastIn(page, heading)).toBeGreaterThan(150);
  expect(await contrastIn(page, await verdict.boundingBox())).toBeGreaterThan(150);
}

const fontSizeOf = (locator) =>
  locator.evaluate((part) => Number.parseFloat(getComputedStyle(part).fontSize));

for (const ink of ["#222", "#fff"]) {
  test(`text is legible over a dark layer that is no ancestor, where the host writes in ${ink}`, async ({
    host,
  }) => {
    const layer = '<div style="position:fixed;inset:0;background:#14213d"></div>';
    const slide = `<section style="position:relative;color:${ink}">${figureWith()}</section>`;
    const figure = await host(`<style>body{background:#fff}</style>${layer}${slide}`);
    await expectLegible(await figure.rendered());
  });
}

test("a light theme is legible under dark forced colours", async ({ host, page }) => {
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await expectLegible(await (await host(figureWith('theme="light"'))).rendered());
});

test("text follows the reader's setting, and an author can enlarge it", async ({ host, page }) => {
  await page.setViewportSize({ width: 1900, height: 1200 });
  const measure = async (attributes) => {
    const figure = await (await host(figureWith(attributes))).rendered();
    const term = await figure.stage.locator("button").first().boundingBox();
    return { panel: await fontSizeOf(figure.verdict), legend: term.width };
  };
  const expectDoubled = (large, usual) => {
    expect(large.panel / usual.panel).toBeCloseTo(2, 1);
    expect(large.legend / usual.legend).toBeCloseTo(2, 0);
  };
  const usual = await measure("");
  expectDoubled(await measure('text-size="24px"'), usual);
  const session = await page.context().newCDPSession(page);
  await session.send("Page.enable");
  await session.send("Page.setFontSizes", { fontSizes: { standard: 32 } });
  expectDoubled(await measure(""), usual);
});

test("the picture is painted again when its font arrives", async ({ host, page }) => {
  const figure = await (await host(figureWith('style="--slow-nim-font: Late, monospace"'))).rendered();
  const before = await figure.digest();
  const file = new URL(
    "../../../node_modules/pdfjs-dist/standard_fonts/LiberationSans-Bold.ttf",
    import.meta.url,
  );
  const source = `url(data:font/ttf;base64,${readFileSync(file, "base64")})`;
  await page.addStyleTag({ content: `@font-face { font-family: Late; src: ${source} }` });
  await expect.poll(() => figure.digest()).not.toBe(before);
});

test("a figure lives in whichever document holds it", async ({ host, page }) => {
  await (await host(`${figureWith()}<iframe width="950" height="600"></iframe>`)).rendered();
  await page.evaluate(async () => {
    const figure = document.querySelector("slow-nim");
    document.implementation.createHTMLDocument().body.append(figure);
    await new Promise(requestAnimationFrame);
    document.querySelector("iframe").contentDocument.body.append(figure);
  });
  const figure = new Figure(page.frameLocator("iframe"));
  await figure.expectPlayable();
  const ink = async () =>
    lightness((await figure.verdict.evaluate((part) => getComputedStyle(part).color)).match(/\d+/g));
  expect(await ink()).toBeLessThan(80);
  await figure.element.evaluate((element) =>
    element.ownerDocument.body.setAttribute("style", "background:#111"),
  );
  await expect.poll(ink).toBeGreaterThan(180);
});

test("a trusted-types policy without lit-html leaves the children, and is named", async ({
  host,
  page,
  problems,
}) => {
  const headers = { "content-security-policy": "trusted-types other" };
  const figure = await host(figureWith("", "<p>Fallback</p>"), { headers });
  await expect(figure.alert).toContainText("lit-html in the trusted-types list");
  await expect(page.getByText("Fallback")).toBeVisible();
  // The browser logs its own refusal.
  expect(problems.splice(0).filter((problem) => !/violates|Refused/.test(problem))).toEqual([]);
});

for (const [missing, removal, reason] of [
  [
    "wasm SIMD",
    `WebAssembly.validate = () => false;
     WebAssembly.Module = function () { throw new WebAssembly.CompileError("invalid opcode 0xfd"); };`,
    /SIMD/,
  ],
  ["WebAssembly", "delete globalThis.WebAssembly", /WebAssembly/],
  ["OffscreenCanvas", "delete globalThis.OffscreenCanvas", /newer browser/],
]) {
  test(`a browser without ${missing} keeps the children, and is told why`, async ({ host, page }) => {
    const figure = await host(figureWith("", "<p>Fallback</p>"), {
      head: `<script>${removal}</script>${SCRIPT}`,
    });
    await expect(figure.alert).toContainText(reason);
    await expect(page.getByText("Fallback")).toBeVisible();
  });
}

test("a drag ends even if its release is never heard", async ({ host, page }) => {
  const deaf = `<script>for (const type of ["pointerup", "pointercancel", "lostpointercapture", "click"])
    addEventListener(type, (event) => event.stopImmediatePropagation(), true)</script>`;
  const figure = await (await host(figureWith(), { head: deaf + SCRIPT })).rendered();
  await figure.drag(-120, 0);
  const { slice } = await figure.spec();
  expect(slice).not.toBe("0..8, 0..8, 5");
  const { x, y } = await figure.middle();
  await page.mouse.move(x - 200, y + 100, { steps: 4 });
  await frames(page);
  expect((await figure.spec()).slice).toBe(slice);
});

test("Share does not claim to have saved what a sandbox may have blocked", async ({ host, page, site }) => {
  await host(`<iframe sandbox="allow-scripts" src="${site.explorer}" width="1200" height="850"></iframe>`, {
    head: "",
  });
  const explorer = page.frameLocator("iframe");
  await explorer.getByRole("button", { name: "Share" }).click();
  await explorer.getByRole("button", { name: "SVG" }).click();
  await expect(explorer.locator("#share-status")).toContainText(/^Handed .* to the browser/);
});
