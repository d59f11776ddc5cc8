// The catalogue of phrases, which the core keeps in a folder for each topic.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

const folder = join(root, "crate", "src", "words", "phrases");

/** The Fluent source of one language. The research tools' phrases exist only in English. */
export function catalogue(language, { withResearch = false } = {}) {
  return readdirSync(folder)
    .filter((topic) => withResearch || topic !== "research")
    .map((topic) => join(folder, topic, `${language}.ftl`))
    .filter(existsSync)
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
}

/** A phrase of one line, as `[language, text]` for each translation. */
export function translationsOf(topic, id) {
  const languages = readdirSync(join(folder, topic)).map((file) => file.replace(".ftl", ""));
  const line = new RegExp(`^${id} = (.*)`, "m");
  return languages.filter((code) => code !== "en").map((code) => [code, catalogue(code).match(line)[1]]);
}
