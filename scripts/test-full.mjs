// `npm run test:full -- [lint] [node] [browser]`: what `npm test` leaves out, apart from the hosts.

import { REST, runSuite } from "./lib/suites.mjs";

await runSuite(REST);
