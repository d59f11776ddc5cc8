// `npm run test:hosts`: builds, then tests the installed package and every recipe in its real host.
// Arguments go to Playwright: `npm run test:hosts -- latex` runs one file.

import "./build.mjs";
import { runTool, say } from "./lib/shell.mjs";

say("Running the package and host tests");
runTool("@playwright/test/cli.js", ["test", "--config=tests/hosts", ...process.argv.slice(2)], {
  stdio: ["ignore", 1, 2],
});
