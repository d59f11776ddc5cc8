// What every test starts from. Any uncaught error or request to another site fails the test.

import { test as base, expect } from "@playwright/test";
import { Figure } from "./figure.mjs";
import { pageOf, startSite } from "./site.mjs";

export { expect };

const fragmentOf = (spec) =>
  Object.entries(spec)
    .map(([key, value]) => `${key}=${encodeURIComponent(value)}`)
    .join("&");

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],

  /** Errors so far. A test that expects one takes it out. */
  problems: [
    async ({ context, site }, use) => {
      const problems = [];
      context.on("weberror", (event) => problems.push(String(event.error().stack ?? event.error())));
      context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      context.on("request", (request) => {
        const url = request.url();
        if (url.startsWith("http") && !url.startsWith(site.origin)) problems.push(`request for ${url}`);
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],

  /** Loads the explorer afresh on a spec, or on a fragment as it is written. */
  explore: ({ page, site }, use) =>
    use(async (spec = "") => {
      if (page.url().startsWith(site.explorer)) await page.goto("about:blank");
      await page.goto(`${site.explorer}#${typeof spec === "string" ? spec : fragmentOf(spec)}`);
      return new Figure(page).rendered();
    }),

  /** Loads a host page, and returns its first figure without asking it to draw. */
  host: ({ page, site }, use) =>
    use(async (body, { head, headers } = {}) => {
      await page.goto(site.add(pageOf(body, head), { headers }));
      return new Figure(page);
    }),
});
