// A page that is parsed as XML, as the chapters of an EPUB are.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { SCRIPT } from "../support/site.mjs";

async function openChapter({ page, site }, body) {
  const chapter = `<?xml version="1.0" encoding="UTF-8"?>
    <html xmlns="http://www.w3.org/1999/xhtml"><head><title>Chapter</title>${SCRIPT}</head><body>${body}</body></html>`;
  await page.goto(site.add(chapter, { headers: { "content-type": "application/xhtml+xml" } }));
  expect(await page.evaluate(() => document.contentType)).toBe("application/xhtml+xml");
  return new Figure(page).rendered();
}

for (const controls of ["play", "full", "exercise"]) {
  test(`controls="${controls}" draws and plays`, async ({ page, site }) => {
    const figure = await openChapter(
      { page, site },
      `<slow-nim position="3 4 5" controls="${controls}"/><p>More</p>`,
    );
    await figure.expectDrawn(0.005);
    await figure.move([2, 4, 4]).click();
    await figure.expectPosition([2, 4, 4]);
  });
}

test("links, blocks of phrases, xml:lang and a long fallback work", async ({ page, site }) => {
  const figure = await openChapter(
    { page, site },
    `<script type="text/slow-nim-words" xml:lang="de">verdict-loses = Verloren.</script>
    <p><slow-nim-link for="grid" position="3 5 5">a lost position</slow-nim-link></p>
    <div xml:lang="de"><slow-nim id="grid" position="2 4 5"><h2>A fallback</h2><p>of two blocks</p></slow-nim></div>`,
  );
  await expect(figure.verdict).toContainText("gewinnt in 5 Zügen");
  await expect(figure.alert).toHaveCount(0);
  await page.getByText("a lost position").click();
  await expect(figure.verdict).toHaveText("Verloren.");
});
