// The whole figure: the picture with its sliders, the panel beside it, and the settings below.

import { html, nothing } from "lit/html.js";
import { controlsOf } from "#core";
import type { Spec } from "../../api/spec.js";
import { ZOOM_STEP } from "../state/actions.js";
import { pileButtons, takeButton } from "./board.js";
import { compoundPanel } from "./compound.js";
import { iconButton, type Part, progressBar, type Ui } from "./controls.js";
import { displaySettings } from "./display.js";
import { exercisePanel, judgement } from "./exercise.js";
import { termButtons } from "./inline.js";
import { playPanel } from "./play.js";
import { formulaFindings, researchSettings } from "./research.js";
import { sliders } from "./sliders.js";
import { criticalList } from "./structure.js";
import { toolbar } from "./toolbar.js";
import { say } from "./words.js";

export function controlsIn(spec: Spec): ReturnType<typeof controlsOf> {
  return controlsOf(spec.controls ?? "");
}

function viewButtons(ui: Ui): Part {
  const { actions, model } = ui;
  const verb = model.report?.slice?.drag === "turn" ? "turn" : "pan";
  const toggle = (): void => {
    ui.areViewButtonsOpen = !ui.areViewButtonsOpen;
    ui.refresh();
  };
  const movers = html`
    <span class="opener">${iconButton("move", say("more-view-buttons"), toggle)}</span>
    <div class="view-buttons ${ui.areViewButtonsOpen ? "open" : ""}" role="group" aria-label=${say("view-buttons")}>
      ${iconButton("left", say(`${verb}-left`), () => actions.nudge(-1, 0))}
      ${iconButton("right", say(`${verb}-right`), () => actions.nudge(1, 0))}
      ${iconButton("up", say(`${verb}-up`), () => actions.nudge(0, 1))}
      ${iconButton("down", say(`${verb}-down`), () => actions.nudge(0, -1))}
      ${iconButton("minus", say("zoom-out"), () => actions.zoom(1 / ZOOM_STEP))}
      ${iconButton("plus", say("zoom-in"), () => actions.zoom(ZOOM_STEP))}
      ${iconButton("reset", say("reset-view"), () => actions.resetView())}
    </div>
  `;
  return model.report?.slice && movers;
}

/** The way back to the author's state. */
function startOver({ actions }: Ui): Part {
  return iconButton("home", say("reset"), () => actions.reset());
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
  const { label, spec } = actions.question ?? model.report?.offer ?? {};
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
      role=${report && !report.compound ? "application" : "group"}
      aria-roledescription=${say("figure-role")}
      aria-label=${label}
      aria-describedby="keys"
      @keydown=${ui.onKey}
      @keyup=${ui.onKey}
      @blur=${() => ui.point(undefined)}
    >
      ${ui.picture}${report ? nothing : html`<slot></slot>`}
      ${report && layout !== "none" ? pileButtons(ui, ui.regions.piles) : nothing}${report && termButtons(ui.regions.terms)}
    </div>
  `;
  const under = html`
    <div class="under">
      ${layout === "none" ? nothing : report?.hasStones ? takeButton(ui) : sliders(ui)}
      <div class="figure-buttons">${viewButtons(ui)}${startOver(ui)}</div>
    </div>
  `;
  return html`
    <div class="figure">
      ${stage}${ui.printCopy}${offer(ui)}${layout === "exercise" ? nothing : under}
      <p id="keys" hidden>${say(report?.hasStones ? "board-key-help" : "key-help")}</p>
    </div>
  `;
}

function panel(ui: Ui, layout: string): Part {
  const { report, spec } = ui.model;
  const isIdle = !(spec.position || spec.compound || spec.formula || spec.m);
  const label = (layout === "exercise" && spec.alt) || say("panel");
  let content: unknown = nothing;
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
  if (!play) return report?.compound?.verdict ?? "";
  if (layout === "exercise") return judgement(play).join(" ");
  const hint = play.hint?.map((piece) =>
    typeof piece === "string" ? piece : "term" in piece ? piece.term : piece.label,
  );
  const news = [
    play.feedback?.remark,
    play.reply ?? `${play.position.label}.`,
    play.verdict,
    play.conclusion?.remark,
  ];
  return hint?.join("") ?? news.join(" ");
}

export function frame(ui: Ui): Part {
  const layout = controlsIn(ui.model.spec);
  const isFull = layout === "full";
  return html`
    ${isFull ? toolbar(ui) : nothing}${notices(ui)}
    <div class="body" ?data-stones=${ui.model.report?.hasStones}>
      ${picture(ui, layout)}${layout === "none" ? nothing : panel(ui, layout)}
    </div>
    ${isFull ? [displaySettings(ui), researchSettings(ui)] : nothing}
    ${ui.definition}
    <p class="unseen" role="status">${announcement(ui, layout)}</p>
  `;
}
