// The slowest answer to a tap, a key or a drag, over the whole gallery and the lecture, on a slow phone.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../scripts/lib/shell.mjs";
import { page } from "../lib/lab.mjs";
import { Reader } from "../lib/reader.mjs";
import { median } from "../lib/timing.mjs";

/** A round is hundreds of inputs. */
const MAX_ROUNDS = 3;
const LISTED = 3;

export async function explore(reader) {
  const figure = reader.tab.locator("slow-nim");
  const views = figure.locator("[part=toolbar] button").filter({ visible: true });
  for (const view of (await views.allInnerTexts()).toReversed())
    await reader.tap(`The explorer's button ${view}`, figure, views.filter({ hasText: view }).first());
  for (const fold of await reader.tab.locator("#gallery summary").all()) await fold.click();
  for (const card of await reader.tab.locator("#gallery a").all()) {
    const name = `“${(await card.textContent()).trim()}”`;
    await reader.tap(`Opening ${name}`, figure, card);
    await reader.use(name, figure);
  }
}

export async function study(reader) {
  const { tab } = reader;
  for (const [index, link] of (await tab.locator("slow-nim-link").all()).entries())
    await reader.tap(
      `The lecture's link ${index + 1}`,
      tab.locator(`#${await link.getAttribute("for")}`),
      link,
    );
  for (const [index, figure] of (await tab.locator("slow-nim").all()).entries()) {
    await figure.scrollIntoViewIfNeeded();
    await figure.evaluate((element) => element.rendered());
    await reader.use(`The lecture's element ${index + 1}`, figure);
  }
}

async function pressButton(reader) {
  await reader.tap("A button", reader.tab.locator("div"), reader.tab.locator("button"));
}

const BUTTON = page(
  `<div></div><script>document.querySelector("div").attachShadow({ mode: "open" })</script>` +
    `<button onclick="this.textContent += '!'">Press</button>`,
);

export async function measure({ lab, report, rounds }) {
  const read = (name) => readFileSync(join(root, "dist", name), "utf8");
  /** The medians of each input. Every round has a new page, so what is slow the first time counts. */
  const timesOf = async (html, journey) => {
    const runs = [];
    for (let round = 0; round < Math.min(rounds, MAX_ROUNDS); round++) {
      const reader = await Reader.open(lab, html);
      await journey(reader);
      await reader.tab.close();
      runs.push(reader.times);
    }
    const middle = (name, kind) => median(runs.flatMap((times) => times.get(name)?.[kind] ?? []));
    return [...runs[0].keys()].map((name) => ({
      name,
      first: middle(name, "first"),
      whole: middle(name, "whole"),
    }));
  };
  const floor = ["a bare button", (await timesOf(BUTTON, pressButton))[0].first];
  const pages = {
    gallery: await timesOf(read("slow-nim.html"), explore),
    lecture: await timesOf(read("lecture.html"), study),
  };
  for (const [name, inputs] of Object.entries(pages)) {
    const slowest = (kind) => inputs.toSorted((a, b) => b[kind] - a[kind]);
    const told = (kind) => (input) => `${input.name}, ${Math.round(input[kind])} ms`;
    report.within(`Slow phone: slowest response in the ${name}`, slowest("first")[0].first, floor);
    report.within(
      `Slow phone: median response in the ${name}`,
      median(inputs.map(({ first }) => first)),
      floor,
    );
    const slow = slowest("first").slice(0, LISTED).map(told("first"));
    const [longest] = slowest("whole")
      .filter(({ first, whole }) => whole > first)
      .map(told("whole"));
    report.checked(
      `Response: ${inputs.length} inputs in the ${name}. The slowest: ${slow.join("; ")}.` +
        (longest ? ` The longest behind a progress bar: ${longest}.` : ""),
    );
  }
}
