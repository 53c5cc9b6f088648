// The curve through a table of points, by each of the methods of `interp1`.
import { fail } from "../core/errors.js";
import { risingOrder, selected } from "../core/select.js";
import { finiteVector, tabulate } from "../core/vector.js";
import { akimaSlopes, convolutionSlopes, monotoneSlopes, type SlopeRule, splineSlopes } from "./slopes.js";

/** A way to fill in between points. */
export type InterpolationMethod =
  "linear" | "nearest" | "previous" | "next" | "spline" | "pchip" | "makima" | "cubic";

/** The methods that neither need an even grid nor change with it. */
export const FILL_METHODS = ["linear", "nearest", "previous", "next", "spline", "pchip", "makima"] as const;

/** The index of the first value of `sorted`, below index `end`, that is not less than `value`; `end` if there is none. */
export function lowerBound(sorted: Float64Array, value: number, end: number = sorted.length): number {
  let start = 0;
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (sorted[middle] < value) start = middle + 1;
    else end = middle;
  }
  return start;
}

/** The knots in rising order, and a function that puts their values in the same order. */
export function sortedKnots(
  fn: string,
  name: string,
  value: unknown,
): [Float64Array, (y: Float64Array) => Float64Array] {
  const x = finiteVector(fn, name, value);
  if (x.length < 2) fail(fn, `${name} needs at least 2 points, but has ${x.length}`);
  if (x.every((knot, i) => i === 0 || knot > x[i - 1])) return [x, (y) => y];
  const order = risingOrder(x, Number.isFinite);
  const arrange = (y: Float64Array): Float64Array => tabulate(x.length, (i) => y[order[i]]);
  const knots = arrange(x);
  const twice = knots.find((knot, i) => knot === knots[i - 1]);
  if (twice !== undefined) fail(fn, `${name} has ${twice} twice; its points must be distinct`);
  return [knots, arrange];
}

/** Evaluates `piece` at each query, with the interval that holds it or is nearest to it. */
function piecewise(
  x: Float64Array,
  xq: Float64Array,
  piece: (i: number, at: number) => number,
): Float64Array {
  const y = new Float64Array(xq.length);
  for (let j = 0, i = 0; j < xq.length; j++) {
    const at = xq[j];
    // Queries mostly rise, so the last interval or the next one is nearly always right.
    if (at >= x[i + 1] && i + 2 < x.length) i++;
    if (!(at >= x[i] && at < x[i + 1])) {
      i = lowerBound(x, at);
      i = Math.max(Math.min(x[i] === at ? i : i - 1, x.length - 2), 0);
    }
    y[j] = Number.isNaN(at) ? NaN : piece(i, at);
  }
  return y;
}

/** The piecewise cubic through the points whose y is not NaN. */
export function cubicThrough(
  x: Float64Array,
  y: Float64Array,
  xq: Float64Array,
  rule: SlopeRule,
): Float64Array {
  if (y.includes(NaN)) {
    const known = (_: number, i: number): boolean => !Number.isNaN(y[i]);
    return cubicThrough(selected(x, known), selected(y, known), xq, rule);
  }
  if (x.length < 2) return new Float64Array(xq.length).fill(NaN);
  const h = tabulate(x.length - 1, (i) => x[i + 1] - x[i]);
  const d = tabulate(h.length, (i) => (y[i + 1] - y[i]) / h[i]);
  const slopes = rule(h, d);
  return piecewise(x, xq, (i, at) => {
    if (at === x[i + 1]) return y[i + 1];
    const u = (at - x[i]) / h[i];
    const bow = (slopes[i] - d[i]) * (1 - u) - (slopes[i + 1] - d[i]) * u;
    return y[i] + (at - x[i]) * (d[i] + (1 - u) * bow);
  });
}

/** The curve through two or more points with rising x, at xq. It goes on beyond the ends. */
export function curveThrough(
  x: Float64Array,
  y: Float64Array,
  xq: Float64Array,
  method: InterpolationMethod,
): Float64Array {
  switch (method) {
    case "linear":
      return piecewise(x, xq, (i, at) => {
        const u = (at - x[i]) / (x[i + 1] - x[i]);
        return u === 1 ? y[i + 1] : u === 0 || y[i] === y[i + 1] ? y[i] : (1 - u) * y[i] + u * y[i + 1];
      });
    case "nearest":
      return piecewise(x, xq, (i, at) => (at - x[i] < x[i + 1] - at ? y[i] : y[i + 1]));
    case "previous":
      return piecewise(x, xq, (i, at) => (at < x[i] ? NaN : at < x[i + 1] ? y[i] : y[i + 1]));
    case "next":
      return piecewise(x, xq, (i, at) => (at > x[i + 1] ? NaN : at > x[i] ? y[i + 1] : y[i]));
    default: {
      const rules = {
        spline: splineSlopes,
        pchip: monotoneSlopes,
        makima: akimaSlopes,
        cubic: convolutionSlopes,
      };
      return cubicThrough(x, y, xq, rules[method]);
    }
  }
}
