// The panel for a selected position: who wins and why, and every move.

import { html, nothing } from "lit/html.js";
import type { Move, Play, Position, Report } from "../report.js";
import { chart } from "./chart.js";
import { checkbox, iconButton, menu, type Part, textInput, type Ui } from "./controls.js";
import { stones } from "./stones.js";

const OPPONENTS = {
  human: "Two players",
  computer: "Computer replies",
  "computer-first": "Computer starts",
};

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

export function outcomeBadge(isP: boolean): Part {
  return html`<span class="badge ${isP ? "p" : "n"}">${isP ? "P" : "N"}</span>`;
}

function moveList(ui: Ui, play: Play, hints: boolean): Part {
  const row = (move: Move): Part => {
    const tag = move.isMMove ? "M-move" : move.isOptimal && "optimal";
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
  const unlisted = play.moveCount - play.moves.length;
  const more = html`
    <li>
      <button class="link" @click=${() => ui.model.listMoreMoves()}>
        ${unlisted.toLocaleString("en")} more moves
      </button>
    </li>
  `;
  return play.moveCount > 0
    ? html`
        <ul class="moves" aria-label="Moves">
          ${play.moves.map(row)}${unlisted > 0 ? more : nothing}
        </ul>
      `
    : undefined;
}

function transport({ actions }: Ui, play: Play | undefined): Part[] {
  const [hasPast, hasFuture] = [Boolean(play?.played), Boolean(play?.best)];
  const { isAutoplaying } = actions;
  return [
    iconButton("start", "Back to the start", () => actions.goTo(0), hasPast),
    iconButton("left", "Step back", () => actions.step(-1), hasPast),
    iconButton("right", "Step forward", () => actions.step(1), hasFuture),
    iconButton(
      isAutoplaying ? "pause" : "play",
      isAutoplaying ? "Pause" : "Play to the end",
      () => actions.toggleAutoplay(),
      hasFuture,
    ),
  ];
}

function feedback(play: Play): Part {
  return play.feedback
    ? html`<p class="feedback ${play.isBlunder ? "blunder" : ""}">${play.feedback}</p>`
    : undefined;
}

function analysis(ui: Ui, play: Play, hints: boolean): unknown {
  const isAgainstComputer = ui.model.spec.opponent?.includes("computer");
  const value = html`<p class="value">${outcomeBadge(play.isP)} ${play.value}</p>`;
  const support = play.support && html`${positionLink(ui, play.support)}.`;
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
    play.isBlunder || isAgainstComputer ? feedback(play) : undefined,
    hints
      ? html`
          <p class="note">${play.reason} ${play.criticality} ${support}</p>
          ${chart(ui, play)}
        `
      : nothing,
  ];
}

export function playPanel(ui: Ui, { play, hints }: Report): Part {
  const { actions, model } = ui;
  const enter = (text: string): void =>
    text.trim() ? actions.enter(text) : actions.set({ position: undefined, moves: undefined }, "play");
  // A new opponent starts from here, so that "first" and "second" mean what they say.
  const opponent = menu("Opponent", model.spec.opponent, OPPONENTS, (value) =>
    actions.set({ opponent: value === "human" ? undefined : value, moves: undefined }, "play"),
  );
  const showHints = (isOn: boolean): void => actions.set({ hints: isOn ? undefined : "off" });
  return html`
    <div class="row">
      ${textInput("Position", play?.position.text ?? "", enter, "Position, such as 3 5 5")}${transport(ui, play)}
    </div>
    ${
      play
        ? analysis(ui, play, hints)
        : html`<p class="note">Click a cell, or type a position, to see who wins and how.</p>`
    }
    <div class="row last">${opponent}${checkbox("Hints", hints, showHints)}</div>
  `;
}

/** One question: find a winning move. */
export function exercisePanel(ui: Ui, play: Play): Part {
  const answer = html`
    ${feedback(play)}
    <button @click=${ui.reset}>Try again</button>
  `;
  const question = html`
    <p class="caption">${play.verdict}</p>
    ${moveList(ui, play, ui.model.report?.hints ?? false)}
  `;
  return html`
    <div class="state">
      ${stones(play.piles)}
      <div>${play.feedback ? answer : question}</div>
    </div>
  `;
}
