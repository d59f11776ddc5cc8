// `npm test -- [lint] [rust] [node] [browser]`: the checks to run before each commit.

import { QUICK, runSuite } from "./lib/suites.mjs";

await runSuite(QUICK);
