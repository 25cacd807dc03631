// The plot of the poles in the complex plane.

/** @import { Pole } from "../../module/ratint.js" */

import { html, svg } from "../dom.js";
import { complex, frame, MARGIN } from "./axes.js";
import { plane } from "./framing.js";

/** The poles that the description for a screen reader names. */
const MOST_NAMED = 20;

/** @param {Pole} pole */
function describe({ re, im, order }) {
  return complex(re, im) + (order > 1 ? ` of order ${order}` : "");
}

/**
 * @param {Pole[]} poles
 * @param {number} width
 * @param {number} height
 */
export function drawPoles(poles, width, height) {
  const count = poles.length === 1 ? "One pole" : `${poles.length || "No"} poles`;
  const label = `${count} in the complex plane. ${poles.slice(0, MOST_NAMED).map(describe).join("; ")}`;
  const { across, up } = plane(
    poles,
    width - MARGIN.left - MARGIN.right,
    height - MARGIN.top - MARGIN.bottom,
  );
  const { root, inside, x, y } = frame({ width, height, label }, across, up, true);
  const arm = poles.length > 40 ? 2 : 4.5;
  for (const pole of poles) {
    const cross = svg("path", { d: `M${-arm} ${-arm}L${arm} ${arm}M${-arm} ${arm}L${arm} ${-arm}` });
    const order = pole.order > 1 && svg("text", { x: 7, y: -6 }, `${pole.order}`);
    const parts = [svg("title", {}, describe(pole)), svg("circle", { r: 2 * arm }), cross, order];
    inside.append(svg("g", { class: "pole", transform: `translate(${x(pole.re)} ${y(pole.im)})` }, ...parts));
  }
  const orders = poles.some(({ order }) => order > 1) ? ", marked by order" : " in the complex plane";
  return html("figure", { class: "poles" }, html("figcaption", {}, count + orders), root);
}
