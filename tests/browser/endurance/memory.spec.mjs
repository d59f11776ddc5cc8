// A figure that runs out of memory says so, and it and its neighbours carry on.

import { chromiumOptions } from "../../../scripts/lib/setup.mjs";
import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

const options = chromiumOptions();
test.use({ launchOptions: { ...options, args: [...options.args, "--js-flags=--wasm-max-mem-pages=200"] } });

test("after a trap, every figure on the page still draws and plays", async ({ host, page }) => {
  const neighbour = await host(
    `<slow-nim position="3 5 5"></slow-nim><slow-nim position="4 6 7"></slow-nim>`,
  );
  const greedy = await new Figure(page, "slow-nim >> nth=1").rendered();
  await neighbour.expectDrawn();
  await greedy.setSpec({ k: 445, position: Array(447).fill(1) });
  await expect(greedy.alert).toContainText("not enough memory");
  await neighbour.expectPlayable();
  await (await greedy.rendered()).expectPosition([4, 6, 7]);
  await expect(greedy.alert).toContainText("not enough memory");
  await greedy.clickCell([2, 2, 7]);
  await greedy.expectPosition([2, 2, 7]);
});

test("asking for more moves than fit says so, and costs no figure its game", async ({ host, page }) => {
  const ones = Array(150).fill(1).join(" ");
  const neighbour = await host(
    `<slow-nim position="3 5 5"></slow-nim><slow-nim position="${ones}" k="148"></slow-nim>`,
  );
  const greedy = await new Figure(page, "slow-nim >> nth=1").rendered();
  let listed;
  do {
    listed = await greedy.moves.count();
    await greedy.element.locator(".moves .link").dispatchEvent("click");
  } while ((await greedy.alert.count()) === 0);
  await expect(greedy.alert).toContainText("not enough memory");
  await neighbour.expectPlayable();
  await greedy.rendered();
  await expect(greedy.moves).toHaveCount(listed);
  await expect(greedy.alert).toContainText("not enough memory");
});

test("a RangeError of the page's own is shown as it is, and the figure stays", async ({ host }) => {
  const figure = await (await host(`<slow-nim position="3 5 5"></slow-nim>`)).rendered();
  const place = await figure.element.evaluate((element) => {
    element.spec = {
      get position() {
        throw new RangeError("no such length");
      },
    };
    return element.locate([3, 5, 5]);
  });
  expect(place).not.toBeNull();
  await expect(figure.alert).toHaveText("no such length");
});
