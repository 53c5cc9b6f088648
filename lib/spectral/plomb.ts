import { isOptions, oneOf, options, positive, whole } from "../core/check.js";
import { powers } from "../core/complex.js";
import { fail } from "../core/errors.js";
import { centered, total } from "../core/reduce.js";
import { magnitude } from "../core/scalar.js";
import { selected } from "../core/select.js";
import {
  channelsOf,
  finiteVector,
  type PerChannel,
  type RealInput,
  type RealSignals,
  realVector,
  shapedLike,
  tabulate,
} from "../core/vector.js";
import type { SpectrumScale } from "./axis.js";
import { readConfidence } from "./psd.js";
import { commonLength } from "./segments.js";
import { unevenSums } from "./uneven-sums.js";

/** Options of `plomb`. */
export interface LombOptions {
  /** Evaluate at these frequencies. It is fastest if they are evenly spaced. */
  freqs?: RealInput;
  /** The highest frequency. Default: half the mean sample rate. Uneven samples can see beyond that. */
  fmax?: number;
  /** How many frequencies there are for each 1 / duration. Default 4. */
  ofac?: number;
  /** Default `"psd"`, a one-sided density. `"power"` reads a sinusoid's power; `"normalized"` gives white noise a mean of 1. */
  scale?: SpectrumScale | "normalized";
  /** Probabilities of detection, such as 0.99. The result has a threshold in `pth` for each. */
  pd?: RealInput | number;
}

/** The result of `plomb`. For several channels, `P` is an array of vectors. */
export interface LombSpectrum<P = Float64Array> {
  readonly kind: "lombSpectrum";
  /** The estimate at each frequency. */
  readonly pxx: P;
  /** The frequencies, in cycles per unit of `t`; in rad/sample without `t`. */
  readonly f: Float64Array;
  /** The mean sample rate, unless `t` was left out. */
  readonly fs: number | undefined;
  readonly scale: SpectrumScale | "normalized";
  /** The resolution bandwidth, 1 / duration. */
  readonly rbw: number;
  /** The probabilities of detection that were asked for. */
  readonly pd: Float64Array;
  /** For each of `pd`, the level that white noise alone stays under, at all frequencies, with that probability. */
  readonly pth: P;
}

const MAX_FREQUENCIES = 2 ** 24;

/**
 * The Lomb-Scargle periodogram, for samples at uneven times or with gaps: at each frequency, the power of the
 * sinusoid that fits best in least squares (Lomb, 1976; Scargle, 1982). The mean is removed, and samples where
 * `x` or `t` is NaN are left out. `t` holds the times, or is the sample rate of an even record.
 *
 * On evenly spaced frequencies it takes N log N time, by a non-uniform FFT that is good to about 12 digits.
 *
 * @example
 * ```ts
 * const t = cumsum(rand(500));
 * const { pxx, f } = plomb(sin(mul(2 * Math.PI * 0.3, t)), t);
 * f[argmax(pxx)]; // about 0.3
 * ```
 */
export function plomb<X extends RealSignals>(
  x: X,
  t?: RealInput | number,
  opts?: LombOptions,
): LombSpectrum<PerChannel<X, Float64Array>>;
export function plomb<X extends RealSignals>(
  x: X,
  opts: LombOptions,
): LombSpectrum<PerChannel<X, Float64Array>>;
export function plomb(x: RealSignals, second?: unknown, third?: LombOptions): LombSpectrum<unknown> {
  const [t, opts] = isOptions(second) && !third ? [undefined, second as LombOptions] : [second, third];
  const given = options("plomb", opts, ["freqs", "fmax", "ofac", "scale", "pd"]);
  const scale = oneOf("plomb", "scale", given.scale, ["psd", "power", "normalized"], "psd");
  const signals = channelsOf("plomb", "x", x);
  if (signals[0].im) fail("plomb", "x must be real, not complex; take its abs or real first");
  const times = readTimes(t, commonLength("plomb", "x", signals));
  const records = signals.map(({ re }) => presentSamples(re, times));

  const instants = selected(times, (time, n) => !isNaN(time) && signals.some(({ re }) => !isNaN(re[n])));
  const rbw = 1 / duration(instants);
  const { f, independent } = readFrequencies(given, rbw, instants.length);
  const pd = readProbabilities(given);

  const estimates = records.map(({ y, elapsed }) => {
    const variance = total(powers({ re: y })) / (y.length - 1);
    const gain = { normalized: 1 / variance, power: 2 / y.length, psd: (2 * duration(elapsed)) / y.length }[
      scale
    ];
    // Normalised, the periodogram of white noise is exponential at each of the independent frequencies.
    const pth = pd.map((chance) => -gain * variance * Math.log(-Math.expm1(Math.log(chance) / independent)));
    return { pxx: lombScargle(y, elapsed, f).map((value) => gain * value), pth };
  });
  const [pxx, pth] = (["pxx", "pth"] as const).map((name) =>
    shapedLike(
      x,
      estimates.map((estimate) => estimate[name]),
    ),
  );
  const fs = t === undefined ? undefined : rbw * instants.length;
  return { kind: "lombSpectrum", pxx, f, fs, scale, rbw, pd, pth };
}

/** Half the energy of the best sinusoid at each frequency. */
function lombScargle(y: Float64Array, t: Float64Array, f: Float64Array): Float64Array {
  const n = y.length;
  const sums = unevenSums("plomb", y, t, f);
  const doubled = unevenSums(
    "plomb",
    new Float64Array(n).fill(1),
    t.map((time) => 2 * time),
    f,
  );
  return tabulate(f.length, (k) => {
    // Turned by this phase, the cosine and the sine are orthogonal over the instants, and can be fitted one by one.
    const phase = Math.atan2(doubled.im[k], doubled.re[k]) / 2;
    const alongCosine = sums.re[k] * Math.cos(phase) + sums.im[k] * Math.sin(phase);
    const alongSine = sums.im[k] * Math.cos(phase) - sums.re[k] * Math.sin(phase);
    const imbalance = magnitude(doubled.re[k], doubled.im[k]);
    // The sine may vanish at every instant, as at the Nyquist frequency of an even record.
    const ofSine = n - imbalance > 1e-10 * n ? alongSine ** 2 / (n - imbalance) : 0;
    return alongCosine ** 2 / (n + imbalance) + ofSine;
  });
}

/** The number of instants times their mean spacing. */
function duration(t: Float64Array): number {
  return (t.length * (t[t.length - 1] - t[0])) / (t.length - 1);
}

function readTimes(t: unknown, length: number): Float64Array {
  if (t === undefined || typeof t === "number") {
    const rate = t === undefined ? 2 * Math.PI : positive("plomb", "t, as a sample rate,", t);
    return tabulate(length, (n) => n / rate);
  }
  const times = realVector("plomb", "t", t);
  if (times.length !== length)
    fail("plomb", `x has ${length} samples and t has ${times.length}; they must have one length`);
  let latest = -Infinity;
  times.forEach((time, n) => {
    if (Math.abs(time) === Infinity || time < latest)
      fail("plomb", `t must be finite and in rising order, but t[${n}] is ${time}`);
    if (time > latest) latest = time;
  });
  return times;
}

/** The samples that are not missing, less their mean, and their times from the first. */
function presentSamples(x: Float64Array, times: Float64Array): { y: Float64Array; elapsed: Float64Array } {
  const isPresent = (_: number, n: number): boolean => !isNaN(x[n]) && !isNaN(times[n]);
  const t = selected(times, isPresent);
  if (!(t[t.length - 1] > t[0]))
    fail("plomb", `x needs values at two different times or more, but has ${Math.min(t.length, 1)}`);
  return { y: centered({ re: selected(x, isPresent) }).re, elapsed: t.map((time) => time - t[0]) };
}

function readFrequencies(
  given: LombOptions,
  rbw: number,
  n: number,
): { f: Float64Array; independent: number } {
  if (given.freqs !== undefined) {
    if (given.fmax !== undefined || given.ofac !== undefined || given.pd !== undefined)
      fail("plomb", "freqs lists the frequencies, so fmax, ofac and pd cannot go with it");
    return { f: finiteVector("plomb", "freqs", given.freqs).slice(), independent: NaN };
  }
  const ofac = whole("plomb", "ofac", given.ofac ?? 4, 1);
  const step = rbw / ofac;
  const count = Math.round(
    given.fmax === undefined ? (ofac * n) / 2 : positive("plomb", "fmax", given.fmax) / step,
  );
  if (count < 1) fail("plomb", `fmax is ${given.fmax}, below the lowest frequency, ${step}`);
  if (!(count <= MAX_FREQUENCIES))
    fail("plomb", `${count} frequencies are above the limit of ${MAX_FREQUENCIES}; lower fmax or ofac`);
  return { f: tabulate(count, (k) => (k + 1) * step), independent: (2 * count) / ofac };
}

function readProbabilities({ pd = [] }: LombOptions): Float64Array {
  const list = finiteVector("plomb", "pd", typeof pd === "number" ? [pd] : pd);
  return list.map((chance) => readConfidence("plomb", chance, "pd")!);
}
