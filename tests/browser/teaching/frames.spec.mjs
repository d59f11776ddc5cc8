// What an exercise tells the page around its frame, and what it takes from there.

import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { answerOutcome } from "../support/quiz.mjs";
import { pageOf } from "../support/site.mjs";

const quiz = (questions) => `<slow-nim task="outcome" position="random" questions="${questions}"></slow-nim>`;
const LISTENER = `<script>heard = []; addEventListener("message", ({ data }) => {
  heard.push(data);
  if (data.height) document.querySelector("iframe").height = data.height;
})</script>`;

const heard = (page, subject) =>
  page.evaluate((subject) => heard.filter((message) => message.subject === subject), subject);

async function framed({ host, page }, address) {
  await host(`<iframe sandbox="allow-scripts" width="700" src="${address}"></iframe>`, { head: LISTENER });
  return new Figure(page.frameLocator("iframe")).rendered();
}

/** Replies to the frame's request, and waits until that has been heard. */
async function reply(page, state, { id, from = page } = {}) {
  await expect.poll(() => heard(page, "SPLICE.getState")).toHaveLength(1);
  const [{ message_id }] = await heard(page, "SPLICE.getState");
  const frame = page.frames()[1];
  await frame.evaluate(() => {
    window.arrival = new Promise((resolve) => addEventListener("message", () => resolve(), { once: true }));
  });
  const message = { subject: "SPLICE.getState.response", message_id: id ?? message_id, state };
  await from.evaluate((message) => top[0].postMessage(message, "*"), message);
  await frame.evaluate(() => arrival);
}

test("a frame reports after answers, and restores only what its parent sends in reply", async ({
  host,
  page,
  site,
}) => {
  const address = `${site.explorer}#task=outcome&position=random&questions=2`;
  let figure = await framed({ host, page }, address);
  expect(await heard(page, "SPLICE.reportScoreAndState")).toEqual([]);
  await answerOutcome(figure, true);
  await figure.button("Next").click();
  const second = await figure.position();
  await expect.poll(() => heard(page, "SPLICE.reportScoreAndState")).toHaveLength(2);
  const { score, state } = (await heard(page, "SPLICE.reportScoreAndState"))[1];
  expect(score).toBe(0.5);

  figure = await framed({ host, page }, address);
  const [[name, progress]] = Object.entries(state);
  for (const junk of [null, 7, "{", [state], { [name]: {} }, { [name]: progress.replace(";ro;", ";rrr;") }])
    await reply(page, junk);
  await reply(page, state, { id: "another" });
  await reply(page, state, { from: page.frames()[1] });
  await expect((await figure.rendered()).panel).toContainText("Question 1 of 2");
  await reply(page, state);
  await expect(figure.panel).toContainText("Question 2 of 2");
  expect([await figure.position(), await heard(page, "SPLICE.reportScoreAndState")]).toEqual([second, []]);

  await answerOutcome(figure, true);
  await reply(page, state);
  await expect((await figure.rendered()).panel, "a late reply undoes nothing").toContainText("2 of 2 right");
});

test("the exercises of one page make one score, those out of sight included", async ({
  host,
  page,
  site,
}) => {
  const figure = await framed(
    { host, page },
    site.add(pageOf(`${quiz(1)}<p style="height: 3000px"></p>${quiz(3)}`)),
  );
  await answerOutcome(figure, true);
  await expect.poll(() => heard(page, "SPLICE.reportScoreAndState")).toMatchObject([{ score: 0.25 }]);
});

test("a page that is always taller than its frame stops asking for more", async ({ host, page, site }) => {
  await framed({ host, page }, site.add(pageOf(`<main style="min-height: 100vh">${quiz(1)}</main>`)));
  await expect.poll(async () => (await heard(page, "lti.frameResize")).length).toBeGreaterThan(0);
  await page.frames()[1].evaluate(async () => {
    for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
  });
  expect((await heard(page, "lti.frameResize")).length).toBeLessThan(4);
});
