// The two notebook recipes, in a real JupyterLab with a real kernel.

import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { playThenDarken, positionOf, test } from "./lib/figure.mjs";
import { buildExample } from "./lib/install.mjs";
import { freePort, startServer } from "./lib/programs.mjs";

const token = randomUUID();
let folder;
let port;
let server;

test.use({ viewport: { width: 1400, height: 1500 } });

// A server each, since JupyterLab remembers its theme.
test.beforeEach(async () => {
  folder = buildExample("jupyter");
  port = await freePort();
  const options = [
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    `--port=${port}`,
    "--ServerApp.port_retries=0",
    "--LabApp.expose_app_in_browser=True",
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
  ];
  const homes = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"];
  const env = Object.fromEntries(homes.map((name) => [name, join(folder, `.${name}`)]));
  server = startServer("jupyter-lab", options, { cwd: folder, env: { ...env, JUPYTER_TOKEN: token } });
  await expect.poll(server.log, { timeout: 180_000 }).toContain("is running at");
});

test.afterEach(() => server?.stop());

const command = (page, name, args) =>
  page.evaluate((call) => jupyterapp.commands.execute(...call).then(() => {}), [name, args]);

const runNextCell = (page) => command(page, "notebook:run-cell-and-select-next");

const darken = (page) => command(page, "apputils:change-theme", { theme: "JupyterLab Dark" });

/** Opens a notebook whose first cell is the example, runs that cell and returns its figure. */
async function runExample(page, file, ...laterCells) {
  const cell = (source, index) => ({
    id: `cell-${index}`,
    cell_type: "code",
    source,
    metadata: {},
    outputs: [],
    execution_count: null,
  });
  const cells = [readFileSync(join(folder, file), "utf8"), ...laterCells].map(cell);
  const metadata = { kernelspec: { name: "python3", display_name: "Python 3" } };
  writeFileSync(
    join(folder, "notes.ipynb"),
    JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }),
  );
  await page.goto(`http://127.0.0.1:${port}/lab/tree/notes.ipynb?token=${token}`);
  await page.waitForFunction(
    () => globalThis.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle",
    null,
    { timeout: 180_000 },
  );
  await runNextCell(page);
  return page.locator("slow-nim");
}

test("JupyterLab, as HTML output", async ({ page }) => {
  const figure = await runExample(page, "output.py");
  await playThenDarken(figure, () => darken(page));

  // To JupyterLab, a digit means "make this cell a heading".
  const field = figure.getByRole("textbox", { name: "Position" });
  await field.clear();
  await field.pressSequentially("3 5 6\n");
  await expect.poll(() => positionOf(figure)).toBe("3 5 6");
  await figure.getByRole("application").press("Space");
  await expect.poll(() => positionOf(figure)).toBe("2 4 6");
});

test("JupyterLab, as an anywidget that Python reads and sets", async ({ page }) => {
  const figure = await runExample(
    page,
    "widget.py",
    'print("Python sees", game.spec["position"])',
    'game.spec = {"position": "3 5 6"}',
    'game.spec = {"position": "3 5 6"}  # once more',
  );
  await playThenDarken(figure, () => darken(page));
  await page.getByText("Python sees").click();
  await runNextCell(page);
  await expect(page.getByText("Python sees 2 4 5")).toBeVisible();
  await figure.getByRole("button", { name: "Start over" }).click();
  await expect.poll(() => positionOf(figure)).toBe("3 5 5");
  await page.getByText("3 5 6").first().click();
  await runNextCell(page);
  await expect(figure.locator(".verdict")).toHaveText("The player to move wins in 7 moves.");

  // Unlike a framework's render, an assignment in Python is meant, even if it repeats the last one.
  await figure.getByRole("application").press("Space");
  await expect.poll(() => positionOf(figure)).toBe("2 4 6");
  await page.getByText("once more").click();
  await runNextCell(page);
  await expect.poll(() => positionOf(figure)).toBe("3 5 6");
});
