import { options, sampleRate, whole, within } from "../core/check.js";
import { leadingZeros } from "../core/degree.js";
import { fail } from "../core/errors.js";
import type { Combined } from "../core/operand.js";
import { rootsOf } from "../core/roots.js";
import { cabs, carg, csub } from "../core/scalar.js";
import { type ComplexVector, type RealInput, tabulate, toResult } from "../core/vector.js";
import {
  type Coefficients,
  type FilterInput,
  type FilterModel,
  hasFeedback,
  type RealFilterInput,
  takeFilter,
  transferFunction,
} from "./model.js";
import { restState, runStages } from "./run.js";

/** Options of `impz` and `stepz`. */
export interface TimeResponseOptions {
  /** The number of samples. Default: `impzlength` of the filter. */
  n?: number;
  /** The sample rate in Hz. Default: the filter's own, if it has one. */
  fs?: number;
}

/** The result of `impz` or `stepz`. */
export interface TimeResponse<H = Float64Array | ComplexVector> {
  readonly kind: "impulseResponse" | "stepResponse";
  /** The response; complex for a filter with complex coefficients. */
  readonly h: H;
  /** The times: in seconds when there is a sample rate, else in samples. */
  readonly t: Float64Array;
  /** The sample rate in Hz, if one was given. */
  readonly fs: number | undefined;
}

const MAX_DEFAULT_LENGTH = 2 ** 24;
const DEFAULT_TOLERANCE = 5e-5;

/**
 * The impulse response of a digital filter: its output for a single 1 followed by zeros.
 *
 * @example
 * ```ts
 * impz(butter(4, 0.2));
 * ```
 */
export function impz<F extends FilterInput>(
  flt: F,
  opts?: TimeResponseOptions,
): TimeResponse<F extends RealFilterInput ? Float64Array : ComplexVector>;
/** The same, for the filter with numerator b and denominator a. */
export function impz<B extends Coefficients, A extends Coefficients>(
  b: B,
  a: A,
  opts?: TimeResponseOptions,
): TimeResponse<Combined<B | A | RealInput>>;
export function impz(...args: unknown[]): TimeResponse<unknown> {
  return respond("impz", "impulseResponse", args);
}

/**
 * The step response of a digital filter: its output for a run of ones.
 *
 * @example
 * ```ts
 * stepz(butter(4, 0.2));
 * ```
 */
export function stepz<F extends FilterInput>(
  flt: F,
  opts?: TimeResponseOptions,
): TimeResponse<F extends RealFilterInput ? Float64Array : ComplexVector>;
/** The same, for the filter with numerator b and denominator a. */
export function stepz<B extends Coefficients, A extends Coefficients>(
  b: B,
  a: A,
  opts?: TimeResponseOptions,
): TimeResponse<Combined<B | A | RealInput>>;
export function stepz(...args: unknown[]): TimeResponse<unknown> {
  return respond("stepz", "stepResponse", args);
}

function respond(fn: string, kind: TimeResponse["kind"], args: readonly unknown[]): TimeResponse {
  const [model, opts] = takeFilter(fn, args);
  const given = options(fn, opts as TimeResponseOptions, ["n", "fs"]);
  const fs = sampleRate(fn, given.fs) ?? model.fs;
  const n = given.n === undefined ? settlingLength(fn, model, DEFAULT_TOLERANCE) : whole(fn, "n", given.n, 1);
  if (given.n === undefined && n > MAX_DEFAULT_LENGTH)
    fail(fn, `the response lasts ${n} samples; say how many you want with { n }`);
  const input = new Float64Array(n).fill(1, 0, kind === "stepResponse" ? n : 1);
  const h = toResult(runStages(fn, model.stages, { re: input }, restState(model.stages, false)));
  return { kind, h, t: tabulate(n, (i) => i / (fs ?? 1)), fs };
}

/**
 * How many samples of the impulse response are worth a look. For an FIR filter that is all of them. For
 * a stable IIR filter it is the time in which its slowest pole decays to `tolerance` (5e-5 unless
 * given), for an unstable one the time to grow a millionfold, and for an oscillator five periods.
 *
 * @example
 * ```ts
 * impzlength([1], [1, -0.9]); // 93
 * ```
 */
export function impzlength(flt: FilterInput, opts?: { tolerance?: number }): number;
/** The same, for the filter with numerator b and denominator a. */
export function impzlength(b: Coefficients, a: Coefficients, opts?: { tolerance?: number }): number;
export function impzlength(...args: unknown[]): number {
  const [model, opts] = takeFilter("impzlength", args);
  const { tolerance = DEFAULT_TOLERANCE } = options("impzlength", opts as { tolerance?: number }, [
    "tolerance",
  ]);
  return settlingLength(
    "impzlength",
    model,
    within("impzlength", "tolerance", tolerance, Number.MIN_VALUE, 1),
  );
}

function settlingLength(fn: string, model: FilterModel, tolerance: number): number {
  const { b, a } = transferFunction(model);
  if (!hasFeedback(model)) return b.re.length;
  const poles = model.stages.flatMap((stage) => rootsOf(fn, stage.a)).sort((p, q) => cabs(q) - cabs(p));
  // Rounding scatters a repeated pole, so poles this near the circle count as on it. Sections are exact enough to tell.
  const margin = model.stages.every((stage) => stage.a.re.length <= 3) ? 1e-12 : 1e-5;
  const radius = cabs(poles[0]);
  const shortest = a.re.length + b.re.length - 1;
  if (radius > 1 + margin) return Math.max(Math.floor(6 / Math.log10(radius)), shortest);

  const damped = poles.filter((pole) => cabs(pole) < 1 - margin);
  const periods = poles
    .slice(0, poles.length - damped.length)
    .map((pole) => (Math.abs(carg(pole)) < 1e-4 ? 2 : (2 * Math.PI) / Math.abs(carg(pole))));
  const repeats = damped.filter((pole) => cabs(csub(pole, damped[0])) < 1e-3 * (1 - cabs(damped[0]))).length;
  const decay = repeats && (repeats * Math.log(tolerance)) / Math.log(cabs(damped[0]));
  return Math.max(
    Math.floor(Math.max(decay, 5 * Math.max(0, ...periods)) + 1e-9) + leadingZeros(b),
    shortest,
  );
}
