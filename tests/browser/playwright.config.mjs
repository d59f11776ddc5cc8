import { chromiumOptions } from "../../scripts/lib/setup.mjs";

export default {
  outputDir: "../../test-results",
  reporter: "list",
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  use: { actionTimeout: 30_000, launchOptions: chromiumOptions(), viewport: { width: 1280, height: 900 } },
};
