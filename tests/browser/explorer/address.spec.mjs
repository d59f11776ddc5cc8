// The URL holds the explorer's state, and bad input never costs the last good figure.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

test("a reload restores the view, the filters and the moves played", async ({ explore, page }) => {
  const figure = await explore({
    slice: "0..9, 0..9, 0..9, 5",
    position: "3 5 6 5",
    alt: "a + b & c = 100% #1",
  });
  await figure.openSettings();
  await figure.field("Show").selectOption("N");
  await figure.field("Sorted positions only").check();
  await figure.stepForward();
  await figure.stepForward();
  await figure.button("Turn left").click();
  await figure.field("cutaway").fill("2");
  await expect(page).toHaveURL(/cut=x1%3E7/);
  const [spec, digest] = [await figure.spec(), await figure.digest()];
  await page.reload();
  await figure.rendered();
  expect([await figure.spec(), await figure.digest()]).toEqual([spec, digest]);
  await figure.button("Back to the start").click();
  await figure.expectPosition([3, 5, 6, 5]);
});

test("Back undoes a move and Forward repeats it; looking around adds no history", async ({
  explore,
  page,
}) => {
  const figure = await explore();
  const start = await figure.position();
  await figure.moves.last().click();
  const next = await figure.position();
  for (const name of ["Zoom in", "Pan up", "Raise x₃ by 1"]) await figure.press(name);
  await page.goBack();
  await figure.expectPosition(start);
  await page.goForward();
  await figure.expectPosition(next);
});

test("a state with every key cleared is not mistaken for the opening", async ({ explore, page }) => {
  const figure = await explore({ position: "3 5 5" });
  await figure.type("Position", "");
  await page.reload();
  expect(await (await figure.rendered()).spec()).toEqual({ controls: "full" });
});

test("links that a person or a form wrote are understood", async ({ explore }) => {
  for (const [fragment, position] of [
    ["position=3+5+5", "3 5 5"],
    ["position=(3,5,5)&", "(3,5,5)"],
    ["position=10^30+4,5,5", "10^30+4,5,5"],
  ]) {
    const figure = await explore(fragment);
    await figure.expectSpec({ position });
    await figure.expectDrawn();
  }
});

const DAMAGED = {
  "position=3%2": /broken % escape/,
  "position=3,5,5&position=1,1,1": /position twice/,
  "postion=3,5,5": /unknown key "postion"/,
  "slice=0..12,0..": /slice/,
  "controls=all": /unknown value "all"/,
  "slice=0..9999,0..9999,1": /limit/,
};

test("a damaged link says what is wrong and shows the opening", async ({ explore, page }) => {
  for (const [fragment, cause] of Object.entries(DAMAGED)) {
    const figure = await explore(fragment);
    await expect(page.getByRole("alert")).toHaveText(cause);
    await figure.expectPlayable();
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a damaged link pasted over a good one keeps the figure, the page and Start over", async ({
  explore,
  page,
}) => {
  const figure = await explore({ position: "3 5 5" });
  const spec = await figure.spec();
  for (const [fragment, cause] of Object.entries(DAMAGED)) {
    await page.evaluate((hash) => Object.assign(location, { hash }) && undefined, fragment);
    await expect(page.getByRole("alert").filter({ hasText: cause })).toBeVisible();
    expect(await figure.spec()).toEqual(spec);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  }
  await figure.stepForward();
  await figure.press("Start over");
  expect(await figure.spec()).toEqual(spec);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a position may be written in many ways", async ({ explore }) => {
  const figure = await explore();
  for (const text of [
    "3,5,5",
    "(3, 5, 5)",
    "[3; 5; 5]",
    "$(3,5,5)$",
    "3\t5\t5",
    "3\u00a05\u00a05",
    "３ ５ ５",
  ]) {
    await figure.type("Position", "1 1 1");
    await figure.type("Position", text);
    await figure.expectPosition([3, 5, 5]);
  }
});

test("bad input is explained in sight, stays to be corrected, and keeps the figure", async ({ explore }) => {
  const figure = await explore();
  await figure.openSettings();
  const [spec, digest] = [await figure.spec(), await figure.digest()];
  for (const [label, text, cause] of [
    ["Position", "3 -5 5", /"-5" is negative/],
    ["Position", "3 5.5 5", /5\.5/],
    ["Position", "3,,5", /missing/],
    ["Position", "1,000,000", /ambiguous/],
    ["Position", "<img src=x>", /<img/],
    ["Value of x₃", "seven", /seven/],
    ["Slice", "9..2, 0..5, 1", /backwards/],
    ["Slice", "0..5000, 0..5000, 1", /limit/],
    ["Parity of each pile", "odd, blue, any", /blue/],
    ["Piles per move k", "0", /k = 0/],
    ["Piles per move k", "4", /more than the number of piles/],
    ["Or the moves, as edges", "1 2, 2 9", /pile 9/],
  ]) {
    await figure.type(label, text);
    await expect(figure.alert).toHaveText(cause);
    await expect(figure.alert).toBeInViewport();
    await expect(figure.field(label)).toHaveValue(text);
    await figure.field(label).click();
    expect([await figure.spec(), await figure.digest()]).toEqual([spec, digest]);
    await figure.button("Dismiss the message").click();
    await expect(figure.field(label)).not.toHaveValue(text);
  }
});

test("a link with other controls shows the figure alone, to fill a frame", async ({ host, site, page }) => {
  await host(
    `<iframe width="800" height="540" src="${site.explorer}#controls=play&position=3,5,5"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  const entries = await page.evaluate(() => history.length);
  await new Figure(frame).expectPlayable();
  await expect(frame.locator("header")).toBeHidden();
  expect(await frame.locator("html").evaluate((root) => root.scrollHeight - root.clientHeight)).toBe(0);
  expect(await page.evaluate(() => history.length), "Back stays the host's").toBe(entries);
});
