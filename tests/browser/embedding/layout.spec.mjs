// The element as a guest: in the host's layout, colours and printouts.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { expectNoSidewaysScroll, frames, lightness } from "../support/tools.mjs";

const TAG = '<slow-nim slice="0..8, 0..8, 5" position="3 5 5"></slow-nim>';

test("forty figures all draw; those off screen wait, and idle ones do nothing", async ({ host, page }) => {
  await page.addInitScript(() => {
    window.wakeUps = 0;
    for (const name of ["requestAnimationFrame", "setTimeout", "setInterval"]) {
      const schedule = window[name];
      window[name] = (callback, ...rest) =>
        schedule((...given) => callback(...given, window.wakeUps++), ...rest);
    }
  });
  const slice = (index) => (index % 2 ? "0..9, 0..9, 0..9" : `0..12, 0..12, ${index}`);
  await host(
    Array.from({ length: 40 }, (_, index) => `<slow-nim slice="${slice(index)}"></slow-nim>`).join(""),
  );
  const figures = Array.from({ length: 40 }, (_, index) => new Figure(page, `slow-nim >> nth=${index}`));
  await figures[0].expectDrawn();
  expect(await figures[20].coverage()).toBe(0);
  for (const figure of figures) {
    await figure.element.evaluate((figure) => figure.scrollIntoView());
    await frames(page, 2);
    await figure.expectDrawn();
  }
  expect(await figures[0].coverage()).toBeGreaterThan(0.05);
  await frames(page);
  const before = await page.evaluate(() => wakeUps);
  await frames(page, 20);
  expect(await page.evaluate(() => wakeUps), "only the test's own frames").toBe(before + 20);
});

test("a figure in a closed section, tab or slide has the right size when revealed", async ({
  host,
  page,
}) => {
  await host(`<details style="width: 700px"><summary>More</summary>${TAG}</details>
    <div hidden style="width: 450px">${TAG}</div><div style="width: 0; overflow: hidden">${TAG}</div>`);
  const reveals = [
    (box) => box.toggleAttribute("open"),
    (box) => box.removeAttribute("hidden"),
    (box) => box.removeAttribute("style"),
  ];
  for (const [index, reveal] of reveals.entries()) {
    const figure = await new Figure(page, `slow-nim >> nth=${index}`).rendered();
    await figure.element.locator("..").evaluate(reveal);
    await figure.stage.scrollIntoViewIfNeeded();
    await figure.expectSharp();
    await figure.clickCell([7, 1, 5]);
    await figure.expectPosition([7, 1, 5]);
  }
});

for (const scaling of ["transform: scale(0.6)", "transform: scale(1.5)", "zoom: 1.25"]) {
  test(`with ${scaling}, hover and click hit the cell that is seen`, async ({ host, page }) => {
    const figure = await (
      await host(`<div style="width: 800px; transform-origin: 0 0">${TAG}</div>`)
    ).rendered();
    // Measured before the scaling, so that `locate` cannot make up for a mistake in picking.
    const [cell, before] = [await figure.locate([7, 1, 5]), await figure.stage.boundingBox()];
    await page.addStyleTag({ content: `div { ${scaling} }` });
    await frames(page);
    const after = await figure.stage.boundingBox();
    const scale = after.width / before.width;
    const [x, y] = ["x", "y"].map((axis) => after[axis] + (cell[axis] - before[axis]) * scale);
    await page.mouse.move(x, y);
    await expect(figure.readOut).toContainText("(7, 1, 5)");
    await page.mouse.click(x, y);
    await figure.expectPosition([7, 1, 5]);
    if (scale > 1) await figure.expectSharp();
  });
}

const CONTEXTS = {
  "a flex row": `<div style="display: flex"><p>Text</p>${TAG}</div>`,
  "a centred column": `<div style="display: flex; flex-direction: column; align-items: center">${TAG}</div>`,
  "a grid": `<div style="display: grid; grid-template-columns: 1fr; place-items: center">${TAG}</div>`,
  "a table": `<table><tr><td>${TAG}</td></tr></table>`,
  "a float": `<figure style="float: right; margin: 0">${TAG}</figure>`,
  "a line of text": `<p>See <span style="display: inline-block">${TAG}</span> here.</p>`,
  "a reset of all styles": `<style>slow-nim { all: unset }</style>${TAG}`,
};

for (const [name, body] of Object.entries(CONTEXTS)) {
  test(`in ${name} it neither collapses nor overflows`, async ({ host, page }) => {
    const figure = await host(body);
    for (const width of [1000, 320]) {
      await page.setViewportSize({ width, height: 700 });
      await figure.expectSharp();
      await expectNoSidewaysScroll(page);
      expect((await figure.stage.boundingBox()).width).toBeGreaterThan(width / 2);
    }
  });
}

test("hostile styles on the host change nothing inside", async ({ host, page }) => {
  const figure = await host(TAG);
  await figure.expectDrawn();
  const look = async () => [
    await figure.digest(),
    await figure.panel.boundingBox(),
    await figure.moves.first().boundingBox(),
  ];
  const before = await look();
  await page.addStyleTag({
    content: `* { font: italic 40px/3 serif !important; letter-spacing: 5px; text-align: right; text-indent: 2em;
      text-transform: uppercase; white-space: pre; direction: rtl; box-sizing: content-box; --ink: red; --page: red }
      button, canvas, div, input, p, svg { display: none !important }`,
  });
  await frames(page);
  expect(await look()).toEqual(before);
});

const DARK_SWITCHES = {
  "a class on the body": () => document.body.classList.add("dark"),
  "a slow fade of the background alone": () => document.querySelector("main").classList.add("fade"),
  "the root's colour scheme": () => document.documentElement.style.setProperty("color-scheme", "dark"),
  "a rule added by script": () =>
    document.styleSheets[0].insertRule("main { background: #111; color: #eee }"),
  "a checkbox and CSS alone": () => document.querySelector("input").click(),
};
const DARK_STYLES = `<style>.dark { background: oklch(0.2 0.02 250); color: #eee }
  .fade { background: #111; transition: background 0.3s } :checked + main { background: #111 }</style>`;

/** Cells keep their sides in both themes, so this looks at the ink of the title. */
async function isDrawnDark(figure) {
  const ink = await figure.canvas.evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const alpha = data.findIndex((value, index) => index % 4 === 3 && value > 127);
    return [...data.slice(alpha - 3, alpha)];
  });
  return lightness(ink) > 128;
}

for (const [name, turnDark] of Object.entries(DARK_SWITCHES)) {
  test(`it follows a dark mode made by ${name}, and keeps its state`, async ({ host, page }) => {
    const tag = '<slow-nim slice="0..59, 0..59, 5"></slow-nim>';
    const figure = await (await host(`${DARK_STYLES}<input type="checkbox"><main>${tag}</main>`)).rendered();
    await figure.clickCell([20, 40, 5]);
    expect(await isDrawnDark(figure)).toBe(false);
    await page.evaluate(turnDark);
    await expect.poll(() => isDrawnDark(figure)).toBe(true);
    await figure.expectPosition([20, 40, 5]);
  });
}

test("a white page stays light on a dark system, and `theme` overrules the page", async ({ host, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const figure = await (await host('<slow-nim slice="0..59, 0..59, 5"></slow-nim>')).rendered();
  expect(await isDrawnDark(figure)).toBe(false);
  await figure.setSpec({ slice: "0..59, 0..59, 5", theme: "dark" });
  expect(await isDrawnDark(figure)).toBe(true);
  await expect(figure.element.locator(".frame")).toHaveCSS("background-color", /rgb\(\d\d, \d\d, \d\d\)/);
});

test("print shows every figure, even those never scrolled to, without controls", async ({ host, page }) => {
  const tags = [3, 4, 5].map((pile) => `<slow-nim controls="full" position="3 5 ${pile}"></slow-nim>`);
  const figure = await host(tags.join('<div style="height: 3000px"></div>'));
  await figure.expectDrawn();
  const pdf = (await page.pdf()).toString("latin1");
  const pictures = pdf.match(
    /\/Subtype \/Image\s+\/Width \d{4}\s+\/Height \d+\s+\/ColorSpace (?!\/DeviceGray)/g,
  );
  expect(pictures).toHaveLength(3);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("canvas:visible")).toHaveCount(3);
  await expect(page.locator(":is(button, input, select, summary):visible")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  await figure.expectPlayable();
});

test("on a denser screen it stays sharp", async ({ host, page, context }) => {
  const figure = await host(TAG);
  await figure.expectDrawn();
  const session = await context.newCDPSession(page);
  for (const [deviceScaleFactor, reducedMotion] of [
    [2, "reduce"],
    [3, "no-preference"],
  ]) {
    await session.send("Emulation.setDeviceMetricsOverride", {
      ...page.viewportSize(),
      deviceScaleFactor,
      mobile: false,
    });
    // An emulated density reaches media queries only when some other feature changes.
    await page.emulateMedia({ reducedMotion });
    await page.waitForFunction((ratio) => devicePixelRatio === ratio, deviceScaleFactor);
    await figure.expectSharp();
  }
});

for (const slice of ["4..13, 0..9, 5", "4..13, 0..9, 5, 6"]) {
  test(`Start over stays in the row of the view buttons under ${slice}`, async ({ host }) => {
    const figure = await host(`<slow-nim slice="${slice}"></slow-nim>`);
    await figure.press("Pan up");
    const middleOf = async (name) => {
      const { y, height } = await figure.button(name).boundingBox();
      return y + height / 2;
    };
    for (let width = 620; width <= 1240; width += 20) {
      await figure.element.evaluate((element, width) => {
        element.style.cssText = `width: ${width}px; max-width: none`;
      }, width);
      expect(await middleOf("Start over"), `at ${width} px`).toBeCloseTo(
        await middleOf("Pan, turn and zoom"),
        -1,
      );
    }
  });
}
