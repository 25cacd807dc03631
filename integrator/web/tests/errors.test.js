// Bad input and endless work.

import { expect } from "@playwright/test";
import { ENDLESS, expectAnswer, field, test, visit } from "./visitor.js";

test("an error points at its character", async ({ page }) => {
  await visit(page, { integrand: "𝑥 + 𝑥 + ) + 1" });
  await expect(page.getByRole("alert").locator("mark")).toHaveText(")");
  await expect(page.locator("#answer")).not.toHaveAttribute("data-text");
  await expect(page.locator("#plot")).toBeHidden();
});

test("an error in another field marks that one", async ({ page }) => {
  for (const [name, label] of Object.entries({ to: "To", assume: "Assume", let: "Let", var: "Variable" })) {
    await visit(page, { integrand: "x", from: "0", to: "1", [name]: "2 +" });
    await expect(field(page, label)).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator("[aria-invalid=true]")).toHaveCount(1);
  }
});

test("one of two readings can be chosen", async ({ page }) => {
  await visit(page, { integrand: "1/2x" });
  await page.getByRole("button", { name: "1/(2*x)" }).click();
  await expectAnswer(page, "log(abs(x))/2");
});

test("markup stays text", async ({ page }) => {
  const markup = "<b id=bold>x</b>";
  for (const name of ["integrand", "from", "assume"]) {
    await visit(page, { integrand: "x", [name]: markup });
    await expect(page.locator(`[name=${name}]`)).toHaveAttribute("aria-invalid", "true");
    await expect(page.getByRole("alert")).toContainText(markup);
    await expect(page.locator("#bold")).toHaveCount(0);
  }
});

test("a limit that ends the module is named, and the next input is answered", async ({ page }) => {
  await visit(page, { integrand: "1/(x^2 + a^19000*x + 1)" });
  await expect(page.getByRole("alert")).toContainText("an exponent is limited to 32767");
  await field(page, "Integrand").fill("2x");
  await expectAnswer(page, "x^2");
});

test("the deepest nesting fits the stack", async ({ page }) => {
  await visit(page, { integrand: `${"(1 + ".repeat(199)}x${")".repeat(199)} - 199` });
  await expectAnswer(page, "x^2/2");
});

test("new input replaces endless work", async ({ page }) => {
  await visit(page, { integrand: ENDLESS, timeout: "600" });
  await expect(page.locator("#reading math")).toBeVisible();
  const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await field(page, "Integrand").fill("1/(x^2 + 1)");
  await expectAnswer(page, "atan(x)");
  await ended;
});

test("the time limit ends it too, and the error leads to its control", async ({ page }) => {
  await visit(page, { integrand: ENDLESS, timeout: "2" });
  await expect(page.getByRole("alert")).toContainText("time limit of 2 seconds");
  await page.getByRole("button", { name: "Time limit" }).click();
  await expect(page.getByLabel("Time limit")).toBeFocused();
});
