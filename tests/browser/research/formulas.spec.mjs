// What the figure says of a formula that could be misread, and the files that it saves of one.

import { expect, test } from "../support/fixtures.mjs";
import { downloadFrom } from "../support/tools.mjs";

for (const controls of ["play", "none"]) {
  test(`a doubtful mod is drawn, with its reading, under controls=${controls}`, async ({ host }) => {
    const figure = await host(
      `<slow-nim slice="0..8, 0..8, 5" formula="x1 == x2 mod 2" controls="${controls}"></slow-nim>`,
    );
    await figure.expectDrawn();
    const warning = figure.element.getByText("is read as x1 == (x2 % 2)");
    await expect(warning).toBeVisible();
    await expect(warning).toContainText("write x1 == x2 (mod 2)");
    await figure.element.evaluate((element) => element.setAttribute("formula", "x1 == x2 (mod 2)"));
    await expect(warning).toHaveCount(0);
  });
}

test("the tester says what it tested, and saves it as LaTeX", async ({ explore }, testInfo) => {
  const figure = await explore({ formula: "x1 = 2 and x2 = 1 => P", max: "9", misere: "" });
  await figure.openSettings();
  const status = figure.element.locator("fieldset:has(textarea)").getByRole("status");
  await expect(status).toContainText("no sorted position with piles up to 9 meets x1 = 2 and x2 = 1");
  await expect(status).toContainText(
    "a claim about every position of misère NIM(3,2), with the piles sorted",
  );
  const saved = await downloadFrom(figure.button("Save as LaTeX"), testInfo);
  expect(saved.text).toContain(String.raw`if $x_1 = 2 \text{ and } x_2 = 1$`);
});

test("the LaTeX of a false formula says that it is false", async ({ explore }, testInfo) => {
  const figure = await explore({ formula: "remoteness == x1", max: "1" });
  await figure.openSettings();
  const saved = await downloadFrom(figure.button("Save as LaTeX"), testInfo);
  // Of (0,0,0), (0,0,1), (0,1,1) and (1,1,1), only the third has another remoteness.
  expect(saved.text).toMatch(/^% .*not been proved.\n% .*wrong on 1 of .*\(0, 1, 1\)/);
});
