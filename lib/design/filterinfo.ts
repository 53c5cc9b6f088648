import { isOptions, options, sampleRate } from "../core/check.js";
import { degree } from "../core/degree.js";
import { fail } from "../core/errors.js";
import { cabs } from "../core/scalar.js";
import type { RealInput } from "../core/vector.js";
import { Filter } from "../systems/filter.js";
import {
  factored,
  type FilterModel,
  hasComplexCoefficients,
  hasFeedback,
  orderOf,
  type RealFilterInput,
  takeFilter,
  zpkModel,
} from "../systems/model.js";
import { islinphase } from "../systems/predicates.js";
import { isStable } from "../systems/stability.js";
import { toDigital } from "./bands.js";
import {
  bandFigure,
  crossings,
  extremeGain,
  type GainCurve,
  gainCurve,
  keepsLimit,
  turningGains,
} from "./gain.js";
import { checkOrderLimit } from "./order-limit.js";
import { type Band, PASSES, type Shape, statedBands } from "./spec/bands.js";

/** Options of `filterinfo`. */
export interface FilterInfoOptions {
  /** The sample rate in Hz. Default: the filter's own, if it has one. */
  fs?: number;
}

/** One band of a filter, as measured. */
export interface MeasuredBand {
  /** Whether it passes or stops. */
  readonly type: "passband" | "stopband";
  /** Its lower edge. */
  readonly from: number;
  /** Its upper edge. */
  readonly to: number;
  /** In dB: a passband's ripple from peak to trough, or how far a stopband's highest point is below a gain of 1. */
  readonly decibels: number;
}

/** The work of one output sample, in the form in which the filter is kept. */
export interface FilterCost {
  /** Multiplications, not counting those by 0 or ±1. */
  readonly multiplications: number;
  /** Additions and subtractions. */
  readonly additions: number;
  /** Values that are kept from one sample to the next. */
  readonly states: number;
}

/** The result of `filterinfo`. Frequencies are in Hz with a sample rate, in rad/s if analog, and otherwise fractions of the Nyquist frequency. */
export interface FilterInfo {
  /** The shape of the magnitude response, by where it is within 6 dB of its peak. */
  readonly type: "lowpass" | "highpass" | "bandpass" | "bandstop" | "multiband" | "allpass" | "allstop";
  /** Whether it is digital without feedback, digital with it, or analog. */
  readonly family: "FIR" | "IIR" | "analog";
  /** The order of the numerator or of the denominator, whichever is higher. */
  readonly order: number;
  /** Whether every pole is inside the unit circle, or left of the imaginary axis. */
  readonly stable: boolean;
  /** Whether all frequencies are delayed alike. */
  readonly linearPhase: boolean;
  /** The sample rate in Hz, if there is one. */
  readonly fs: number | undefined;
  /** The greatest gain, in dB. */
  readonly peakGain: number;
  /** Where the gain is 3.01 dB below the passband's level. */
  readonly halfPowerFrequencies: Float64Array;
  /** Where it is 6.02 dB below. */
  readonly halfAmplitudeFrequencies: Float64Array;
  /** The passbands and stopbands, from zero frequency up. */
  readonly bands: readonly MeasuredBand[];
  /** The greatest ripple of any passband, in dB. */
  readonly passbandRipple: number | undefined;
  /** The least attenuation of any stopband, in dB. */
  readonly stopbandAttenuation: number | undefined;
  /** Whether the limits of its `spec` hold between the edges that it states; undefined if it states none. */
  readonly meetsSpec: boolean | undefined;
  /** The cost of each sample; undefined for an analog filter. */
  readonly cost: FilterCost | undefined;
}

const FN = "filterinfo";
const MOST_EDGES = 256;

/** An analog filter is measured as its bilinear image, which has the same gains in the same order. */
function measurable(model: FilterModel, fs: number | undefined): [FilterModel, (f: number) => number] {
  if (!model.analog) return [model, (f) => (f * (fs ?? 2)) / 2];
  const { z, p, k } = factored(FN, model);
  const sizes = p.map(cabs).filter((size) => size > 0);
  // The factor keeps an unstable real pole from landing at infinity.
  const rate = sizes.reduce((product, size) => product * size ** (1 / sizes.length), 1.01);
  const image = zpkModel(FN, toDigital({ z, p, k: k.re }, rate), { analog: false, fs: undefined });
  return [image, (f) => (f === 1 ? Infinity : rate * Math.tan((Math.PI / 2) * f))];
}

/** Of the stretch between two −6 dB points, the part in which the gain stays within its own ripples. */
function bandWithin(curve: GainCurve, passes: boolean, from: number, to: number, nominal: number): Band[] {
  const turns = turningGains(curve, from, to, passes ? -1 : 1);
  const rounding = 1e-10 * nominal;
  const top = passes ? extremeGain(curve, from, to, 1) : 0;
  const ripples = turns.filter((gain) => Math.abs(gain - top) > rounding);
  if (!passes && ripples.length === 0) return [];
  const level = passes
    ? ripples.length > 0
      ? Math.min(...ripples) * (1 - 1e-9)
      : nominal * Math.SQRT1_2
    : Math.max(...ripples) * (1 + 1e-6);
  const edges = crossings(curve, level, from, to);
  const [low, high] = [from === 0 ? 0 : (edges[0] ?? from), to === 1 ? 1 : (edges.at(-1) ?? to)];
  return [{ passes, from: low, to: high, limit: undefined }];
}

function typeOf(passes: readonly boolean[]): FilterInfo["type"] {
  if (passes.length === 1) return passes[0] ? "allpass" : "allstop";
  return (
    (Object.keys(PASSES) as Shape[]).find((shape) => PASSES[shape].join() === passes.join()) ?? "multiband"
  );
}

function costOf({ stages }: FilterModel): FilterCost {
  const cost = { multiplications: 0, additions: 0, states: 0 };
  for (const { b, a } of stages) {
    const terms = [...b.re, ...a.re.subarray(1)].filter((c) => c !== 0);
    cost.multiplications += terms.filter((c) => Math.abs(c) !== 1).length;
    cost.additions += Math.max(terms.length - 1, 0);
    cost.states += Math.max(degree(b), degree(a));
  }
  return cost;
}

/**
 * A filter's vital figures, measured from its response: type, order, stability, edges, ripple, attenuation and cost.
 * A filter from `designfilt` is measured over the bands that its specification states. Otherwise each band reaches
 * as far as the gain stays within that band's own ripples; a passband without ripples ends at half power, and a
 * stopband without them is left out. The passband's level is taken as 1 if the peak is within 3 dB of that, and
 * otherwise as the peak.
 *
 * @example
 * ```ts
 * const info = filterinfo(ellip(6, 0.5, 60, 300, { fs: 1000 }));
 * info.passbandRipple; // 0.500
 * info.bands[1].from; // 347.75, where the stopband starts
 * ```
 */
export function filterinfo(flt: RealFilterInput, opts?: FilterInfoOptions): FilterInfo;
/** The same, for the digital filter with numerator b and denominator a. */
export function filterinfo(
  b: RealInput | number,
  a: RealInput | number,
  opts?: FilterInfoOptions,
): FilterInfo;
export function filterinfo(...args: unknown[]): FilterInfo {
  const analog = isOptions(args[0]) && args[0].analog === true;
  const [model, opts] = takeFilter(FN, args, 0, analog);
  checkOrderLimit(FN, model);
  if (hasComplexCoefficients(model))
    fail(FN, "the coefficients must be real; use freqz with { whole: true } for a complex filter");
  const rate = sampleRate(FN, options(FN, opts as FilterInfoOptions, ["fs"]).fs);
  const fs = analog ? undefined : (rate ?? model.fs);
  const [digital, unit] = measurable(model, fs);
  const curve = gainCurve(FN, digital);
  const peak = extremeGain(curve, 0, 1, 1);
  const nominal = peak > Math.SQRT1_2 && peak < Math.SQRT2 ? 1 : peak;

  const [halfPower, halfAmplitude] = [Math.SQRT1_2, 0.5].map((level) =>
    crossings(curve, nominal * level, 0, 1, MOST_EDGES),
  );
  const bounds = [0, ...halfAmplitude, ...(halfAmplitude.length < MOST_EDGES ? [1] : [])];
  const passes = bounds.slice(1).map((_, i) => curve.gain[0] > nominal / 2 === (i % 2 === 0));
  const stated = args[0] instanceof Filter ? statedBands(args[0].response, args[0].spec) : [];
  const found = passes.flatMap((each, i) =>
    stated.some((band) => band.passes === each)
      ? []
      : bandWithin(curve, each, bounds[i], bounds[i + 1], nominal),
  );
  const measured = [...stated, ...found]
    .sort((a, b) => a.from - b.from)
    .map((band) => ({ ...band, figure: bandFigure(curve, band) }));
  const worst = (pass: boolean): number | undefined => {
    const figures = measured.filter((band) => band.passes === pass).map(({ figure }) => figure);
    return figures.length === 0 ? undefined : pass ? Math.max(...figures) : Math.min(...figures);
  };
  return {
    type: typeOf(passes),
    family: analog ? "analog" : hasFeedback(model) ? "IIR" : "FIR",
    order: orderOf(model),
    stable: isStable(model),
    linearPhase: !analog && islinphase(new Filter(model)),
    fs,
    peakGain: 20 * Math.log10(peak),
    halfPowerFrequencies: Float64Array.from(halfPower, unit),
    halfAmplitudeFrequencies: Float64Array.from(halfAmplitude, unit),
    bands: measured.map(({ passes, from, to, figure }) => ({
      type: passes ? "passband" : "stopband",
      from: unit(from),
      to: unit(to),
      decibels: figure,
    })),
    passbandRipple: worst(true),
    stopbandAttenuation: worst(false),
    meetsSpec: stated.some(({ limit }) => limit !== undefined)
      ? measured.every((band) => keepsLimit(band.figure, band))
      : undefined,
    cost: analog ? undefined : costOf(model),
  };
}
