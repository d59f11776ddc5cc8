// <slow-nim-link>: prose that drives a figure.

import { expect, test } from "../support/fixtures.mjs";

const FIGURE = '<slow-nim id="f" slice="0..8, 0..8, 5" position="3 5 5"></slow-nim>';
const linkWith = (attributes) => `<p>See <slow-nim-link for="f" ${attributes}>this one</slow-nim-link>.</p>`;
const LOG = `<script>changes = []; addEventListener("slow-nim-change", (event) => changes.push(event.detail.spec))</script>`;

async function open(host, attributes) {
  const figure = await (await host(linkWith(attributes) + FIGURE + LOG)).rendered();
  await figure.page.evaluate("changes = []");
  return { figure, link: figure.page.getByRole("button", { name: "this one" }) };
}

for (const [way, enter, leave] of [
  ["hover", (link) => link.hover(), (link) => link.page().mouse.move(1, 1)],
  ["focus", (link) => link.focus(), (link) => link.blur()],
]) {
  test(`${way} previews a state, and leaves the reader's game as it was`, async ({ host, page }) => {
    const { figure, link } = await open(host, 'position="2 3 4"');
    await figure.move([2, 4, 5]).click();
    await page.mouse.move(1, 1);
    await figure.rendered();
    const [spec, picture] = [await figure.spec(), await figure.digest()];
    await enter(link);
    await expect(figure.field("Position")).toHaveValue("2 3 4");
    expect(await figure.digest()).not.toBe(picture);
    expect(await figure.spec()).toEqual(spec);
    await leave(link);
    await expect.poll(() => figure.digest()).toBe(picture);
    expect(await page.evaluate("changes")).toEqual([spec]);
  });
}

for (const [way, press] of [
  ["a click", (link) => link.click()],
  ["Enter", (link) => link.press("Enter")],
]) {
  test(`${way} applies the keys, and moves the slice to the position`, async ({ host, page }) => {
    const { figure, link } = await open(host, 'position="12 13 9" color="outcome"');
    await press(link);
    await page.mouse.move(1, 1);
    await link.blur();
    await figure.expectSpec({ position: "12 13 9", color: "outcome" });
    await figure.clickCell([11, 11, 9]);
    await figure.expectPosition([11, 11, 9]);
    expect(await page.evaluate("changes.length")).toBe(2);
    await figure.button("Start over").click();
    await figure.expectPosition([3, 5, 5]);
  });
}

test("a link may lead to another game or another view", async ({ host }) => {
  for (const [attributes, name] of [
    ['position="2 3 4 5"', /NIM\(4,3\)/],
    ['slice="0..6, 0..6, 0..6, 0..6" show="critical" m="6"', /Critical positions of NIM\(4,3\)/],
    ['layout="piles"', /Piles of 3, 5, 5 stones/],
    ["misère", /misère/],
  ]) {
    const { figure, link } = await open(host, attributes);
    await link.click();
    await expect(figure.stage).toHaveAccessibleName(name);
    await expect(figure.alert).toHaveCount(0);
  }
});

test("a wrong link says what is wrong, and the figure stays", async ({ host, page }) => {
  const { figure, link } = await open(host, 'position="3 x 5"');
  await link.click();
  await expect(figure.alert).toContainText('"x"');
  expect(await figure.position()).toEqual([3, 5, 5]);
  await host(`<slow-nim-link for="g" postion="1 2 3">lost</slow-nim-link>${FIGURE}`);
  await expect(page.locator("slow-nim-link").getByRole("alert")).toContainText(/"position".*"g" is not/);
});

test("a link is plain text in print and without scripts", async ({ host, page }) => {
  const lookOf = (part) => {
    const { color, textDecorationLine, borderBottomStyle } = getComputedStyle(part);
    return { color, textDecorationLine, borderBottomStyle };
  };
  const { link } = await open(host, 'position="2 3 4"');
  const plain = await page.locator("body > p").evaluate(lookOf);
  expect(await link.evaluate(lookOf)).not.toEqual(plain);
  await page.emulateMedia({ media: "print" });
  expect(await link.evaluate(lookOf)).toEqual(plain);
  await host(linkWith('position="2 3 4"'), { head: "" });
  expect(await page.locator("body").innerText()).toBe("See this one.");
});

test("with reset, a link shows and applies the same state whatever came before", async ({ host, page }) => {
  const figure = await host(`<slow-nim-link for="f" misere split="2">misère</slow-nim-link>
    <slow-nim-link for="f" position="3 5 5" reset="false">kept</slow-nim-link>
    <slow-nim-link for="f" position="3 5 5" reset>lost</slow-nim-link>${FIGURE}`);
  const link = (name) => page.getByRole("button", { name, exact: true });
  const authored = await (await figure.rendered()).spec();
  await figure.move([2, 4, 5]).click();
  for (const name of ["misère", "kept"]) await link(name).click();
  await expect(figure.verdict).toContainText("wins");

  await link("lost").hover();
  await expect(figure.verdict).toContainText("loses");
  expect(await figure.spec()).toHaveProperty("misere");
  await link("lost").click();
  await expect.poll(() => figure.spec()).toEqual(authored);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("reset goes back to the position that was dealt, and deals no other", async ({ host, page }) => {
  const figure = await host(`${linkWith("reset")}<slow-nim id="f" position="random" k="3"></slow-nim>`);
  const dealt = await (await figure.rendered()).position();
  await figure.moves.first().click();
  await expect.poll(() => figure.position()).not.toEqual(dealt);
  await page.getByRole("button", { name: "this one" }).click();
  await figure.expectPosition(dealt);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a tap draws the linked figure once, with no preview before it", async ({ host, page }) => {
    const { figure, link } = await open(host, 'color="outcome"');
    await figure.element
      .locator(".canvases canvas")
      .first()
      .evaluate((canvas) => {
        const context = canvas.getContext("2d");
        const clear = context.clearRect.bind(context);
        window.paints = 0;
        context.clearRect = (...area) => {
          window.paints++;
          clear(...area);
        };
      });
    await link.tap();
    await figure.expectSpec({ color: "outcome" });
    expect(await page.evaluate("paints")).toBe(1);
  });
});
