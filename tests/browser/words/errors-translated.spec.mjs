// What goes wrong for a reader is said in the figure's language.

import { expect, test } from "../support/fixtures.mjs";

/** Latin words that are no English: what the reader typed, and the syntax of a range. */
const withoutQuotations = (text) => text.replace(/"[^"]*"|\d by \d|\de\d|NIM|x\d/g, "");

test("a number with thousands separators is called that, and the page hears of it in English", async ({
  host,
  page,
}) => {
  const figure = await (await host('<slow-nim lang="de" position="3 5 5"></slow-nim>')).rendered();
  await page.evaluate(() =>
    addEventListener("slow-nim-error", ({ detail }) => Object.assign(window, detail)),
  );
  await figure.type("Position", "1.000 5 5");
  await expect(figure.alert).toHaveText(
    '"1.000" enthält wohl Tausendertrennzeichen. Schreiben Sie die Zahl ohne sie: 1000',
  );
  expect(await page.evaluate("message")).toMatch(/^position: "1.000" seems to have thousands separators/);
});

test("no slip in the position's field, and no limit, is answered in English", async ({ host }) => {
  const figure = await (
    await host('<slow-nim lang="ru" k="2" misere position="3 5 5"></slow-nim>')
  ).rendered();
  const slips = [
    "три",
    "-3 5 5",
    "1.5 2 2",
    "1,5; 2",
    "1 000 000",
    "3,,5",
    "(3, 5]",
    "()",
    "0..4 5 5",
    "1e10000 1 1",
  ];
  const said = new Set();
  const expectRussian = async (cause) => {
    await figure.rendered();
    const text = await figure.alert.textContent();
    expect(withoutQuotations(text), cause).toMatch(/^[^a-z]*\p{Script=Cyrillic}[^a-z]*$/iu);
    expect(said.has(text), cause).toBe(false);
    said.add(text);
  };
  for (const text of [...slips, "7", "9000 9000 9000"]) {
    await figure.type("Позиция", text);
    await expectRussian(text);
  }
  for (const spec of [
    { slice: "9..2, 0, 0" },
    { slice: "0..9 by 0, 0, 0" },
    { slice: "0..9999, 0..9999, 1" },
    { slice: "0..1, 0..1, 0..1, 0..1, 0..1" },
    { slice: "0..3, 0..3, 0..3", total: "99" },
    { subgame: "5" },
    { parity: "odd, even", position: "3 5 5" },
  ]) {
    await figure.setSpec({ lang: "ru", ...spec });
    await expectRussian(JSON.stringify(spec));
  }
  expect([...said].join()).toContain("16\u202f777\u202f216");
});

test("an author's mistake is introduced in the language, with its cause in English", async ({ host }) => {
  const figure = await host('<div lang="de"><slow-nim color="plaid"></slow-nim></div>');
  await expect(figure.alert).toHaveText(/^Das geht hier nicht.*color: unknown value "plaid"/);
});

test("what a figure says of its formula is translated", async ({ host }) => {
  const figure = await (
    await host('<slow-nim lang="de" k="3" formula="appendix-printed" max="30"></slow-nim>')
  ).rendered();
  await expect(figure.panel).toContainText("falsch für 1.044 der 46.376 sortierten Positionen");
  for (const spec of [{ formula: "odd == 0" }, { formula: "P or odd > 0", edges: "1 2, 2 3", max: "5" }]) {
    await figure.setSpec({ lang: "ru", ...spec });
    expect(withoutQuotations(await figure.feedback.first().textContent())).not.toMatch(/[a-z]{2}/i);
  }
});

test("where the figure cannot start, it says so in the page's language", async ({ host, problems }) => {
  const headers = { "content-security-policy": "script-src 'self'" };
  const figure = await host('<div lang="fr"><slow-nim></slow-nim></div>', { headers });
  await expect(figure.alert).toHaveText(/^Cette figure ne peut pas démarrer.*WebAssembly/);
  problems.splice(0, Infinity, ...problems.filter((problem) => !/WebAssembly/.test(problem)));
});
