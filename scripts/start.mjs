// `npm start`: builds, then serves the explorer on loopback.

import "./build.mjs";

process.argv.splice(2, 0, "serve");
await import("../dist/cli.mjs");
