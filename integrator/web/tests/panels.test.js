// What is a click away.

import { expect } from "@playwright/test";
import { copied, expectAnswer, field, openPanel, test, visit } from "./visitor.js";

test("the steps follow the integrand and the method", async ({ page }) => {
  await visit(page, { integrand: "1/(x^3 + x^2)" });
  await openPanel(page, "Steps");
  await expect(page.locator("#steps li").first()).toContainText("Split into partial fractions");
  await page.getByText("Options").click();
  await page.getByLabel("Rational part").selectOption("ostrogradsky");
  await expect(page.locator("#steps")).toContainText("unknown numerators");
  await field(page, "Integrand").fill("1/(x^2 + 1)^2");
  await expect(page.locator("#steps li").last()).toContainText("arctan");
});

test("partial fractions split as far as is asked", async ({ page }) => {
  await visit(page, { integrand: "1/(x^3 + x + 1)" });
  await openPanel(page, "Partial fractions");
  expect(await copied(page, "#fractions")).toBe("1/(x^3 + x + 1)");
  await page.getByLabel("Split over").selectOption("reals");
  await page.getByLabel("In decimals").check();
  expect(await copied(page, "#fractions")).toMatch(/^0\.417238\/\(x \+ 0\.682328\) - /);
});

test("a note leads to the decimal form", async ({ page }) => {
  await visit(page, { integrand: "1/(x^3 + x + 1.0)" });
  await page.locator("#answer .note").getByRole("button", { name: "Decimal form" }).click();
  await page.getByRole("spinbutton", { name: "Digits" }).fill("3");
  expect(await copied(page, "#decimals")).toMatch(/^0\.417\*log\(abs\(x \+ 0\.682\)\) - /);
  await page.getByRole("spinbutton", { name: "Digits" }).fill("0");
  await expect(page.getByRole("alert")).toContainText("must be a whole number");
});

test("the cases cover the special values, within the assumptions", async ({ page }) => {
  await visit(page, { integrand: "1/(x^2 + a)" });
  await openPanel(page, "Cases");
  await expect(page.locator("#cases .conditions")).toHaveText(["Ifa>0", "Ifa=0", "Ifa<0"]);
  expect(await copied(page, "#cases li:nth-child(2)")).toBe("-1/x");
  await visit(page, { integrand: "1/(x^2 + a)", assume: "a > 0" });
  await expect(page.locator("#cases li")).toHaveCount(1);
});

test("every method is compared, and one can be picked from the chart", async ({ page }) => {
  await visit(page, { integrand: "x/(x^4 + 4)", "log-part": "residues" });
  await expectAnswer(page, "atan(x - 1)/4 - atan(x + 1)/4");
  await openPanel(page, "Compare the methods");
  const named = await page.locator("[name$=-part] option:not([value=''])").count();
  await expect(page.locator("#comparison .bar")).toHaveCount(named + 1);
  await page.getByRole("button", { name: "czichowski" }).click();
  await expectAnswer(page, "atan(x^2/2)/4");
});

test("a method that runs out of time does not lose the others", async ({ page }) => {
  await visit(page, { integrand: "1/(x^120 + 12345*x^7 + 1)" });
  await openPanel(page, "Compare the methods");
  await expect(page.getByRole("row", { name: "rothstein-trager" })).toContainText("out of time");
  await expect(page.getByRole("row", { name: "residues" }).locator(".bar")).toBeVisible();
});
