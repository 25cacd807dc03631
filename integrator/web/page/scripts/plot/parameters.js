// A value for each parameter, to plot with.

/** @import { Parameter } from "../../module/ratint.js" */

import { find, html } from "../dom.js";
import { typeset } from "../formula.js";

const holder = find("#parameters", HTMLElement);

/** @type {Map<string, string>} What the user has set, which outlasts a change of the integrand. */
const chosen = new Map();

/**
 * A field for any constant, and a slider for the usual ones.
 * @param {Parameter} parameter
 * @param {() => void} onChange
 */
function control({ name, symbol, value }, onChange) {
  const start = { value: chosen.get(name) ?? value };
  const field = html("input", {
    "aria-label": `Value of ${name}`,
    autocapitalize: "none",
    spellcheck: "false",
    ...start,
  });
  const slider = html("input", {
    "aria-label": `Slider for ${name}`,
    type: "range",
    min: -10,
    max: 10,
    step: 0.1,
    ...start,
  });
  const link = (/** @type {HTMLInputElement} */ source, /** @type {HTMLInputElement} */ other) =>
    source.addEventListener("input", () => {
      if (Number.isFinite(Number(source.value))) other.value = source.value;
      chosen.set(name, source.value);
      onChange();
    });
  link(field, slider);
  link(slider, field);
  return html("div", { class: "parameter" }, typeset(symbol), "=", field, slider);
}

/**
 * @param {Parameter[]} parameters
 * @param {() => void} onChange
 */
export function offerValues(parameters, onChange) {
  const remark = html("p", {}, "The plots are for these values. F may differ from the answer by a constant.");
  holder.replaceChildren(
    ...parameters.map((one) => control(one, onChange)),
    ...(parameters.length > 0 ? [remark] : []),
  );
}

/**
 * The values as the field `Let` would have them.
 * @param {Parameter[]} parameters
 */
export function bindings(parameters) {
  return parameters.map(({ name, value }) => `${name} = ${chosen.get(name)?.trim() || value}`);
}
