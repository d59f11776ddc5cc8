// The panel for a selected position: who wins and why, every move, and the game so far.

import { html, nothing } from "lit/html.js";
import type { PlayReport, Report } from "#core";
import { pickedPiles } from "../state/state.js";
import { smallBoard, takeButton } from "./board.js";
import { controlsIn, iconButton, type Part, textInput, type Ui } from "./controls.js";
import { sentence } from "./inline.js";
import { fineControlsBox, playOptions } from "./more.js";
import { history, moveList } from "./moves.js";
import { why } from "./why.js";
import { say } from "./words.js";

export function outcomeBadge(isP: boolean, letter: unknown = isP ? "P" : "N"): Part {
  return html`<span class="badge ${isP ? "p" : "n"}">${letter}</span>`;
}

/** It comes with the first move. */
function transport({ actions, state }: Ui, play: PlayReport, { settings }: Report): Part {
  const [hasPast, hasFuture] = [play.played > 0, Boolean(play.next)];
  const { isAutoplaying } = state;
  const autoplay = iconButton(
    isAutoplaying ? "pause" : "play",
    say(isAutoplaying ? "pause" : "autoplay"),
    () => actions.toggleAutoplay(),
    hasFuture,
  );
  return html`
    ${iconButton("start", say("to-start"), () => actions.goTo(0), hasPast)}
    ${iconButton("left", say("step-back"), () => actions.stepBack(), hasPast)}
    ${iconButton("right", say("step-forward"), () => actions.stepForward(), hasFuture)}
    ${settings.hints ? autoplay : nothing}
  `;
}

/** Each keeps its place throughout a game, so that nothing moves under the pointer. */
function gameButtons({ actions, nodes }: Ui, { play, settings }: Report): Part {
  const start = (act: () => void) => (): void => {
    act();
    nodes.canvases.scrollIntoView({ block: "nearest" });
  };
  const isAlone = settings.opponent === "human";
  const nextHint = play?.isReadersTurn && play.nextHint;
  const hint = html`
    <button aria-disabled=${!nextHint} @click=${() => nextHint && actions.set("hints", nextHint)}>${say(play?.hint ? "hint-again" : "hint")}</button>
  `;
  const challenge = html`<button class="main" @click=${start(() => actions.challenge())}>${say("play-computer")}</button>`;
  const newGame = html`<button class=${play?.conclusion ? "main" : ""} @click=${start(() => actions.newGame())}>${say("new-game")}</button>`;
  return html`
    <div class="row buttons">${isAlone ? challenge : newGame}${settings.hints || !play?.moves.length ? nothing : hint}</div>
  `;
}

function standing(ui: Ui, play: PlayReport, report: Report): Part {
  const { settings, hasStones, piles } = report;
  const value = html`<p class="value">${outcomeBadge(play.isP, sentence(ui, play.outcome))} ${sentence(ui, play.value)}</p>`;
  return html`
    <div class="state">
      ${hasStones ? nothing : smallBoard(ui, piles)}
      <div>
        <p class="verdict ${play.conclusion ? "final" : ""}">${play.verdict}</p>
        ${settings.hints ? value : nothing}
        ${!hasStones && pickedPiles(ui.state).length > 0 ? takeButton(ui) : gameButtons(ui, report)}
      </div>
    </div>
  `;
}

function remarks(ui: Ui, play: PlayReport, { settings }: Report): Part {
  const { feedback, reply, hint, conclusion } = play;
  const isWorthSaying = feedback && !conclusion && (feedback.isBlunder || settings.opponent !== "human");
  const turn = conclusion?.turn;
  return html`
    ${hint ? html`<p class="feedback hint">${sentence(ui, hint)}</p>` : nothing}
    ${conclusion ? html`<p class="note">${conclusion.remark}</p>` : nothing}
    ${turn === undefined ? nothing : html`<div><button @click=${() => ui.actions.goTo(turn)}>${say("retry-turn")}</button></div>`}
    ${reply ? html`<p class="note reply">${reply}</p>` : nothing}
    ${isWorthSaying ? html`<p class="feedback ${feedback.isBlunder ? "blunder" : ""}">${feedback.remark}</p>` : nothing}
  `;
}

function positionField({ actions }: Ui, { play, piles }: Report): Part {
  const enter = (text: string): void =>
    text.trim() ? actions.enter(text) : actions.set("position", undefined, "play");
  const example = Array.from({ length: Math.min(piles, 12) }, (_, pile) => (pile === 0 ? 3 : 5)).join(" ");
  return textInput(
    say("position"),
    play?.position.text ?? "",
    enter,
    play ? "" : say("position-such-as", { position: example }),
  );
}

/** On a phone the picture's `notice` stands here, after the moves. */
export function playPanel(ui: Ui, report: Report, notice: Part): Part {
  const { play, settings } = report;
  const invitation = html`<p class="note">${say("position-invitation")}</p>`;
  const options = html`
    <details class="options">
      <summary>${say("more")}</summary>
      <div class="choices">${playOptions(ui, report)}${report.drag && fineControlsBox(ui)}</div>
    </details>
  `;
  return html`
    ${play ? [standing(ui, play, report), moveList(ui, play), remarks(ui, play, report)] : invitation}${notice}
    <div class="row entry">
      <span class="note" aria-hidden="true">${say("position")}</span>
      ${positionField(ui, report)}${play && play.history.length > 1 ? transport(ui, play, report) : nothing}
    </div>
    ${play ? history(ui, play) || nothing : gameButtons(ui, report)}
    ${play && settings.hints ? why(ui, { ...play.why, reasons: [...play.why.reasons, play.notes] }) : nothing}
    ${controlsIn(ui.state.spec) === "full" ? nothing : options}
  `;
}
