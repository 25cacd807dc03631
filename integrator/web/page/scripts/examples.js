// Problems that invite a first click.

import { find, html } from "./dom.js";
import { address } from "./form.js";

/** @type {[string, { integrand: string, from?: string, to?: string }][]} */
const EXAMPLES = [
  ["Partial fractions", { integrand: "(x^2 + 1)/(x^3 - x)" }],
  ["Is 22/7 more than π?", { integrand: "x^4(1 - x)^4/(1 + x^2)", from: "0", to: "1" }],
  ["With parameters", { integrand: "1/(a*x^2 + b*x + c)" }],
  ["The whole line", { integrand: "1/(x^4 + 1)", from: "-oo", to: "oo" }],
  ["Roots with no formula", { integrand: "1/(x^5 + x + 3)" }],
  ["Pasted from LaTeX", { integrand: String.raw`\int_0^1 \frac{dt}{t^3 + 1}` }],
];

export function listExamples() {
  const links = EXAMPLES.map(([title, fields]) =>
    html("a", { href: address(Object.entries(fields)) }, title, html("code", {}, fields.integrand)),
  );
  find("#examples", HTMLElement).append(...links);
}
