// What a reader does with the examples' figure: (3, 5, 5) in the plane x₃ = 5.

import { join } from "node:path";
import { test as base, expect } from "@playwright/test";

/** Fails any test whose page throws, or asks another machine for anything. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.route(
      (url) => /^https?:$/.test(url.protocol) && url.hostname !== "127.0.0.1",
      (route) => {
        faults.push(`a request for ${route.request().url()}`);
        return route.abort();
      },
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Opens a built page as a web server would hand it out. */
export async function visit(page, folder, file) {
  await page.route("http://127.0.0.1/**", (route) =>
    route
      .fulfill({ path: join(folder, new URL(route.request().url()).pathname) })
      .catch(() => route.fulfill({ status: 404 })),
  );
  await page.goto(`http://127.0.0.1/${file}`);
  return page.locator("slow-nim");
}

export const positionOf = (figure) => figure.evaluate((element) => element.spec.position);

/** Clicks the cell of (2, 4, 5) with the mouse, which is a move from (3, 5, 5). */
export async function playMove(figure) {
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.locator(".verdict")).toHaveText("The player to move loses in 6 moves.");
  await figure.getByRole("application").hover();
  const position = await figure.evaluate(async (element) => {
    await element.rendered();
    const [cell, box] = [element.locate([2, 4, 5]), element.getBoundingClientRect()];
    return { x: cell.x - box.x, y: cell.y - box.y };
  });
  await figure.click({ position });
  await expect(figure.locator(".verdict")).toHaveText("The player to move wins in 5 moves.");
  expect(await positionOf(figure)).toBe("2 4 5");
}

export function expectScheme(figure, scheme) {
  return expect(figure.locator("[part=frame]")).toHaveCSS("color-scheme", scheme);
}

/** Plays a move and darkens the host. The figure must be repainted, and keep the game. */
export async function playThenDarken(figure, darken) {
  const pixels = () =>
    figure
      .locator("[part=picture] canvas")
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  await playMove(figure);
  await expectScheme(figure, "light");
  const light = await pixels();
  await darken();
  await expectScheme(figure, "dark");
  await expect.poll(async () => (await pixels()) === light).toBe(false);
  expect(await positionOf(figure)).toBe("2 4 5");
}
