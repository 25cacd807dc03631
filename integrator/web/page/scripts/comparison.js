// The times of all methods, as bars. They run one by one, since one that passes its time limit ends its worker.

/** @import { Cost, Fields } from "../module/ratint.js" */
/** @import { Run } from "./engine.js" */

import { button, html } from "./dom.js";
import { Failure } from "./engine.js";
import { enter } from "./form.js";

/** @typedef {{ field?: "rational-part" | "log-part", method: string, cost?: Cost, failure?: string }} Line */

const STAGES = [
  { field: undefined, title: "Both parts" },
  { field: "rational-part", title: "Rational part" },
  { field: "log-part", title: "Log part" },
];

const CAPTION =
  "Times in this browser, on a logarithmic scale, and the characters of each result. " +
  "Every result is checked exactly, and a method has one second. Choose one to use it.";

/** @param {number} seconds */
function duration(seconds) {
  return seconds < 1e-3 ? `${(1e6 * seconds).toPrecision(3)} µs` : `${(1e3 * seconds).toPrecision(3)} ms`;
}

/** @param {Line[]} lines */
function chart(lines) {
  const times = lines.flatMap(({ cost }) => (cost ? [Math.log10(cost.seconds)] : []));
  const [least, most] = [Math.min(...times) - 0.3, Math.max(...times)];
  const row = (/** @type {Line} */ { field, method, cost, failure }) => {
    const name = field ? button(method, { class: "link" }, () => enter(field, method)) : method;
    const heading = html("th", { scope: "row" }, name);
    if (!cost) return html("tr", {}, heading, html("td", { colspan: 3, class: "missing" }, failure ?? "…"));
    const bar = html("div", { class: `bar ${field ?? ""}` });
    bar.style.width = `${(100 * (Math.log10(cost.seconds) - least)) / (most - least)}%`;
    return html(
      "tr",
      {},
      heading,
      ...[bar, duration(cost.seconds), `${cost.size}`].map((cell) => html("td", {}, cell)),
    );
  };
  const stages = STAGES.map(({ field, title }) => {
    const heading = [title, "", "time", "size"].map((text) => html("th", { scope: "col" }, text));
    return html(
      "tbody",
      {},
      html("tr", {}, ...heading),
      ...lines.filter((line) => line.field === field).map(row),
    );
  });
  return html("table", {}, html("caption", {}, CAPTION), ...stages);
}

/**
 * Enters a method's least time, or its failure. A log part starts from the quickest rational part among the lines.
 * @param {Run} run
 * @param {Fields} fields
 * @param {Line} line
 * @param {Line[]} lines
 */
async function measure(run, fields, line, lines) {
  const seconds = (/** @type {Line} */ { cost }) => cost?.seconds ?? Infinity;
  const reductions = lines.filter(({ field, cost }) => field === "rational-part" && cost);
  const [quickest] = line.field === "log-part" ? reductions.sort((a, b) => seconds(a) - seconds(b)) : [];
  try {
    if (line.field === "log-part" && !quickest)
      throw new Failure({ message: "no rational part to start from" });
    const cost = await run("time", fields, line.method, quickest?.method);
    if (cost.seconds < seconds(line)) line.cost = cost;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    line.failure = error.details.kind === "timeout" ? "out of time" : error.message;
  }
}

/** @type {import("./panels.js").Content} */
export async function compare(run, fields, region) {
  const methods = await run("methods");
  const stage = (/** @type {keyof typeof methods} */ field) =>
    methods[field].map((method) => ({ field, method }));
  /** @type {Line[]} */
  const lines = [{ method: "auto" }, ...stage("rational-part"), ...stage("log-part")];
  // A browser optimises the code as it runs, so the first round would be unfair to the first methods.
  for (const line of [...lines, ...lines]) {
    region.show(chart(lines));
    if (!line.failure) await measure(run, fields, line, lines);
  }
  return [chart(lines)];
}
