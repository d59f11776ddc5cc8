// One question: find the best move.

import { html, nothing } from "lit/html.js";
import type { PlayReport } from "#core";
import { takeButton } from "./board.js";
import type { Part, Ui } from "./controls.js";
import { moveList } from "./moves.js";
import { say } from "./words.js";

/** The judgement of the answer, or nothing before there is one. */
export function judgement({ answer, feedback }: PlayReport): string[] {
  return answer
    ? [
        say(answer.correct ? "answer-right" : "answer-wrong"),
        feedback?.remark ?? "",
        answer.reason ?? "",
        answer.refutation ?? "",
      ]
    : [];
}

export function exercisePanel(ui: Ui, play: PlayReport): Part {
  const { actions, state } = ui;
  const another = state.report?.settings.isDealt
    ? html`<button @click=${() => actions.dealAnother()}>${say("another")}</button>`
    : nothing;
  if (!play.answer) {
    return html`${play.moves.length > 0 ? takeButton(ui) : html`<p class="caption">${play.verdict}</p>`}${moveList(ui, play)}<div class="row">${another}</div>`;
  }
  const { correct } = play.answer;
  const [verdict, ...reasons] = judgement(play);
  return html`
    <p class="feedback ${correct ? "right" : "blunder"}"><b><span aria-hidden="true">${correct ? "✓" : "✗"}</span> ${verdict}</b> ${reasons.join(" ")}</p>
    <div class="row">
      <button class=${correct ? "link" : ""} @click=${() => actions.askAgain()}>${say(correct ? "start-again" : "try-again")}</button>
      ${another}
    </div>
  `;
}
