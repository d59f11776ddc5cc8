// Chromium drops changes of address past 200 in ten seconds. Playwright usually turns that off.

import { chromiumOptions } from "../../../scripts/lib/setup.mjs";
import { expect, test } from "../support/fixtures.mjs";

const PRESSES = 260;

test.use({
  launchOptions: { ...chromiumOptions(), ignoreDefaultArgs: ["--disable-ipc-flooding-protection"] },
});

test("after Space is held from (300, 300, 300), the address is that of the figure", async ({
  explore,
  host,
  page,
}) => {
  await host("");
  const reached = await page.evaluate((count) => {
    for (let call = 1; call <= count; call++) history.replaceState(null, "", `#${call}`);
    return Number(location.hash.slice(1));
  }, PRESSES);
  expect(reached, "the protection is on").toBeLessThan(PRESSES);

  const figure = await explore({ position: "300 300 300" });
  // From inside the page, so that a slow machine cannot spread the presses thinly enough to pass.
  await figure.stage.evaluate(async (stage, count) => {
    for (let press = 0; press < count; press++) {
      stage.dispatchEvent(new KeyboardEvent("keydown", { key: " ", repeat: press > 0, bubbles: true }));
      await stage.getRootNode().host.rendered();
    }
  }, PRESSES);
  const spec = await figure.spec();
  expect(spec.moves.split(",")).toHaveLength(PRESSES);
  await expect.poll(() => decodeURIComponent(page.url())).toContain(`position=${spec.position}&`);
  await page.reload();
  expect(await (await figure.rendered()).spec()).toEqual(spec);
});
