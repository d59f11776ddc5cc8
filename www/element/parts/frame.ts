// The whole figure: the picture with its sliders, the panel beside it, and the settings below.

import { html, nothing } from "lit/html.js";
import { isReady } from "../../core.js";
import type { Spec } from "../../spec/spec.js";
import { ZOOM_STEP } from "../actions.js";
import { KEY_HELP } from "../keys.js";
import { compoundPanel } from "./compound.js";
import { iconButton, type Part, progressBar, type Ui } from "./controls.js";
import { displaySettings } from "./display.js";
import { exercisePanel, playPanel } from "./play.js";
import { formulaFindings, researchSettings } from "./research.js";
import { sliders } from "./sliders.js";
import { toolbar } from "./toolbar.js";

/** Read here and not by the core, since the space is reserved before the core has started. */
export function layoutOf(spec: Spec): string {
  return (
    spec.controls
      ?.trim()
      .toLowerCase()
      .match(/^(none|full|exercise)$/)?.[0] ?? "play"
  );
}

function viewButtons(ui: Ui): Part {
  const { actions, model } = ui;
  const verb = model.report?.canTurn ? "Turn" : "Pan";
  const movers = model.report?.axes && [
    iconButton("left", `${verb} left`, () => actions.nudge(-1, 0)),
    iconButton("right", `${verb} right`, () => actions.nudge(1, 0)),
    iconButton("up", `${verb} up`, () => actions.nudge(0, 1)),
    iconButton("down", `${verb} down`, () => actions.nudge(0, -1)),
    iconButton("minus", "Zoom out", () => actions.zoom(1 / ZOOM_STEP)),
    iconButton("plus", "Zoom in", () => actions.zoom(ZOOM_STEP)),
  ];
  const canReset = model.report || (model.error && isReady());
  return html`
    <div class="view-buttons" role="group" aria-label="View">
      ${movers}${canReset ? iconButton("reset", "Reset", ui.reset) : nothing}
    </div>
  `;
}

function notices({ model }: Ui): Part {
  const dismiss = model.report && iconButton("close", "Dismiss the message", () => model.dismissError());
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
          : progressBar("Computing", model.progress, () => model.cancel())
      }
    </div>
  `;
}

function picture(ui: Ui, layout: string): Part {
  const { report } = ui.model;
  const label = report?.alternative ?? ui.model.spec.alt ?? "Exact Slow NIM figure";
  const stage = html`
    <div
      class="stage"
      part="picture"
      tabindex="0"
      role=${report?.axes ? "application" : "group"}
      aria-roledescription="figure"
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
      ${stage}${ui.paper}${layout === "none" ? nothing : sliders(ui)}${viewButtons(ui)}
      <p id="keys" hidden>${KEY_HELP}</p>
    </div>
  `;
}

function panel(ui: Ui, layout: string): Part {
  const { report, spec } = ui.model;
  const isIdle = !(spec.position || spec.compound || spec.formula);
  const label = (layout === "exercise" && spec.alt) || "Play";
  let content: unknown = report ? nothing : layout === "exercise" && html`<slot></slot>`;
  if (report?.compound) content = compoundPanel(ui, report.compound);
  else if (report?.play && layout === "exercise") content = exercisePanel(ui, report.play);
  else if (report) content = [formulaFindings(ui), playPanel(ui, report)];
  return html`
    <div class="panel" part="panel" ?data-idle=${isIdle} tabindex="-1" role="group" aria-label=${label}>
      ${content || nothing}
    </div>
  `;
}

/** What a screen reader hears after a move. */
function announcement({ model: { report } }: Ui, layout: string): string {
  const play = report?.play;
  if (layout === "exercise") return play?.feedback ?? "";
  return play
    ? `${play.feedback ?? ""} ${play.position.label}. ${play.verdict}`
    : (report?.compound?.verdict ?? "");
}

export function frame(ui: Ui): Part {
  const layout = layoutOf(ui.model.spec);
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
