// The text of dist/THIRD-PARTY-NOTICES.txt: the licences of everything that the built files contain.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, root, stop } from "./shell.mjs";
import { TARGET } from "./toolchain.mjs";

const NOTICE_FILE = /^(licen[cs]e|unlicense|copying|copyright|notice)/i;
const RULE = "=".repeat(78);

const MIT_TERMS = `Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.`;

const UNICODE_LICENCE = `UNICODE LICENSE V3

COPYRIGHT AND PERMISSION NOTICE

Copyright © 1991-2024 Unicode, Inc.

NOTICE TO USER: Carefully read the following legal agreement. BY
DOWNLOADING, INSTALLING, COPYING OR OTHERWISE USING DATA FILES, AND/OR
SOFTWARE, YOU UNEQUIVOCALLY ACCEPT, AND AGREE TO BE BOUND BY, ALL OF THE
TERMS AND CONDITIONS OF THIS AGREEMENT. IF YOU DO NOT AGREE, DO NOT
DOWNLOAD, INSTALL, COPY, DISTRIBUTE OR USE THE DATA FILES OR SOFTWARE.

Permission is hereby granted, free of charge, to any person obtaining a
copy of data files and any associated documentation (the "Data Files") or
software and any associated documentation (the "Software") to deal in the
Data Files or Software without restriction, including without limitation
the rights to use, copy, modify, merge, publish, distribute, and/or sell
copies of the Data Files or Software, and to permit persons to whom the
Data Files or Software are furnished to do so, provided that either (a)
this copyright and permission notice appear with all copies of the Data
Files or Software, or (b) this copyright and permission notice appear in
associated Documentation.

THE DATA FILES AND SOFTWARE ARE PROVIDED "AS IS", WITHOUT WARRANTY OF ANY
KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT OF
THIRD PARTY RIGHTS.

IN NO EVENT SHALL THE COPYRIGHT HOLDER OR HOLDERS INCLUDED IN THIS NOTICE
BE LIABLE FOR ANY CLAIM, OR ANY SPECIAL INDIRECT OR CONSEQUENTIAL DAMAGES,
OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS,
WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION,
ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF THE DATA
FILES OR SOFTWARE.

Except as contained in this notice, the name of a copyright holder shall
not be used in advertising or otherwise to promote the sale, use or other
dealings in these Data Files or Software without prior written
authorization of the copyright holder.`;

const mitLicence = (...copyrights) => ["MIT License", copyrights.join("\n"), MIT_TERMS].join("\n\n");

/** Cargo does not list it, and not every toolchain ships its licences, so they are stated here. */
function standardLibrary() {
  const copyrights = [
    "Copyright (c) The Rust Project Developers",
    "dlmalloc, cfg-if: Copyright (c) 2014 Alex Crichton",
    "hashbrown: Copyright (c) 2016 Amanieu d'Antras",
    "libm: Copyright (c) 2018 Jorge Aparicio; Copyright © 2005-2020 Rich Felker, et al.",
  ];
  return {
    name: "Rust standard library",
    version: output("rustc", ["--version"])?.split(" ")[1] ?? "",
    licence: "MIT AND Unicode-3.0",
    texts: [mitLicence(...copyrights), UNICODE_LICENCE],
  };
}

/**
 * The licence and NOTICE texts of a package. Some ship no licence, or only a link's target such as
 * "../LICENSE". If MIT is on offer, its standard text then stands in. Anything else needs a person.
 */
export function licenceTexts({ name, licence, authors, folder }) {
  const choices = licence?.split(/ OR |\//) ?? [];
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    // Where the GPL is one choice of several, it is not the one taken.
    .filter((entry) => !(choices.length > 1 && /GPL/i.test(entry.name)))
    .map((entry) => entry.name)
    .sort()
    .map((file) => ({
      file,
      text: readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trimEnd(),
    }))
    .filter(({ text }) => /\s/.test(text));
  const texts = files.map(({ text }) => text);
  if (files.some(({ file }) => !/^(notice|copyright)/i.test(file))) return texts;
  if (!choices.includes("MIT") || licence.includes(" AND ")) {
    throw new Error(`${name} ships no text for its licence (${licence ?? "none stated"})`);
  }
  const holders =
    authors.map((author) => author.replace(/\s*<.*/, "")).join(", ") || `the authors of ${name}`;
  return [mitLicence(`Copyright (c) ${holders}`), ...texts];
}

function cargo(...args) {
  const options = { stdio: ["ignore", "pipe", "inherit"] };
  const printed = output("cargo", [...args, "--locked", "--features=slow-nim/bindings"], options);
  return printed ?? stop(`cargo ${args.join(" ")} failed`);
}

function linkedCrates() {
  // Only `cargo tree` resolves features as the build does, and only `cargo metadata` knows the folders.
  const tree = cargo(
    "tree",
    "--package=slow-nim",
    `--target=${TARGET}`,
    "--edges=normal,no-proc-macro",
    "--prefix=none",
  );
  const linked = new Set(tree.match(/^\S+ v\S+/gm));
  const { packages } = JSON.parse(cargo("metadata", "--format-version=1", `--filter-platform=${TARGET}`));
  return packages
    .filter(({ name, version }) => !name.startsWith("slow-nim") && linked.has(`${name} v${version}`))
    .map(({ name, version, license, authors, manifest_path }) => ({
      name,
      version,
      licence: license,
      authors,
      folder: dirname(manifest_path),
    }));
}

function npmPackage(name) {
  const folder = join(root, "node_modules", name);
  const { version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return { name, version, licence: license, authors: author ? [author.name ?? author] : [], folder };
}

/** Lists the crates in the wasm and these npm packages. Texts that differ only in spacing appear once. */
export function notices(npmPackageNames) {
  const packages = [...linkedCrates(), ...[...new Set(npmPackageNames)].sort().map(npmPackage)];
  const parts = [standardLibrary(), ...packages.map((part) => ({ ...part, texts: licenceTexts(part) }))];
  const sections = new Map();
  const contents = parts.map(({ name, version, licence, texts }) => {
    const numbers = texts.map((text) => {
      const words = text.trim().replace(/\s+/g, " ");
      if (!sections.has(words)) sections.set(words, { number: sections.size + 1, text, users: new Set() });
      sections.get(words).users.add(name);
      return sections.get(words).number;
    });
    return `${name} ${version} (${licence}): see ${[...new Set(numbers)].map((number) => `[${number}]`).join(" ")}`;
  });
  const texts = [...sections.values()].map(
    ({ number, text, users }) => `${RULE}\n[${number}] ${[...users].join(", ")}\n${RULE}\n\n${text}`,
  );
  const heading = "Its built files contain this third-party software.";
  const own = `slow-nim is under this licence.\n\n${readFileSync(join(root, "LICENSE"), "utf8").trimEnd()}`;
  return `${[own, heading, contents.join("\n"), ...texts].join("\n\n")}\n`;
}
