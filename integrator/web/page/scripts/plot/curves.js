// The plot of the integrand and its antiderivative.

/** @import { Landmarks, Samples } from "../../module/ratint.js" */
/** @import { Range } from "./framing.js" */

import { html, svg } from "../dom.js";
import { complex, frame, MARGIN, rounded } from "./axes.js";
import { grid, heights } from "./framing.js";

/** @typedef {{ view: Range, points: number[], samples: Samples, landmarks: Landmarks, variable: string }} Scene */
/** @typedef {[number, number]} Pair */

/**
 * The stretches of a curve between the poles.
 * @param {number[]} points
 * @param {number[]} values
 * @param {number[]} poles
 */
function stretches(points, values, poles) {
  /** @type {Pair[][]} */
  const found = Array.from({ length: poles.length + 1 }, () => []);
  points.forEach((x, i) => {
    const y = values[i] ?? NaN;
    if (!Number.isNaN(y) && !poles.includes(x)) found[poles.filter((pole) => pole < x).length]?.push([x, y]);
  });
  return found.filter((stretch) => stretch.length > 1);
}

/**
 * For a definite integral, the antiderivative that starts from 0 at the first limit, unless that would cancel its digits.
 * @param {Scene} scene
 */
function antiderivative({ points, samples, landmarks, variable }) {
  const [values, from] = [samples.antiderivative, landmarks.limits?.[0] ?? NaN];
  const [re, im] = values[points.indexOf(from)] ?? [NaN, NaN];
  const shifted = values.map(([a, b]) => /** @type {Pair} */ ([a - re, b - im]));
  if (!shifted.some((z) => Math.hypot(...z) > 1e-9 * Math.hypot(re, im)))
    return { name: `F(${variable})`, values };
  return { name: `F(${variable}) − F(${rounded(from, 4)})`, values: shifted };
}

/**
 * The heights to show. They are those over the shaded interval, if that is a good part of the view.
 * @param {Scene} scene
 * @param {number[][]} curves
 * @param {number[]} poles
 * @param {(x: number) => boolean} isShaded
 */
function heightsOf({ view, points }, curves, poles, isShaded) {
  const isWanted = points.filter(isShaded).length > points.length / 4 ? isShaded : () => true;
  const [hasPole, even] = [poles.some(isWanted), new Set(grid(view))];
  const counts = points.map((x) => isWanted(x) && (!hasPole || even.has(x)));
  const counted = curves.map((values) => values.filter((_, i) => counts[i]));
  return heights(counted, hasPole);
}

/**
 * A line that tells the values under the pointer.
 * @param {Scene} scene
 * @param {{ name: string, values: Pair[] }[]} functions
 * @param {ReturnType<typeof frame>} plot
 */
function readout({ points, samples: { isReal }, variable }, functions, { root, inside, x }) {
  const atRest = isReal ? "" : "The dashed curves are the imaginary parts.";
  const [cursor, line] = [svg("path", { class: "cursor" }), html("p", { class: "readout" }, atRest)];
  inside.append(cursor);
  root.addEventListener("pointermove", ({ clientX }) => {
    const pixel = clientX - root.getBoundingClientRect().left - MARGIN.left;
    const distances = points.map((point) => Math.abs(x(point) - pixel));
    const i = distances.indexOf(Math.min(...distances));
    const told = functions.map(({ name, values }) => {
      const [re, im] = values[i] ?? [NaN, NaN];
      return `${name} ${Number.isFinite(re) ? `≈ ${complex(re, isReal ? 0 : im)}` : "has no value"}`;
    });
    cursor.setAttribute("d", `M${x(points[i] ?? 0)} 0V${inside.getAttribute("height")}`);
    line.textContent = [`${variable} ≈ ${rounded(points[i] ?? 0, 5)}`, ...told].join(",  ");
  });
  root.addEventListener("pointerleave", () => {
    cursor.removeAttribute("d");
    line.textContent = atRest;
  });
  return line;
}

/**
 * @param {Scene} scene
 * @param {number} width
 * @param {number} height
 */
export function drawCurves(scene, width, height) {
  const { view, points, samples, landmarks, variable } = scene;
  const poles = landmarks.poles.flatMap(({ re, im }) =>
    im === 0 && view[0] <= re && re <= view[1] ? [re] : [],
  );
  const [from, to] = landmarks.limits?.toSorted((a, b) => a - b) ?? [];
  const isShaded = (/** @type {number} */ x) => (from ?? NaN) <= x && x <= (to ?? NaN);
  const functions = [
    { kind: "integrand", name: `f(${variable})`, values: samples.integrand },
    { kind: "antiderivative", ...antiderivative(scene) },
  ];
  const curves = functions.flatMap(({ kind, values }) => [
    { kind, values: values.map(([re]) => re) },
    ...(samples.isReal ? [] : [{ kind: `${kind} imaginary`, values: values.map(([, im]) => im) }]),
  ]);

  const span = view.map((x) => rounded(x, 3)).join(" to ");
  const label = `The integrand and its antiderivative, for ${variable} from ${span}`;
  const levels = curves.map(({ values }) => values);
  const plot = frame({ width, height, label }, view, heightsOf(scene, levels, poles, isShaded));
  const trace = (/** @type {string} */ kind, /** @type {Pair[]} */ stretch) => {
    const corners = stretch.map(([x, y]) => `${plot.x(x)} ${plot.y(y)}`);
    plot.inside.append(svg("path", { class: kind, d: `M${corners.join("L")}` }));
  };
  const shaded = samples.integrand.map(([re], i) => (isShaded(points[i] ?? NaN) ? re : NaN));
  for (const stretch of stretches(points, shaded, poles)) {
    const [[first], [last]] = [stretch[0] ?? [0], stretch.at(-1) ?? [0]];
    trace("area", [[first, 0], ...stretch, [last, 0]]);
  }
  for (const pole of poles)
    plot.inside.append(svg("path", { class: "asymptote", d: `M${plot.x(pole)} 0V${height}` }));
  for (const { kind, values } of curves.toReversed()) {
    for (const stretch of stretches(points, values, poles)) trace(`curve ${kind}`, stretch);
  }

  const keys = functions.map(({ kind, name }) =>
    html("span", { class: kind }, `${kind} `, html("i", {}, name)),
  );
  const caption = html("figcaption", {}, ...keys);
  return html("figure", { class: "curves" }, caption, plot.root, readout(scene, functions, plot));
}
