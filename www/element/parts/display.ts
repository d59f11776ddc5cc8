// The settings for what the figure shows and how it is coloured.

import { html } from "lit/html.js";
import type { PileChoice, Report } from "#core";
import type { Key } from "#keys";
import { checkbox, flagBox, keyField, labelled, menu, type Part, textInput, type Ui } from "./controls.js";
import { type Phrase, say } from "./words.js";

function freePiles({ actions }: Ui, axes: PileChoice[][]): Part {
  const axisMenu = (choices: PileChoice[], axis: number): Part => {
    const free = choices[0]?.pile ?? 0;
    const options = Object.fromEntries(choices.map(({ pile, name }) => [pile, name]));
    return menu(say("field-free-pile", { axis: axis + 1 }), String(free), options, (pile) =>
      actions.edit("view", (editor) => editor.swap(Number(pile), free)),
    );
  };
  return html`
    <div class="field ${axes.length > 2 ? "wide" : ""}">
      <span>${say("field-free-piles")}</span>
      <div class="row">${axes.map(axisMenu)}</div>
    </div>
  `;
}

/** A menu of some of a key's choices. The phrase for each is named `<key>-<choice>`. */
function keyMenu<K extends Key, Choice extends string>(
  { actions }: Ui,
  label: Phrase,
  key: K,
  value: string | undefined,
  choices: (Choice & (`${K}-${Choice}` extends Phrase ? unknown : never))[],
): Part {
  const options = Object.fromEntries(choices.map((choice) => [choice, say(`${key}-${choice}` as Phrase)]));
  return labelled(
    say(label),
    menu(say(label), value, options, (chosen) => actions.set(key, chosen)),
  );
}

function fields(ui: Ui, { settings, slice, hasMRule, subgames }: Report): Part[] {
  const { actions, state } = ui;
  return [
    labelled(
      say("field-slice"),
      textInput(say("field-slice"), settings.slice, (text) => actions.set("slice", text)),
      "wide",
    ),
    slice && freePiles(ui, slice.axes),
    keyField(ui, say("field-total"), "total", say("field-any")),
    keyMenu(ui, "field-color", "color", settings.color, ["remoteness", "outcome", "subgame", "grundy"]),
    keyMenu(ui, "field-show", "show", state.spec.show, [
      "all",
      "P",
      "N",
      "critical",
      "staircase",
      ...(state.spec.position ? (["line", "optimal"] as const) : []),
    ]),
    keyMenu(ui, "field-highlight", "highlight", settings.highlight, [
      "critical",
      "none",
      ...(hasMRule ? (["m-rule-errors"] as const) : []),
      ...(state.spec.formula ? (["formula-errors"] as const) : []),
    ]),
    keyField(ui, say("field-m"), "m", say("field-m-example")),
    keyField(ui, say("field-subgame", { modulus: subgames }), "subgame", say("field-any")),
    keyField(ui, say("field-parity"), "parity", "odd, even, any"),
    flagBox(ui, say("field-sorted"), "sorted", settings.sorted),
    checkbox(say("field-line"), settings.line, (isOn) => actions.set("line", isOn ? undefined : "off")),
  ];
}

export function displaySettings(ui: Ui): Part {
  const { report } = ui.state;
  return html`
    <details>
      <summary>${say("display")}</summary>
      <div class="fields">${report?.compound ? html`<p class="note whole">${say("display-in-compound")}</p>` : report && fields(ui, report)}</div>
    </details>
  `;
}
