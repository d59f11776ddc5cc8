// The whole figure: the picture with its sliders, the panel beside it, and the settings below.

import { html, nothing } from "lit/html.js";
import { controlsOf } from "#core";
import { startFailure } from "../../core.js";
import type { Spec } from "../../spec/spec.js";
import { ZOOM_STEP } from "../actions.js";
import { say } from "../words.js";
import { compoundPanel } from "./compound.js";
import { iconButton, type Part, progressBar, type Ui } from "./controls.js";
import { displaySettings } from "./display.js";
import { exercisePanel, playPanel } from "./play.js";
import { formulaFindings, researchSettings } from "./research.js";
import { sliders } from "./sliders.js";
import { criticalList } from "./structure.js";
import { toolbar } from "./toolbar.js";

export function controlsIn(spec: Spec): ReturnType<typeof controlsOf> {
  return startFailure ? "none" : controlsOf(spec.controls ?? "");
}

function viewButtons(ui: Ui): Part {
  const { actions, model } = ui;
  const verb = model.report?.slice?.drag === "turn" ? "turn" : "pan";
  const movers = model.report?.slice && [
    iconButton("left", say(`${verb}-left`), () => actions.nudge(-1, 0)),
    iconButton("right", say(`${verb}-right`), () => actions.nudge(1, 0)),
    iconButton("up", say(`${verb}-up`), () => actions.nudge(0, 1)),
    iconButton("down", say(`${verb}-down`), () => actions.nudge(0, -1)),
    iconButton("minus", say("zoom-out"), () => actions.zoom(1 / ZOOM_STEP)),
    iconButton("plus", say("zoom-in"), () => actions.zoom(ZOOM_STEP)),
  ];
  const canReset = model.report || model.error;
  return html`
    <div class="view-buttons" role="group" aria-label=${say("view-buttons")}>
      ${movers}${canReset ? iconButton("reset", say("reset"), ui.reset) : nothing}
    </div>
  `;
}

function notices({ model }: Ui): Part {
  const dismiss = model.report && iconButton("close", say("dismiss"), () => model.dismissError());
  return html`
    <div class="notices">
      ${
        model.error
          ? html`
              <div class="error" part="error">
                <p role="alert">${model.error}</p>
                ${dismiss}
              </div>
            `
          : nothing
      }${
        model.progress === undefined
          ? nothing
          : progressBar(say("computing"), model.progress, () => model.cancel())
      }
    </div>
  `;
}

function offer({ model, actions }: Ui): Part {
  const { label, spec } = model.report?.offer ?? {};
  return (
    spec &&
    html`<button class="offer" @click=${() => actions.open(Object.fromEntries(spec))}>${label}</button>`
  );
}

function picture(ui: Ui, layout: string): Part {
  const { report } = ui.model;
  const label = report?.alternative ?? ui.model.spec.alt ?? say("figure");
  const stage = html`
    <div
      class="stage"
      part="picture"
      tabindex="0"
      role=${report?.slice ? "application" : "group"}
      aria-roledescription=${say("figure-role")}
      aria-label=${label}
      aria-describedby="keys"
      @keydown=${ui.onKey}
      @keyup=${ui.onKey}
      @blur=${() => ui.point(undefined)}
    >
      ${ui.picture}${report ? nothing : html`<slot></slot>`}
    </div>
  `;
  return html`
    <div class="figure">
      ${stage}${ui.printCopy}${offer(ui)}
      <div class="under">${layout === "none" ? nothing : sliders(ui)}${viewButtons(ui)}</div>
      <p id="keys" hidden>${say("key-help")}</p>
    </div>
  `;
}

function panel(ui: Ui, layout: string): Part {
  const { report, spec } = ui.model;
  const isIdle = !(spec.position || spec.compound || spec.formula || spec.m);
  const label = (layout === "exercise" && spec.alt) || say("panel");
  let content: unknown = report ? nothing : layout === "exercise" && html`<slot></slot>`;
  if (report?.compound) content = compoundPanel(ui, report.compound);
  else if (report?.play && layout === "exercise") content = exercisePanel(ui, report.play);
  else if (report)
    content = [
      formulaFindings(ui),
      report.critical && criticalList(ui, report.critical),
      playPanel(ui, report),
    ];
  return html`
    <div class="panel" part="panel" ?data-idle=${isIdle} tabindex="-1" role="group" aria-label=${label}>
      ${content || nothing}
    </div>
  `;
}

/** What a screen reader hears after a move. */
function announcement({ model: { report } }: Ui, layout: string): string {
  const play = report?.play;
  if (layout === "exercise") return play?.feedback?.remark ?? "";
  return play
    ? `${play.feedback?.remark ?? ""} ${play.position.label}. ${play.verdict}`
    : (report?.compound?.verdict ?? "");
}

export function frame(ui: Ui): Part {
  // Without the core there are no words either: only the reason, and the author's fallback.
  if (startFailure) return html`${notices(ui)}<slot></slot>`;
  const layout = controlsIn(ui.model.spec);
  const isFull = layout === "full";
  return html`
    ${isFull ? toolbar(ui) : nothing}${notices(ui)}
    <div class="body">
      ${layout === "exercise" ? nothing : picture(ui, layout)}${
        layout === "none" ? nothing : panel(ui, layout)
      }
    </div>
    ${isFull ? [displaySettings(ui), researchSettings(ui)] : nothing}
    <p class="unseen" role="status">${announcement(ui, layout)}</p>
  `;
}
