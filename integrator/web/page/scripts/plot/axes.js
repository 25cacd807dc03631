// A frame with a grid and numbered axes.

/** @import { Range } from "./framing.js" */

import { svg } from "../dom.js";

/** Pixels. */
export const MARGIN = { left: 46, right: 6, top: 6, bottom: 22 };

/**
 * A number with at most so many significant digits.
 * @param {number} value
 * @param {number} digits
 */
export function rounded(value, digits) {
  const short = Number(value.toPrecision(digits));
  const isPlain = short === 0 || (Math.abs(short) >= 1e-4 && Math.abs(short) < 1e6);
  return (isPlain ? String(short) : short.toExponential()).replace("e+", "e").replaceAll("-", "−");
}

/**
 * A complex number. A part that is exactly 0 is left out.
 * @param {number} re
 * @param {number} im
 */
export function complex(re, im, digits = 5) {
  if (im === 0) return rounded(re, digits);
  const imaginary = `${rounded(Math.abs(im), digits)}i`.replace(/^1i/, "i");
  if (re === 0) return im < 0 ? `−${imaginary}` : imaginary;
  return `${rounded(re, digits)} ${im < 0 ? "−" : "+"} ${imaginary}`;
}

/**
 * Up to about so many multiples of 1, 2 or 5 times a power of ten.
 * @param {Range} range
 * @param {number} count
 */
function ticks([low, high], count) {
  const least = (high - low) / Math.max(count, 2);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

/**
 * `x` and `y` give the pixels of a point within `inside`, which clips what is drawn in it.
 * @param {{ width: number, height: number, label: string }} picture
 * @param {Range} across
 * @param {Range} up
 */
export function frame({ width, height, label }, across, up, isComplex = false) {
  const { left, top } = MARGIN;
  const [w, h] = [width - left - MARGIN.right, height - top - MARGIN.bottom];
  // Far outside the frame, one place is as good as another, and a browser draws this one.
  const share = (/** @type {Range} */ [low, high], /** @type {number} */ value) =>
    Math.max(-100, Math.min(100, (value - low) / (high - low)));
  const x = (/** @type {number} */ value) => Math.round(10 * w * share(across, value)) / 10;
  const y = (/** @type {number} */ value) => Math.round(10 * h * (1 - share(up, value))) / 10;
  const inside = svg("svg", { x: left, y: top, width: w, height: h });
  const root = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label });
  root.append(svg("rect", { class: "frame", x: left, y: top, width: w, height: h, rx: 4 }), inside);
  for (const tick of ticks(across, w / 55)) {
    inside.append(svg("path", { class: tick === 0 ? "axis" : "grid", d: `M${x(tick)} 0V${h}` }));
    root.append(
      svg("text", { x: left + x(tick), y: height - 5, "text-anchor": "middle" }, rounded(tick, 13)),
    );
  }
  for (const tick of ticks(up, h / (isComplex ? 55 : 34))) {
    inside.append(svg("path", { class: tick === 0 ? "axis" : "grid", d: `M0 ${y(tick)}H${w}` }));
    const text = isComplex ? complex(0, tick, 13) : rounded(tick, 13);
    root.append(svg("text", { x: left - 6, y: top + y(tick) + 4, "text-anchor": "end" }, text));
  }
  return { root, inside, x, y };
}
