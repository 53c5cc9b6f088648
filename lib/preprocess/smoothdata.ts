import { oneOf, options, whole, within } from "../core/check.js";
import { powers } from "../core/complex.js";
import { fail } from "../core/errors.js";
import { total } from "../core/reduce.js";
import { selected } from "../core/select.js";
import {
  channelsOf,
  type Like,
  mapLike,
  mapParts,
  type RealInput,
  type Samples,
  type Signals,
} from "../core/vector.js";
import { lowerBound } from "../multirate/curve.js";
import { halfDft } from "../simd/dft.js";
import { localRegression, robustRegression } from "./local-regression.js";
import { addScaled, indices } from "./polynomials.js";
import { runningMedian } from "./ranks.js";
import {
  type MovingWindow,
  type NanFlag,
  omitsNan,
  readReach,
  readSamplePoints,
  readSpans,
  runningMean,
  type Spans,
} from "./windows.js";

/** Options of `smoothdata`. */
export interface SmoothdataOptions {
  /**
   * The window's mean (`"movmean"`, the default), median (`"movmedian"`) or `"gaussian"` mean; a weighted line (`"lowess"`)
   * or parabola (`"loess"`), which resist outliers as `"rlowess"` and `"rloess"`; or a plain polynomial (`"sgolay"`).
   */
  method?: "movmean" | "movmedian" | "gaussian" | "lowess" | "loess" | "rlowess" | "rloess" | "sgolay";
  /** The window's length, or `[before, after]`. Default: chosen from the data by `smoothingFactor`. */
  window?: MovingWindow;
  /** Without a `window`, about this share of the signal's variance is smoothed away. Default 0.25. */
  smoothingFactor?: number;
  /** The degree of the polynomial of `"sgolay"`. Default 2. */
  degree?: number;
  /** A NaN is passed over and filled in (`"omitnan"`, the default), or spreads (`"includenan"`). */
  nanflag?: NanFlag;
  /** The rising times of the samples. The window is then in their units. */
  samplePoints?: RealInput;
}

const FN = "smoothdata";
const METHODS = [
  "movmean",
  "movmedian",
  "gaussian",
  "lowess",
  "loess",
  "rlowess",
  "rloess",
  "sgolay",
] as const;

const cube = (value: number): number => value * value * value;

/** The length of the moving mean that is 3 dB down at the frequency above which `factor` of the variance lies. */
function chooseWindow(channels: readonly Samples[], factor: number): number {
  const n = channels.reduce((most, { re }) => Math.max(most, re.length), 1);
  const spectrum = new Float64Array(n + 1);
  for (const part of channels.flatMap(({ re, im }) => (im ? [re, im] : [re]))) {
    const known = selected(part, Number.isFinite);
    const level = total(known) / known.length;
    const swing = part.map((value) => (Number.isFinite(value) ? value - level : 0));
    addScaled(spectrum, 1, powers(halfDft(FN, swing, 2 * n)));
  }
  let bin = 0;
  for (let left = (1 - factor) * total(spectrum); bin < n && left > spectrum[bin];) left -= spectrum[bin++];
  return factor === 0 ? 1 : Math.min(Math.ceil(Math.hypot((0.44294 * 2 * n) / bin, 1)), n);
}

/** The windows, moved inwards where they would hang over an end, so that a fit there has as many samples as any. */
function keptInside(spans: Spans, t: Float64Array, before: number, after: number): Spans {
  const last = t.length - 1;
  const firstWhole = Math.min(lowerBound(t, t[0] + before), last);
  const beyond = lowerBound(t, t[last] - after);
  const lastWhole = t[beyond] === t[last] - after ? beyond : beyond - 1;
  if (firstWhole > lastWhole) return { count: t.length, start: () => 0, end: () => t.length };
  const nearest = (i: number): number => Math.min(Math.max(i, firstWhole), lastWhole);
  return {
    count: t.length,
    start: (i) => (i < firstWhole ? 0 : spans.start(nearest(i))),
    end: (i) => (i > lastWhole ? t.length : spans.end(nearest(i))),
  };
}

/**
 * Smooths noisy data over a moving window, by its mean or by a local fit (Cleveland, 1979). NaN is passed
 * over, so short gaps are filled. The Gaussian's standard deviation is a fifth of the window. At the
 * ends, the means and the median shrink their window, and the fits move it inwards.
 *
 * Without a `window`, one is chosen from the spectrum by the rule that MATLAB describes; it may differ
 * from MATLAB's own choice, so give one where the numbers must match.
 *
 * @example
 * ```ts
 * smoothdata([1, 2, NaN, 4, 8], { window: 3 }); // [1.5, 1.5, 3, 6, 6]
 * const trend = smoothdata(cumsum(randn(500)), { method: "loess", window: 51 });
 * ```
 */
export function smoothdata<X extends Signals>(x: X, opts?: SmoothdataOptions): Like<X> {
  const given = options(FN, opts, [
    "method",
    "window",
    "smoothingFactor",
    "degree",
    "nanflag",
    "samplePoints",
  ]);
  const method = oneOf(FN, "method", given.method, METHODS, "movmean");
  const omitNan = omitsNan(FN, given.nanflag, "omitnan");
  if (given.degree !== undefined && method !== "sgolay")
    fail(FN, `degree goes with method "sgolay", not "${method}"`);
  if (given.window !== undefined && given.smoothingFactor !== undefined) {
    fail(FN, "smoothingFactor chooses the window; give one or the other");
  }
  const degree =
    method === "gaussian" ? 0 : method.endsWith("lowess") ? 1 : whole(FN, "degree", given.degree ?? 2);
  const factor = within(FN, "smoothingFactor", given.smoothingFactor ?? 0.25, 0, 1);
  const chosen = given.window === undefined ? chooseWindow(channelsOf(FN, "x", x), factor) : 1;

  return mapLike(FN, "x", x, (channel) => {
    const n = channel.re.length;
    const times = readSamplePoints(FN, given.samplePoints, n);
    const window = given.window ?? chosen * (times && n > 1 ? (times[n - 1] - times[0]) / (n - 1) : 1);
    const spans = readSpans(FN, "window", window, n, times);
    if (method === "movmean") return mapParts(channel, (part) => runningMean(part, spans, omitNan));
    if (method === "movmedian") {
      if (channel.im) fail(FN, 'method "movmedian" needs real x, not complex');
      return { re: runningMedian(channel.re, spans, omitNan) };
    }
    const [before, after] = readReach(FN, "window", window, times !== undefined);
    const sigma = (typeof window === "number" ? window : before + after) / 5;
    const gaussian = (distance: number): number => Math.exp(-0.5 * (distance && distance / sigma) ** 2);
    const tricube = (distance: number, reach: number): number => cube(1 - cube(distance && distance / reach));
    const t = times ?? indices(n);
    const fit = {
      ...{ t, degree, even: !times },
      spans: method === "gaussian" ? spans : keptInside(spans, t, before, after),
      weight: method === "gaussian" ? gaussian : method === "sgolay" ? () => 1 : tricube,
    };
    const smooth = method.startsWith("r") ? robustRegression : localRegression;
    return mapParts(channel, (part) =>
      smooth(FN, part, fit, omitNan ? part.map((value) => Number(!Number.isNaN(value))) : undefined),
    );
  });
}
