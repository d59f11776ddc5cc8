// The whole figure: the picture with its sliders, the panel beside it, and the settings below.

import { html, nothing } from "lit/html.js";
import type { Spec } from "../../api/spec.js";
import { obey, pictureCommand } from "../canvas/keys.js";
import { ZOOM_STEP } from "../state/actions.js";
import { drawnSpec } from "../state/state.js";
import { pileButtons, takeButton } from "./board.js";
import { compoundPanel } from "./compound.js";
import { controlsIn, iconButton, type Part, progressBar, type Ui } from "./controls.js";
import { criticalControls } from "./critical-controls.js";
import { criticalList } from "./critical-list.js";
import { displaySettings } from "./display.js";
import { exerciseNews, exercisePanel, taskIn } from "./exercise.js";
import { plainText, termButtons, unbroken } from "./inline.js";
import { graphButtons, revealSlider } from "./labelling.js";
import { playPanel } from "./play.js";
import { formulaFindings, formulaWarnings, researchSettings } from "./research.js";
import { sliders } from "./sliders.js";
import { stepButtons } from "./strip.js";
import { toolbar } from "./toolbar.js";
import { type Phrase, say } from "./words.js";

/** One button, and the seven that wait behind it. They come out over the picture, and so move nothing. */
function viewButtons(ui: Ui): [opener: Part, buttons: Part] {
  const { actions, state } = ui;
  const { report, places, isCameraOpen, isViewMoved } = state;
  if (!report?.drag || report.reveal) return [undefined, undefined];
  const verb = report.drag === "turn" ? "turn" : "pan";
  const isNeeded = verb === "turn" || places.isDense || report.slice?.isPanned || isViewMoved || isCameraOpen;
  const toggle = (): void => ui.store.update({ isCameraOpen: !isCameraOpen, isViewMoved: true });
  const buttons = html`
    <div class="view-buttons" role="group" aria-label=${say("view-buttons")}>
      ${iconButton("left", say(`${verb}-left`), () => actions.nudge(-1, 0))}
      ${iconButton("right", say(`${verb}-right`), () => actions.nudge(1, 0))}
      ${iconButton("up", say(`${verb}-up`), () => actions.nudge(0, 1))}
      ${iconButton("down", say(`${verb}-down`), () => actions.nudge(0, -1))}
      ${iconButton("minus", say("zoom-out"), () => actions.zoom(1 / ZOOM_STEP))}
      ${iconButton("plus", say("zoom-in"), () => actions.zoom(ZOOM_STEP))}
      ${iconButton("reset", say("reset-view"), () => actions.resetView())}
    </div>
  `;
  const opener = html`<span class="opener ${isNeeded ? "" : "dormant"}">${iconButton("move", say("more-view-buttons"), toggle)}</span>`;
  return [opener, isCameraOpen ? buttons : undefined];
}

/** The way back to the author's state, once the reader has left it. The toolbar has its own. */
function startOver({ actions, state: { accepted, opening, report, error } }: Ui, layout: string): Part {
  if ((layout === "full" && report) || report?.reveal) return undefined;
  // It keeps its place meanwhile, or a slider beside it would move under the pointer.
  const hasLeft = error || JSON.stringify(accepted) !== JSON.stringify(opening);
  return html`<button class="link ${hasLeft ? "" : "dormant"}" @click=${() => actions.reset()}>${say("reset")}</button>`;
}

function remark({ state: { remark }, store, actions }: Ui): Part {
  return (
    remark &&
    html`
      <div class="remark">
        <p>${remark.text}</p>
        <button @click=${() => actions.goBack()}>${say("go-back")}</button>
        ${iconButton("close", say("dismiss"), () => store.update({ remark: undefined }))}
      </div>
    `
  );
}

function notice({ state }: Ui, layout: string): Part {
  return layout === "full" ? html`<p class="notice">${unbroken(state.report?.notice ?? "")}</p>` : undefined;
}

/** The toolbar's reader chose a view by its button, and has never seen the key. */
const forReader = (message: string, layout: string): string =>
  layout === "full" ? message.replace(/^(layout|show): /, "") : message;

function notices(ui: Ui, layout: string): Part {
  const { state, store, actions } = ui;
  const progress = state.phase.name === "computing" ? state.phase.progress : undefined;
  const dismiss =
    state.report && iconButton("close", say("dismiss"), () => store.update({ error: undefined }));
  return html`
    <div class="notices">
      ${
        state.error
          ? html`
              <div class="error" part="error">
                <p role="alert">${forReader(state.error.message, layout)}</p>
                ${state.error.waysOut?.map(({ label, spec }) => html`<button @click=${() => actions.open(Object.fromEntries(spec))}>${label}</button>`)}
                ${dismiss}
              </div>
            `
          : remark(ui)
      }${progress === undefined ? nothing : progressBar(say("computing"), progress, () => store.cancel())}
    </div>
  `;
}

function offer({ state, actions }: Ui): Part {
  const { label, spec } = state.question ?? state.report?.offer ?? {};
  return (
    spec &&
    html`<button class="offer ${state.question ? "asking" : ""}" @click=${() => actions.open(Object.fromEntries(spec))}>${label}</button>`
  );
}

function controlsUnder(ui: Ui, layout: string): Part {
  const { report } = ui.state;
  if (report?.reveal) return revealSlider(ui, report.reveal);
  if (report?.layout === "graph") return graphButtons(ui, report);
  if (report?.hasStones) return takeButton(ui);
  const critical = layout === "full" && report?.slice?.hasCells && criticalControls(ui, report);
  return html`${critical || nothing}${sliders(ui)}`;
}

function keyHelp({ state: { report, quiz } }: Ui): Phrase {
  if (quiz?.task === "label") return "quiz-key-help";
  return report?.hasStones ? "board-key-help" : report?.layout === "graph" ? "graph-key-help" : "key-help";
}

function picture(ui: Ui, layout: string): Part {
  const { nodes } = ui;
  const { report, places } = ui.state;
  const label = report?.alternative ?? ui.state.spec.alt ?? say("figure");
  const onKey = (event: KeyboardEvent): void => obey(event, pictureCommand(event, ui));
  const stage = html`
    <div
      class="stage"
      part="picture"
      tabindex="0"
      role=${report && !report.compound ? "application" : "group"}
      aria-roledescription=${say("figure-role")}
      aria-label=${label}
      aria-describedby="keys"
      @keydown=${onKey}
      @keyup=${onKey}
      @blur=${() => ui.point(undefined)}
    >
      ${nodes.canvases}${nodes.tooltip}${report ? nothing : html`<slot></slot>`}
      ${report && layout !== "none" ? pileButtons(ui, places.picture.piles) : nothing}${report && termButtons(places.picture.terms)}
      ${report && stepButtons(ui, places.picture.steps)}
    </div>
  `;
  const [opener, movers] = viewButtons(ui);
  const under = html`
    <div class="foot">
      <div class="under">${layout === "none" ? nothing : controlsUnder(ui, layout) || nothing}</div>
      ${startOver(ui, layout)}${opener}${movers}
    </div>
  `;
  return html`
    <div class="figure">
      ${notice(ui, layout)}${stage}${nodes.printCopy}${offer(ui)}${layout === "exercise" ? nothing : under}
      <p id="keys" hidden>${say(keyHelp(ui))}</p>
    </div>
  `;
}

function panel(ui: Ui, layout: string): Part {
  const { report, spec, quiz } = ui.state;
  const label = (layout === "exercise" && spec.alt) || say("panel");
  let content: unknown = nothing;
  if (report?.compound) content = compoundPanel(ui, report.compound);
  else if (report && quiz) content = exercisePanel(ui, quiz);
  else if (report)
    content = playPanel(ui, report, [
      formulaFindings(ui),
      report.critical && criticalList(ui, report.critical),
    ]);
  return html`
    <div class="panel" part="panel" tabindex="-1" role="group" aria-label=${label}>
      ${content || nothing}
    </div>
  `;
}

/** What a screen reader hears after a move. */
function announcement({ state: { report, quiz } }: Ui): string {
  if (quiz) return exerciseNews(quiz);
  const play = report?.play;
  if (report?.reveal) return report.reveal.reason;
  if (!play) return (report?.settings.hints && report.compound?.verdict) || "";
  const news = [
    play.feedback?.remark,
    play.reply ?? `${play.position.label}.`,
    play.verdict,
    play.conclusion?.remark,
  ];
  return plainText(play.hint) ?? news.join(" ");
}

/** Rows of a graph or of rounds, and a sentence under the picture, cannot be squeezed as cells can. */
const isTall = ({ layout = "", show, reveal }: Spec): boolean =>
  ["graph", "rounds"].includes(layout) || show === "staircase" || reveal !== undefined;

export function frame(ui: Ui): Part {
  const layout = controlsIn(ui.state.spec);
  const isFull = layout === "full";
  // The panel would tell what the picture still leaves blank.
  const isLabelling = drawnSpec(ui.state).reveal !== undefined && layout !== "exercise";
  const { spec } = ui.state;
  return html`
    ${isFull ? toolbar(ui) : nothing}${notices(ui, layout)}
    <div class="body" data-task=${(layout === "exercise" && taskIn(spec)) || nothing} ?data-alone=${isLabelling} ?data-tall=${isTall(spec)}>
      ${picture(ui, layout)}${layout === "none" || isLabelling ? nothing : panel(ui, layout)}
    </div>
    ${layout === "none" ? formulaWarnings(ui) : nothing}
    ${isFull ? [displaySettings(ui), researchSettings(ui)] : nothing}
    ${ui.nodes.definition}
    <p class="unseen" role="status">${[ui.state.remark?.text, announcement(ui)].join(" ").trim()}</p>
  `;
}
