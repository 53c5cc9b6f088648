import { MAX_LENGTH, oneOf, options, sampleRate } from "../core/check.js";
import { fail } from "../core/errors.js";
import { checkResultLength } from "../core/rearrange.js";
import { selected } from "../core/select.js";
import {
  type Like,
  mapLike,
  mapParts,
  type RealInput,
  realVector,
  type Signals,
  tabulate,
} from "../core/vector.js";
import { curveThrough, sortedKnots } from "./curve.js";
import { designResampler, type ResampleOptions, runResampler } from "./resample.js";
import { simpleRatio } from "./ratio.js";

/** Options of `resampleUneven`. */
export interface ResampleUnevenOptions extends ResampleOptions {
  /** The new sample rate. Default: the mean rate of t. */
  fs?: number;
  /** How to interpolate between the samples. Default `"linear"`. */
  method?: "linear" | "pchip" | "spline";
  /** With `q`, sets the rate of the intermediate grid to fs · q / p. Default: a simple ratio that puts it near the mean rate of t. */
  p?: number;
  /** See `p`. Raise it if the samples come in bursts that are much denser than their mean. */
  q?: number;
}

/** The result of `resampleUneven`. */
export interface EvenSamples<Y = Float64Array> {
  /** The signal on the even grid. */
  readonly y: Y;
  /** The times of the grid, from the earliest time that was given. */
  readonly t: Float64Array;
}

const FN = "resampleUneven";

/**
 * Puts samples taken at the uneven times t on an even grid: MATLAB's `resample(x, t, fs)`. They are
 * interpolated onto a grid of about their own mean rate, and `resample` takes that to `fs`, so a lower
 * rate is not aliased. NaN in x or t marks a missing sample, and is bridged. As with `resample`, the ends
 * ring if the rate changes and the signal ends far from zero.
 *
 * @example
 * ```ts
 * const { y, t } = resampleUneven([0, 1, NaN, 7, 8], [0, 0.5, 2, 3.5, 4]);
 * t; // [0, 1, 2, 3, 4]
 * y; // [0, 2, 4, 6, 8]
 * ```
 */
export function resampleUneven<X extends Signals>(
  x: X,
  t: RealInput,
  opts?: ResampleUnevenOptions,
): EvenSamples<Like<X>> {
  const given = options(FN, opts, ["fs", "method", "p", "q", "n", "beta", "filter"]);
  const method = oneOf(FN, "method", given.method, ["linear", "pchip", "spline"], "linear");
  const times = realVector(FN, "t", t);
  const timed = (_: number, i: number): boolean => !Number.isNaN(times[i]);
  const [knots, arrange] = sortedKnots(FN, "t", selected(times, timed));
  const span = knots[knots.length - 1] - knots[0];
  const meanRate = (knots.length - 1) / span;
  const fs = sampleRate(FN, given.fs) ?? meanRate;
  if (span * fs > MAX_LENGTH)
    fail(
      FN,
      `fs ${fs} over the span of t gives ${Math.floor(span * fs)} values, above the limit of ${MAX_LENGTH}`,
    );

  const [p, q] =
    (given.p ?? given.q) === undefined ? simpleRatio(fs / meanRate, 0.01) : [given.p ?? 1, given.q ?? 1];
  const resampler = designResampler(FN, p, q, { n: given.n, beta: given.beta, filter: given.filter });
  const gridRate = (fs * q) / p;
  // Rounding must not lose a last point that falls on the last time.
  const points = checkResultLength(FN, Math.floor(span * gridRate * (1 + 4 * Number.EPSILON)) + 1);
  const grid = tabulate(points, (i) => knots[0] + i / gridRate);

  const y = mapLike(FN, "x", x, (channel) => {
    if (channel.re.length !== times.length) {
      fail(FN, `x has ${channel.re.length} samples and t has ${times.length}; they must have one length`);
    }
    const values = mapParts(channel, (part) => arrange(selected(part, timed)));
    const known = (_: number, i: number): boolean =>
      !Number.isNaN(values.re[i]) && !Number.isNaN(values.im?.[i]);
    const at = selected(knots, known);
    if (at.length < 2) fail(FN, `x needs at least 2 samples that are not NaN, but has ${at.length}`);
    const even = mapParts(values, (part) => curveThrough(at, selected(part, known), grid, method));
    return runResampler(FN, resampler, even);
  });
  return { y, t: tabulate(Math.ceil((points * p) / q), (i) => knots[0] + i / fs) };
}
