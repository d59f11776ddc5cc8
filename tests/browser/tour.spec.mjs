// The gallery as a tour.

import { expect, test } from "./support/fixtures.mjs";

const link = (page, name) => page.getByRole("navigation", { name: "Tour" }).getByRole("link", { name });

test("Next visits every view of the gallery under its caption, and comes round", async ({
  explore,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const figure = await explore();
  const stops = await page.locator("#gallery li").evaluateAll((cards) =>
    cards.map((card) => ({
      caption: `${card.querySelector("strong").textContent}. ${card.querySelector("p").textContent}`,
      spec: Object.fromEntries(
        new URLSearchParams(card.querySelector("a").hash.slice(1).replaceAll("+", "%2B")),
      ),
    })),
  );
  expect(stops.length).toBeGreaterThan(12);
  await expect(link(page, "Previous")).toHaveCount(0);
  for (const [index, { caption, spec }] of [...stops.entries(), [0, stops[0]]]) {
    await page.locator("#tour-next").press("Enter");
    await expect(page.locator("#caption")).toHaveText(caption);
    await expect(page.locator("#tour-place")).toHaveText(`${index + 1} / ${stops.length}`);
    expect(await (await figure.rendered()).spec()).toEqual({ ...spec, controls: "full" });
    await expect(figure.alert).toHaveCount(0);
  }
  await link(page, "Previous").click();
  await expect(page.locator("#caption")).toHaveText(stops.at(-1).caption);
});

test("a reader may wander off a stop and go on, and the caption owns up to it", async ({ explore, page }) => {
  const figure = await explore();
  await link(page, "Tour").click();
  const title = page.locator("#caption strong");
  const first = await title.textContent();
  await figure.button("Step forward").click();
  await figure.expectSpec({ position: "2 4 5" });
  await expect(title).toHaveText(first);
  await figure.button("3D").click();
  await expect(page.locator("#caption")).not.toContainText(first);
  await link(page, "Next").click();
  await expect(page.locator("#tour-place")).toHaveText(/^2 \//);
  await page.reload();
  await link(page, "Previous").click();
  await expect(title).toHaveText(first);
  expect(await (await figure.rendered()).spec()).not.toHaveProperty("moves");
});
