// What part of the plane a plot shows, and where its curves are sampled.

/** @import { Landmarks, Pole } from "../../module/ratint.js" */

/** @typedef {[number, number]} Range */

/** The steps of the even grid. */
const STEPS = 240;

/** With more poles in view, they get no samples of their own. */
const MOST_POLES = 24;

/**
 * Whether a machine number leaves room to compute with.
 * @param {number} value
 */
function isDrawable(value) {
  return value === 0 || (1e-290 < Math.abs(value) && Math.abs(value) < 1e290);
}

/**
 * The least range that holds the finite values, with a share of its width on each side.
 * @param {number[]} values
 * @param {number} margin
 * @returns {Range}
 */
function around(values, margin) {
  const finite = values.filter(isDrawable);
  const [low, high] = finite.length > 0 ? [Math.min(...finite), Math.max(...finite)] : [0, 0];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const pad = high - low > 1e-9 * size ? margin * (high - low) : Math.max(size / 2, 2);
  return [low - pad, high + pad];
}

/**
 * The limits, and where they leave it open, as far as the poles shape the curve.
 * One off the line makes a bump as wide as it is far.
 * @param {Landmarks} landmarks
 */
export function firstView({ poles, limits }) {
  const bumps = poles.flatMap(({ re, im }) => [re - 2 * im, re + 2 * im]).filter(isDrawable);
  const [first, second] = limits?.filter(Number.isFinite) ?? [];
  if (first === undefined) return around(bumps, poles.every(({ im }) => im !== 0) ? 0.3 : 0.6);
  if (second !== undefined) return around([first, second], 0.25);
  const reach = Math.max(0, ...bumps.map((x) => Math.abs(x - first))) || 2;
  return around([first, first + (limits?.includes(Infinity) ? 2 : -2) * reach], 0.15);
}

/**
 * @param {Range} range
 * @param {number} shift In widths.
 * @param {number} factor
 * @returns {Range}
 */
export function moved([low, high], shift, factor) {
  const [middle, half] = [(low + high) / 2 + shift * (high - low), (factor * (high - low)) / 2];
  return half > 1e-11 * Math.abs(middle) && isDrawable(half) ? [middle - half, middle + half] : [low, high];
}

/** @param {Range} range */
export function grid([low, high]) {
  return Array.from({ length: STEPS + 1 }, (_, i) => low + ((high - low) * i) / STEPS);
}

/**
 * The grid, the limits, and points near the poles, where a curve turns within one step. They ascend.
 * @param {Range} range
 * @param {Landmarks} landmarks
 */
export function samplePoints([low, high], { poles, limits }) {
  const step = (high - low) / STEPS;
  const near = poles.filter(({ re, im }) => low < re && re < high && im >= 0 && im < 6 * step);
  const beside = (/** @type {Pole} */ { re, im }) => {
    const distances =
      im === 0
        ? [1e-6, 1e-3, 0.03, 0.2, 0.5].map((d) => d * step)
        : [0, 0.3, 0.6, 1, 2, 4].map((d) => d * im);
    return distances.flatMap((distance) => [re - distance, re + distance]);
  };
  const further = [...(near.length > MOST_POLES ? [] : near.flatMap(beside)), ...(limits ?? [])];
  const points = new Set([...grid([low, high]), ...further.filter((x) => low < x && x < high)]);
  return [...points].sort((a, b) => a - b);
}

/**
 * The heights to show of some curves. Where they run off to a pole, the most extreme values are let go.
 * @param {number[][]} curves
 * @param {boolean} hasPole
 */
export function heights(curves, hasPole) {
  const extremes = curves.flatMap((curve) => {
    const sorted = curve.filter(Number.isFinite).sort((a, b) => a - b);
    const dropped = hasPole ? Math.floor(0.12 * sorted.length) : 0;
    return [sorted.at(dropped) ?? 0, sorted.at(-1 - dropped) ?? 0];
  });
  return around([0, ...extremes], hasPole ? 0.35 : 0.08);
}

/**
 * A view of the poles and the origin, with one scale for both axes.
 * @param {Pole[]} poles
 * @param {number} width
 * @param {number} height
 */
export function plane(poles, width, height) {
  const extent = (/** @type {"re" | "im"} */ part) => {
    const values = [0, ...poles.map((pole) => pole[part])].filter(isDrawable);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, length: high - low };
  };
  const [re, im] = [extent("re"), extent("im")];
  const scale = 1.4 * Math.max(re.length / width, im.length / height) || 3 / height;
  /** @type {(middle: number, pixels: number) => Range} */
  const side = (middle, pixels) => [middle - (scale * pixels) / 2, middle + (scale * pixels) / 2];
  return { across: side(re.middle, width), up: side(im.middle, height) };
}
