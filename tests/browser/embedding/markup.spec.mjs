// Slips in an author's markup, and what frameworks do to it. None may fail in silence.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { built, pageOf, SCRIPT } from "../support/site.mjs";
import { frames } from "../support/tools.mjs";

const figureWith = (attributes = "", children = "") =>
  `<slow-nim slice="0..8, 0..8, 5" position="3 5 5" ${attributes}>${children}</slow-nim>`;

function countChanges(figure) {
  return figure.element.evaluate((element) => {
    globalThis.changes = 0;
    element.addEventListener("slow-nim-change", () => globalThis.changes++);
  });
}

for (const [name, rest] of Object.entries({
  "a heading": "<h2>Theorem</h2>",
  "two paragraphs": "<p>Theorem</p><p>Proof</p>",
  "bare text": " Theorem \n",
  "another figure": '<p>Theorem</p><slow-nim position="1 2 3" />',
})) {
  test(`a self-closing tag does not hide ${name} after it, and the author is told`, async ({
    host,
    page,
  }) => {
    const figure = await host(`<slow-nim position="3 5 5" />${rest}`);
    await figure.rendered();
    await expect(figure.alert.first()).toContainText("needs its end tag");
    const textTop = await page.evaluate(() => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      while (!walker.nextNode().textContent.includes("Theorem"));
      const range = document.createRange();
      range.selectNode(walker.currentNode);
      return range.getBoundingClientRect().top;
    });
    const { y, height } = await figure.stage.first().boundingBox();
    expect(textTop).toBeGreaterThan(y + height);
  });
}

test("fallback content is not taken for swallowed text", async ({ host, page }) => {
  const figure = await host(`${figureWith("", "\n<p>A grid.</p>\n<p>Of positions.</p>\n")}\n<p>After</p>`);
  await figure.expectDrawn();
  await expect(page.getByText("A grid.")).toBeHidden();
});

test("colour and misère work", async ({ host }) => {
  const figure = await host(figureWith('colour="outcome" misère'));
  await figure.expectDrawn();
  expect(await figure.spec()).toMatchObject({ color: "outcome", misere: expect.any(String) });
  await expect(figure.stage).toHaveAccessibleName(/misère.*coloured by outcome/);
});

for (const [slip, key] of Object.entries({
  hint: "hints",
  postion: "position",
  textsize: "text-size",
  mark: "marks",
  control: "controls",
  misery: "misere",
})) {
  test(`${slip}= still draws, and asks whether ${key} was meant`, async ({ host }) => {
    const figure = await host(figureWith(`${slip}="off"`));
    await expect(figure.alert).toHaveText(`<slow-nim> has no attribute "${slip}". Did you mean "${key}"?`);
    await expect.poll(() => figure.coverage()).toBeGreaterThan(0.05);
    await figure.element.evaluate((element, slip) => element.removeAttribute(slip), slip);
    await expect(figure.alert).toHaveCount(0);
  });
}

test("a figure with a size that only CSS could read is still drawn", async ({ host }) => {
  const figure = await host(figureWith('width="100%"'));
  await expect(figure.alert).toContainText('Write style="width: 100%"');
  await figure.element.evaluate((element) => element.setAttribute("height", "20em"));
  await expect(figure.alert).toContainText('Write style="height: 20em"');
  await expect.poll(() => figure.coverage()).toBeGreaterThan(0.05);
});

test("a host's own attributes cause nothing", async ({ host }) => {
  const own =
    'id=a class=b style="margin:0" title=c slot="" data-hint=d data-v-1a aria-busy=false tabindex=-1';
  const figure = await host(
    figureWith(`${own} _ngcontent-c1 v-cloak markdown=0 contenteditable=false translate=no`),
  );
  await figure.expectDrawn();
});

test("a value with one meaning works, however it is typed", async ({ host }) => {
  const figure = await host(figureWith());
  const digestOf = async (spec) => {
    await figure.setSpec({ slice: "0..8, 0..8, 5", position: "3 5 5", ...spec });
    await expect(figure.alert).toHaveCount(0);
    return figure.digest();
  };
  const plain = await digestOf({});
  for (const slice of ["0...8, 0...8, 5", "0–8, 0–8, 5", "0…8, 0…8, 5", "“0..8, 0..8, 5”"])
    expect(await digestOf({ slice }), slice).toBe(plain);
  for (const misere of ["off", "no", "0", "FALSE"]) expect(await digestOf({ misere }), misere).toBe(plain);
  const unaided = await digestOf({ hints: "off" });
  expect(unaided).not.toBe(plain);
  for (const hints of ["false", "no", "Off"]) expect(await digestOf({ hints }), hints).toBe(unaided);
});

test("curly quotes that split an attribute are named as the cause", async ({ host }) => {
  const figure = await host("<slow-nim position=“3 5 5”></slow-nim>");
  await expect(figure.alert).toContainText(/curly quot/);
});

test("an equal spec changes nothing, and undefined clears it", async ({ host }) => {
  const figure = await host('<slow-nim position="1 2 3"></slow-nim>');
  await figure.setSpec({ slice: "0..8, 0..8, 5", position: "3 5 5" });
  await figure.move([2, 4, 5]).click();
  await figure.setSpec({ position: "3 5 5", slice: "0..8, 0..8, 5" });
  expect(await figure.position()).toEqual([2, 4, 5]);
  await figure.setSpec(undefined);
  expect(await figure.position()).toEqual([1, 2, 3]);
  await figure.expectDrawn();
});

test("a spec that a framework turned into an attribute is explained", async ({ host }) => {
  const figure = await host('<slow-nim spec="[object Object]"></slow-nim>');
  await expect(figure.alert).toContainText("spec is a property, not an attribute");
});

test("a figure that is detached and attached again sends no event", async ({ host, page }) => {
  const figure = await (await host(figureWith())).rendered();
  await countChanges(figure);
  await figure.element.evaluate(async (element) => {
    element.remove();
    await new Promise(requestAnimationFrame);
    document.body.append(element);
    await element.rendered();
  });
  await figure.expectDrawn();
  await frames(page);
  expect(await page.evaluate("changes")).toBe(0);
  await figure.move([2, 4, 5]).click();
  await expect.poll(() => page.evaluate("changes")).toBe(1);
});

test("setting the position from outside moves the slice to it", async ({ host }) => {
  const figure = await (await host(figureWith())).rendered();
  await figure.element.evaluate((element) => element.setAttribute("position", "20 31 17"));
  await figure.rendered();
  const { x, y } = await figure.locate([20, 31, 17]);
  const seen = await figure.element.evaluate((element, [x, y]) => String(element.positionAt(x, y)), [x, y]);
  expect(seen).toBe("20,31,17");
});

test("the pages and the script read the same when served as Latin-1", async ({ page, site }) => {
  const asLatin = (text, type, name) =>
    site.add(text, { name, headers: { "content-type": `${type}; charset=iso-8859-1` } });
  const proseAt = async (address) => {
    await page.goto(address);
    return page.locator("main").innerText();
  };
  const prose = await proseAt(site.add(built("lecture.html")));
  expect(prose).toMatch(/[^\0-ÿ]/);
  expect(await proseAt(asLatin(built("lecture.html"), "text/html"))).toBe(prose);

  asLatin(built("slow-nim.js"), "text/javascript", "latin.js");
  await page.goto(asLatin(pageOf(figureWith(), SCRIPT.replace("slow-nim", "latin")), "text/html"));
  await expect(new Figure(page).moves.first()).toContainText("keep x₃");
});
