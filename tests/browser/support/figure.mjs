// One <slow-nim>, as a reader and a page's script meet it.

import { expect } from "@playwright/test";

export const numbersIn = (text) => text.match(/\d+/g).map(Number);
export const labelOf = (piles) => `(${piles.join(", ")})`;

export class Figure {
  /** `scope` is a page or a frame. */
  constructor(scope, selector = "slow-nim >> nth=0") {
    this.element = scope.locator(selector);
    this.page = this.element.page();
    const part = (css) => this.element.locator(css);
    this.stage = part(".stage");
    this.canvas = part(".canvases canvas").first();
    this.panel = part(".panel");
    this.verdict = part(".verdict");
    this.feedback = part(".panel .feedback");
    this.moves = part(".move");
    this.piles = part(".pile");
    this.take = part(".take");
    this.offer = part(".offer");
    this.history = part(".history button");
    this.readOut = part(".tooltip");
    this.alert = this.element.getByRole("alert");
  }

  button(name) {
    return this.element.getByRole("button", { name, exact: true });
  }

  field(label) {
    return this.element.getByLabel(label, { exact: true });
  }

  move(piles) {
    return this.moves.filter({ hasText: labelOf(piles) });
  }

  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press("Enter");
  }

  /** Opens what is one step from the first screen. In the explorer, a choice closes it again. */
  async openMore() {
    await this.rendered();
    const closed = this.element.locator(".more-opener[aria-expanded=false], .options:not([open]) > summary");
    if (await closed.count()) await closed.click();
    return this;
  }

  /** Asks for the buttons that move the view and step the sliders. */
  async openButtons() {
    await this.openMore();
    const [box, opener] = [".fine input:not(:checked)", ".opener button:visible"].map((css) =>
      this.element.locator(css),
    );
    if (await box.count()) await box.click();
    else if (await this.element.locator(".more").count()) await this.element.locator(".more-opener").click();
    else if ((await opener.count()) && !(await this.element.locator(".view-buttons").count()))
      await opener.click();
    return this;
  }

  async openSettings() {
    await this.openButtons();
    const closed = this.element.locator("details:not([open]) > summary:visible");
    while (await closed.count()) await closed.first().click();
  }

  /** A field under More. */
  async option(label) {
    await this.openMore();
    return this.field(label);
  }

  /** A toggle is on, wherever it is kept. */
  async expectOn(name) {
    await this.rendered();
    const isUnderMore = !(await this.button(name).isVisible());
    if (isUnderMore) await this.openMore();
    await expect(this.button(name)).toHaveAttribute("aria-pressed", "true");
    if (isUnderMore) await this.element.locator(".more-opener").click();
  }

  /** Clicks a button, wherever it is kept. */
  async press(name) {
    await this.rendered();
    if (!(await this.button(name).isVisible())) await this.openMore();
    if (!(await this.button(name).isVisible())) await this.openButtons();
    await this.button(name).click();
  }

  async stepForward() {
    await this.rendered();
    if (await this.button("Step forward").isVisible()) await this.button("Step forward").click();
    else await this.stage.press("Space");
  }

  async rendered() {
    await this.element.evaluate((figure) =>
      customElements.whenDefined("slow-nim").then(() => figure.rendered()),
    );
    return this;
  }

  spec() {
    return this.element.evaluate((figure) => figure.spec);
  }

  async setSpec(spec) {
    await this.element.evaluate((figure, spec) => Object.assign(figure, { spec }).rendered(), spec);
  }

  async position() {
    return numbersIn((await this.spec()).position);
  }

  /** How many stones the button over each pile says that it holds. */
  async stones() {
    const labels = await this.piles.evaluateAll((piles) => piles.map((pile) => pile.ariaLabel));
    return labels.map((label) => numbersIn(label)[0]);
  }

  expectSpec(part) {
    return expect.poll(() => this.spec()).toMatchObject(part);
  }

  expectPosition(piles) {
    return this.expectSpec({ position: piles.join(" ") });
  }

  /** Piles may be given as text, when they are too large for a number. */
  locate(piles) {
    return this.element.evaluate((figure, piles) => figure.locate(piles.map(BigInt)), piles);
  }

  async hoverCell(piles) {
    await this.stage.scrollIntoViewIfNeeded();
    const place = await this.locate(piles);
    await this.page.mouse.move(place.x, place.y);
    return place;
  }

  async clickCell(piles) {
    const { x, y } = await this.hoverCell(piles);
    await this.page.mouse.click(x, y);
  }

  async middle() {
    const { x, y, width, height } = await this.stage.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  async drag(right, down) {
    const { mouse } = this.page;
    const { x, y } = await this.middle();
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + right, y + down, { steps: 4 });
    await mouse.up();
  }

  /** The drawn `[red, green, blue]` at each point, given in client coordinates. */
  async colorsAt(points) {
    const read = (canvas, json) => {
      const box = canvas.getBoundingClientRect();
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const colorAt = ({ x, y }) => {
        const column = Math.floor(((x - box.left) / box.width) * canvas.width);
        const start = 4 * (Math.floor(((y - box.top) / box.height) * canvas.height) * canvas.width + column);
        return [...data.slice(start, start + 3)];
      };
      return JSON.stringify(JSON.parse(json).map(colorAt));
    };
    // Long lists cross far faster as JSON.
    return JSON.parse(await this.canvas.evaluate(read, JSON.stringify(points)));
  }

  async colorsOf(positions) {
    const locateAll = (figure, json) => JSON.stringify(JSON.parse(json).map((piles) => figure.locate(piles)));
    return this.colorsAt(JSON.parse(await this.element.evaluate(locateAll, JSON.stringify(positions))));
  }

  /** A digest of the picture's pixels, to tell whether two pictures are the same. */
  digest() {
    return this.canvas.evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Int32Array(data.buffer).reduce((sum, pixel) => (Math.imul(sum, 31) + pixel) | 0, 0);
    });
  }

  /** The share of a canvas that is painted: layer 0 is the picture, and 1 the ring above it. */
  coverage(layer = 0) {
    return this.element
      .locator(".canvases canvas")
      .nth(layer)
      .evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        let painted = 0;
        for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] > 0) painted++;
        return (4 * painted) / data.length;
      });
  }

  /** Waits for a picture without asking for one. */
  async expectDrawn(leastCoverage = 0.05) {
    await expect.poll(() => this.coverage()).toBeGreaterThan(leastCoverage);
    await expect(this.alert).toHaveCount(0);
  }

  /** It draws, and the first move in its list can be played. */
  async expectPlayable() {
    await this.expectDrawn();
    const to = numbersIn(await this.moves.first().locator("b").textContent());
    await this.moves.first().click();
    await expect(this.field("Position")).toHaveValue(to.join(" "));
  }

  /** Whether the canvas has one pixel for each pixel of the screen. */
  expectSharp() {
    const misfit = (canvas) =>
      Math.abs(canvas.width - canvas.getBoundingClientRect().width * devicePixelRatio);
    return expect.poll(() => this.canvas.evaluate(misfit)).toBeLessThan(3);
  }
}
