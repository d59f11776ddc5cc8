// `npm run build`: installs what is missing and writes dist/.

import { generate } from "./lib/generate.mjs";
import { ensureNodePackages } from "./lib/setup.mjs";
import { buildWasm } from "./lib/wasm.mjs";

ensureNodePackages();
buildWasm();
await generate();
// Imported late: it needs the packages that were just installed.
const { buildPackage } = await import("./lib/bundle.mjs");
await buildPackage();
