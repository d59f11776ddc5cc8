// For tests that take a quiz of NIM(3,2).

import { solve } from "../../node/definitions.mjs";
import { isP } from "./game.mjs";

/** Returns a function that gives the details of the events that have come since it was last called. */
export async function record(page, type) {
  const log = await page.evaluateHandle((type) => {
    const log = [];
    document.addEventListener(type, ({ detail }) => log.push(detail));
    return log;
  }, type);
  return () => log.evaluate((log) => log.splice(0));
}

export async function answerOutcome(figure, rightly) {
  const isLost = isP(solve(3), await figure.position());
  await figure.button(isLost === rightly ? "loses" : "wins").click();
}
