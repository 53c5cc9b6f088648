import { oneOf, options, whole, within } from "../core/check.js";
import { describe, fail } from "../core/errors.js";
import { selected } from "../core/select.js";
import {
  finiteVector,
  mapRealChannels,
  type PerChannel,
  type RealInput,
  type RealSignals,
  realVector,
  tabulate,
} from "../core/vector.js";
import { curveThrough, FILL_METHODS } from "../multirate/curve.js";
import { type Limits, meanLimits, medianLimits, percentileLimits, studentizedLimits } from "./limits.js";
import { indices } from "./polynomials.js";
import { MAD_TO_SIGMA, runningSpread } from "./ranks.js";
import { type MovingWindow, readSamplePoints, readSpans, runningMean, type Spans } from "./windows.js";

/** Options of `isoutlier`. */
export interface OutlierOptions {
  /**
   * An outlier is more than 3 scaled median absolute deviations from the `"median"` (the default); 3 standard deviations
   * from the `"mean"`; the same within a `window` (`"movmedian"`, `"movmean"`); 1.5 interquartile ranges beyond the
   * `"quartiles"`; outside two `"percentiles"`; or it fails the test of `"grubbs"` or of Rosner (`"gesd"`), for Gaussian data.
   */
  method?: "median" | "mean" | "movmedian" | "movmean" | "quartiles" | "percentiles" | "grubbs" | "gesd";
  /** The window of a moving method: its length, or `[before, after]`. */
  window?: MovingWindow;
  /** In place of the method's 3 or 1.5, or of the tests' significance of 0.05. */
  thresholdFactor?: number;
  /** The lower and upper percentile, from 0 to 100, for the method `"percentiles"`. */
  percentiles?: RealInput;
  /** The most outliers that `"gesd"` looks for. Default: a tenth of the samples. */
  maxNumOutliers?: number;
  /** The rising times of the samples. The window is then in their units. */
  samplePoints?: RealInput;
}

/** Options of `filloutliers`. */
export interface FillOutliersOptions extends OutlierOptions {
  /** A mask of the samples to fill, in place of those that the method finds. */
  outlierLocations?: RealInput;
}

/** What takes an outlier's place: a number, the method's `"center"`, its nearer limit (`"clip"`), or an interpolation. */
export type OutlierFill =
  number | "center" | "clip" | "linear" | "nearest" | "previous" | "next" | "spline" | "pchip" | "makima";

const KNOWN = [
  "method",
  "window",
  "thresholdFactor",
  "percentiles",
  "maxNumOutliers",
  "samplePoints",
] as const;
const METHODS = [
  "median",
  "mean",
  "movmedian",
  "movmean",
  "quartiles",
  "percentiles",
  "grubbs",
  "gesd",
] as const;

/** The center of each window, and its standard deviation or the robust estimate of that. */
function movingLevels(x: Float64Array, spans: Spans, robust: boolean): [Float64Array, Float64Array] {
  if (robust) {
    const { median, mad } = runningSpread(x, spans, true);
    return [median, mad.map((value) => MAD_TO_SIGMA * value)];
  }
  const center = runningMean(x, spans, true);
  const sigma = center.map((level, i) => {
    let [count, squares] = [0, 0];
    for (let j = spans.start(i), end = spans.end(i); j < end; j++) {
      if (Number.isNaN(x[j])) continue;
      squares += (x[j] - level) ** 2;
      count++;
    }
    return Math.sqrt(squares / Math.max(count - 1, 1));
  });
  return [center, sigma];
}

/** The limits at each sample of x. */
function limitsOf(fn: string, x: Float64Array, given: OutlierOptions): (i: number) => Limits {
  const method = oneOf(fn, "method", given.method, METHODS, "median");
  const [moving, tested] = [method.startsWith("mov"), method === "grubbs" || method === "gesd"];
  const applies = {
    window: moving,
    percentiles: method === "percentiles",
    maxNumOutliers: method === "gesd",
  };
  for (const name of ["window", "percentiles", "maxNumOutliers"] as const) {
    if (given[name] !== undefined && !applies[name]) fail(fn, `${name} does not go with method "${method}"`);
  }
  const usual = tested ? 0.05 : method === "quartiles" ? 1.5 : 3;
  const factor = within(fn, "thresholdFactor", given.thresholdFactor ?? usual, 0, tested ? 1 : Infinity);
  const t = readSamplePoints(fn, given.samplePoints, x.length);
  if (moving) {
    const [center, sigma] = movingLevels(
      x,
      readSpans(fn, "window", given.window, x.length, t),
      method === "movmedian",
    );
    return (i) => ({
      center: center[i],
      lower: center[i] - factor * sigma[i],
      upper: center[i] + factor * sigma[i],
    });
  }
  const sorted = selected(x, (value) => !Number.isNaN(value)).sort();
  const most = whole(
    fn,
    "maxNumOutliers",
    given.maxNumOutliers ?? Math.max(Math.round(sorted.length / 10), 1),
    1,
  );
  const rules: Record<string, () => Limits> = {
    median: () => medianLimits(sorted, factor),
    mean: () => meanLimits(sorted, factor),
    quartiles: () => percentileLimits(sorted, [25, 75], factor),
    percentiles: () => percentileLimits(sorted, readPercentiles(fn, given.percentiles), 0),
    grubbs: () => studentizedLimits(sorted, factor),
    gesd: () => studentizedLimits(sorted, factor, most),
  };
  const limits = rules[method]();
  return () => limits;
}

function readPercentiles(fn: string, value: unknown): Float64Array {
  const pair = finiteVector(fn, "percentiles", value);
  if (pair.length === 2 && pair[0] >= 0 && pair[0] <= pair[1] && pair[1] <= 100) return pair;
  return fail(fn, `percentiles must be [lower, upper], from 0 to 100, not ${describe(value)}`);
}

function maskOf(x: Float64Array, limitsAt: (i: number) => Limits): Float64Array {
  return tabulate(x.length, (i) => {
    const { lower, upper, kept } = limitsAt(i);
    return Number(x[i] < (kept?.[0] ?? lower) || x[i] > (kept?.[1] ?? upper));
  });
}

/**
 * A mask that is 1 at each outlier of x. By default that is a value more than three scaled median
 * absolute deviations from the median, a rule that the outliers themselves cannot sway. For a signal that
 * drifts, use `"movmedian"`. NaN is passed over, and is not an outlier.
 *
 * @example
 * ```ts
 * isoutlier([5, 6, 4, 50, 5, 7]); // [0, 0, 0, 1, 0, 0]
 * ```
 */
export function isoutlier<X extends RealSignals>(x: X, opts?: OutlierOptions): PerChannel<X, Float64Array> {
  const given = options("isoutlier", opts, KNOWN);
  return mapRealChannels("isoutlier", "x", x, (channel) =>
    maskOf(channel, limitsOf("isoutlier", channel, given)),
  );
}

/**
 * Replaces the outliers that `isoutlier` finds. `fill` is a number; `"center"` or `"clip"`, for the
 * method's center or its nearer limit; or a method of `interp1`, which draws on the other samples.
 *
 * @example
 * ```ts
 * filloutliers([5, 6, 4, 50, 5, 7], "linear"); // [5, 6, 4, 4.5, 5, 7]
 * ```
 */
export function filloutliers<X extends RealSignals>(
  x: X,
  fill: OutlierFill,
  opts?: FillOutliersOptions,
): PerChannel<X, Float64Array> {
  const fn = "filloutliers";
  const given = options(fn, opts, [...KNOWN, "outlierLocations"]);
  if (typeof fill !== "number")
    oneOf(fn, "fill, unless it is a number,", fill, ["center", "clip", ...FILL_METHODS]);
  return mapRealChannels(fn, "x", x, (channel) => {
    const limitsAt = limitsOf(fn, channel, given);
    const { outlierLocations = maskOf(channel, limitsAt) } = given;
    const mask = realVector(fn, "outlierLocations", outlierLocations);
    if (mask.length !== channel.length) {
      fail(fn, `outlierLocations is a mask of ${mask.length} values, but x has ${channel.length} samples`);
    }
    const filled = (valueAt: (i: number) => number): Float64Array =>
      channel.map((value, i) => (mask[i] ? valueAt(i) : value));
    if (typeof fill === "number") return filled(() => fill);
    if (fill === "center") return filled((i) => limitsAt(i).center);
    if (fill === "clip")
      return filled((i) => Math.min(Math.max(channel[i], limitsAt(i).lower), limitsAt(i).upper));
    const t = readSamplePoints(fn, given.samplePoints, channel.length) ?? indices(channel.length);
    const sound = (_: number, i: number): boolean => !mask[i] && !Number.isNaN(channel[i]);
    const knots = selected(t, sound);
    const curve = knots.length < 2 ? channel : curveThrough(knots, selected(channel, sound), t, fill);
    // With nothing before it, or after it, to copy, an outlier stays.
    return filled((i) => (Number.isNaN(curve[i]) ? channel[i] : curve[i]));
  });
}
