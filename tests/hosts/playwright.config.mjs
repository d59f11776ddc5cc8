import browserTests from "../browser/playwright.config.mjs";

export default {
  ...browserTests,
  outputDir: "../../test-results/hosts",
  globalSetup: "./lib/install.mjs",
  // Compilers and servers run inside these tests, and the machine may be slow.
  timeout: 600_000,
  expect: { timeout: 60_000 },
  workers: 1,
  use: { ...browserTests.use, actionTimeout: 60_000, screenshot: "on" },
};
