// For tests that play: a computer that does not pause, dice that repeat, and the moves that win and lose.

import { expect } from "@playwright/test";

/** Call it before the page loads. New games are then dealt in the same order each time. */
export function preparePlay(page) {
  return page.addInitScript(() => {
    const schedule = setTimeout;
    window.setTimeout = (callback, delay = 0, ...rest) => schedule(callback, Math.min(delay, 20), ...rest);
    let state = 1;
    Math.random = () => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return state / 2 ** 32;
    };
  });
}

export const isP = (game, piles) => game.remoteness(piles) % 2 === 0;
export const winningMove = (game, piles) => game.options(piles).find((option) => isP(game, option));
export const losingMove = (game, piles) => game.options(piles).find((option) => !isP(game, option));

/** The piles that a move takes from, numbered from 0. */
export const takenBetween = (from, to) => from.flatMap((pile, index) => (pile === to[index] ? [] : [index]));

/** Waits until so many moves have been made, and returns the position then. */
export async function positionAfter(figure, count) {
  const made = async () => (await figure.spec()).moves?.split(",").length ?? 0;
  await expect.poll(made, { intervals: [30] }).toBe(count);
  return figure.position();
}

/**
 * Plays against the computer, which moves second, to the end. `play(from, to)` makes each move that
 * `choose` gives. Returns every position of the game.
 */
export async function playOut(figure, game, choose, play) {
  const line = [await figure.position()];
  while (game.options(line.at(-1)).length > 0) {
    const [from, to] = [line.at(-1), choose(game, line.at(-1))];
    await play(from, to);
    line.push(to);
    const isOver = game.options(to).length === 0;
    const now = await positionAfter(figure, line.length - (isOver ? 1 : 0));
    expect(isOver ? [to] : game.options(to)).toContainEqual(now);
    if (!isOver) line.push(now);
  }
  return line;
}
