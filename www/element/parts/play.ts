// The panel for a selected position: who wins and why, every move, and the game so far.

import { html, nothing } from "lit/html.js";
import type { PlayReport, Report } from "#core";
import { pickedPiles } from "../state/state.js";
import { smallBoard, takeButton } from "./board.js";
import { controlsIn, iconButton, inSight, type Part, textInput, type Ui } from "./controls.js";
import { sentence, unbroken } from "./inline.js";
import { fineControlsBox, playOptions } from "./more.js";
import { history, moveList } from "./moves.js";
import { why } from "./why.js";
import { say } from "./words.js";

export function outcomeBadge(isP: boolean, letter: unknown = isP ? "P" : "N"): Part {
  return html`<span class="badge ${isP ? "p" : "n"}">${letter}</span>`;
}

/** Every button keeps its place. The outer two are seen once there is a game to go through. */
function stepper({ actions, state }: Ui, { play, settings }: Report): Part {
  const [hasPast, hasFuture] = [Boolean(play?.played), Boolean(play?.next)];
  const { isAutoplaying } = state;
  const hasGame = (play?.history.length ?? 0) > 1;
  const autoplay = iconButton(
    isAutoplaying ? "pause" : "play",
    say(isAutoplaying ? "pause" : "autoplay"),
    () => actions.toggleAutoplay(),
    hasFuture,
  );
  return html`
    <div class="steps">
      <span class=${hasGame ? "" : "dormant"}>${iconButton("start", say("to-start"), () => actions.goTo(0), hasPast)}</span>
      ${iconButton("left", say("step-back"), () => actions.stepBack(), hasPast)}
      ${iconButton("right", say("step-forward"), () => actions.stepForward(), hasFuture)}
      <span class=${hasGame && settings.hints ? "" : "dormant"}>${autoplay}</span>
    </div>
  `;
}

/** Each keeps its place throughout a game, so that nothing moves under the pointer. */
function gameButtons(ui: Ui, { play, settings }: Report): Part {
  const { actions } = ui;
  const start = (act: () => void) => (): void => inSight(ui, act);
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

function standing(ui: Ui, report: Report): Part {
  const { play, settings, hasStones, piles } = report;
  const ending = play?.conclusion?.isWon ? "final won" : play?.conclusion ? "final" : "";
  const value =
    play &&
    settings.hints &&
    html`<p class="value">${outcomeBadge(play.isP, sentence(ui, play.outcome))} ${sentence(ui, play.value)}</p>`;
  const news = play
    ? html`<p class="verdict ${ending}">${play.verdict}</p>${value || nothing}`
    : html`<p class="note">${say("position-invitation")}</p>`;
  return html`
    <div class="state">
      <div class="news">${news}</div>
      ${!hasStones && pickedPiles(ui.state).length > 0 ? takeButton(ui) : gameButtons(ui, report)}
      ${play && !hasStones ? smallBoard(ui, piles) : nothing}
    </div>
  `;
}

function remarks(ui: Ui, play: PlayReport, { settings }: Report): Part {
  const { feedback, reply, hint, conclusion } = play;
  const isWorthSaying = feedback && !conclusion && (feedback.isBlunder || settings.opponent !== "human");
  const turn = conclusion?.turn;
  return html`
    ${hint ? html`<p class="feedback hint">${sentence(ui, hint)}</p>` : nothing}
    ${conclusion ? html`<p class="note">${unbroken(conclusion.remark)}</p>` : nothing}
    ${turn === undefined ? nothing : html`<div><button @click=${() => inSight(ui, () => ui.actions.goTo(turn))}>${say("retry-turn")}</button></div>`}
    ${reply ? html`<p class=${play.played > 0 ? "note reply" : "feedback hint"}>${unbroken(reply)}</p>` : nothing}
    ${isWorthSaying ? html`<p class="feedback ${feedback.isBlunder ? "blunder" : ""}">${unbroken(feedback.remark)}</p>` : nothing}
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

/** What is pressed again and again comes first, in parts whose heights never change. */
export function playPanel(ui: Ui, report: Report, extras: unknown): Part {
  const { play, settings } = report;
  const isFull = controlsIn(ui.state.spec) === "full";
  const options = html`
    <details class="options">
      <summary>${say("more")}</summary>
      <div class="choices">${playOptions(ui, report)}${report.drag && fineControlsBox(ui)}</div>
    </details>
  `;
  const hasStrip = ui.state.places.picture.steps.length > 0;
  return html`
    <div class="row entry">
      ${stepper(ui, report)}
      <span class="note" aria-hidden="true">${say("position")}</span>
      ${positionField(ui, report)}
    </div>
    ${standing(ui, report)}${play && [moveList(ui, play), remarks(ui, play, report)]}${extras}
    ${(play && !hasStrip && history(ui, play)) || nothing}
    ${play && settings.hints ? why(ui, { ...play.why, reasons: [...play.why.reasons, play.notes] }, isFull) : nothing}
    ${isFull ? nothing : options}
  `;
}
