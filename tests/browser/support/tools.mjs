// Small helpers that several topics share.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { box } from "../../node/definitions.mjs";

export const lightness = ([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue;
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** The positions with two free piles up to `max`, and the others fixed. */
export const plane = (max, ...fixed) => box([max, max]).map((free) => [...free, ...fixed]);

/** Returns a function that gives whole numbers below its argument, the same ones for the same seed. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Lets the page draw a few frames: long enough for its observers to have spoken. */
export function frames(page, count = 3) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

/** Clicks a button, and saves the file that it gives in the test's folder. */
export async function downloadFrom(button, testInfo) {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  const path = testInfo.outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { path, text: readFileSync(path, "utf8") };
}

export async function expectNoSidewaysScroll(page) {
  const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
  await expect.poll(() => page.evaluate(overflow)).toBe(0);
}

/** One finger or more, each moving in a straight line: `[from, to]`. */
export async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const STEPS = 8;
  for (let step = 0; step <= STEPS; step++) {
    const between = (from, to) => from + ((to - from) * step) / STEPS;
    const touchPoints = fingers.map(([from, to], id) => ({
      id,
      x: between(from.x, to.x),
      y: between(from.y, to.y),
    }));
    await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Spaces out the steps of long work, so that no machine finishes before a test can cancel. */
export function slowDownSolves(page) {
  return page.addInitScript(() => {
    const schedule = setTimeout;
    window.setTimeout = (callback, delay = 250) => schedule(callback, delay);
  });
}

/** A state that takes a table of tens of millions of positions. */
export const SLOW_SPEC = { k: "3", position: "33 33 33 33 33 33 33" };
