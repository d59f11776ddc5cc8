// A figure fits its place: a column of text, or a slide.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

test("in a column of text, the panel is seen to its end", async ({ host, page }) => {
  const figures = [650, 800].flatMap((width) =>
    ['position="3 5 5"', 'position="3 5 6 8"', 'position="3 5 5" lang="de"'].map(
      (keys) => `<div style="width: ${width}px"><slow-nim ${keys}></slow-nim></div>`,
    ),
  );
  await host(figures.join(""));
  for (const [index, markup] of figures.entries()) {
    const { panel } = await new Figure(page, `slow-nim >> nth=${index}`).rendered();
    expect(await panel.evaluate((box) => box.scrollHeight - box.clientHeight), markup).toBe(0);
  }
});

test("an exercise grows among the large text of a slide, as far as there is room", async ({ host }) => {
  const widthIn = async (style, keys = "") => {
    const figure = await host(
      `<div style="${style}"><slow-nim controls="exercise" position="3 4 5" ${keys}></slow-nim></div>`,
    );
    await (await figure.rendered()).expectSharp();
    const fontSize = await figure.panel.evaluate((panel) =>
      Number.parseFloat(getComputedStyle(panel).fontSize),
    );
    return { fontSize, width: (await figure.element.locator("[part=frame]").boundingBox()).width };
  };
  const usual = await widthIn("font-size: 18px");
  const onSlide = await widthIn("font-size: 40px; width: 1050px");
  expect(onSlide.fontSize).toBeGreaterThan(1.5 * usual.fontSize);
  expect(onSlide.width).toBeGreaterThan(1.5 * usual.width);
  expect(await widthIn("font-size: 40px; width: 500px")).toEqual({ ...usual, width: 500 });
  expect(await widthIn("font-size: 40px", 'text-size="12"')).toEqual(usual);
  expect(await widthIn("font-size: 40px", 'width="500"')).toEqual({ ...usual, width: 500 });
});
