// The curves and the poles.

/** @import { Page } from "@playwright/test" */

import { expect } from "@playwright/test";
import { expectAnswer, field, test, visit } from "./visitor.js";

/**
 * The numbers that the plot tells at a share of its width: the point, and the two values there.
 * @param {Page} page
 * @param {number} share
 */
async function valuesAt(page, share) {
  const frame = page.locator("#plot:not([aria-busy]) .curves .frame");
  await frame.hover({
    position: { x: share * Number(await frame.getAttribute("width")), y: 50 },
    force: true,
  });
  const told = await page.locator("#plot .readout").innerText();
  return [...told.matchAll(/≈ ([^,]+)/g)].map(([, number = ""]) => Number(number.replace("−", "-")));
}

test("the curves have the right values, and the area starts from 0", async ({ page }) => {
  await visit(page, { integrand: "1/(x^2 + 1)", from: "1", to: "2" });
  await expect(page.locator("#plot .area")).toHaveCount(1);
  for (const share of [0.1, 0.5, 0.8]) {
    const [x = NaN, f, area] = await valuesAt(page, share);
    expect(f).toBeCloseTo(1 / (x * x + 1), 4);
    expect(area).toBeCloseTo(Math.atan(x) - Math.PI / 4, 4);
  }
});

test("the curves break at real poles alone", async ({ page }) => {
  await visit(page, { integrand: "1/((x^2 - 2)*(x^2 + 1)^3)" });
  await expect(page.locator("#plot .curve.integrand")).toHaveCount(3);
  await expect(page.locator("#plot .curve.antiderivative")).toHaveCount(3);
  await expect(page.locator("#plot .area")).toHaveCount(0);
  const poles = await page.locator("#plot .pole title").allTextContents();
  expect(poles.sort()).toEqual(["1.4142", "i of order 3", "−1.4142", "−i of order 3"]);
  await field(page, "Integrand").fill("(x^2 - 1)/(x - 1)");
  await expect(page.locator("#plot .curve.integrand")).toHaveCount(1);
});

test("any constant is typeset and plotted", async ({ page }) => {
  await visit(page, { integrand: "exp(1)*2^n/(x^2 + sinh(1))" });
  await expect(page.locator("#answer .value")).toContainText("sinh");
  const [x = NaN, f] = await valuesAt(page, 0.4);
  expect(f).toBeCloseTo((2 * Math.E) / (x * x + Math.sinh(1)), 3);
});

test("a complex integrand has imaginary parts", async ({ page }) => {
  await visit(page, { integrand: "1/(x + I)" });
  await expect(page.locator("#plot .curve.imaginary")).toHaveCount(2);
});

test("a parameter starts from a value that is allowed, and takes any other", async ({ page }) => {
  await visit(page, { integrand: "1/(x^2 + a)", assume: "a < 0" });
  await expect(field(page, "Value of a")).toHaveValue("-1");
  await visit(page, { integrand: "1/(x^2 + a)", from: "0", to: "oo" });
  await expect(page.locator("#plot .verdict")).toContainText("1.5707963");
  await page.getByLabel("Slider for a").fill("-4");
  await expect(page.locator("#plot .verdict")).toContainText("diverges");
  await field(page, "Value of a").fill("pi^2");
  await expect(page.locator("#plot .pole title")).toHaveText(["3.1416i", "−3.1416i"]);
  await field(page, "Value of a").fill("2 +");
  await expect(page.locator("#plot").getByRole("alert")).toBeVisible();
  await expectAnswer(page, "pi/(2*sqrt(a))");
});

test("the view moves", async ({ page }) => {
  await visit(page, { integrand: "x" });
  await expect(page.getByRole("img", { name: "for x from −2 to 2" })).toBeVisible();
  await page.getByRole("button", { name: "Zoom out" }).click();
  await page.getByRole("button", { name: "Move right" }).click();
  await expect(page.getByRole("img", { name: "for x from −2 to 6" })).toBeVisible();
});
