// Progress that a release stored resumes in every later one, at the same question and with the same score.
// In a recording, the steps `before` led to what is `stored`, and the steps `after` go on from there.

import { recording } from "../../release/recording.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { preparePlay } from "../support/game.mjs";
import { KEEPERS } from "./keepers.mjs";
import { heardWhile, standing } from "./student.mjs";

for (const { keeper, title, quiz, stored, resumed, after, heard, grade } of recording("progress")) {
  test(`${keeper}: ${title}`, async ({ host, page, site }) => {
    await preparePlay(page);
    const { figure, held } = await KEEPERS[keeper]({ host, page, site }, quiz, stored);
    await expect.poll(() => standing(figure)).toEqual(resumed);
    expect(await heardWhile(figure, after)).toEqual(heard);
    // A later release may store its progress otherwise, but must report the same grade.
    if (grade) await expect.poll(held).toMatchObject(grade);
  });
}
