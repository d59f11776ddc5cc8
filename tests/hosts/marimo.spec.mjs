// The marimo recipe, served by a real marimo.

import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { root } from "../../scripts/lib/shell.mjs";
import { playThenDarken, positionOf, test } from "./lib/figure.mjs";
import { buildExample } from "./lib/install.mjs";
import { freePort, startServer } from "./lib/programs.mjs";

const SETTINGS = 'display.theme = "system"\nruntime.auto_instantiate = true\n';

for (const mode of ["run", "edit"]) {
  test(`marimo ${mode}: a move runs the cells that read the figure`, async ({ page }) => {
    const cwd = buildExample("marimo");
    copyFileSync(join(root, "docs", "recipes", "jupyter", "widget.py"), join(cwd, "widget.py"));
    writeFileSync(join(cwd, ".marimo.toml"), SETTINGS);
    const port = await freePort();
    const options = [mode, "notes.py", "--headless", "--no-token", "--host=127.0.0.1", `--port=${port}`];
    const env = { HOME: cwd, MARIMO_SKIP_UPDATE_CHECK: "1" };
    const server = startServer("marimo", options, { cwd, env });
    try {
      await expect(() => fetch(`http://127.0.0.1:${port}/health`)).toPass({ timeout: 180_000 });
      await page.goto(`http://127.0.0.1:${port}/`);
      const figure = page.locator("slow-nim");
      await expect(page.getByText("You are at 3 5 5.")).toBeVisible();
      await playThenDarken(figure, () => page.emulateMedia({ colorScheme: "dark" }));
      await expect(page.getByText("You are at 2 4 5.")).toBeVisible();
      await figure.getByRole("button", { name: "Start over" }).click();
      await expect(page.getByText("You are at 3 5 5.")).toBeVisible();
      expect(await positionOf(figure)).toBe("3 5 5");
    } finally {
      await server.stop();
    }
  });
}
