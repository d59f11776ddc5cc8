// The three keepers of a quiz's progress. Each opens a quiz with what it holds, and says what it holds then.

import { strFromU8, unzipSync } from "fflate";
import { renderScorm } from "../../../dist/slow-nim.mjs";
import { Figure } from "../support/figure.mjs";
import { expect } from "../support/fixtures.mjs";
import { pageOf } from "../support/site.mjs";

const frameOn = (address) => `<iframe width="1000" height="800" src="${address}"></iframe>`;

/** The page's path and query are part of the key. */
async function remember({ page, site }, { path, markup, nth = 0 }, stored = {}) {
  const fill = `<script>Object.assign(localStorage, ${JSON.stringify(stored)})</script>`;
  site.add(pageOf(fill + markup), { name: path });
  await page.goto(`${site.origin}/${path}`);
  const figure = new Figure(page, `slow-nim >> nth=${nth}`);
  return { figure, held: () => page.evaluate(() => ({ ...localStorage })) };
}

/** Runs in the page. */
function spliceCourse(report) {
  window.course = { report };
  addEventListener("message", ({ source, data: { subject, message_id, score, state, height } }) => {
    if (subject === "lti.frameResize") course.height = height;
    if (subject === "SPLICE.reportScoreAndState") course.report = { score, state };
    if (subject !== "SPLICE.getState") return;
    source.addEventListener("message", () => Object.assign(course, { hasReplied: true }));
    source.postMessage({ subject: "SPLICE.getState.response", message_id, state: report?.state });
  });
}

async function splice({ host, page }, { link }, stored) {
  await host(frameOn(link), { head: `<script>(${spliceCourse})(${JSON.stringify(stored)})</script>` });
  await expect.poll(() => page.evaluate(() => course.hasReplied && course.height > 0)).toBe(true);
  return { figure: new Figure(page.frameLocator("iframe")), held: () => page.evaluate(() => course.report) };
}

/** Runs in the page. */
function scormCourse(stored) {
  window.cmi = { ...stored };
  const pending = {};
  const commit = () => String(Boolean(Object.assign(cmi, pending)));
  window.API = {
    LMSInitialize: () => "true",
    LMSGetValue: (name) => pending[name] ?? cmi[name] ?? "",
    LMSSetValue: (name, value) => String(Boolean(Object.assign(pending, { [name]: value }))),
    LMSCommit: commit,
    LMSFinish: commit,
    LMSGetLastError: () => "0",
  };
}

/** The teacher has replaced the package by one that is made from the same spec. */
async function scorm({ host, page, site }, { spec }, stored) {
  const files = unzipSync(renderScorm(spec));
  const [, name] = strFromU8(files["imsmanifest.xml"]).match(/<resource [^>]*href="([^"]*)"/);
  const head = `<script>(${scormCourse})(${JSON.stringify(stored)})</script>`;
  await host(frameOn(site.add(strFromU8(files[name]))), { head });
  return { figure: new Figure(page.frameLocator("iframe")), held: () => page.evaluate(() => cmi) };
}

export const KEEPERS = { remember, splice, scorm };
