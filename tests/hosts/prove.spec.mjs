// The proofs that the docs rely on, with the Z3 on the PATH or else the npm package.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { root } from "../../scripts/lib/shell.mjs";
import { succeed } from "./lib/programs.mjs";

const cli = (line, ...rest) =>
  JSON.parse(succeed("node", ["dist/cli.mjs", ...line.split(" "), ...rest, "--json"], { cwd: root }));

for (const game of ["3", "4 --k 2", "4", "5 --k 2", "3 --misere", "4 --misere"]) {
  test(`find --piles ${game} ends in a proof`, () => {
    expect(cli(`find --prove --piles ${game}`).proof.verdict).toBe("proved");
  });
}

test("the repaired appendix is proved", () => {
  expect(cli("prove --piles 4 --formula appendix-repaired").verdict).toBe("proved");
});

test("the description of NIM(4,3) in the docs is proved", () => {
  const [, formula] = readFileSync(join(root, "docs/mathematics.md"), "utf8").match(
    /```\n(# NIM\(4,3\)[^`]+)```/,
  );
  expect(cli("prove --piles 4 --formula", formula).verdict).toBe("proved");
});
