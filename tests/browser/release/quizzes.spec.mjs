// A seeded quiz asks in every later release what it asked, and scores the same answers alike.

import { recording } from "../../release/recording.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { preparePlay } from "../support/game.mjs";
import { heardWhile } from "./student.mjs";

for (const { attributes, steps, heard } of recording("quizzes")) {
  test(attributes, async ({ host, page }) => {
    await preparePlay(page);
    const figure = await host(`<slow-nim ${attributes}></slow-nim>`);
    expect(await heardWhile(figure, steps)).toEqual(heard);
  });
}
