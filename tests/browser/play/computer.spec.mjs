// Whole games against the computer.

import { solve } from "../../node/definitions.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { lightness, plane, SLOW_SPEC, slowDownSolves } from "../support/tools.mjs";

const game = solve(3);

async function awaitMoves(figure, count) {
  await expect.poll(async () => (await figure.spec()).moves?.split(",").length ?? 0).toBe(count);
  return figure.position();
}

const leaves = (parity) => (options, rules) =>
  options.find((option) => rules.remoteness(option) % 2 === parity);
const anyMove = (options) => options.at(-1);

// An optimal move lowers the remoteness by exactly 1: that is the fastest win and the slowest loss.
const GAMES = [
  { name: "moving second, it wins", start: [3, 5, 5], opponent: "computer", end: "You lose" },
  {
    name: "moving second, it loses",
    start: [3, 5, 6],
    opponent: "computer",
    choose: leaves(0),
    end: "You win",
  },
  { name: "moving first, it wins", start: [3, 5, 6, 9], opponent: "computer-first", end: "You lose" },
  {
    name: "moving first, it loses",
    start: [3, 5, 5],
    opponent: "computer-first",
    choose: leaves(0),
    end: "You win",
  },
  {
    name: "in misère play, it wins",
    start: [2, 4, 4],
    opponent: "computer-first",
    misere: true,
    end: "You lose",
  },
];

for (const { name, start, opponent, misere, choose = anyMove, end } of GAMES) {
  test(`${name}, and every move of its own is optimal`, async ({ explore, page }) => {
    const rules = solve(start.length, { misere });
    const figure = await explore({ position: start.join(" "), ...(misere && { misere: "" }) });
    const seen = await figure.element.evaluateHandle((figure) => {
      const positions = [];
      figure.addEventListener("slow-nim-change", ({ detail }) => positions.push(detail.spec.position));
      return positions;
    });
    await figure.openMore();
    await figure.field("Opponent").selectOption(opponent);
    let piles = start;
    for (let turn = 0; rules.options(piles).length > 0; turn++) {
      const isComputers = turn % 2 === (opponent === "computer" ? 1 : 0);
      if (!isComputers) await figure.move(choose(rules.options(piles), rules)).click();
      const made = await page.waitForFunction(([seen, turn]) => seen[turn + 1], [seen, turn]);
      const next = (await made.jsonValue()).split(" ").map(Number);
      expect(rules.options(piles)).toContainEqual(next);
      if (isComputers) expect(rules.remoteness(next)).toBe(rules.remoteness(piles) - 1);
      piles = next;
    }
    await expect(figure.verdict).toContainText(end);
  });
}

test("a win thrown away is pointed out and punished; Back and undo return to your turn", async ({
  explore,
  page,
}) => {
  const figure = await explore({ position: "3 5 6", opponent: "computer" });
  for (const undo of [() => page.goBack(), () => figure.button("Step back").click()]) {
    await figure.move(leaves(1)(game.options([3, 5, 6]), game)).click();
    expect(game.remoteness(await awaitMoves(figure, 2)) % 2).toBe(0);
    await expect(figure.feedback).toContainText("threw away the win");
    await undo();
    await figure.expectPosition([3, 5, 6]);
    await expect(figure.verdict).toContainText("You win in 7");
  }
});

test("a click on a cell one move away is that move", async ({ explore }) => {
  const figure = await explore({ position: "3 5 6", opponent: "computer" });
  await figure.clickCell([2, 4, 6]);
  expect(game.options([2, 4, 6])).toContainEqual(await awaitMoves(figure, 2));
});

test("with hints off, neither the panel, the picture nor the read-out says who wins", async ({ explore }) => {
  const figure = await explore({
    slice: "0..59, 0..59, 6",
    position: "50 50 6",
    moves: "1 2, 1 2",
    opponent: "computer",
  });
  await figure.openMore();
  await figure.field("Show answers").click();
  await expect(figure.panel).not.toContainText(/win|lose|M-move|optimal|remoteness|critical/i);
  await expect(figure.element.getByRole("status").last()).not.toContainText(/win|lose/);
  await expect(figure.stage).toHaveAccessibleName(/Piles of .*50, 50, 6.* stones/);
  await expect(figure.stage).not.toHaveAccessibleName(/win|lose|remoteness/i);
  await (await figure.option("Show answers")).click();
  await expect(figure.verdict).toContainText(`in ${game.remoteness([50, 50, 6])} moves`);

  await figure.setSpec({ slice: "0..59, 0..59, 6", hints: "off" });
  expect(new Set((await figure.colorsOf(plane(8, 6))).map(lightness)).size).toBe(1);
  await figure.hoverCell([2, 2, 6]);
  await expect(figure.readOut).toHaveText("(2, 2, 6) Choose it to start from here.");
});

test("the computer still moves after a cancelled computation has held it up", async ({ host, page }) => {
  await slowDownSolves(page);
  const figure = await (await host('<slow-nim position="3 5 5"></slow-nim>')).rendered();
  await figure.element.evaluate(async (figure, slow) => {
    figure.setAttribute("opponent", "computer-first");
    await figure.rendered();
    figure.spec = slow;
    // Timers fire in order, so the computer's has fired by the time this one does.
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }, SLOW_SPEC);
  await figure.button("Cancel").click();
  expect(game.remoteness(await awaitMoves(figure, 1))).toBe(5);
});

test("a click on the step that a move leads to plays it, even into the slice below", async ({ explore }) => {
  const figure = await explore({ slice: "0..16, 0..16, 7", position: "9 12 7", opponent: "computer" });
  await figure.clickCell([8, 12, 6]);
  await awaitMoves(figure, 2);
  expect((await figure.spec()).moves).toMatch(/^1 3, /);
});
