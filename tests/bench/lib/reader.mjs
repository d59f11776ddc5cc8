// A reader with a slow phone, whose every tap, key and drag is timed.

import { watchResponses } from "../pages/response.mjs";

const DRAG_STEPS = 3;
const DRAG_PIXELS = 36;

export class Reader {
  /** The times of each input, by name. */
  times = new Map();

  static async open(lab, html) {
    const reader = new Reader();
    reader.tab = await lab.newPhone();
    await reader.tab.addInitScript(watchResponses);
    await lab.visit(reader.tab, html);
    return reader;
  }

  async #time(name, figure, type, input) {
    await figure.evaluate(async (element, type) => {
      await settle();
      expectInput(type, element);
    }, type);
    await this.before?.(name);
    await input();
    this.times.set(name, await this.tab.evaluate(() => globalThis.response));
    await this.after?.(name);
  }

  async #middleOf(target) {
    await target.evaluate((element) => element.scrollIntoView({ block: "center", behavior: "instant" }));
    // Whatever came into sight is drawn first.
    await this.tab.evaluate(() => new Promise(requestAnimationFrame).then(settle));
    const { x, y, width, height } = await target.evaluate((element) => element.getClientRects()[0].toJSON());
    return [x + width / 2, y + height / 2];
  }

  async tap(name, figure, target) {
    const middle = await this.#middleOf(target);
    await this.#time(name, figure, "click", () => this.tab.touchscreen.tap(...middle));
  }

  async #drag(name, figure, target) {
    const [x, y] = await this.#middleOf(target);
    const { mouse } = this.tab;
    await this.#time(`${name}, pointing`, figure, "pointermove", () => mouse.move(x, y));
    await this.#time(`${name}, pressing`, figure, "pointerdown", () => mouse.down());
    for (let step = 1; step <= DRAG_STEPS; step++)
      await this.#time(`${name}, step ${step}`, figure, "pointermove", () =>
        mouse.move(x - step * DRAG_PIXELS, y),
      );
    await mouse.up();
    await mouse.move(0, 0);
  }

  /** Does what can be done with any figure. */
  async use(name, figure) {
    const shown = (selector) => figure.locator(selector).filter({ visible: true });
    const picture = shown("[part=picture]");
    if (await picture.count()) {
      await this.tap(`${name}: a tap on the picture`, figure, picture);
      await picture.focus();
      for (const key of ["ArrowRight", "Enter"])
        await this.#time(`${name}: the key ${key}`, figure, "keydown", () => this.tab.keyboard.press(key));
    }
    const button = shown("[part=panel] button:enabled:not(.term)").first();
    if (await button.count()) await this.tap(`${name}: the panel's first button`, figure, button);
    if (await picture.count()) await this.#drag(`${name}: dragging the picture`, figure, picture);
    const slider = shown("input[type=range]").first();
    if (await slider.count()) await this.#drag(`${name}: dragging a slider`, figure, slider);
  }
}
