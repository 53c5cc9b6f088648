// Smoothing by a weighted polynomial fit about each sample.
import { median } from "../core/order.js";
import { dot } from "../core/regression.js";
import { selected } from "../core/select.js";
import { tabulate } from "../core/vector.js";
import { PolynomialFit } from "./polynomials.js";
import type { Spans } from "./windows.js";

export interface LocalFit {
  readonly t: Float64Array;
  /** Whether the times are evenly spaced, so that windows of one shape share their weights. */
  readonly even: boolean;
  readonly spans: Spans;
  readonly degree: number;
  /** The weight at a distance, in a window whose farthest sample is `reach` away. */
  weight(distance: number, reach: number): number;
}

const ROBUST_ROUNDS = 5;

/** The value at each sample of the fit to its window. `trust` scales each sample's weight. */
export function localRegression(
  fn: string,
  x: Float64Array,
  fit: LocalFit,
  trust?: Float64Array,
): Float64Array {
  const { t, spans } = fit;
  const values = trust ? x.map((value, i) => (trust[i] === 0 ? 0 : value)) : x;
  const sharesAt = (i: number, start: number, end: number): Float64Array => {
    const reach = Math.max(t[i] - t[start], t[end - 1] - t[i]);
    const weights = tabulate(
      end - start,
      (j) => fit.weight(Math.abs(t[start + j] - t[i]), reach) * (trust?.[start + j] ?? 1),
    );
    return new PolynomialFit(fn, t.subarray(start, end), fit.degree, weights).shares(i - start, end - start);
  };
  let usual: { shares: Float64Array; before: number } | undefined;
  let [scanned, lastDoubted] = [0, -1];
  return tabulate(x.length, (i) => {
    const [start, end] = [spans.start(i), spans.end(i)];
    for (; trust && scanned < end; scanned++) if (trust[scanned] !== 1) lastDoubted = scanned;
    const window = values.subarray(start, end);
    if (!fit.even || lastDoubted >= start) return dot(sharesAt(i, start, end), window);
    if (usual?.before !== i - start || usual.shares.length !== window.length) {
      usual = { shares: sharesAt(i, start, end), before: i - start };
    }
    return dot(usual.shares, window);
  });
}

/** Cleveland's refinement: refit with Tukey's bisquare weights, which give none to a residual of six times the median one. */
export function robustRegression(
  fn: string,
  x: Float64Array,
  fit: LocalFit,
  trust?: Float64Array,
): Float64Array {
  let y = localRegression(fn, x, fit, trust);
  // Where the fit is exact, rounding errors must not be taken for outliers.
  const floor = Math.sqrt(Number.EPSILON) * median(selected(x, Number.isFinite).map(Math.abs));
  for (let round = 0; round < ROBUST_ROUNDS; round++) {
    const last = y;
    const residuals = x.map((value, i) => Math.abs(value - last[i]));
    const limit = 6 * Math.max(median(selected(residuals, Number.isFinite)), floor, Number.MIN_VALUE);
    const weights = residuals.map((residual) => (residual < limit ? (1 - (residual / limit) ** 2) ** 2 : 0));
    // A window in which nothing is trusted keeps its last value.
    y = localRegression(fn, x, fit, weights).map((value, i) =>
      Number.isNaN(value + last[i]) ? last[i] : value,
    );
  }
  return y;
}
