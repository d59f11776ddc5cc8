// Exercises that teach.

import { solve } from "../../node/definitions.mjs";
import { labelOf, numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { isP, losingMove, takenBetween, winningMove } from "../support/game.mjs";

import { record } from "../support/quiz.mjs";

const game = solve(3);
const exercise = (attributes) => `<slow-nim controls="exercise" ${attributes}></slow-nim>`;

const recordAnswers = (page) => record(page, "slow-nim-answer");

const answer = (correct, from, to, { question = 1, attempt = 1 } = {}) => ({
  correct,
  question,
  attempt,
  position: from.join(" "),
  move: takenBetween(from, to)
    .map((pile) => pile + 1)
    .join(" "),
});

test("a wrong answer is refuted with no ring on the reply, and a right one looks different", async ({
  host,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const start = [3, 5, 6];
  const figure = await (await host(exercise('position="3 5 6"'))).rendered();
  const answers = await recordAnswers(page);
  const look = () => figure.feedback.evaluate((box) => getComputedStyle(box).backgroundColor);
  /** The piles with a stone outlined in the accent. */
  const outlined = () =>
    figure.piles.evaluateAll((piles) => {
      const canvas = piles[0].getRootNode().querySelector(".canvases canvas");
      const isOutlined = ({ offsetLeft, offsetTop, offsetWidth, offsetHeight }) =>
        new Uint32Array(
          canvas.getContext("2d").getImageData(offsetLeft, offsetTop, offsetWidth, offsetHeight).data.buffer,
        ).includes(0xff5b18c2);
      return piles.flatMap((pile, index) => (isOutlined(pile) ? [index] : []));
    });
  expect(await outlined()).toEqual([]);

  const wrong = losingMove(game, start);
  await figure.move(wrong).click();
  await expect(figure.feedback).toContainText("Wrong.");
  expect(await answers()).toEqual([answer(false, start, wrong)]);
  const reply = numbersIn((await figure.feedback.textContent()).match(/leaving (\([\d, ]+\))/)[1]);
  expect(game.options(wrong).filter((option) => isP(game, option))).toContainEqual(reply);
  expect([await figure.stones(), await outlined()]).toEqual([wrong, []]);
  const wrongLook = await look();

  await figure.button("Try again").click();
  const right = winningMove(game, start);
  for (const pile of takenBetween(start, right)) await figure.piles.nth(pile).click();
  await expect(figure.take).toHaveText(`Take, leaving ${labelOf(right)}`);
  await figure.take.click();
  await expect(figure.feedback).toContainText("Right.");
  expect(await answers()).toEqual([answer(true, start, right, { attempt: 2 })]);
  expect(await look()).not.toBe(wrongLook);
  await expect(figure.panel.getByRole("button", { name: /Try again|Another/ })).toHaveCount(0);

  await figure.stage.press("1");
  await figure.element.evaluate((figure) => figure.setAttribute("theme", "dark"));
  await figure.expectSpec({ theme: "dark", position: right.join(" ") });
  expect(await answers(), "an answer is reported once").toEqual([]);
});

test("keys do not answer for the reader, or play on past the answer", async ({ host, page }) => {
  const figure = await (await host(exercise('position="3 5 6"'))).rendered();
  const answers = await recordAnswers(page);
  await figure.stage.press("Space");
  expect([await figure.position(), await answers()]).toEqual([[3, 5, 6], []]);
  const wrong = losingMove(game, [3, 5, 6]);
  await figure.move(wrong).click();
  for (const key of ["Space", "1", "2", "Enter"]) await figure.stage.press(key);
  expect([await figure.position(), await answers()]).toEqual([wrong, [answer(false, [3, 5, 6], wrong)]]);
});

test("in a lost position, the right answer is the one that holds out longest", async ({ host, page }) => {
  const start = [2, 4, 6];
  const figure = await (await host(exercise('position="2 4 6"'))).rendered();
  const answers = await recordAnswers(page);
  const isLongest = (option) => game.remoteness(option) === game.remoteness(start) - 1;
  expect(isP(game, start)).toBe(true);
  for (const [index, option] of game.options(start).entries()) {
    await figure.move(option).click();
    expect(await answers()).toEqual([answer(isLongest(option), start, option, { attempt: index + 1 })]);
    await figure.panel.getByRole("button").first().click();
  }
});

test("a seed deals the same question each time, and Another deals on from it", async ({ host, page }) => {
  const deal = async () => {
    const figure = await (
      await host(exercise('position="random" seed="7" slice="3..9, 3..9, 6"'))
    ).rendered();
    const answers = await recordAnswers(page);
    const questions = [];
    while (questions.length < 4) {
      const piles = await figure.position();
      questions.push(piles);
      expect([await figure.stones(), piles[2], Math.min(...piles) >= 3]).toEqual([piles, 6, true]);
      const move = (questions.length % 2 ? winningMove : losingMove)(game, piles);
      await figure.move(move).click();
      expect(await answers()).toEqual([
        answer(questions.length % 2 === 1, piles, move, { question: questions.length }),
      ]);
      await figure.button("Another").click();
      await expect(figure.feedback).toHaveCount(0);
    }
    return questions;
  };
  const questions = await deal();
  expect(new Set(questions.map(String)).size).toBe(4);
  expect(await deal()).toEqual(questions);
});

test("without a seed, the reported spec brings the dealt question back", async ({ host, page }) => {
  await page.addInitScript(() => Object.assign(Math, { random: () => 0.25 }));
  const figure = await (await host(exercise('position="random" k="3"'))).rendered();
  const { position, seed } = await figure.spec();
  expect(position).toMatch(/^\d \d \d \d$/);
  await figure.setSpec({ position: "1 1 1" });
  await figure.setSpec({ position: "random", k: "3", seed });
  await figure.expectSpec({ position });
});

test("a printed exercise has the stones and the moves, and no answer", async ({ host, page }) => {
  const figure = await (await host(exercise('position="3 5 6"'))).rendered();
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const copy = figure.element.locator(".print-copy");
  await expect(copy).toBeVisible();
  const colors = await copy.evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Uint32Array(data.buffer);
    return { hasStones: pixels.includes(0xff7a7d7f), hasAdvice: pixels.includes(0xff5b18c2) };
  });
  expect(colors).toEqual({ hasStones: true, hasAdvice: false });
  await expect(figure.moves.filter({ visible: true })).toHaveCount(3);
});
