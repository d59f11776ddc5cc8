// Someone has the explorer's one file, under any name, and nothing else.

import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { built, fileUrl, pageOf } from "../support/site.mjs";
import { downloadFrom } from "../support/tools.mjs";

async function openLoneCopy({ page, context }, testInfo, ending = "") {
  const path = testInfo.outputPath("my copy (1).html");
  writeFileSync(path, built("slow-nim.html"));
  await context.setOffline(true);
  const address = pathToFileURL(path).href;
  await page.goto(address + ending);
  return address;
}

test("Share saves the script and its notices, and its snippet then works in a page", async ({
  page,
  context,
}, testInfo) => {
  await openLoneCopy({ page, context }, testInfo, "#position=3%205%205");
  await page.getByRole("button", { name: "Share", exact: true }).click();
  for (const name of ["slow-nim.js", "THIRD-PARTY-NOTICES.txt"]) {
    const { path, text } = await downloadFrom(page.getByRole("button", { name }), testInfo);
    expect([path.endsWith(name), text === built(name)]).toEqual([true, true]);
  }
  const notes = testInfo.outputPath("notes.html");
  writeFileSync(notes, pageOf(await page.getByRole("textbox", { name: /^Element/ }).inputValue(), ""));
  await page.goto(pathToFileURL(notes).href);
  const figure = await new Figure(page).rendered();
  await figure.expectPosition([3, 5, 5]);
  await figure.expectDrawn();
});

test("the lecture and the examples open from it, and no link leads to a missing file", async ({
  page,
  context,
}, testInfo) => {
  const address = await openLoneCopy({ page, context }, testInfo, "?key=a%20b");
  const expectPage = async (title) => {
    await expect(page).toHaveTitle(title);
    await (await new Figure(page).rendered()).expectDrawn(0.005);
    const links = await page.locator("a[href]").evaluateAll((all) => all.map(({ href }) => href));
    const isAlive = (href) => href.startsWith(`${address}?key=a%20b`) || /^(https|blob):/.test(href);
    expect(links.filter((href) => !isAlive(href))).toEqual([]);
  };
  const follow = (name) => page.getByRole("link", { name, exact: true }).first().click();

  await expectPage(/explorer/);
  await follow("Lecture");
  await expectPage(/lecture/);
  await follow("examples");
  await expectPage(/examples/i);
  const script = await downloadFrom(page.getByRole("link", { name: "slow-nim.js" }).first(), testInfo);
  expect(script.text === built("slow-nim.js")).toBe(true);
  await page.locator("#huge").getByRole("link").click();
  await expectPage(/explorer/);
  expect((await new Figure(page).spec()).slice).toContain("10^30+3");
  await page.goBack();
  await expectPage(/examples/i);
});

test("a link to a section of the carried lecture opens there", async ({ page, context }, testInfo) => {
  await openLoneCopy({ page, context }, testInfo, "?show-page=lecture#critical");
  await expect(page.locator("#critical")).toBeInViewport();
});

test("Share saves the Quarto extension that the package has", async ({ page, context }, testInfo) => {
  await openLoneCopy({ page, context }, testInfo);
  await page.getByRole("button", { name: "Share", exact: true }).click();
  const { path } = await downloadFrom(page.getByRole("button", { name: "slow-nim-quarto.zip" }), testInfo);
  const [saved, packaged] = [path, new URL(fileUrl("dist/slow-nim-quarto.zip"))].map((file) =>
    unzipSync(readFileSync(file)),
  );
  expect(Object.keys(saved)).toEqual(Object.keys(packaged));
  for (const name in saved) expect(Buffer.compare(saved[name], packaged[name]), name).toBe(0);
});
