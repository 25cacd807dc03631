// The form, and the page's address, which holds the same problem.

/** @import { Fields } from "../module/ratint.js" */

import { find, html, reveal } from "./dom.js";

const DEFAULT_SECONDS = 10;

export const form = find("#problem", HTMLFormElement);

const controls = [...form.querySelectorAll("input"), ...form.querySelectorAll("select")];

function entries() {
  const data = new FormData(form);
  return controls.map(({ name }) => [name, String(data.get(name) ?? "")]);
}

/** @returns {Fields} */
export function fields() {
  return Object.fromEntries(entries());
}

/** The time limit of one job. */
export function seconds() {
  return Number(new FormData(form).get("timeout")) || DEFAULT_SECONDS;
}

/**
 * Sets a field as if the user had.
 * @param {keyof Fields} name
 * @param {string} value
 */
export function enter(name, value) {
  const control = controls.find((control) => control.name === name);
  if (!control) return;
  control.value = value;
  reveal(control);
  control.focus();
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * Marks the field of an error, and no other.
 * @param {string} [name]
 */
export function blame(name) {
  for (const control of controls) {
    control.setAttribute("aria-invalid", String(control.name === name));
    if (control.name === name) reveal(control);
  }
}

/**
 * Makes sure that the list for a part of the integral has these methods.
 * @param {string} part
 * @param {string[]} methods
 */
export function offer(part, methods) {
  const list = find(`[name=${part}]`, HTMLSelectElement);
  const known = [...list.options].map(({ value }) => value);
  list.append(...methods.filter((name) => !known.includes(name)).map((name) => html("option", {}, name)));
}

/**
 * After the `#`, which a browser sends to no server.
 * @param {string[][]} pairs
 */
export function address(pairs) {
  return `#${new URLSearchParams(pairs.filter(([, value]) => value))}`;
}

export function saveToAddress() {
  const hash = address(entries());
  history.replaceState(null, "", hash === "#" ? location.pathname : hash);
}

export function loadFromAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  for (const control of controls) {
    const value = given.get(control.name) ?? "";
    // The module may not have listed its methods yet. It refuses one that it does not know.
    if (control.name.endsWith("-part")) offer(control.name, [value]);
    if (control instanceof HTMLInputElement && control.type === "checkbox") control.checked = value !== "";
    else control.value = value;
    if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.value = "";
    if (value) reveal(control);
  }
}
