// The element as a guest: however the host loads it, and whatever it forbids.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { built, fileUrl, pageOf, SCRIPT } from "../support/site.mjs";
import { frames } from "../support/tools.mjs";

const TAG = '<slow-nim position="3 5 5"><p>A still picture</p></slow-nim>';
const MODULE = '<script type="module" src="slow-nim.mjs"></script>';
const policy = (scripts) => ({ "content-security-policy": `default-src 'none'; script-src ${scripts}` });

test("a page opened from disk, offline, draws and plays", async ({ page, context }, testInfo) => {
  const path = testInfo.outputPath("notes.html");
  writeFileSync(path, pageOf(TAG, `<script src="${fileUrl("dist/slow-nim.js")}"></script>`));
  await context.setOffline(true);
  await page.goto(pathToFileURL(path).href);
  await new Figure(page).expectPlayable();
});

test("the module works from a blob URL, with no request", async ({ host, page }) => {
  const figure = await host(TAG, { head: '<link rel="icon" href="data:,">' });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const remoteness = await page.evaluate(async (source) => {
    const module = await import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    return module.remoteness([3, 5, 5]);
  }, built("slow-nim.mjs"));
  expect(remoteness).toBe(6);
  await figure.expectPlayable();
  expect(requests.filter((url) => !url.startsWith("blob:"))).toEqual([]);
});

test("under a strict policy it works, styled", async ({ host }) => {
  const headers = policy("'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'");
  const figure = await host(TAG.replace(">", ' controls="full">'), { headers });
  await figure.expectPlayable();
  await figure.openSettings();
  await expect(figure.canvas).toHaveCSS("position", "absolute");
  await figure.hoverCell(await figure.position());
  await expect(figure.readOut).toBeVisible();
});

test("where wasm is blocked, the fallback and the reason show, on a dark page too", async ({
  host,
  page,
  problems,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const head = `<meta name="color-scheme" content="dark">${SCRIPT}`;
  const figure = await host(TAG, { head, headers: policy("'self'") });
  await expect(figure.alert).toContainText("WebAssembly");
  await expect(page.getByText("A still picture")).toBeVisible();
  await expect(page.getByText("A still picture")).toHaveCSS("color", /rgb\(2\d\d, 2\d\d, 2\d\d\)/);
  await figure.rendered();
  expect(problems.splice(0).filter((problem) => !problem.includes("Content Security Policy"))).toEqual([]);
});

test("the element and the explorer work in a sandboxed frame", async ({ host, page, site }) => {
  for (const source of [site.add(pageOf(TAG)), site.explorer]) {
    await host(`<iframe sandbox="allow-scripts" width="1000" height="800" src="${source}"></iframe>`, {
      head: "",
    });
    await new Figure(page.frameLocator("iframe")).expectPlayable();
  }
});

for (const [name, head] of Object.entries({
  "the script twice": SCRIPT + SCRIPT,
  "the script, then the module": SCRIPT + MODULE,
  "the module, then the script": MODULE + SCRIPT.replace(">", " defer>"),
})) {
  test(`a page may load ${name}`, async ({ host, page }) => {
    await (await host(TAG, { head })).expectPlayable();
    expect(await page.evaluate(() => SlowNim.ready.then(() => SlowNim.remoteness([3, 5, 5])))).toBe(6);
  });
}

for (const width of [1000, 320]) {
  test(`at ${width} px, loading moves neither focus, scroll nor layout`, async ({ host, page }) => {
    await page.setViewportSize({ width, height: 700 });
    // No figure learns that it is in view, so each waits to be asked.
    await page.addInitScript(() => Object.assign(IntersectionObserver.prototype, { observe() {} }));
    const specs = ["none", "play", "full", "exercise"].map(
      (layout) => `controls="${layout}" position="3 5 6 9"`,
    );
    const tags = [...specs, "", 'slice="wrong" controls="none"'].map(
      (spec) => `<slow-nim ${spec}></slow-nim>`,
    );
    await host(`<input id="notes">${tags.join("")}`);
    await page.locator("#notes").focus();
    await page.evaluate(() => scrollTo(0, 200));
    const state = () => ({
      focus: document.activeElement.id,
      scroll: scrollY,
      heights: [...document.querySelectorAll("slow-nim")].map((figure) => figure.offsetHeight),
    });
    const before = await page.evaluate(state);
    await page.evaluate(() => {
      return Promise.all([...document.querySelectorAll("slow-nim")].map((figure) => figure.rendered()));
    });
    await frames(page);
    expect(await page.evaluate(state)).toEqual(before);
  });
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("an exported page shows its still picture", async ({ page, site }) => {
    const { renderFigure } = await import(fileUrl("dist/slow-nim.mjs"));
    await page.goto(site.add(renderFigure({ position: "3 5 5" }, "html")));
    await expect(page.locator("slow-nim > svg")).toBeVisible();
  });
});
