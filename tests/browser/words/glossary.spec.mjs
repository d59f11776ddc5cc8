// Words explain themselves.

import { expect, test } from "../support/fixtures.mjs";

const TAG = '<slow-nim slice="0..8, 0..8, 5" position="3 5 6"></slow-nim><p id="outside">Notes</p>';
const definitionIn = (figure) => figure.element.getByRole("tooltip");
const term = (scope, name) => scope.getByRole("button", { name, exact: true }).first();

/** Where each term stands, its word there, and how its definition starts. */
const TERMS = [
  ["stage", "remoteness", /^Remoteness/],
  ["stage", "P", /^P-position/],
  ["stage", "N", /^N-position/],
  ["stage", "critical", /^Critical/],
  ["stage", "case A", /^Case A/],
  ["stage", "case B", /^Case B/],
  ["panel", "Remoteness", /^Remoteness/],
  ["panel", "N", /^N-position/],
  ["panel", "M-rule", /^The M-rule/],
  ["panel", "support", /^Support/],
];
const SUPPORTED = { slice: "0..8, 0..8, 5", position: "3 8 5", highlight: "critical" };

async function expectEveryTermToOpen(figure, open) {
  await figure.setSpec(SUPPORTED);
  await figure.panel.locator(".why > summary").click();
  for (const [place, word, definition] of TERMS) {
    await open(term(figure[place], word));
    await expect(definitionIn(figure)).toHaveText(definition);
    await expect(definitionIn(figure)).toBeInViewport({ ratio: 0.99 });
    await figure.page.keyboard.press("Escape");
    await figure.page.mouse.move(0, 0);
  }
  expect(await figure.spec()).toEqual(SUPPORTED);
  await figure.setSpec({ total: "12" });
  await open(term(figure.stage, "total"));
  await expect(definitionIn(figure)).toHaveText(/^Level/);
}

test("each term opens under the pointer, stays while it is read, and closes after", async ({
  host,
  page,
}) => {
  const figure = await host(TAG);
  await expectEveryTermToOpen(figure, (word) => word.hover());
  await definitionIn(figure).hover();
  await expect(definitionIn(figure)).toBeVisible();
  await page.locator("#outside").hover();
  await expect(definitionIn(figure)).toBeHidden();
});

test("each term opens on focus, and Escape closes it", async ({ host, page }) => {
  const figure = await host(TAG);
  await expectEveryTermToOpen(figure, (word) => word.focus());
  await expect(term(figure.stage, "total")).toHaveAccessibleDescription(/^Level/);
  await page.keyboard.press("Escape");
  await expect(definitionIn(figure)).toBeHidden();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("each term opens on a tap, and a tap elsewhere closes it", async ({ host, page }) => {
    const figure = await host(TAG);
    await expectEveryTermToOpen(figure, (word) => word.tap());
    await page.locator("#outside").tap();
    await expect(definitionIn(figure)).toBeHidden();
  });
});
