// The panel for a selected position: who wins and why, every move, and the game so far.

import { html, nothing } from "lit/html.js";
import type { PlayReport, Report } from "#core";
import { pickedPiles } from "../state/state.js";
import { smallBoard, takeButton } from "./board.js";
import { chart } from "./chart.js";
import { checkbox, iconButton, menu, type Part, textInput, type Ui } from "./controls.js";
import { sentence } from "./inline.js";
import { history, moveList } from "./moves.js";
import { why } from "./why.js";
import { say } from "./words.js";

export { positionLink, sentence } from "./inline.js";

export function outcomeBadge(isP: boolean, letter: unknown = isP ? "P" : "N"): Part {
  return html`<span class="badge ${isP ? "p" : "n"}">${letter}</span>`;
}

function transport({ actions, state }: Ui, play: PlayReport | undefined): Part[] {
  const [hasPast, hasFuture] = [Boolean(play?.played), Boolean(play?.next)];
  const { isAutoplaying } = state;
  return [
    iconButton("start", say("to-start"), () => actions.goTo(0), hasPast),
    iconButton("left", say("step-back"), () => actions.stepBack(), hasPast),
    iconButton("right", say("step-forward"), () => actions.stepForward(), hasFuture),
    iconButton(
      isAutoplaying ? "pause" : "play",
      say(isAutoplaying ? "pause" : "autoplay"),
      () => actions.toggleAutoplay(),
      hasFuture,
    ),
  ];
}

function standing(ui: Ui, play: PlayReport, { settings, hasStones, piles }: Report): Part {
  const value = html`<p class="value">${outcomeBadge(play.isP, sentence(ui, play.outcome))} ${sentence(ui, play.value)}</p>`;
  return html`
    <div class="state">
      ${hasStones ? nothing : smallBoard(ui, piles)}
      <div>
        <p class="verdict ${play.conclusion ? "final" : ""}">${play.verdict}</p>
        ${settings.hints ? value : nothing}
        ${!hasStones && pickedPiles(ui.state).length > 0 ? takeButton(ui) : nothing}
      </div>
    </div>
  `;
}

function remarks(ui: Ui, play: PlayReport, { settings }: Report): Part {
  const { feedback, reply, hint, conclusion } = play;
  const isWorthSaying = feedback && !conclusion && (feedback.isBlunder || settings.opponent !== "human");
  return html`
    ${conclusion ? html`<p class="note">${conclusion.remark}</p>` : nothing}
    ${reply ? html`<p class="note reply">${reply}</p>` : nothing}
    ${isWorthSaying ? html`<p class="feedback ${feedback.isBlunder ? "blunder" : ""}">${feedback.remark}</p>` : nothing}
    ${hint ? html`<p class="feedback hint">${sentence(ui, hint)}</p>` : nothing}
  `;
}

function gameButtons({ actions, nodes }: Ui, play: PlayReport | undefined, { settings }: Report): Part {
  const button = (label: string, act: () => void, isMain = false): Part =>
    html`<button class=${isMain ? "main" : ""} @click=${act}>${label}</button>`;
  // The reader may be far down in the panel.
  const start = (act: () => void) => (): void => {
    act();
    nodes.canvases.closest(".frame")?.querySelector(".panel")?.scrollTo({ top: 0 });
    nodes.canvases.scrollIntoView({ block: "nearest" });
  };
  const turn = play?.conclusion?.turn;
  const isAlone = settings.opponent === "human";
  const canHint = play?.nextHint && play.next;
  return html`
    <div class="row buttons">
      ${canHint ? button(say(play.hint ? "hint-again" : "hint"), () => actions.set("hints", play.nextHint)) : nothing}
      ${
        isAlone
          ? button(
              say("play-computer"),
              start(() => actions.challenge()),
            )
          : nothing
      }
      ${
        !isAlone || play?.conclusion
          ? button(
              say("new-game"),
              start(() => actions.newGame()),
              Boolean(play?.conclusion),
            )
          : nothing
      }
      ${turn === undefined ? nothing : button(say("retry-turn"), () => actions.goTo(turn))}
    </div>
  `;
}

export function playPanel(ui: Ui, report: Report): Part {
  const { actions } = ui;
  const { play, settings } = report;
  const enter = (text: string): void =>
    text.trim() ? actions.enter(text) : actions.set("position", undefined, "play");
  const opponents = {
    human: say("opponent-human"),
    computer: say("opponent-computer"),
    "computer-first": say("opponent-computer-first"),
    easy: say("opponent-easy"),
  };
  const explanation =
    play &&
    settings.hints &&
    html`
    <p class="note">${sentence(ui, play.notes)}</p>
    ${chart(ui, play) || nothing}${why(ui, play.why)}
  `;
  return html`
    ${play ? [standing(ui, play, report), remarks(ui, play, report), moveList(ui, play)] : html`<p class="note">${say("position-invitation")}</p>`}
    ${gameButtons(ui, play, report)}
    <div class="row">
      ${textInput(say("position"), play?.position.text ?? "", enter, say("position-example"))}${transport(ui, play)}
    </div>
    ${(play && history(ui, play)) || nothing}${explanation || nothing}
    <div class="row last">
      ${menu(say("opponent"), settings.opponent, opponents, (opponent) => actions.chooseOpponent(opponent))}
      ${checkbox(say("hints"), settings.hints, (isOn) => actions.set("hints", isOn ? undefined : "off"))}
    </div>
  `;
}
