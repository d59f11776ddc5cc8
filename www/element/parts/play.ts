// The panel for a selected position: who wins and why, and every move.

import { html, nothing } from "lit/html.js";
import type { Inline, MoveReport, PlayReport, Position, Report } from "#core";
import { say } from "../words.js";
import { chart } from "./chart.js";
import { checkbox, iconButton, menu, type Part, textInput, type Ui } from "./controls.js";
import { stones } from "./stones.js";
import { whyTable } from "./structure.js";

/** A button that rings its position on the picture while it is pointed at or focused. */
function previewing(
  ui: Ui,
  position: Position,
  className: string,
  act: (event: Event) => void,
  content: unknown,
  isAvailable = true,
): Part {
  const [show, hide] = [() => ui.point(position.text), () => ui.point(undefined)];
  return html`<button
      class=${className}
      aria-disabled=${!isAvailable}
      @click=${act}
      @pointerenter=${show}
      @pointerleave=${hide}
      @focus=${show}
      @blur=${hide}
    >${content}</button>`;
}

export function positionLink(ui: Ui, position: Position): Part {
  const enter = ({ target }: Event): void => {
    // From the settings, the picture may be out of sight.
    (target as Element).closest("details")?.parentElement?.scrollIntoView();
    ui.actions.enter(position.text);
  };
  return previewing(ui, position, "link", enter, position.label);
}

export function sentence(ui: Ui, pieces: Inline[]): unknown[] {
  return pieces.map((piece) => (typeof piece === "string" ? piece : positionLink(ui, piece)));
}

export function outcomeBadge(isP: boolean): Part {
  return html`<span class="badge ${isP ? "p" : "n"}">${isP ? "P" : "N"}</span>`;
}

function moveList(ui: Ui, play: PlayReport, hints: boolean): Part {
  const row = (move: MoveReport): Part => {
    const { tag } = move;
    const value = html`
      ${tag ? html`<span class="tag">${tag}</span>` : nothing}
      <span class="prospect ${move.wins ? "wins" : ""}">${move.prospect}</span>
    `;
    const content = html`
      <b>${move.to.label}</b>
      <span class="name">${move.name}</span>
      ${hints ? value : nothing}
    `;
    return html`
      <li>
        ${previewing(ui, move.to, "move", () => ui.actions.play(move.taken), content, !play.isComputersTurn)}
      </li>
    `;
  };
  const more = html`
    <li>
      <button class="link" @click=${() => ui.model.listMoreMoves()}>
        ${play.moreMoves}
      </button>
    </li>
  `;
  return play.moves.length > 0
    ? html`
        <ul class="moves" aria-label=${say("moves")}>
          ${play.moves.map(row)}${play.moreMoves ? more : nothing}
        </ul>
      `
    : undefined;
}

function transport({ actions }: Ui, play: PlayReport | undefined): Part[] {
  const [hasPast, hasFuture] = [Boolean(play?.played), Boolean(play?.best)];
  const { isAutoplaying } = actions;
  return [
    iconButton("start", say("to-start"), () => actions.goTo(0), hasPast),
    iconButton("left", say("step-back"), () => actions.step(-1), hasPast),
    iconButton("right", say("step-forward"), () => actions.step(1), hasFuture),
    iconButton(
      isAutoplaying ? "pause" : "play",
      isAutoplaying ? say("pause") : say("autoplay"),
      () => actions.toggleAutoplay(),
      hasFuture,
    ),
  ];
}

function feedback(play: PlayReport): Part {
  return play.feedback
    ? html`<p class="feedback ${play.feedback.isBlunder ? "blunder" : ""}">${play.feedback.remark}</p>`
    : undefined;
}

function analysis(ui: Ui, play: PlayReport, hints: boolean): unknown {
  const isAgainstComputer = ui.model.report?.settings.opponent !== "human";
  const value = html`<p class="value">${outcomeBadge(play.isP)} ${play.value}</p>`;
  return [
    html`
      <div class="state">
        ${stones(play.piles)}
        <div>
          <p class="verdict">${play.verdict}</p>
          ${hints ? value : nothing}
        </div>
      </div>
    `,
    moveList(ui, play, hints),
    play.feedback?.isBlunder || isAgainstComputer ? feedback(play) : undefined,
    hints
      ? html`
          <p class="note">${play.reason} ${sentence(ui, play.criticality)}</p>
          ${chart(ui, play)}${play.why && whyTable(play.why)}
        `
      : nothing,
  ];
}

export function playPanel(ui: Ui, { play, settings }: Report): Part {
  const { actions } = ui;
  const { hints } = settings;
  const enter = (text: string): void =>
    text.trim() ? actions.enter(text) : actions.set("position", undefined, "play");
  const opponents = {
    human: say("opponent-human"),
    computer: say("opponent-computer"),
    "computer-first": say("opponent-computer-first"),
  };
  // A new opponent starts from here, so that "first" and "second" mean what they say.
  const opponent = menu(say("opponent"), settings.opponent, opponents, (value) =>
    actions.set("opponent", value === "human" ? undefined : value, "play"),
  );
  const showHints = (isOn: boolean): void => actions.set("hints", isOn ? undefined : "off");
  return html`
    <div class="row">
      ${textInput(say("position"), play?.position.text ?? "", enter, say("position-example"))}${transport(ui, play)}
    </div>
    ${play ? analysis(ui, play, hints) : html`<p class="note">${say("position-invitation")}</p>`}
    <div class="row last">${opponent}${checkbox(say("hints"), hints, showHints)}</div>
  `;
}

/** One question: find a winning move. */
export function exercisePanel(ui: Ui, play: PlayReport): Part {
  const answer = html`
    ${feedback(play)}
    <button @click=${ui.reset}>${say("try-again")}</button>
  `;
  const question = html`
    <p class="caption">${play.verdict}</p>
    ${moveList(ui, play, ui.model.report?.settings.hints ?? false)}
  `;
  return html`
    <div class="state">
      ${stones(play.piles)}
      <div>${play.feedback ? answer : question}</div>
    </div>
  `;
}
