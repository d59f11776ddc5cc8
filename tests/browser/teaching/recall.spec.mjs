// Whatever comes back from storage, SPLICE or SCORM, a quiz can still be finished, with a score that is possible.

import { strFromU8, unzipSync } from "fflate";
import { renderScorm } from "../../../dist/slow-nim.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { pageOf } from "../support/site.mjs";
import { seeded } from "../support/tools.mjs";

const QUIZ = { task: "outcome", position: "random", seed: "7", questions: "3", attempts: "2" };
const FIELDS = ["", "0", "1", "2", "-1", "65535", "1e9", "true", "false", "x-", "xx", "é\ud800", "<b>"];
const MARKS = ["o", "w", "p", "oo", "or", "rw", "pr", "rrr", "wwo", "rrrp", "r".repeat(501)];

/** Progress with a field or two replaced, or cut short. Some of it is still sound. */
function spoiled(progress, below) {
  const fields = progress.split(";");
  for (let count = below(2); count >= 0; count--) {
    const index = below(4) ? 4 + below(4) : below(fields.length);
    const values = index === 4 ? MARKS : FIELDS;
    fields[index] = values[below(values.length)];
  }
  return fields.join(";").slice(0, below(8) ? undefined : below(progress.length));
}

/** A course's state: with spoiled progress, in a wrong shape, or as JSON that may be cut short. */
function spoiledState(state, below) {
  const [[name, progress]] = Object.entries(state);
  const junk = [null, 7, true, "", "null", [progress], { length: 1e9 }, JSON.parse('{"__proto__":{"a":1}}')];
  const one = () => junk[below(junk.length)];
  const value = below(6) ? { [name]: below(6) ? spoiled(progress, below) : one() } : one();
  return below(2) ? value : JSON.stringify(value).slice(0, below(6) ? undefined : below(60));
}

/** Runs in the page. Presses on until the quiz is finished or `steps` are taken, and returns its first and last heading. */
async function pressOn(steps = 15) {
  const figure = document.querySelector("slow-nim");
  const part = (css) => figure.shadowRoot.querySelector(css);
  const headings = [];
  for (let step = 0; ; step++) {
    await figure.rendered();
    headings.push(part(".error, .place b").textContent);
    if (step === steps || headings[step].startsWith("Finished")) return [headings[0], headings[step]];
    (part(".either button") ?? part(".onward > :last-child"))?.click();
  }
}

/** Each case must end in a score. Both fates must occur, or the cases test nothing. */
async function expectAllToFinish(count, run) {
  const [below, starts] = [seeded(21), new Set()];
  for (let index = 0; index < count; index++) {
    const [given, [first, last]] = await run(below);
    expect(last, JSON.stringify(given)).toMatch(/^Finished: [0-3] of 3 right$/);
    starts.add(first);
  }
  expect([...starts]).toEqual(expect.arrayContaining(["Question 1 of 3", "Question 2 of 3"]));
}

/** Runs in the page. */
function putQuiz(keys) {
  const figure = document.createElement("slow-nim");
  for (const [key, value] of Object.entries(keys)) figure.setAttribute(key, value);
  document.body.replaceChildren(figure);
}

test("from storage", async ({ host, page }) => {
  await host("");
  const take = async (steps) => {
    await page.evaluate(putQuiz, { ...QUIZ, remember: "" });
    return page.evaluate(pressOn, steps);
  };
  await take(3);
  const [[key, progress]] = await page.evaluate(() => Object.entries(localStorage));
  await expectAllToFinish(100, async (below) => {
    const stored = spoiled(progress, below);
    await page.evaluate((entry) => localStorage.setItem(...entry), [key, stored]);
    return [stored, await take()];
  });
});

test("by SPLICE", async ({ host, page, site }) => {
  const head = "<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>";
  await host(`<iframe width="700" height="400" src="${site.add(pageOf(""))}"></iframe>`, { head });
  const frame = page.frames()[1];
  const heard = async (subject) => {
    const all = () => page.evaluate((subject) => heard.filter((one) => one.subject === subject), subject);
    await expect.poll(all).not.toEqual([]);
    return all();
  };
  await frame.evaluate(putQuiz, QUIZ);
  await frame.evaluate(pressOn, 3);
  const [{ message_id }] = await heard("SPLICE.getState");
  const { state: sound } = (await heard("SPLICE.reportScoreAndState")).at(-1);
  await expectAllToFinish(100, async (below) => {
    const state = spoiledState(sound, below);
    const reply = (message) =>
      new Promise((arrive) => {
        frames[0].addEventListener("message", () => arrive(), { once: true });
        frames[0].postMessage(message);
      });
    await page.evaluate(reply, { subject: "SPLICE.getState.response", message_id, state });
    await frame.evaluate(putQuiz, QUIZ);
    return [state, await frame.evaluate(pressOn)];
  });
  const scores = (await heard("SPLICE.reportScoreAndState")).map(({ score }) => score);
  expect(scores.filter((score) => ![0, 1 / 3, 2 / 3, 1].includes(score))).toEqual([]);
});

test("by SCORM", async ({ page, site }) => {
  await page.addInitScript(() => {
    window.cmi = {};
    window.API = {
      LMSInitialize: () => "true",
      LMSGetValue: (name) => (name === "cmi.suspend_data" ? JSON.parse(window.name || "null") : undefined),
      LMSSetValue: (name, value) => Object.assign(cmi, { [name]: value }),
      LMSCommit() {},
      LMSFinish() {},
    };
  });
  await page.goto(site.add(strFromU8(unzipSync(renderScorm(QUIZ))["index.html"])));
  await page.evaluate(pressOn, 3);
  const sound = JSON.parse(await page.evaluate(() => cmi["cmi.suspend_data"]));
  await expectAllToFinish(20, async (below) => {
    const state = spoiledState(sound, below);
    await page.evaluate((name) => Object.assign(window, { name }).name, JSON.stringify(state));
    await page.reload();
    const headings = await page.evaluate(pressOn);
    const cmi = await page.evaluate(() => window.cmi);
    expect(cmi["cmi.core.lesson_status"]).toBe("completed");
    expect(Number(cmi["cmi.core.score.raw"])).toBeCloseTo((100 * headings[1].match(/\d/)) / 3, 1);
    return [state, headings];
  });
});
