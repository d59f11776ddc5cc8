// The proofs that the docs rely on, with the Z3 on the PATH or else the npm package.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { root } from "../../scripts/lib/shell.mjs";
import { succeed } from "./lib/programs.mjs";

const cli = (line, ...rest) =>
  JSON.parse(succeed("node", ["dist/cli.mjs", ...line.split(" "), ...rest, "--json"], { cwd: root }));

for (const game of ["3", "4 --k 2", "4", "5 --k 2", "3 --misere", "4 --misere", "6 --k 2"]) {
  test(`find --piles ${game} ends in a proof`, () => {
    expect(cli(`find --prove --piles ${game}`).proof.verdict).toBe("proved");
  });
}

test("the repaired appendix is proved", () => {
  expect(cli("prove --piles 4 --formula appendix-repaired").verdict).toBe("proved");
});

for (const game of ["3", "4 --k 2"]) {
  test(`find --piles ${game} --of grundy ends in a proof`, () => {
    expect(cli(`find --prove --of grundy --piles ${game}`).proof.verdict).toBe("proved");
  });
}

const blocks = readFileSync(join(root, "docs/mathematics.md"), "utf8").split("```\n");
for (const [index, formula] of blocks.filter((block) => block.startsWith("# slow-nim game:")).entries()) {
  test(`formula ${index + 1} of the docs is proved, and agrees with the solved game`, () => {
    expect(cli("prove --timeout 500 --formula", formula).verdict).toBe("proved");
    expect(cli("check --max 30 --formula", formula).errors).toBe(0);
  });
}
