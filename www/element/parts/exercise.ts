// The panel of an exercise: its question, the means to answer it, and the judgement.

import { html, nothing } from "lit/html.js";
import type { QuizChoice, QuizReport } from "#core";
import { type Spec, statesQuestion } from "../../api/spec.js";
import { takeButton } from "./board.js";
import type { Part, Ui } from "./controls.js";
import { unbroken } from "./inline.js";
import { moveList } from "./moves.js";
import { say } from "./words.js";

/** The task of an exercise that states its question. It decides the room that is kept, before the core has read it. */
export const taskIn = (spec: Spec): string | false =>
  statesQuestion(spec) && (spec.task || "move").trim().toLowerCase();

const verdictOf = (correct: boolean): string => say(correct ? "answer-right" : "answer-wrong");

/** What a screen reader hears: the judgement, or else what there is to do. */
export function exerciseNews({ judgement, heading, question, note, response }: QuizReport): string {
  const task = response ? [note] : [heading, question];
  return (judgement ? [verdictOf(judgement.correct), judgement.reason, heading] : task).join(" ").trim();
}

function progress({ heading, marks }: QuizReport): Part {
  const mark = (isRight: boolean | undefined): Part =>
    isRight === undefined
      ? html`<i></i>`
      : html`<i class=${isRight ? "hit" : "miss"}>${isRight ? "✓" : "✗"}</i>`;
  return heading
    ? html`<p class="place"><b>${heading}</b><span aria-hidden="true">${marks.map(mark)}</span></p>`
    : undefined;
}

function checkButton({ actions }: Ui, { canCheck }: QuizReport): Part {
  return html`<button class="main" aria-disabled=${!canCheck} @click=${() => actions.quiz.act("check")}>${say("quiz-check")}</button>`;
}

function numberField({ actions }: Ui): Part {
  const check = ({ currentTarget }: Event): void =>
    actions.quiz.act({ type: (currentTarget as Element).parentElement?.querySelector("input")?.value ?? "" });
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Enter") return;
    // Or the button that takes the focus would be pressed too.
    event.preventDefault();
    check(event);
  };
  return html`
    <div class="row">
      <input type="text" inputmode="numeric" autocomplete="off" maxlength="200" aria-label=${say("quiz-remoteness")} @keydown=${onKey} />
      <button class="main" @click=${check}>${say("quiz-check")}</button>
    </div>
  `;
}

function means(ui: Ui, quiz: QuizReport): unknown {
  const { actions, state } = ui;
  const choose = (index: number) => (): void => actions.quiz.act({ choose: index });
  const tickBox = ({ label, name, isTicked }: QuizChoice, index: number): Part => html`
    <label class="check">
      <input type="checkbox" .checked=${isTicked} @change=${choose(index)} />
      ${label} <span class="note">${name}</span>
    </label>
  `;
  const play = state.report?.play;
  switch (quiz.task) {
    case "outcome":
      return html`<div class="row either">${quiz.choices.map(({ label }, index) => html`<button @click=${choose(index)}>${label}</button>`)}</div>`;
    case "remoteness":
      return numberField(ui);
    case "all-moves":
      return html`<div class="ticks" role="group" aria-label=${say("moves")}>${quiz.choices.map(tickBox)}</div><div class="row onward">${checkButton(ui, quiz)}</div>`;
    case "label":
      return html`<div class="row onward">${checkButton(ui, quiz)}</div>`;
    default:
      if (!play?.moves.length) return html`<p class="caption">${play?.verdict}</p>`;
      return [takeButton(ui), moveList(ui, play)];
  }
}

export function exercisePanel(ui: Ui, quiz: QuizReport): Part {
  const { judgement, next, note, question, retry, rules } = quiz;
  const button = (label: string, act: "retry" | "next", className = ""): Part =>
    html`<button class=${className} @click=${() => ui.actions.quiz.act(act)}>${label}</button>`;
  const correct = judgement?.correct ?? false;
  const feedback =
    judgement &&
    html`<p class="feedback ${correct ? "right" : "blunder"}"><b><span aria-hidden="true">${correct ? "✓" : "✗"}</span> ${verdictOf(correct)}</b> ${unbroken(judgement.reason)}</p>`;
  const isMain = judgement && quiz.marks.includes(undefined);
  return html`
    ${progress(quiz)}
    ${question ? html`<p class="statement">${unbroken(question)}</p>` : nothing}
    ${rules && !judgement ? html`<p class="note">${rules}</p>` : nothing}
    ${note ? html`<p class="note reply">${note}</p>` : nothing}
    ${feedback ?? means(ui, quiz)}
    <div class="row onward">${retry ? button(retry, "retry", correct ? "link" : "") : nothing}${next ? button(next, "next", isMain ? "main" : "") : nothing}</div>
  `;
}
