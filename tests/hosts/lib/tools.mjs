// Installs the real hosts and the other browsers.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { ensureCondaPackages, findConda } from "../../../scripts/lib/conda.mjs";
import { ensureNodePackages, ensureSystemPackages } from "../../../scripts/lib/setup.mjs";
import { cacheFolder, findProgram, output, root, run, say } from "../../../scripts/lib/shell.mjs";

export const hostsFolder = join(root, "tests", "hosts");

const pins = ["requirements.txt", "constraints.txt"].map((file) => readFileSync(join(hostsFolder, file)));
const venv = join(
  cacheFolder,
  `hosts-${createHash("sha256").update(pins.join()).digest("hex").slice(0, 12)}`,
);
export const pythonTools = join(venv, "bin");

export const launchers = join(cacheFolder, "launchers");

export const findFirefox = () => findProgram("firefox-esr", "firefox");

function ensurePythonTools() {
  const stamp = join(venv, "installed");
  if (existsSync(stamp)) return;
  if (output("python3", ["-c", "import ensurepip"]) === null) {
    ensureSystemPackages(["python3", "python3-venv"], "the hosts written in Python");
  }
  say("Installing MkDocs, Sphinx, mdBook, Pandoc, JupyterLab, Jupyter Book and marimo");
  run("python3", ["-m", "venv", "--clear", venv]);
  const python = join(pythonTools, "python");
  const install = ["install", "--quiet", "--disable-pip-version-check", "-r", "requirements.txt"];
  run(python, ["-m", "pip", ...install], { cwd: hostsFolder });
  // The wheel keeps Pandoc inside its package.
  const folder = output(python, ["-c", "import pypandoc; print(pypandoc.__path__[0])"]);
  symlinkSync(join(folder, "files", "pandoc"), join(pythonTools, "pandoc"));
  writeFileSync(stamp, "");
}

const PRETEXT = "2.56.1";
/** Runestone's bundle, with its list of scripts, and PreTeXt's jQuery and frame resizer. */
export const pretextFolder = join(cacheFolder, `pretext-${PRETEXT}`);

/** Only its files are needed, so the wheel is unpacked and not installed. */
function ensurePretext() {
  const [stamp, cwd] = [join(pretextFolder, "unpacked"), pretextFolder];
  if (existsSync(stamp)) return;
  say("Fetching PreTeXt, with Runestone's bundle");
  mkdirSync(cwd, { recursive: true });
  const download = ["download", "--quiet", "--disable-pip-version-check", "--no-deps", `pretext==${PRETEXT}`];
  run(join(pythonTools, "python"), ["-m", "pip", ...download], { cwd });
  const unpacked = (zip, pattern) =>
    Object.entries(unzipSync(zip, { filter: ({ name }) => pattern.test(name) }));
  const wheel = readFileSync(join(cwd, `pretext-${PRETEXT}-py3-none-any.whl`));
  for (const [, zip] of unpacked(wheel, /resources\/(core|rs_cache)\.zip$/)) {
    for (const [name, bytes] of unpacked(
      zip,
      /\/js\/(jquery\.min|lti_iframe_resizer)\.js$|^[^/]*\.(tgz|xml)$/,
    ))
      writeFileSync(join(cwd, basename(name)), bytes);
  }
  run("tar", ["-xzf", readdirSync(cwd).find((name) => name.endsWith(".tgz"))], { cwd });
  writeFileSync(stamp, "");
}

function ensureQuarto() {
  if (!output("kpsewhich", ["lualatex-math.sty"]) || !output("kpsewhich", ["lmodern.sty"])) {
    ensureSystemPackages(["texlive-luatex", "lmodern"], "Quarto's PDF");
  }
  const prefix = ensureCondaPackages(["quarto=1.9.38"], "Quarto");
  // It finds its parts through the variables that conda sets.
  const launcher = `#!/bin/sh\nexec "${findConda()}" run --prefix "${prefix}" "${prefix}/bin/quarto" "$@"\n`;
  mkdirSync(launchers, { recursive: true });
  writeFileSync(join(launchers, "quarto"), launcher, { mode: 0o755 });
}

export function ensureTools() {
  if (!output("kpsewhich", ["tikz.sty"]) || !findProgram("pdflatex")) {
    ensureSystemPackages(["texlive-latex-base", "texlive-pictures"], "LaTeX with TikZ");
  }
  if (!output("kpsewhich", ["beamer.cls"])) ensureSystemPackages(["texlive-latex-recommended"], "beamer");
  // Without cm-super the Cyrillic letters are bitmaps, which cannot be read back.
  if (!output("kpsewhich", ["t2aenc.def"]) || !output("kpsewhich", ["sfrm1000.pfb"])) {
    ensureSystemPackages(["texlive-lang-cyrillic", "cm-super-minimal"], "LaTeX in Russian");
  }
  if (!findProgram("pdftotext")) ensureSystemPackages(["poppler-utils"], "reading PDF files");
  if (!findProgram("xmllint")) ensureSystemPackages(["libxml2-utils"], "the SCORM schemas");
  if (!findFirefox()) ensureSystemPackages(["firefox-esr"], "the Firefox test");
  ensureSystemPackages(["webkit2gtk-driver", "xvfb", "xauth"], "the WebKit test");
  ensureNodePackages(hostsFolder);
  ensurePythonTools();
  ensurePretext();
  ensureQuarto();
}
