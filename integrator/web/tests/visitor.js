// A visitor of the page. Any test fails if a script does, or if the page asks another address for anything.

/** @import { Page } from "@playwright/test" */

import { test as base, expect } from "@playwright/test";

/** Work that takes far longer than any test. */
export const ENDLESS = "1/((x^300 + 3*x + 1)^30*(x^301 + 5*x + 1)^30)";

export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(`${baseURL}`) || faults.push(request.url()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

/**
 * Follows a link to a problem.
 * @param {Page} page
 * @param {Record<string, string>} fields
 */
export function visit(page, fields) {
  return page.goto(`./#${new URLSearchParams(fields)}`);
}

/**
 * @param {Page} page
 * @param {string} label
 */
export function field(page, label) {
  return page.getByRole("textbox", { name: label, exact: true });
}

/**
 * @param {Page} page
 * @param {string | RegExp} text
 * @param {string} [question] To name in a failure.
 */
export function expectAnswer(page, text, question) {
  return expect(page.locator("#answer"), question).toHaveAttribute("data-text", text);
}

/**
 * @param {Page} page
 * @param {string} title
 */
export function openPanel(page, title) {
  return page.locator("summary", { hasText: title }).click();
}

/**
 * What a button within a part of the page puts on the clipboard.
 * @param {Page} page
 * @param {string} part
 * @param {string} format
 */
export async function copied(page, part, format = "text") {
  const button = page.locator(`${part}:not([aria-busy])`).getByRole("button", { name: `Copy as ${format}` });
  await button.click();
  await expect(button).toHaveClass("done");
  return page.evaluate(() => navigator.clipboard.readText());
}
