// Taking a spectrum apart, one sinusoid after another, until only the noise is left.
import { fail } from "../core/errors.js";
import { argmax, median } from "../core/order.js";
import { centered } from "../core/reduce.js";
import { selected } from "../core/select.js";
import { type RealInput, realVector } from "../core/vector.js";
import { resolutionBandwidth } from "../spectral/axis.js";
import { isSpectrum, readDensities } from "../spectral/density.js";
import { kaiser } from "../windows/adjustable.js";

/** A real signal, or a one-sided spectrum of one: a result of `periodogram` or `pwelch`, or a density `{ pxx, f }`. */
export type ToneInput = RealInput | { readonly pxx: RealInput; readonly f: RealInput };

/** A sinusoid in a spectrum. */
export interface Tone {
  /** Its centre of gravity, in Hz, or in rad/sample without `fs`. NaN if it lies beyond the spectrum. */
  readonly frequency: number;
  /** Its power in dB: a sinusoid of amplitude 1 has −3.01. */
  readonly db: number;
  /** The bins that it takes up, `[start, end)`. */
  readonly bins: readonly [number, number];
}

/** Sidelobes are below rounding error with this Kaiser window, at the price of a main lobe 24 bins wide. */
const BETA = 38;
const ABSENT: Tone = { frequency: NaN, db: NaN, bins: [0, 0] };

export class ToneSpectrum {
  readonly f: Float64Array;
  readonly fs: number | undefined;
  readonly pxx: Float64Array;
  readonly rbw: number;
  private readonly widths: Float64Array;
  /** The density, with zeros where tones have been taken out. */
  private readonly rest: Float64Array;

  constructor(fn: string, x: unknown, fs: number | undefined) {
    const signal = isSpectrum(x) ? undefined : centered({ re: realVector(fn, "x", x) }).re;
    if (signal && signal.length < 2) fail(fn, `x has ${signal.length} samples; a spectrum needs at least 2`);
    const window = signal && kaiser(signal.length, BETA);
    const densities = readDensities(fn, signal ?? x, { fs }, window && (() => window));
    if (densities.many || densities.f[0] !== 0 || (isSpectrum(x) && x.range === "twosided"))
      fail(fn, "x must be the one-sided spectrum of one real signal, from frequency 0");
    [this.f, this.fs, this.widths] = [densities.f.slice(), densities.fs, densities.widths];
    this.pxx = densities.channels[0].slice();
    this.rest = this.pxx.slice();
    const stated = isSpectrum(x) && typeof x.rbw === "number" ? x.rbw : this.widths[0];
    this.rbw = window ? resolutionBandwidth({ rate: fs ?? 2 * Math.PI }, window) : stated;
    // A one-sided density is not doubled at 0, which would hide the top of an offset's lobe.
    this.rest[0] *= 2;
    this.takeNear(0);
  }

  /** Takes out the strongest tone that is left. */
  takeLargest(): Tone {
    const peak = argmax(this.rest);
    return this.rest[peak] > 0 ? this.take(peak) : { ...ABSENT, db: this.rest[peak] === 0 ? -Infinity : NaN };
  }

  /** Takes out the tone whose top is within a bin of this frequency. */
  takeNear(frequency: number): Tone {
    const { f, rest } = this;
    if (!(frequency >= 0 && frequency <= f[f.length - 1])) return ABSENT;
    let bin = f.findIndex((value) => value >= frequency);
    if (bin > 0 && frequency - f[bin - 1] < f[bin] - frequency) bin--;
    const first = Math.max(bin - 1, 0);
    const peak = first + argmax(rest.subarray(first, bin + 2));
    return rest[peak] > 0
      ? this.take(peak)
      : { ...ABSENT, frequency, db: rest[peak] === 0 ? -Infinity : NaN };
  }

  /** Sets aside everything less than `distance` from a frequency. */
  ignoreAround(frequency: number, distance: number): void {
    this.f.forEach((value, i) => {
      if (Math.abs(value - frequency) < distance) this.rest[i] = 0;
    });
  }

  /** The power in dB of what is left, with its median density standing in beneath the tones. */
  remainder(): number {
    const left = selected(this.rest, (value) => value > 0);
    const floor = left.length > 0 ? median(left) : 0;
    const power = this.pxx.reduce(
      (sum, value, i) => sum + Math.min(this.rest[i] || floor, value) * this.widths[i],
      0,
    );
    return 10 * Math.log10(power);
  }

  /** A tone reaches as far as the spectrum keeps falling on each side of its top. */
  private take(peak: number): Tone {
    const { rest, f, widths } = this;
    let [start, end] = [peak, peak + 1];
    while (start > 0 && rest[start - 1] > 0 && rest[start - 1] <= rest[start]) start--;
    while (end < rest.length && rest[end] > 0 && rest[end] <= rest[end - 1]) end++;
    let [power, moment] = [0, 0];
    for (let i = start; i < end; i++) {
      power += rest[i] * widths[i];
      moment += rest[i] * widths[i] * f[i];
    }
    // Where noise or a neighbour cuts a lobe short, its height is the better measure.
    const least = this.rbw * rest[peak];
    rest.fill(0, start, end);
    const frequency = power < least ? f[peak] : moment / power;
    return { frequency, db: 10 * Math.log10(Math.max(power, least)), bins: [start, end] };
  }
}
