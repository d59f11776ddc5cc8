// WCAG 2.2 AA.

import { createRequire } from "node:module";
import { expect, test } from "../support/fixtures.mjs";
import { playScenes, SCENES_PAGE } from "../support/scenes.mjs";
import { expectNoSidewaysScroll, SLOW_SPEC, slowDownSolves } from "../support/tools.mjs";

const CONTROLS = ":is(button, input, select, textarea, summary, .stage):visible";
/** A term inside a sentence is a stop for Tab, but as running text it has no least size. */
const TAB_STOPS = `${CONTROLS}:not([tabindex="-1"]), span.term:visible`;
const LAYOUTS = ["none", "play", "exercise"].map(
  (layout) => `<slow-nim controls="${layout}" position="3 5 6 9"></slow-nim>`,
);
const GUESTS = `<main><h1>Notes</h1>${LAYOUTS.join("")}<slow-nim compound="1 2 3 and 2 2 2"></slow-nim></main>`;

const FOLLOWS_SCHEME = "<style>html { color-scheme: light dark; background: Canvas }</style>";
const NEWER_VIEWS = [
  'controls="full" layout="layers" split="2" guides position="2 3 3" moves="1 2" ahead="2 3"',
  'controls="full" slice="0..6, 0..6, 0..6, 0..6" show="critical" m="6"',
  'slice="0..9, 0..9, 7" show="critical" m="6"',
  'position="4 5 7" moves="1 2, 2 3" opponent="computer" hints="move"',
  'position="0 0 2" moves="1 2, 1 3" opponent="easy" hints="off"',
  'layout="game" position="3 5 6"',
  'layout="profile" position="3 5 6"',
  'controls="exercise" position="random" seed="1"',
  'controls="exercise" position="3 4 5" moves="2 3"',
  'controls="exercise" position="2 4 6" moves="1 2"',
];

const renderAll = (page) =>
  page.evaluate(() =>
    Promise.all([...document.querySelectorAll("slow-nim")].map((figure) => figure.rendered())),
  );

async function expectNoViolations(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  const { violations } = await page.evaluate(() => axe.run({ rules: { "target-size": { enabled: true } } }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

const misfits = (controls) =>
  controls.flatMap((control) => {
    const { width, height, left, right } = (
      control.closest("label.check") ?? control
    ).getBoundingClientRect();
    return Math.min(width, height) < 24 || left < 0 || right > 320 ? control.outerHTML : [];
  });

for (const colorScheme of ["light", "dark"]) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test("axe finds nothing in the explorer, its settings, an error or the Share dialog", async ({
      explore,
      page,
    }) => {
      const figure = await explore({ position: "3 5 6", formula: "odd == 0" });
      await figure.moves.last().click();
      await figure.openSettings();
      await figure.button("List them").click();
      await figure.type("Position", "wrong");
      await expectNoViolations(page);
      await page.getByRole("button", { name: "Share" }).click();
      await expectNoViolations(page);
    });

    test("axe finds nothing in the newer views, a game against the computer or an answered exercise", async ({
      host,
      page,
    }) => {
      const tags = NEWER_VIEWS.map(
        (attributes, index) => `<slow-nim alt="Figure ${index}" ${attributes}></slow-nim>`,
      );
      const figure = await host(`${FOLLOWS_SCHEME}<main><h1>Notes</h1>${tags.join("")}</main>`);
      await renderAll(page);
      await page.locator(".why > summary").first().click();
      await page.locator(".pile").first().click();
      await figure.panel.locator(".term").first().focus();
      await expectNoViolations(page);
    });

    test("at 320 px each view and task takes a step, fits, and passes axe", async ({ host, page }) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await host(FOLLOWS_SCHEME + SCENES_PAGE);
      await playScenes({
        evaluate: (script, argument) => page.evaluate(script, argument),
        click: (x, y) => page.mouse.click(x, y),
      });
      await expectNoSidewaysScroll(page);
      expect(await page.locator(CONTROLS).evaluateAll(misfits)).toEqual([]);
      await expectNoViolations(page);
    });

    test("axe finds nothing in the compact layouts", async ({ host, page }) => {
      await host(FOLLOWS_SCHEME + GUESTS);
      await renderAll(page);
      await expectNoViolations(page);
    });
  });
}

test("from a dark page, each view and task prints in light colours, with the means to answer", async ({
  host,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await host(FOLLOWS_SCHEME + SCENES_PAGE);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator("slow-nim:not(:has(.error)) .print-copy:not(:visible)")).toHaveCount(0);
  await expect(page.locator(".ticks input").first()).toHaveCSS("color-scheme", "light");
  await expect(page.locator(".error")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.locator(".either button:visible")).toHaveCount(2);
  await expect(page.locator(".panel").getByText("Choose a cell").first()).toBeHidden();
  const { width } = await page.locator("[task=label] .print-copy").first().boundingBox();
  expect(width, "room to write").toBeGreaterThan(400);
});

test("Tab reaches every control, shows where it is, and leads out again", async ({ host, page }) => {
  const figure = await host(
    '<slow-nim controls="full" position="3 5 6"></slow-nim><button id="after">After</button>',
  );
  await (await figure.rendered()).openSettings();
  const controls = await figure.element.locator(TAB_STOPS).all();
  await controls[0].focus();
  for (const control of controls.slice(1)) {
    await page.keyboard.press("Tab");
    const look = await control.evaluate((control) => [
      control.matches(":focus"),
      getComputedStyle(control).outlineStyle,
    ]);
    expect(look).toEqual([true, "solid"]);
  }
  await page.keyboard.press("Tab");
  await expect(page.locator("#after")).toBeFocused();
});

test("moves and verdicts are announced, and focus outlives the last move", async ({ host }) => {
  const figure = await host('<slow-nim position="1 1 0"></slow-nim>');
  const status = figure.element.getByRole("status");
  await expect(status).toContainText("(1, 1, 0). The player to move wins in 1 move.");
  await figure.moves.press("Enter");
  await expect(status).toContainText("(0, 0, 0). No move is left.");
  await expect(figure.element).toBeFocused();
});

test("at 320 px nothing overflows, and every target is 24 px", async ({ explore, host, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await slowDownSolves(page);
  const expectReflow = async () => {
    await expectNoSidewaysScroll(page);
    expect(await page.locator(CONTROLS).evaluateAll(misfits)).toEqual([]);
  };
  const figure = await explore();
  await figure.openSettings();
  for (const spec of [
    { position: "10^40 10^40+3 123456789012345678901234567890123456789" },
    { total: "12", k: "3" },
    { position: "9".repeat(20_000) },
  ]) {
    await figure.setSpec({ ...spec, controls: "full" });
    await expectReflow();
  }
  await figure.element.evaluate((figure, spec) => Object.assign(figure, { spec }) && undefined, SLOW_SPEC);
  await figure.button("Cancel").scrollIntoViewIfNeeded();
  await expectReflow();
  await figure.button("Cancel").click();
  await page.getByRole("button", { name: "Share" }).click();
  await expectReflow();
  await host(GUESTS);
  await renderAll(page);
  await expectReflow();
});

test("with reduced motion nothing is animated", async ({ explore, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const figure = await explore();
  const moving = (parts) =>
    parts.filter((part) => {
      if (!part.checkVisibility()) return false;
      const { animationName, transitionDuration, scrollBehavior } = getComputedStyle(part);
      return (
        animationName !== "none" ||
        Number.parseFloat(transitionDuration) > 0.01 ||
        scrollBehavior === "smooth"
      );
    }).length;
  await figure.stepForward();
  expect(await page.locator("*").evaluateAll(moving)).toBe(0);
});
