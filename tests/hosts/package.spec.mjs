// The package as a user installs it, and the crate as it would be published.

import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { publint } from "publint";
import { root } from "../../scripts/lib/shell.mjs";
import { installInto, scratch, withoutRust } from "./lib/install.mjs";
import { attempt, startServer, succeed } from "./lib/programs.mjs";
import { hostsFolder } from "./lib/tools.mjs";

function checkImport(project) {
  copyFileSync(join(hostsFolder, "consumer", "use.ts"), join(project.cwd, "use.ts"));
  const tsc = [join(root, "node_modules/typescript/bin/tsc"), "use.ts", "--strict", "--target", "es2022"];
  for (const module of ["preserve", "nodenext"]) succeed("node", [...tsc, "--module", module], project);
  const printed = succeed("node", ["use.js"], { ...project, env: { ...project.env, FORCE_COLOR: "0" } });
  expect(printed).toBe(`6 ${10n ** 30n} N true\n`);
}

function checkCommands(project) {
  const cli = (line) => succeed("npx", ["slow-nim", ...line.split(" ")], project);
  expect(cli("--help")).toMatch(/serve.*analyze.*critical.*figure/s);
  expect(JSON.parse(cli("analyze 3 5 5 --json"))).toMatchObject({ remoteness: 6, criticalCase: "B" });
  expect(cli("critical --piles 3 --m 6")).toBe("0 6 6\n2 4 6\n4 4 4\n3 5 5\n");
  expect(cli("check --piles 4 --max 12 --formula appendix-repaired")).toContain("1,820");
  expect(cli("conjecture --piles 4 --k 2 --max 12")).toContain("1,820");
  expect(JSON.parse(cli("compound conjunctive 3,5,5 3,5,6 --json")).value).toBe(6);
  cli("figure --slice 0..8,0..8,5 -o plane.svg");
  expect(readFileSync(join(project.cwd, "plane.svg"), "utf8")).toContain("</svg>");
  expect(attempt("npx", ["slow-nim", "analyze", "3", "five"], project)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("five"),
  });
}

async function checkServer(project) {
  const server = startServer("npx", ["slow-nim", "serve", "--port", "0"], project);
  try {
    await expect.poll(server.log).toContain("Ctrl+C");
    const [address] = server.log().match(/http:\/\/127\.0\.0\.1:\d+\//);
    for (const page of ["", "index.html", "lecture.html"]) {
      expect(await (await fetch(address + page)).text()).toContain("</slow-nim>");
    }
    expect((await fetch(`${address}package.json`)).status).toBe(404);
  } finally {
    await server.stop();
  }
}

function checkNotices(project) {
  const notices = readFileSync(
    join(project.cwd, "node_modules/slow-nim/dist/THIRD-PARTY-NOTICES.txt"),
    "utf8",
  );
  expect(notices).toMatch(/^colorous .*^lit-html .*Mike Bostock/ms);
}

async function checkInstalled(project) {
  checkNotices(project);
  checkImport(project);
  checkCommands(project);
  await checkServer(project);
}

test("the tarball works with no Rust on PATH", async () => {
  expect(attempt("sh", ["-c", "command -v cargo rustc"], withoutRust()).stdout).toBe("");
  await checkInstalled(withoutRust());
});

test("a git URL builds the last commit from source, and works", async () => {
  test.slow();
  succeed("git", ["clone", "--quiet", root, scratch("clone")], {});
  const project = { cwd: scratch("git") };
  installInto(project, `git+${pathToFileURL(scratch("clone"))}`);
  await checkInstalled(project);
});

test("publint has nothing to say", async () => {
  const tarball = new Uint8Array(readFileSync(scratch("slow-nim.tgz"))).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
});

test("cargo package builds the crate, with its README and licence", () => {
  const pack = ["package", "--locked", "--allow-dirty", "--package=slow-nim"];
  const files = succeed("cargo", [...pack, "--list"], { cwd: root }).split("\n");
  expect(files).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
  succeed("cargo", [...pack, "--package=slow-nim-kernels"], { cwd: root });
});
