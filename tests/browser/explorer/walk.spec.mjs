// A seeded walk over the real controls. After every step the reader's place is safe, and nothing has jumped.

import { solve } from "../../node/definitions.mjs";
import { numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { preparePlay } from "../support/game.mjs";

const STEPS = Number(process.env.SLOW_NIM_WALK ?? 45);
const RELOAD_EVERY = 15;
const POSITIONS = { 3: ["7 9 12", "3 5 5", "3 6 25", "2 2 3", ""], 4: ["5 6 8 9", "4 6 7 9", "2 3 3 4"] };
const SCREENS = {
  desktop: { viewport: { width: 1366, height: 768 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

function dice(seed) {
  let state = seed;
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

const movesIn = (text) => text?.split(",").map(numbersIn) ?? [];

/** Where the game began, and its moves, also those that were taken back. */
function gameIn({ position, moves, ahead }) {
  const start = position ? numbersIn(position) : [];
  for (const pile of movesIn(moves).flat()) start[pile - 1]++;
  return {
    start: `${start}`,
    played: movesIn(moves).join(";"),
    line: [...movesIn(moves), ...movesIn(ahead)].join(";"),
  };
}

const isHidden = ({ hints = "on" }) => hints !== "on";

const isOver = ({ position }) =>
  position && solve(numbersIn(position).length).options(numbersIn(position)).length === 0;

class Walk {
  faults = new Set();
  done = [];

  constructor(figure, seed) {
    Object.assign(this, { figure, page: figure.page, choose: dice(seed) });
  }

  note(isFine, fault) {
    if (!isFine) this.faults.add(`${fault}, after ${this.done.slice(-3).join("; ")}`);
  }

  /** Until the computer has replied, and a zoom has followed. */
  async settle() {
    await this.figure.rendered();
    const isWaiting = async () =>
      (await this.figure.element.getByText("The computer is to move").count()) > 0;
    await expect.poll(isWaiting, { intervals: [20] }).toBe(false);
    await this.figure.rendered();
  }

  /** Presses one of the controls that a selector finds, where it is. */
  async press(selector, times = 1) {
    const all = await this.figure.element.locator(selector).filter({ visible: true }).elementHandles();
    const control = this.choose(all);
    if (!control) return;
    const name = await control.evaluate(
      (element) => element.ariaLabel ?? element.textContent.trim().replace(/\s+/g, " "),
    );
    this.done.push(name);
    await control.scrollIntoViewIfNeeded();
    const box = await control.boundingBox();
    // A new game brings its picture back into sight, if the reader had to scroll to the button.
    const isScrolled = await this.page.evaluate(() => scrollY > 0);
    const mayMove = isScrolled && /^(New game|Play the computer)$/.test(name);
    for (let time = 0; time < times; time++) {
      await this.page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
      await this.settle();
      const now = await control.boundingBox();
      this.note(mayMove || !now || Math.hypot(now.x - box.x, now.y - box.y) < 1.5, `“${name}” moved`);
    }
  }

  async pickCell() {
    const before = await this.figure.spec();
    if (before.slice?.split("..").length !== 3 || before.layout || before.total || isHidden(before)) return;
    await this.figure.stage.scrollIntoViewIfNeeded();
    const { x, y } = await this.figure.middle();
    const at = [x + this.choose([-70, -40, -10]), y + this.choose([-60, -20, 10])];
    const piles = await this.figure.element.evaluate(
      (figure, at) => figure.positionAt(...at)?.map(Number),
      at,
    );
    if (!piles) return;
    this.done.push(`the cell ${piles}`);
    const place = await this.figure.locate(piles);
    await this.page.mouse.click(place.x, place.y);
    await this.settle();
    const [after, now] = [await this.figure.spec(), await this.figure.locate(piles)];
    const isSameSlice = after.slice === before.slice && after.m === before.m && after.show !== "staircase";
    this.note(!isSameSlice || (now && Math.hypot(now.x - place.x, now.y - place.y) < 3), "the cell moved");
  }

  async chooseUnderMore() {
    await this.press(".more-opener[aria-expanded=false]");
    await this.press(".more button");
    const isOpen = await this.figure.element.locator(".more").count();
    this.note(!isOpen, "More stayed open");
    if (isOpen) await this.figure.element.locator(".more-opener").click();
  }

  async typePosition() {
    const text = this.choose(
      POSITIONS[numbersIn((await this.figure.spec()).position ?? "1 1 1").length] ?? POSITIONS[3],
    );
    this.done.push(`Position “${text}”`);
    await this.figure.type("Position", text);
  }

  async chooseOpponent() {
    const opponent = this.choose(["human", "computer"]);
    this.done.push(`Opponent ${opponent}`);
    await (await this.figure.openMore()).field("Opponent").selectOption(opponent);
    if (await this.figure.element.locator(".more").count())
      await this.figure.element.locator(".more-opener").click();
  }

  act() {
    const steps = (times) => () => this.press('[aria-label="Step forward"], [aria-label="Step back"]', times);
    const actions = [
      ...Array(4).fill(() => this.press('.toolbar > [role="group"] button')),
      ...Array(3).fill(() => this.press(".panel .move")),
      () => this.press('[aria-label="Step forward"]', 12),
      steps(1),
      steps(2),
      () => this.press(".panel .buttons button"),
      () => this.press(".panel .buttons button"),
      () => this.press(".critical button, .stepper button"),
      () => this.pickCell(),
      () => this.pickCell(),
      () => this.chooseUnderMore(),
      () => this.chooseUnderMore(),
      () => this.typePosition(),
      () => this.chooseOpponent(),
    ];
    return this.choose(actions)();
  }

  async checkGame(before, after) {
    const [was, is] = [gameIn(before), gameIn(after)];
    const isKept =
      was.start === is.start && (is.line.startsWith(was.played) || was.line.startsWith(is.played));
    const isWorthKeeping = (before.moves && !isOver(before)) || (before.position && !after.position);
    if (isKept && (is.line || !was.played)) return;
    const back = this.figure.button("Go back");
    this.note(!isWorthKeeping || (await back.isVisible()), "the game was lost with no way back");
    if (isWorthKeeping && (await back.isVisible()) && this.choose([true, false])) {
      await back.click();
      this.note(JSON.stringify(await this.figure.spec()) === JSON.stringify(before), "Go back led elsewhere");
    }
  }

  async checkSight() {
    const shareInSight = (element) => {
      const { top, bottom, height } = element.getBoundingClientRect();
      return (Math.min(bottom, innerHeight) - Math.max(top, 0)) / height;
    };
    this.note((await this.figure.stage.evaluate(shareInSight)) > 0.6, "the picture is off screen");
    for (const hint of await this.figure.element.locator(".hint").all())
      this.note((await hint.evaluate(shareInSight)) > 0.95, "the hint is off screen");
  }

  async checkWayOut() {
    const { figure } = this;
    const isEmpty = async () => / of 0 positions/.test(await figure.stage.getAttribute("aria-label"));
    const hasError = (await figure.alert.count()) > 0;
    if (!hasError && !(await isEmpty())) return;
    const wayOut = hasError ? figure.element.locator(".error button:not(.icon)") : figure.offer;
    const found = (await wayOut.count()) > 0;
    this.note(found, `no way out of ${hasError ? await figure.alert.textContent() : "an empty picture"}`);
    await (found ? wayOut.first() : figure.element.locator(".error button"))
      .click({ timeout: 2000 })
      .catch(() => {});
    await this.settle();
    this.note(!found || !((await figure.alert.count()) || (await isEmpty())), "the way out led nowhere");
  }

  async checkSecrets(before, after) {
    const isAsked = /^(Opponent human|Start over|Watch the values)/.test(this.done.at(-1) ?? "");
    const isInPlay =
      isHidden(before) && before.opponent && before.position && !isOver(before) && after.opponent;
    this.note(!isInPlay || isAsked || isHidden(after), "the answers were shown unasked");
    const told = await this.figure.element.locator(".prospect, .value, .stop").count();
    this.note(!isHidden(after) || told === 0, "an answer shows while they are hidden");
  }

  async checkReload() {
    const spec = await this.figure.spec();
    // The address is written a moment after a run of changes.
    await this.page.evaluate(() => new Promise((resolve) => window.pause(resolve, 900)));
    await this.page.reload();
    await this.settle();
    this.note(
      JSON.stringify(await this.figure.spec()) === JSON.stringify(spec),
      "a reload gave another state",
    );
  }

  async step(number) {
    await this.page.evaluate(() => scrollTo(0, 0));
    const before = await this.figure.spec();
    await this.act();
    await this.settle();
    const after = await this.figure.spec();
    await this.checkSight();
    await this.checkSecrets(before, after);
    await this.checkGame(before, after);
    await this.checkWayOut();
    // A question or a remark that is left open would cover the next control.
    const dismiss = this.figure.element.locator(".remark .icon");
    if (await dismiss.count()) await dismiss.click();
    if (number % RELOAD_EVERY === 0) await this.checkReload();
  }
}

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use({ ...screen, reducedMotion: "reduce" });
    for (const seed of [1, 2]) {
      test(`walk ${seed} loses nothing, and nothing jumps`, async ({ explore, page }) => {
        test.setTimeout(4000 * STEPS);
        await page.addInitScript(() => Object.assign(window, { pause: setTimeout.bind(window) }));
        await preparePlay(page);
        const walk = new Walk(await explore(), 1000 * seed + screen.viewport.width);
        for (let number = 1; number <= STEPS; number++) await walk.step(number);
        expect(walk.done.length).toBeGreaterThan(STEPS / 2);
        expect([...walk.faults]).toEqual([]);
      });
    }
  });
}
