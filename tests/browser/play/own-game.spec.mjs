// With answers hidden the game is the reader's, and nothing ends it without a way back.

import { solve } from "../../node/definitions.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { losingMove, positionAfter, preparePlay } from "../support/game.mjs";

const game = solve(3);
const open = async (host, attributes, before = "") =>
  (await host(`${before}<slow-nim id="f" ${attributes}></slow-nim>`)).rendered();

test.beforeEach(({ page }) => preparePlay(page));

test("no key and no button plays a move for the reader, but one taken back is played again", async ({
  host,
}) => {
  for (const keys of [
    'hints="off"',
    'hints="move"',
    'hints="off" opponent="computer"',
    'hints="off" layout="graph"',
  ]) {
    const figure = await open(host, `position="3 4 5" moves="1 2, 1 3" ${keys}`);
    await figure.stage.press("Space");
    await figure.button("Step forward").click({ force: true });
    await expect(figure.button("Play to the end")).toHaveCount(0);
    expect(await figure.position(), keys).toEqual([3, 4, 5]);
    for (const key of ["Backspace", "Space"]) await figure.stage.press(key);
    expect(await positionAfter(figure, 2)).toEqual([3, 4, 5]);
  }
  const compound = await open(host, 'compound="1 2 3 or 2 2 2" hints="off"');
  await expect(compound.moves.first()).toBeVisible();
  await expect(compound.button("Play a best move")).toHaveCount(0);
  await expect(compound.element.getByRole("status")).toBeEmpty();
  await expect(compound.stage).not.toHaveAccessibleName(/wins|loses/);
});

test("a slip is neither shown nor announced until a hint is asked for, and a hint moves nothing", async ({
  host,
}) => {
  for (const [opponent, moves] of [
    ["human", 1],
    ["computer", 2],
  ]) {
    const figure = await open(host, `position="5 6 7" hints="off" opponent="${opponent}"`);
    await figure.move(losingMove(game, [5, 6, 7])).click();
    await positionAfter(figure, moves);
    await expect(figure.element.locator(".frame")).not.toContainText("threw away");
    const places = () =>
      Promise.all([figure.moves.first(), figure.panel.locator(".buttons")].map((part) => part.boundingBox()));
    const before = await places();
    for (const name of ["Hint", "Show the move"]) {
      await figure.button(name).click();
      await expect(figure.panel).toContainText("threw away");
      expect(await places()).toEqual(before);
    }
  }
});

test("Play the computer starts from the position that was typed", async ({ explore }) => {
  const figure = await explore();
  await figure.type("Position", "6 7 9");
  await figure.button("Play the computer").click();
  await figure.expectSpec({ position: "6 7 9", opponent: "computer", hints: "off" });
});

test("a double click acts once", async ({ host, page }) => {
  const played = async (figure) => (await figure.spec()).moves?.split(",").length ?? 0;
  for (const click of [
    (figure) => figure.moves.first().dblclick(),
    (figure) => figure.element.locator(".stop").nth(1).dblclick(),
    async (figure) => {
      const { x, y } = await figure.locate([5, 6, 9]);
      await page.mouse.dblclick(x, y);
    },
  ]) {
    const figure = await open(host, 'position="6 7 9" slice="0..9, 0..9, 9"');
    await click(figure);
    expect(await played(figure)).toBe(1);
    await expect(figure.offer).toHaveCount(0);
  }

  const exercise = await open(host, 'position="random" seed="4711" controls="exercise"');
  const question = await exercise.position();
  await exercise.move(losingMove(game, question)).dblclick();
  await exercise.button("Try again").dblclick();
  expect([await exercise.position(), await played(exercise)]).toEqual([question, 0]);

  const hidden = await open(host, 'position="2 4 5" moves="1 2" hints="off" controls="full"');
  await hidden.button("2D").dblclick();
  await expect(hidden.offer).toContainText("gives the answers away");
  await hidden.button("Step back").dblclick();
  await hidden.expectPosition([3, 5, 5]);
});

test("Enter picks each pile, and then makes the move", async ({ host }) => {
  for (const layout of ["piles", "auto"]) {
    const figure = await open(host, `position="3 4 5" layout="${layout}"`);
    for (const pile of [0, 2]) await figure.piles.nth(pile).press("Enter");
    await expect(figure.take).toContainText("(2, 4, 4)");
    await figure.piles.nth(2).press("Enter");
    await figure.expectPosition([2, 4, 4]);
  }
});

test("whatever ends a game or changes the number of piles says so, and offers the way back", async ({
  host,
  page,
}) => {
  const link = '<slow-nim-link for="f" position="2 3 4 5">four</slow-nim-link>';
  const figure = await open(host, 'position="5 6 7" controls="full"', link);
  await figure.moves.first().click();
  const [spec, remark] = [await figure.spec(), figure.element.locator(".remark")];
  await expect(remark).toHaveCount(0);
  for (const [act, words] of [
    [() => figure.type("Position", "3 5"), "The game is now NIM(2,1). You have left a game."],
    [
      () => page.getByText("four", { exact: true }).click(),
      "The game is now NIM(4,3). You have left a game.",
    ],
    [() => figure.type("Position", "1 2 3"), "You have left a game."],
    [() => figure.button("NIM(4,3)").click(), "You have left a game."],
    [() => figure.press("Start over"), "You have left a game."],
  ]) {
    await act();
    await expect(remark.locator("p")).toHaveText(words);
    await figure.button("Go back").click();
    expect(await figure.spec()).toEqual(spec);
    await expect(remark).toHaveCount(0);
  }
});
