import { oneOf, options, positive, whole } from "../core/check.js";
import { fail } from "../core/errors.js";
import { selected } from "../core/select.js";
import { type RealInput, tabulate } from "../core/vector.js";
import { midCrossings } from "../measure/transitions.js";
import { curveThrough } from "../multirate/curve.js";
import { bandedSystem } from "./banded.js";
import { checkSize } from "./run.js";

/** Options of `tachorpm`. */
export interface TachometerOptions {
  /** The pulses in one revolution. Default: 1. */
  pulsesPerRev?: number;
  /** The `[low, high]` levels of the pulses. Default: as `statelevels` estimates them. */
  stateLevels?: RealInput;
  /** The sample rate of the result. Default: `fs`. */
  outputFs?: number;
  /** `"smooth"` (the default) fits a cubic B-spline to the speeds between pulses; `"linear"` joins them. */
  fitType?: "smooth" | "linear";
  /** The breakpoints of the spline. More follow faster changes, and more noise. Default: 10. */
  fitPoints?: number;
}

/** The result of `tachorpm`. */
export interface ShaftSpeed {
  readonly kind: "shaftSpeed";
  /** The speed, in revolutions per minute. */
  readonly rpm: Float64Array;
  /** Its times, in seconds. */
  readonly t: Float64Array;
  /** The middle of each pulse, in seconds. */
  readonly tp: Float64Array;
  /** The mean speed from each pulse to the next, to which `rpm` was fitted. */
  readonly pulseRpm: Float64Array;
}

/** The least-squares cubic B-spline with evenly spaced breakpoints, at `t`. Beyond the data it goes straight on. */
function smoothed(
  times: Float64Array,
  values: Float64Array,
  breakpoints: number,
  t: Float64Array,
): Float64Array {
  const pieces = breakpoints - 1;
  const place = (time: number): number => (pieces * (time - times[0])) / (times[times.length - 1] - times[0]);
  const pieceAt = (at: number): number => Math.max(Math.min(Math.floor(at), pieces - 1), 0);
  const basis = (u: number): number[] => {
    if (u < 0) return [1 / 6 - u / 2, 2 / 3, 1 / 6 + u / 2, 0];
    if (u > 1) return basis(1 - u).reverse();
    const v = 1 - u;
    return [(v * v * v) / 6, 2 / 3 - u * u * (1 - u / 2), 2 / 3 - v * v * (1 - v / 2), (u * u * u) / 6];
  };
  const system = bandedSystem(pieces + 3, 4);
  // A slight cost of bending carries the curve across pieces that hold no pulse.
  const bending = [1e-3, -2e-3, 1e-3];
  for (let piece = 0, i = 0; piece <= pieces; piece++) {
    system.add(piece, bending, 0);
    for (; i < times.length && pieceAt(place(times[i])) === piece; i++)
      system.add(piece, basis(place(times[i]) - piece), values[i]);
  }
  const weights = system.solve();
  return t.map((time) => {
    const piece = pieceAt(place(time));
    return basis(place(time) - piece).reduce((sum, share, j) => sum + share * weights[piece + j], 0);
  });
}

/**
 * The speed of a shaft from its tachometer's pulses. Each pulse is timed halfway between its rising and its falling
 * edge, to a fraction of a sample; the time from one to the next gives a speed; and a curve is fitted to those
 * (Brandt, *Noise and Vibration Analysis*).
 *
 * An edge counts once it has crossed the middle half of the way between the levels, where MATLAB asks for nearly all
 * of it, so a pulse that is a little low is not missed. There is at most one breakpoint for every two pulses.
 *
 * @example
 * ```ts
 * const pulses = square(mul(2 * Math.PI * 25, timevector(10000, 10000)));
 * Math.round(median(tachorpm(pulses, 10000).rpm)); // 1500
 * ```
 */
export function tachorpm(x: RealInput, fs: number, opts?: TachometerOptions): ShaftSpeed {
  const fn = "tachorpm";
  positive(fn, "fs", fs);
  const given = options(fn, opts, ["pulsesPerRev", "stateLevels", "outputFs", "fitType", "fitPoints"]);
  const perTurn = positive(fn, "pulsesPerRev", given.pulsesPerRev ?? 1);
  const outputFs = positive(fn, "outputFs", given.outputFs ?? fs);
  const fitType = oneOf(fn, "fitType", given.fitType, ["smooth", "linear"], "smooth");
  const fitPoints = whole(fn, "fitPoints", given.fitPoints ?? 10, 2);
  const { values: edges, polarity } = midCrossings(fn, x, {
    fs,
    stateLevels: given.stateLevels,
    tolerance: 25,
  });
  const middles = edges.map((edge, i) =>
    polarity[i] > 0 && polarity[i + 1] < 0 ? (edge + edges[i + 1]) / 2 : NaN,
  );
  const tp = selected(middles, Number.isFinite);
  if (tp.length < 2)
    fail(
      fn,
      `x has ${tp.length} whole pulses, and a speed takes at least 2; record for longer, or set stateLevels`,
    );
  const count = Math.floor((x.length - 1) * (outputFs / fs) + 1e-9) + 1;
  checkSize(fn, `a speed at ${count} times`, 2 * count, "lower outputFs");

  const t = tabulate(count, (i) => i / outputFs);
  const between = tabulate(tp.length - 1, (i) => (tp[i] + tp[i + 1]) / 2);
  const pulseRpm = between.map((_, i) => 60 / (perTurn * (tp[i + 1] - tp[i])));
  const fitted = (): Float64Array => {
    if (between.length === 1) return t.map(() => pulseRpm[0]);
    if (fitType === "linear") return curveThrough(between, pulseRpm, t, "linear");
    return smoothed(between, pulseRpm, Math.min(fitPoints, Math.ceil(tp.length / 2)), t);
  };
  return { kind: "shaftSpeed", rpm: fitted(), t, tp, pulseRpm };
}
