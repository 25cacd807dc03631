// Formulas that break into lines.

/** @import { Formula } from "../module/ratint.js" */

import { html } from "./dom.js";

/** The characters that are shown of a formula that is too long to typeset. */
const SHOWN = 1500;

/** A name of several letters, which comes in the italic alphabet of Unicode. It needs room beside other letters. */
const WORD = /^[𝐴-𝑧ℎ]{2,}$/u;

const BREAKS = ["+", "−", "="];

/**
 * Chromium gives a bracket that may stretch the width of the tallest, so one stretches only where it must.
 * @param {Element} math
 */
function adjustSpaces(math) {
  for (const bracket of math.querySelectorAll("mrow:not(:has(mfrac, [movablelimits])) > [stretchy]")) {
    bracket.setAttribute("stretchy", "false");
  }
  for (const space of math.querySelectorAll("mo + mspace:has(+ mrow > [stretchy])")) {
    if (space.nextElementSibling?.textContent.startsWith("(")) space.remove();
  }
  for (const row of math.querySelectorAll("mrow")) if (WORD.test(row.textContent)) row.classList.add("word");
}

/**
 * Browsers do not break MathML, so each term of the outermost sum becomes a `math` of its own.
 * @param {string} mathml The module's own markup, which holds no text of the user's but the letters of names.
 */
function terms(mathml) {
  const whole = new DOMParser().parseFromString(mathml, "text/html").querySelector("math");
  if (!whole) return [];
  adjustSpaces(whole);
  whole.removeAttribute("display");
  whole.setAttribute("displaystyle", "true");
  const pieces = [whole.cloneNode()];
  /** @type {Element | undefined} */
  let previous;
  for (const part of [...whole.children]) {
    if (
      previous &&
      previous.textContent !== "=" &&
      part.localName === "mo" &&
      BREAKS.includes(part.textContent)
    ) {
      part.setAttribute("form", "infix");
      pieces.push(whole.cloneNode());
    }
    pieces.at(-1)?.appendChild(part);
    previous = part;
  }
  return pieces;
}

/** @param {Formula} formula */
export function typeset({ text, mathml }) {
  if (mathml) return html("span", { class: "formula" }, ...terms(mathml));
  const rest = text.length > SHOWN && ` … ${text.length.toLocaleString("en")} characters in all`;
  return html(
    "span",
    { class: "formula" },
    html("code", {}, text.slice(0, SHOWN), rest && html("em", {}, rest)),
  );
}
