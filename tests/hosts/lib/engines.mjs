// Firefox and WebKit behind one small driver, which each lends to a function.

import { expect, firefox } from "@playwright/test";
import { freePort, startServer } from "./programs.mjs";
import { findFirefox } from "./tools.mjs";

async function Firefox(use) {
  const browser = await firefox.launch({
    channel: "moz-firefox",
    executablePath: findFirefox(),
    // The configuration's arguments are Chromium's.
    args: [],
    firefoxUserPrefs: { "network.dns.disabled": true, "network.captive-portal-service.enabled": false },
  });
  try {
    const page = await browser.newPage();
    await use({
      goto: (url) => page.goto(url),
      evaluate: (script, argument) => page.evaluate(script, argument),
      click: (x, y) => page.mouse.click(x, y),
      screenshot: () => page.screenshot(),
    });
  } finally {
    await browser.close();
  }
}

async function WebKit(use) {
  const port = await freePort();
  const driver = ["WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  const server = startServer("xvfb-run", ["--auto-servernum", "-s", "-screen 0 1280x900x24", ...driver], {});
  const send = async (path, body) => {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}\n${server.log()}`);
    return value;
  };
  try {
    await expect(() => send("/status")).toPass({ timeout: 60_000 });
    const session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
    await use({
      goto: (url) => send(`${session}/url`, { url }),
      evaluate: (script, argument = null) =>
        send(`${session}/execute/sync`, { script: `return (${script})(arguments[0])`, args: [argument] }),
      click(x, y) {
        const press = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
        const actions = [{ type: "pointerMove", x, y }, ...press];
        return send(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
      },
      screenshot: async () => Buffer.from(await send(`${session}/screenshot`), "base64"),
    });
  } finally {
    await server.stop();
  }
}

export const ENGINES = { Firefox, WebKit };
