// The limits beyond which a value is an outlier, by each rule that judges a whole signal. Each takes the values in rising order.
import { median } from "../core/order.js";
import { mean, std } from "../core/reduce.js";
import { selected } from "../core/select.js";
import { studentQuantile } from "../core/vendor/student.js";
import { MAD_TO_SIGMA } from "./ranks.js";

export interface Limits {
  readonly center: number;
  readonly lower: number;
  readonly upper: number;
  /** The least and the greatest value that passed, where a sequence of tests decides and not the limits alone. */
  readonly kept?: readonly [number, number];
}

const about = (center: number, reach: number): Limits => ({
  center,
  lower: center - reach,
  upper: center + reach,
});

export function medianLimits(sorted: Float64Array, factor: number): Limits {
  const center = median(sorted);
  return about(center, factor * MAD_TO_SIGMA * median(sorted.map((value) => Math.abs(value - center))));
}

export function meanLimits(sorted: Float64Array, factor: number): Limits {
  return about(mean(sorted), factor * std(sorted));
}

/** MATLAB's percentile, in which value i of n stands at (i + ½) / n. */
function percentile(sorted: Float64Array, percent: number): number {
  const place = Math.min(Math.max((percent / 100) * sorted.length - 0.5, 0), sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below === above ? below : below + (place % 1) * (above - below);
}

/** Two percentiles, each moved outwards by `factor` times the distance between them. */
export function percentileLimits(sorted: Float64Array, percents: ArrayLike<number>, factor: number): Limits {
  const [low, high] = [percentile(sorted, percents[0]), percentile(sorted, percents[1])];
  const margin = factor && factor * (high - low);
  return { center: (low + high) / 2, lower: low - margin, upper: high + margin };
}

/** Differences of these give the sum of `term` over any run. They grow from the middle, so an outlier's size blurs no sum without it. */
function sumsFromMiddle(sorted: Float64Array, term: (value: number) => number): Float64Array {
  const [sums, middle] = [new Float64Array(sorted.length + 1), sorted.length >> 1];
  for (let i = middle; i < sorted.length; i++) sums[i + 1] = sums[i] + term(sorted[i]);
  for (let i = middle; i > 0; i--) sums[i - 1] = sums[i] - term(sorted[i - 1]);
  return sums;
}

/**
 * Takes away the value farthest from the mean, again and again, and tests each at the significance `alpha`. Grubbs's test
 * stops at the first that passes. Rosner's goes on `most` times and keeps the last failure, so outliers cannot hide each other.
 */
export function studentizedLimits(values: Float64Array, alpha: number, most?: number): Limits {
  const sorted = selected(values, Number.isFinite);
  const origin = sorted[sorted.length >> 1];
  const sums = sumsFromMiddle(sorted, (value) => value - origin);
  const squares = sumsFromMiddle(sorted, (value) => (value - origin) ** 2);
  let [start, end] = [0, sorted.length];
  let limits: Limits = { center: origin, lower: sorted[0], upper: sorted[end - 1] };
  let kept: [number, number] = [limits.lower, limits.upper];
  for (let lastFailed = true; end - start > 2;) {
    const n = end - start;
    const offset = (sums[end] - sums[start]) / n;
    const deviation = Math.sqrt(Math.max(squares[end] - squares[start] - n * offset ** 2, 0) / (n - 1));
    const t = studentQuantile(alpha / (2 * n), n - 2);
    const test = about(origin + offset, (deviation * (n - 1)) / Math.sqrt(n + (n * (n - 2)) / t ** 2));
    if (lastFailed) limits = test;
    if (sorted.length - n === most) break;
    const farthest =
      sorted[end - 1] - test.center >= test.center - sorted[start] ? sorted[--end] : sorted[start++];
    lastFailed = farthest < test.lower || farthest > test.upper;
    if (lastFailed) kept = [sorted[start], sorted[end - 1]];
    else if (most === undefined) break;
  }
  return { ...limits, kept };
}
