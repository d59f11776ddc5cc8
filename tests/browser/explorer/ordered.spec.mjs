// What the project is for, and what it is made of. None of this may be lost in a reshaping.

import { cpSync, existsSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { output } from "../../../scripts/lib/shell.mjs";
import { box, solve } from "../../node/definitions.mjs";
import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { built, fileUrl, pageOf } from "../support/site.mjs";
import { downloadFrom, lightness } from "../support/tools.mjs";

const file = (path) => new URL(fileUrl(path));

async function openIndex(page, fragment = "") {
  await page.goto("about:blank");
  await page.goto(`${fileUrl("index.html")}${fragment}`);
  return new Figure(page).rendered();
}

test("the top level has its six parts, and the core is built on its five libraries", () => {
  const parts = ["Cargo.toml", "crate", "www", "tests", "index.html", "README.md"];
  expect(parts.filter((part) => !existsSync(file(part)))).toEqual([]);
  const tree = [
    "tree",
    "--locked",
    "--package=slow-nim",
    "--features=bindings",
    "--edges=normal",
    "--depth=1",
  ];
  const dependencies = output("cargo", tree);
  const code = output("git", ["grep", "-hE", "^[^/]*::", "--", "crate/src"]);
  for (const name of ["wasm-bindgen", "js-sys", "web-sys", "serde-wasm-bindgen", "plotters"]) {
    expect(dependencies).toContain(` ${name} v`);
    expect(code.includes(` ${name.replaceAll("-", "_")}::`), `${name} is used`).toBe(true);
  }
});

test("index.html is the explorer itself, and opens from disk with its fragment", async ({ page }) => {
  const figure = await openIndex(page, "#position=3,5,5");
  expect(page.url()).toBe(`${fileUrl("index.html")}#position=3,5,5`);
  expect(await figure.position()).toEqual([3, 5, 5]);
  await figure.expectPlayable();
  expect(await (await openIndex(page, "#position=3,5,5&misère")).spec()).toHaveProperty("misere");
});

test("every link of index.html leads somewhere", async ({ page }) => {
  for (const [name, title] of [
    ["Lecture", /lecture/],
    ["examples", /examples/i],
  ]) {
    await openIndex(page);
    await page.getByRole("link", { name, exact: true }).press("Enter");
    await expect(page).toHaveTitle(title);
    await (await new Figure(page).rendered()).expectDrawn(0.005);
  }
  await page.locator("#huge").getByRole("link").click();
  await expect(page).toHaveTitle(/explorer/);
  await new Figure(page).expectDrawn();
  const links = await page.locator("a[href]").evaluateAll((all) => all.map(({ href }) => href));
  expect(links.filter((href) => !href.startsWith("https:") && !existsSync(new URL(href)))).toEqual([]);
});

test("before a build, index.html says which command to run", async ({ page, problems }, testInfo) => {
  for (const path of ["index.html", "www/pages"])
    cpSync(file(path), testInfo.outputPath(path), { recursive: true });
  await page.goto(pathToFileURL(testInfo.outputPath("index.html")).href);
  await expect(page.getByText("npm run build")).toBeInViewport();
  await expect(page.getByRole("button")).toHaveCount(0);
  expect(problems.splice(0).filter((problem) => !problem.includes("ERR_FILE_NOT_FOUND"))).toEqual([]);
});

for (const [n, fixed] of [
  [3, [5]],
  [4, [4, 5]],
]) {
  const [game, name] = [solve(n), `NIM(${n},${n - 1})`];

  test(`a flat slice of ${name} is coloured by remoteness, with the critical positions marked`, async ({
    page,
  }) => {
    const figure = await openIndex(page, `#slice=0..6,0..6,${fixed}`);
    const positions = box([6, 6]).map((piles) => [...piles, ...fixed]);
    const centres = await Promise.all(positions.map((piles) => figure.locate(piles)));
    const side = Math.abs(centres[0].x - centres.at(-1).x) / 6;
    const colorsAt = (right, up) =>
      figure.colorsAt(centres.map(({ x, y }) => ({ x: x + right * side, y: y - up * side })));
    // The number is in the middle, and the mark towards the upper left corner.
    const [fills, corners] = [await colorsAt(-0.35, -0.35), await colorsAt(-0.3, 0.3)];

    const pairs = new Set(positions.map((piles, index) => `${game.remoteness(piles)}: ${fills[index]}`));
    expect([new Set(positions.map(game.remoteness)).size, new Set(fills.map(String)).size]).toEqual([
      pairs.size,
      pairs.size,
    ]);
    const marked = positions.filter(
      (_, index) => Math.abs(lightness(fills[index]) - lightness(corners[index])) > 40,
    );
    expect(marked.length).toBeGreaterThan(2);
    expect(marked).toEqual(positions.filter(game.isCritical));
  });

  test(`${name} shows its P-positions in 3D, and is played to the end by clicking`, async ({ page }) => {
    const start = [3, 6, ...fixed];
    const figure = await openIndex(page, `#slice=0..6,0..6,0..6${n === 4 ? ",5" : ""}&show=P`);
    await figure.expectDrawn();
    const { x, y } = await figure.middle();
    const seen = await figure.element.evaluate(
      (element, [x, y]) =>
        [-60, -30, 0, 30, 60].map((by) => element.positionAt(x + by, y)?.map(Number)).filter(Boolean),
      [x, y],
    );
    expect(new Set(seen.map((piles) => game.remoteness(piles) % 2))).toEqual(new Set([0]));

    await figure.type("Position", start.join(" "));
    for (let left = game.remoteness(start) - 1; left >= 0; left--) {
      await figure.rendered();
      await figure.moves.filter({ hasText: "M-move" }).click();
      await expect.poll(async () => game.remoteness(await figure.position())).toBe(left);
    }
  });
}

test("Share in index.html gives all that course notes need for a live figure", async ({ page }, testInfo) => {
  await openIndex(page, "#position=3,5,5");
  await page.getByRole("button", { name: "Share", exact: true }).click();
  const { text } = await downloadFrom(page.getByRole("button", { name: "slow-nim.js" }), testInfo);
  expect(text === built("slow-nim.js")).toBe(true);
  const notes = testInfo.outputPath("notes.html");
  writeFileSync(notes, pageOf(await page.getByRole("textbox", { name: /^Element/ }).inputValue(), ""));
  await page.goto(pathToFileURL(notes).href);
  await (await new Figure(page).rendered()).expectPlayable();
});
