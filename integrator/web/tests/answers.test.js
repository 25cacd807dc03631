// The page gives the library's answers, though its words have 32 bits.

import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { copied, expectAnswer, field, test, visit } from "./visitor.js";

const KNOWN = new URL("../../tests/", import.meta.url);

/** @param {string} path */
function lines(path) {
  const found = readFileSync(new URL(path, KNOWN), "utf8")
    .split("\n")
    .filter((line) => /^[^#]/.test(line));
  expect(found).not.toEqual([]);
  return found;
}

for (const file of readdirSync(new URL("answers/golden", KNOWN))) {
  test(`the answers of ${file} are the same, and typeset`, async ({ page }) => {
    for (const line of lines(`answers/golden/${file}`)) {
      const [integrand = "", wanted = ""] = line.split("\t");
      await visit(page, { integrand, var: "x", timeout: "600" });
      await expectAnswer(page, wanted, integrand);
      await expect(page.locator("#result .formula code, #result merror"), integrand).toHaveCount(0);
    }
  });
}

test("definite integrals are the same", async ({ page }) => {
  for (const line of lines("definite/answers.txt")) {
    const [question = "", wanted = ""] = line.split(/ => | if /);
    const [integrand = "", from = "", to = "", ...more] = question.split("; ");
    const assume = more.filter((option) => option !== "principal").join();
    await visit(page, {
      integrand,
      from,
      to,
      assume,
      timeout: "600",
      "principal-value": more.includes("principal") ? "on" : "",
    });
    await expectAnswer(page, wanted === "diverges" ? /^diverges: / : wanted, question);
  }
});

test("a pasted integral is shown as it was read, with notes, conditions and digits", async ({ page }) => {
  await page.goto("./");
  await field(page, "Integrand").fill(String.raw`\int_0^\infty \frac{dt}{t^2 + ab}`);
  await expectAnswer(page, "pi/(2*sqrt(a)*sqrt(b))");
  await expect(page.locator("#reading math")).toHaveText("∫0∞1t2+abdt");
  await expect(page.locator("#reading .note")).toContainText("ab is read as a*b");
  await expect(page.locator("#answer .conditions math")).toHaveText(["a>0", "b>0"]);
  await page.getByText("Options").click();
  await field(page, "Let").fill("a = 2, b = a");
  await expect(page.locator("#answer .digits")).toHaveText("≈ 0.785398163397448");
});

test("the answer is copied in three notations", async ({ page }) => {
  await visit(page, { integrand: "1/(x^3 + x)" });
  expect(await copied(page, "#answer")).toBe("log(abs(x)) - log(x^2 + 1)/2");
  expect(await copied(page, "#answer", "SymPy")).toBe("log(Abs(x)) - log(x**2 + 1)/2");
  expect(await copied(page, "#answer", "LaTeX")).toMatch(/^\\log\\left\|x\\right\| - \\frac/);
});

test("an answer that is too long to typeset is cut short, and copied whole", async ({ page }) => {
  await visit(page, { integrand: "1/(x^200*(x + 1)^200)" });
  await expect(page.locator("#answer code")).toContainText("characters in all");
  await expectAnswer(page, await copied(page, "#answer"));
});
