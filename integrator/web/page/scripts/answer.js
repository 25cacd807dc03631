// An answer, with its conditions, its notes, and the buttons that copy it.

/** @import { Answer, Formula, Value } from "../module/ratint.js" */

import { button, html } from "./dom.js";
import { typeset } from "./formula.js";
import { noteList, sentence } from "./sentences.js";

/** The milliseconds for which a button says that it has copied. */
const CONFIRMATION = 1500;

/**
 * @param {string} name
 * @param {string} text
 */
function copyButton(name, text) {
  return button(name, { "aria-label": `Copy as ${name}` }, async (pressed) => {
    try {
      await navigator.clipboard.writeText(text);
      pressed.classList.add("done");
      setTimeout(() => pressed.classList.remove("done"), CONFIRMATION);
    } catch {
      // A page that does not come by HTTPS has no clipboard.
      prompt("Copy this:", text);
    }
  });
}

/** @param {Value} value */
function copies({ formula, latex, sympy }) {
  const buttons = [copyButton("text", formula.text), copyButton("LaTeX", latex), copyButton("SymPy", sympy)];
  return html("p", { class: "copies" }, html("span", {}, "Copy as"), ...buttons);
}

/**
 * @param {string} lead
 * @param {Formula[]} conditions
 */
export function conditionList(lead, conditions) {
  const listed = conditions.flatMap((condition, i) => [
    html("span", {}, i ? "and" : lead),
    typeset(condition),
  ]);
  return html("p", { class: "conditions" }, ...listed);
}

/**
 * The digits of a definite integral.
 * @param {Partial<Answer>} answer
 */
export function digits({ decimal, errorBound }) {
  const text = `≈\u00a0${decimal}${errorBound ? ` ± ${errorBound}` : ""}`
    .replaceAll("-", "−")
    .replaceAll(/\*?I/g, "i");
  return text.split(/e\+?(−?\d+)/).flatMap((part, i) => (i % 2 ? [" × 10", html("sup", {}, part)] : [part]));
}

/**
 * @param {Partial<Answer>} answer
 * @param {string} [ending] Words to put after the value.
 */
export function present(answer, ending) {
  const { value, divergence, decimal, conditions = [], notes = [] } = answer;
  const shown = value ? typeset(value.formula) : html("span", {}, ...sentence(`diverges: ${divergence}`));
  if (ending) shown.append(html("span", { class: "ending" }, ending));
  if (decimal && !/^-?\d+$/.test(value?.formula.text ?? ""))
    shown.append(html("span", { class: "digits" }, ...digits(answer)));
  return [
    html("p", { class: "value" }, shown),
    ...(conditions.length > 0 ? [conditionList("provided that", conditions)] : []),
    ...noteList(notes),
    ...(value ? [copies(value)] : []),
  ];
}
