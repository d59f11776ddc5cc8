// The reader's place: the start, the way back, the tour across a reload, and no dead end.

import { solve } from "../../node/definitions.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { isP, playOut, preparePlay, winningMove } from "../support/game.mjs";

const title = (page) => page.getByRole("link", { name: "Exact Slow NIM", exact: true });

test("Start over and Reset the view go to where the reader came in, also after a reload or Back", async ({
  explore,
  page,
}) => {
  const figure = await explore({ slice: "0..8, 0..8, 0..8", show: "P", position: "3 5 5" });
  const start = await figure.spec();
  await figure.stepForward();
  await figure.press("Turn left");
  await expect(page).toHaveURL(/camera=/);
  await page.reload();
  await figure.press("Reset the view");
  await figure.expectSpec({ camera: "300, 22, 1" });
  await figure.stepForward();
  await page.goBack();
  await figure.expectPosition([2, 4, 5]);
  await figure.press("Start over");
  expect(await figure.spec()).toEqual(start);
});

test("the title leads to the first screen, in the reader's language, and offers the game that it left", async ({
  explore,
  page,
}) => {
  const first = await (await explore()).spec();
  await expect(title(page)).toHaveCount(0);
  const figure = await explore({
    slice: "0..9, 0..9, 5",
    guides: "",
    color: "outcome",
    position: "2 4 5",
    moves: "1 2",
    lang: "de",
  });
  const left = await figure.spec();
  await title(page).click();
  expect(await figure.spec()).toEqual({ ...first, lang: "de" });
  await page.getByRole("link", { name: "Back to your game" }).click();
  expect(await figure.spec()).toEqual(left);
});

test("the tour outlives Back and a reload, keeps the language, and takes a double click for one", async ({
  explore,
  page,
}) => {
  const figure = await explore({ position: "3 4 5", lang: "fr" });
  const place = page.locator("#tour-place");
  await page.locator("#start-tour").click();
  await page.getByRole("link", { name: "Next" }).dblclick();
  await expect(place).toHaveText("2 / 7");
  await figure.moves.first().click();
  await figure.moves.first().click();
  await page.reload();
  await expect(place).toHaveText("2 / 7");
  await page.goBack();
  await expect(page.locator("#caption")).toContainText("Every way");
  await figure.expectSpec({ lang: "fr", layout: "graph" });
  await figure.type("Position", "1 1 1");
  await expect(page.locator("#caption")).toContainText("The tour will wait");
});

test("every field that ends a game says so, and the history keeps the game too", async ({
  explore,
  page,
}) => {
  const figure = await explore({ position: "3 4 5", moves: "1 2, 1 3" });
  const game = await figure.spec();
  await figure.openSettings();
  for (const act of [
    () => figure.type("Slice", "0..5, 0..5, 2, 2"),
    () => figure.type("Piles per move k", "1"),
    () => figure.type("Position", ""),
    async () => (await figure.option("Opponent")).selectOption("computer"),
  ]) {
    await act();
    await expect(figure.element.locator(".remark")).toContainText("You have left a game.");
    await page.goBack();
    await expect.poll(() => figure.spec()).toEqual(game);
  }
});

test("Play the computer deals for the opening, and plays a chosen position as it is, with a word if it is lost", async ({
  explore,
  page,
}) => {
  await preparePlay(page);
  let figure = await explore();
  for (const [game, opening] of [
    ["NIM(3,2)", [7, 9, 4]],
    ["NIM(4,3)", [9, 11, 11, 6]],
  ]) {
    await (await explore()).button(game).click();
    await figure.expectPosition(opening);
    await figure.button("Play the computer").click();
    await figure.expectSpec({ hints: "off" });
    const dealt = await figure.position();
    expect([`${dealt}` === `${opening}`, isP(solve(dealt.length), dealt)]).toEqual([false, false]);
  }
  for (const [position, words] of [
    ["7 9 4", 0],
    ["3 5 5", 1],
  ]) {
    figure = await explore({ position });
    await figure.button("Play the computer").click();
    await figure.expectSpec({ position, hints: "off" });
    await expect(figure.panel.getByText("No move wins from here")).toHaveCount(words);
  }
  await figure.button("Hint").click();
  await expect(figure.panel.locator(".hint")).toHaveText(/^No move wins from here/);
  await figure.button("2D").click();
  await expect(figure.offer).toContainText("gives the answers away");
});

test("a win is celebrated", async ({ explore, page }) => {
  await preparePlay(page);
  const figure = await explore({ position: "2 3 3", opponent: "computer", hints: "off" });
  await playOut(figure, solve(3), winningMove, (_, to) => figure.move(to).click());
  await expect(figure.verdict).toHaveCSS("animation-name", "win");
});

test("New game works in any view and for any rules", async ({ explore }) => {
  for (const spec of [
    { position: "3 4 5", layout: "profile" },
    { position: "3 6" },
    { position: "2 3 4", k: "1" },
    { position: "2 3 4", k: "3" },
  ]) {
    const figure = await explore({ ...spec, opponent: "computer" });
    await figure.button("New game").click();
    await figure.expectSpec({ hints: "off" });
    await expect(figure.alert).toHaveCount(0);
    const dealt = await figure.position();
    expect(isP(solve(dealt.length, spec.k ? { k: Number(spec.k) } : {}), dealt), JSON.stringify(spec)).toBe(
      false,
    );
  }
});

test("a view that is too large offers the positions nearby", async ({ explore }) => {
  const figure = await explore({
    slice: "12, 12, 12, 10..16, 12..18, 24, 24",
    k: "4",
    position: "12 12 12 13 15 24 24",
  });
  await figure.press("Level");
  await figure.button("Show just the positions nearby").click();
  await (await figure.rendered()).expectDrawn(0.02);
  await figure.expectSpec({ position: "12 12 12 13 15 24 24", total: "112" });
});

test("a slider reaches 0, and keeps its scale while it is held", async ({ explore }) => {
  const figure = await explore();
  await figure.type("Position", "3 6 25");
  const slider = figure.element.getByRole("slider");
  const most = await slider.getAttribute("max");
  await slider.press("Home");
  await figure.expectSpec({ slice: "0..10, 0..10, 0" });
  await expect(slider).toHaveAttribute("max", most);
});

test("a typed position widens a solid, and a zoomed graph follows the game", async ({ explore }) => {
  let figure = await explore({ slice: "0..6, 0..6, 0..6", show: "staircase" });
  await figure.type("Position", "7 9 12");
  await figure.expectSpec({ slice: "0..13, 0..13, 0..13" });
  figure = await explore({ layout: "graph", position: "5 6 8 9", camera: "0, 0, 4" });
  for (let move = 0; move < 4; move++) {
    await figure.stepForward();
    await expect.poll(async () => figure.locate(await figure.position())).not.toBeNull();
  }
});

test("on a phone the strip leads back to the start of a long game", async ({ explore, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const figure = await explore({ slice: "0..9, 0..9, 12", position: "7 9 12" });
  for (let move = 0; move < 13; move++) await figure.stepForward();
  await expect(figure.history).toHaveCount(0);
  for (let page = 0; page < 13 && (await figure.spec()).moves; page++) {
    await figure.element.locator(".stop").first().press("Enter");
  }
  await figure.expectPosition([7, 9, 12]);
});

test("a game in progress is found again after a visit to the other game", async ({ explore }) => {
  const figure = await explore();
  await figure.stepForward();
  const left = await figure.spec();
  await figure.button("NIM(4,3)").click();
  await figure.button("NIM(3,2)").click();
  expect(await figure.spec()).toEqual(left);
});

test("a graph that is too large is refused without naming a key", async ({ explore }) => {
  const figure = await explore({ position: "30 40 50" });
  await figure.button("Graph").click();
  await expect(figure.alert).toHaveText(/^the graph from \(30, 40, 50\) is past the limit[^=]*$/);
});
