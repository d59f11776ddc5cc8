// What is on the first screen, and what waits until it is needed.

import { expect, test } from "../support/fixtures.mjs";

/** Underlined terms and the steps of the line are not counted, nor is the skip link, which is seen only in focus. */
const CONTROLS =
  ":is(a[href], button, input, select, textarea, summary, .stage):not(.term, .stop, #skip):visible";

test("at 1366 × 768 there are at most 26 controls, and only Play stands out", async ({ explore, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const figure = await explore();
  const names = await page
    .locator(CONTROLS)
    .evaluateAll((controls) =>
      controls
        .filter((control) => control.getBoundingClientRect().top < innerHeight)
        .map((control) => control.ariaLabel ?? control.textContent.trim()),
    );
  expect(names).toEqual(
    expect.arrayContaining(["NIM(4,3)", "Rounds", "Step forward", "Critical", "Play the computer", "x₃"]),
  );
  expect(names.length, names.join(", ")).toBeLessThanOrEqual(26);
  await expect(figure.element.locator(".main")).toHaveText(["Play the computer"]);
  await expect(figure.element.locator(".notice:visible")).toHaveText(/\w.*\./);
});

test("the skip link is the first stop, and leads to Play", async ({ explore, page }) => {
  const figure = await explore();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Skip to the game" })).toHaveCSS("clip-path", "none");
  await page.keyboard.press("Enter");
  await expect(figure.button("Play the computer")).toBeFocused();
});

test("every other view is under More, which moves nothing and closes on a choice", async ({ explore }) => {
  const figure = await explore();
  const stage = await figure.stage.boundingBox();
  for (const name of ["Level", "Layers", "Stones", "Chart", "Profile"]) {
    await figure.openMore();
    expect((await figure.stage.boundingBox()).y).toBe(stage.y);
    await expect(figure.button(name)).toHaveAccessibleDescription(/\w+ \w+/);
    await figure.button(name).click();
    await expect(figure.element.locator(".more")).toHaveCount(0);
    await figure.openMore();
    await expect(figure.button(name)).toHaveAttribute("aria-pressed", "true");
    await figure.page.keyboard.press("Escape");
    await expect(figure.button("More")).toBeFocused();
  }
  await figure.button("2D").click();
  await figure.press("Watch the values arrive");
  await figure.expectSpec({ reveal: "none" });
});

test("the buttons that move the view come only where they are needed, and then stay", async ({ host }) => {
  const figure = await host("<slow-nim></slow-nim>");
  for (const [spec, count] of [
    [{ slice: "0..8, 0..8, 5" }, 0],
    [{ slice: "4..12, 0..8, 5" }, 1],
    [{ slice: "0..4, 0..4, 0..4" }, 1],
    [{ layout: "graph", position: "3 4 5" }, 0],
    [{ layout: "graph", position: "10 11 12" }, 1],
    [{ slice: "0..40, 0..40, 5" }, 1],
  ]) {
    await figure.setSpec(spec);
    await expect(figure.button("Pan, turn and zoom"), JSON.stringify(spec)).toHaveCount(count);
  }
  await expect(figure.button("Zoom in")).toHaveCount(0);
  await figure.button("Pan, turn and zoom").click();
  for (let click = 0; click < 4; click++) await figure.button("Zoom in").click();
  await expect(figure.button("Reset the view")).toBeVisible();
});

test("with no position chosen Play deals one, and the picture keeps its place", async ({ host }) => {
  const figure = await (await host('<slow-nim slice="0..8, 0..8, 5, 6"></slow-nim>')).rendered();
  const stage = await figure.stage.boundingBox();
  await expect(figure.field("Position")).toHaveAttribute("placeholder", "Such as 3 5 5 5");
  await figure.button("Play the computer").click();
  await figure.expectSpec({ opponent: "computer", position: expect.stringMatching(/^\d \d \d \d$/) });
  expect(await figure.stage.boundingBox()).toMatchObject({ x: stage.x, width: stage.width });
});
