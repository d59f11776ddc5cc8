// Takes a quiz by a list of steps, such as "right next wrong". Only this file knows a quiz's controls.

import { solve } from "../../node/definitions.mjs";
import { labelOf } from "../support/figure.mjs";
import { expect } from "../support/fixtures.mjs";
import { isP, losingMove, positionAfter, winningMove } from "../support/game.mjs";

/** Every position that can come from this one, sorted as in a graph. */
function nodesFrom(game, start) {
  const nodes = new Map([[String(start.toSorted()), start.toSorted()]]);
  for (const piles of nodes.values())
    for (const option of game.options(piles)) nodes.set(String(option.toSorted()), option.toSorted());
  return [...nodes.values()];
}

/** Makes a move, and waits for the computer's reply. */
async function playRound(figure, game, to) {
  const made = (await figure.spec()).moves?.split(",").length ?? 0;
  await figure.move(to).click();
  return positionAfter(figure, made + (game.options(to).length > 0 ? 2 : 1));
}

/** What each task lets a student do before the answer is handed in. */
const DRAFTS = {
  async "all-moves"(figure, game, piles, rightly) {
    const moves = game.options(piles).filter((option) => isP(game, option) === rightly);
    const boxes = figure.panel.getByRole("checkbox");
    for (const to of moves) await figure.panel.getByRole("checkbox", { name: labelOf(to) }).press("Space");
    if (moves.length === 0) await boxes.last().press("Space");
  },
  async label(figure, game, piles, rightly) {
    for (const node of nodesFrom(game, piles)) {
      await figure.clickCell(node);
      if (rightly && !isP(game, node)) await figure.clickCell(node);
    }
  },
  win: (figure, game, piles) => playRound(figure, game, winningMove(game, piles)),
};

const check = (figure) => figure.button("Check").press("Enter");

async function draftAndCheck(figure, ...rest) {
  await DRAFTS[(await figure.spec()).task](figure, ...rest);
  await check(figure);
}

const ANSWERS = {
  move: (figure, game, piles, rightly) =>
    figure.move((rightly ? winningMove : losingMove)(game, piles)).click(),
  outcome: (figure, game, piles, rightly) =>
    figure.button(isP(game, piles) === rightly ? "loses" : "wins").press("Enter"),
  remoteness: (figure, game, piles, rightly) =>
    figure.type("Remoteness", String(game.remoteness(piles) + (rightly ? 0 : 1))),
  "all-moves": draftAndCheck,
  label: draftAndCheck,
  async win(figure, game, piles, rightly) {
    for (let now = piles; game.options(now).length > 0; ) {
      const to = (rightly ? winningMove : losingMove)(game, now) ?? game.options(now)[0];
      now = await playRound(figure, game, to);
    }
  },
};

/** `draft` prepares a right answer without handing it in, and `check` hands it in. */
export async function take(figure, steps) {
  const onward = figure.element.locator(".onward > button");
  for (const step of steps.split(" ").filter(Boolean)) {
    const { task = "move", k, misere } = await (await figure.rendered()).spec();
    const piles = await figure.position();
    const game = solve(piles.length, { k: k?.split(",").map(Number), misere: misere !== undefined });
    if (step === "next") await onward.last().press("Enter");
    else if (step === "retry") await onward.first().press("Enter");
    else if (step === "check") await check(figure);
    else if (step === "draft") await DRAFTS[task](figure, game, piles, true);
    else await ANSWERS[task](figure, game, piles, step === "right");
    if (["right", "wrong", "check"].includes(step)) await expect(figure.feedback).toBeVisible();
  }
  await figure.rendered();
}

/** Where a student stands: the position, and how many questions are marked right and wrong. */
export async function standing(figure) {
  const { position, moves } = await (await figure.rendered()).spec();
  const count = (mark) => figure.element.locator(`.place .${mark}`).count();
  const isJudged = await figure.feedback.isVisible();
  return {
    position,
    ...(moves && { moves }),
    right: await count("hit"),
    wrong: await count("miss"),
    isJudged,
  };
}

/** Takes the steps, and returns a line for each answer and each score that the page hears of. */
export async function heardWhile(figure, steps) {
  const lines = await figure.element.evaluateHandle(({ ownerDocument }) => {
    const lines = [];
    ownerDocument.addEventListener(
      "slow-nim-answer",
      ({ detail: { question, attempt, position, correct } }) =>
        lines.push(`question ${question}, attempt ${attempt}, at ${position}: ${correct}`),
    );
    ownerDocument.addEventListener("slow-nim-score", ({ detail: { score, answered, questions } }) =>
      lines.push(`score ${score.toFixed(3)}, answered ${answered} of ${questions}`),
    );
    return lines;
  });
  await take(figure, steps);
  return lines.jsonValue();
}
