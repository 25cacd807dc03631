// Keeps the two plots in step with the problem, the values of its parameters, and the view.

/** @import { Answer, Fields, Reading } from "../../module/ratint.js" */
/** @import { Run } from "../engine.js" */
/** @import { Scene } from "./curves.js" */
/** @import { Range } from "./framing.js" */

import { digits } from "../answer.js";
import { button, find, html } from "../dom.js";
import { Region } from "../region.js";
import { drawCurves } from "./curves.js";
import { firstView, moved, samplePoints } from "./framing.js";
import { bindings, offerValues } from "./parameters.js";
import { drawPoles } from "./poles.js";

const MOST_PARAMETERS = 24;

/** @type {[string, string, number, number][]} */
const MOVES = [
  ["←", "Move left", -0.25, 1],
  ["→", "Move right", 0.25, 1],
  ["−", "Zoom out", 0, 2],
  ["+", "Zoom in", 0, 0.5],
];

const region = new Region("#plot");

/** @type {{ fields: Fields, reading: Reading, view?: Range } | undefined} The view is the user's own. */
let problem;

/** @type {Scene & { area?: Answer } | undefined} */
let scene;

function draw() {
  if (!scene) return [];
  // The style sheet decides whether the plots stand side by side.
  const [left = 0, right] = getComputedStyle(region.element).gridTemplateColumns.split(" ").map(parseFloat);
  const [curves, poles] = right ? [290, 290] : [250, 210];
  const figures = [drawCurves(scene, left, curves), drawPoles(scene.landmarks.poles, right ?? left, poles)];
  const { area } = scene;
  if (!area?.decimal && !area?.divergence) return figures;
  const outcome = area.decimal ? ["is ", ...digits(area)] : ["diverges"];
  return [...figures, html("p", { class: "verdict" }, "With these values the integral ", ...outcome, ".")];
}

/** @param {Run} run */
async function survey(run) {
  scene = undefined;
  if (!problem) return [];
  const { parameters, variable, isDefinite } = problem.reading;
  if (parameters.length > MOST_PARAMETERS)
    return [html("p", {}, "There are too many parameters for a plot.")];
  const fields = { ...problem.fields, let: [problem.fields.let, ...bindings(parameters)].join() };
  const landmarks = await run("landmarks", fields);
  const view = problem.view ?? firstView(landmarks);
  const points = samplePoints(view, landmarks);
  const samples = await run("sample", fields, Float64Array.from(points));
  const area = isDefinite && parameters.length > 0 ? await run("area", fields) : undefined;
  scene = { view, points, samples, landmarks, variable, area };
  return draw();
}

/** @param {typeof problem} [given] None while there is no answer. */
export function setPlot(given) {
  problem = given;
  if (!given) return region.interrupt();
  const { parameters } = given.reading;
  offerValues(parameters.length > MOST_PARAMETERS ? [] : parameters, () => region.follow(survey));
  region.update(survey);
}

find("#moves", HTMLElement).append(
  ...MOVES.map(([sign, name, shift, factor]) =>
    button(sign, { "aria-label": name, title: name }, () => {
      const view = problem?.view ?? scene?.view;
      if (!problem || !view) return;
      problem.view = moved(view, shift, factor);
      region.update(survey);
    }),
  ),
);

let drawnWidth = 0;
new ResizeObserver(() => {
  const width = region.element.clientWidth;
  if (scene && width > 0 && width !== drawnWidth)
    requestAnimationFrame(() => scene && region.element.replaceChildren(...draw()));
  drawnWidth = width;
}).observe(region.element);
