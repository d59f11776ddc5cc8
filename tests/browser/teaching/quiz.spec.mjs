// Tasks, quizzes and what is remembered, answered by a solver written from the definitions.

import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { solve } from "../../node/definitions.mjs";
import { Figure, labelOf } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { isP, losingMove, playOut, preparePlay, winningMove } from "../support/game.mjs";
import { answerOutcome, record } from "../support/quiz.mjs";
import { downloadFrom } from "../support/tools.mjs";

const game = solve(3);
const element = (attributes) => `<slow-nim ${attributes}></slow-nim>`;
const QUIZ = 'task="outcome" position="random" questions="3"';

test("a quiz asks different questions, scores each once, and ends with its score", async ({ host, page }) => {
  const figure = await (await host(element(`${QUIZ} seed="4711"`))).rendered();
  const [answers, scores] = [await record(page, "slow-nim-answer"), await record(page, "slow-nim-score")];
  const asked = new Set();
  for (const [index, rightly] of [true, false, true].entries()) {
    const piles = await figure.position();
    asked.add(String(piles.toSorted()));
    await expect(figure.panel).toContainText(`Question ${index + 1} of 3`);
    await expect(figure.panel).toContainText(`With best play from ${labelOf(piles)}`);
    await expect(figure.button("Next")).toHaveCount(0);
    await answerOutcome(figure, rightly);
    await expect(figure.feedback).toContainText(`in ${game.remoteness(piles)} moves`);
    const answer = { position: piles.join(" "), move: "", question: index + 1 };
    expect(await answers()).toEqual([{ ...answer, correct: rightly, attempt: 1 }]);
    expect(await scores()).toEqual([{ score: [1, 1, 2][index] / 3, answered: index + 1, questions: 3 }]);
    if (!rightly) {
      await figure.button("Try again (not scored)").click();
      await answerOutcome(figure, true);
      expect([await answers(), await scores()]).toEqual([[{ ...answer, correct: true, attempt: 2 }], []]);
    }
    if (index < 2) await figure.button("Next").dblclick();
  }
  expect(asked.size).toBe(3);
  await expect(figure.panel).toContainText("Finished: 2 of 3 right");
  await figure.button("Practise with another").click();
  await answerOutcome(figure, true);
  expect([(await answers()).length, await scores()]).toEqual([1, []]);
});

test("going back to a plain exercise and answering again does not score again", async ({ host, page }) => {
  const figure = await (await host(element('controls="exercise" position="3 5 6"'))).rendered();
  const scores = await record(page, "slow-nim-score");
  for (const back of [
    () => figure.button("Back to the question").click(),
    () => figure.stage.press("Backspace"),
  ]) {
    await figure.move(winningMove(game, [3, 5, 6])).click();
    await back();
  }
  await figure.move(winningMove(game, [3, 5, 6])).click();
  expect(await scores()).toEqual([{ score: 1, answered: 1, questions: 1 }]);
});

test("the remoteness is typed, and the tries run out", async ({ host, page }) => {
  const figure = await (await host(element('task="remoteness" position="3 5 5" attempts="2"'))).rendered();
  const answers = await record(page, "slow-nim-answer");
  await figure.type("Remoteness", "<b>");
  await expect(figure.panel).toContainText("“<b>” is not a whole number.");
  await figure.type("Remoteness", "5");
  await expect(figure.feedback).toHaveText("✗ Wrong. 1 try is left.");
  await figure.button("Try again").press("Enter");
  await figure.type("Remoteness", "7");
  await expect(figure.feedback).toContainText(`The remoteness is ${game.remoteness([3, 5, 5])}.`);
  await figure.stage.press("Backspace");
  await expect(figure.panel.getByRole("button")).toHaveCount(0);
  expect((await answers()).map(({ attempt }) => attempt)).toEqual([1, 2]);
});

test("every winning move is ticked, and the stones take no move", async ({ host }) => {
  const [start, misere] = [[2, 3, 3, 4], solve(4, { k: 2, misere: true })];
  const figure = await (await host(element('task="all-moves" position="2 3 3 4" k="2" misere'))).rendered();
  for (const key of ["1", "2", "Enter"]) await figure.stage.press(key);
  expect(await figure.position()).toEqual(start);
  const wins = misere.options(start).filter((option) => isP(misere, option));
  const tick = (name) => figure.panel.getByRole("checkbox", { name }).press("Space");
  await tick("No move wins");
  await figure.button("Check").click();
  await expect(figure.feedback).toContainText("You missed the move");
  await figure.button("Try again").click();
  await tick("No move wins");
  for (const option of wins) await tick(labelOf(option));
  await expect(figure.panel.getByRole("checkbox", { checked: true })).toHaveCount(wins.length);
  await figure.button("Check").click();
  await expect(figure.feedback).toContainText("Right.");
});

test("a graph is labelled by clicks, and a wrong label is explained", async ({ host }) => {
  const figure = await (await host(element('task="label" position="2 3 3"'))).rendered();
  const nodes = new Map([["2,3,3", [2, 3, 3]]]);
  for (const piles of nodes.values())
    for (const option of game.options(piles)) nodes.set(String(option.toSorted()), option.toSorted());
  await expect(figure.panel).toContainText(`Still blank: ${nodes.size}.`);
  for (const piles of nodes.values()) {
    await figure.clickCell(piles);
    if (!isP(game, piles) && String(piles) !== "0,1,1") await figure.clickCell(piles);
  }
  await figure.button("Check").click();
  await expect(figure.feedback).toContainText(
    "1 label is wrong. (0, 1, 1) is N, since it has a move to the P-position (0, 0, 0).",
  );
  await figure.button("Try again").click();
  await figure.clickCell([0, 1, 1]);
  await figure.button("Check").click();
  await expect(figure.feedback).toContainText("Right.");
});

test("a partly filled grid is labelled from the keyboard", async ({ host }) => {
  const figure = await (await host(element('task="label" slice="0..2, 0..1" k="1" reveal="1"'))).rendered();
  await expect(figure.panel).toContainText("Still blank: 3.");
  const keys = "Right Left Left Down Down Right Right p Up n Left p".split(" ");
  for (const key of keys) await figure.stage.press(key.length > 1 ? `Arrow${key}` : key);
  await expect(figure.readOut).toContainText("(1, 1): your label is P");
  await figure.button("Check").press("Enter");
  await expect(figure.feedback).toContainText("Right.");
});

test("beating the computer is judged at the end of the game", async ({ host, page }) => {
  await preparePlay(page);
  const figure = await (await host(element('task="win" position="3 5 6"'))).rendered();
  const answers = await record(page, "slow-nim-answer");
  const play = (_, to) => figure.move(to).click();
  await playOut(figure, game, losingMove, play);
  await expect(figure.feedback).toContainText("You lose. You have no move left. The game turned at move 1");
  await figure.button("Try again").click();
  await playOut(figure, game, winningMove, play);
  expect((await answers()).map(({ correct, position }) => [correct, position])).toEqual([
    [false, "3 5 6"],
    [true, "3 5 6"],
  ]);
});

test("remember keeps the question and the answer, for each figure on each page", async ({ host, page }) => {
  const body =
    element(`${QUIZ} remember`).repeat(2) + element('controls="exercise" position="3 5 6" remember');
  await host(body);
  const figures = [0, 1, 2].map((index) => new Figure(page, `slow-nim >> nth=${index}`));
  const shown = () =>
    Promise.all(
      figures.map(async (figure) => [await (await figure.rendered()).spec(), await figure.panel.innerText()]),
    );
  await shown();
  await answerOutcome(figures[0], true);
  await figures[0].button("Next").click();
  await answerOutcome(figures[0], false);
  await figures[2].move(losingMove(game, [3, 5, 6])).click();
  const before = await shown();
  await page.reload();
  const scores = await record(page, "slow-nim-score");
  expect(await shown()).toEqual(before);
  expect(before[1][1]).toContain("Question 1 of 3");
  await figures[2].button("Try again").click();
  await figures[2].move(winningMove(game, [3, 5, 6])).click();
  expect(await scores()).toEqual([]);

  await expect((await (await host(body)).rendered()).panel).toContainText("Question 1 of 3");
});

for (const [fault, spoil] of Object.entries({
  blocked: () => Object.defineProperty(window, "localStorage", { get: () => JSON.parse("") }),
  full: () => Object.assign(Storage.prototype, { setItem: () => JSON.parse("") }),
  stale: () => Object.assign(Storage.prototype, { getItem: () => "1;0;0;7;rrr;1;true;x-" }),
})) {
  test(`storage that is ${fault} does no harm`, async ({ host, page }) => {
    await page.addInitScript(spoil);
    const figure = await (await host(element(`${QUIZ} remember`))).rendered();
    await answerOutcome(figure, true);
    await figure.button("Next").click();
    await expect(figure.panel).toContainText("Question 2 of 3");
    await expect(figure.alert).toHaveCount(0);
  });
}

test("Share sets a quiz in the figure's game, and saves it for a course and for paper", async ({
  explore,
  page,
}, testInfo) => {
  await explore({ position: "3 4 5 6", k: "2", misere: "" });
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByLabel("Task").selectOption("Who wins");
  await page.getByLabel("Students").fill("2");
  await page.getByLabel("Random questions").fill("five");
  await page.getByRole("button", { name: "Sheets and key" }).click();
  await expect(page.locator("#share-status")).toContainText('"five"');
  // The very next click must count.
  await page.getByLabel("Random questions").fill("5");
  const saved = async (name) => {
    const { path } = await downloadFrom(page.getByRole("button", { name }), testInfo);
    return Object.values(unzipSync(readFileSync(path))).map((bytes) => strFromU8(bytes));
  };
  const [sheets, key] = await saved("Sheets and key");
  expect(sheets.match(/With best play from \(\d, \d, \d, \d\)/g)).toHaveLength(10);
  expect(key).toContain("exactly 2 piles. Whoever cannot move wins.");
  await expect(page.getByLabel("Element, with")).toHaveValue(/task="outcome" questions="5"/);
  await expect(page.locator("#snippets textarea").first()).toHaveValue(/#.*task=outcome&questions=5/);
  const [, quiz, notices] = await saved("SCORM package");
  expect(notices).toContain("fflate");
  writeFileSync(testInfo.outputPath("quiz.html"), quiz);
  await page.goto(pathToFileURL(testInfo.outputPath("quiz.html")).href);
  const figure = await new Figure(page).rendered();
  await expect(figure.panel).toContainText("Question 1 of 5");
  expect(await figure.position()).toHaveLength(4);
});
