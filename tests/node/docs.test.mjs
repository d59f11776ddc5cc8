// The README's code runs as it is printed, and no link of the manual is dead.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const blockOf = (path, language) => read(path).match(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "s"))[1];

test("the README's JavaScript gives what its comments say", () => {
  const code = blockOf("README.md", "js").replace(/^(.*); \/\/ (.*)$/gm, "assert.deepEqual($1, $2);");
  assert.match(code, /assert/);
  const script = `import assert from "node:assert/strict"; ${code}`;
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: root,
  });
  assert.equal(status, 0, String(stderr));
});

test("the README's Rust is part of the crate's README, which cargo runs", () => {
  const statements = blockOf("README.md", "rust")
    .split("\n")
    .filter((line) => !line.startsWith("use "));
  const tested = blockOf("crate/README.md", "rust").split("\n");
  assert.deepEqual(
    statements.filter((line) => !tested.includes(line)),
    [],
  );
});

test("every link between the pages leads to a file, and to a heading in it", () => {
  const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const dead = ["README.md", ...pages.map((name) => `docs/${name}`)].flatMap((page) => {
    const prose = read(page).replace(/^(`{3,}).*?^\1$/gms, "");
    const isDead = ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    };
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(isDead)
      .map(([link]) => page + link);
  });
  assert.deepEqual(dead, []);
});
