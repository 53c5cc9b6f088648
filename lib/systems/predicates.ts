// What kind of filter this is.
import { options, within } from "../core/check.js";
import { magnitudes } from "../core/complex.js";
import { degree, leadingZeros } from "../core/degree.js";
import { fail } from "../core/errors.js";
import { largest } from "../core/reduce.js";
import { distinctRoots } from "../core/repeated-roots.js";
import { at, cabs, cdiv, cmul, csub, tabulateComplex } from "../core/scalar.js";
import { mapParts, type Samples } from "../core/vector.js";
import {
  type Coefficients,
  type FilterInput,
  type FilterModel,
  hasFeedback,
  orderOf,
  takeFilter,
  transferFunction,
} from "./model.js";
import { hasRootsInside, isStable, onlyFilter } from "./stability.js";
import { mirrored, type Symmetry, symmetryOf } from "./symmetry.js";

/** Options of the tests of a filter's phase. */
export interface ToleranceOptions {
  /** How near two numbers must be, relative to their size, to count as equal. Default ε^(2/3), about 4e-11. */
  tol?: number;
}

const DEFAULT_TOLERANCE = 3.67e-11;

function withTolerance(fn: string, args: readonly unknown[]): [FilterModel, number] {
  const [model, opts] = takeFilter(fn, args);
  const { tol = DEFAULT_TOLERANCE } = options(fn, opts as ToleranceOptions, ["tol"]);
  return [model, within(fn, "tol", tol, 0, 1)];
}

/** Without the zeros at either end, which only delay. */
function trimmed(p: Samples): Samples {
  return mapParts(p, (part) => part.subarray(leadingZeros(p), degree(p) + 1));
}

function areProportional(p: Samples, q: Samples, tolerance: number): boolean {
  if (p.re.length !== q.re.length) return false;
  const sizes = magnitudes(p);
  const peak = sizes.indexOf(largest(sizes));
  const ratio = cdiv(at(p, peak), at(q, peak));
  return (
    sizes[peak] > 0 &&
    p.re.every((_, i) => cabs(csub(at(p, i), cmul(ratio, at(q, i)))) <= tolerance * sizes[peak])
  );
}

/** Whether every root of p lies within `radius` of the origin. Only a close call needs the roots themselves. */
function hasRootsWithin(fn: string, p: Samples, radius: number): boolean {
  const monic = tabulateComplex(p.re.length, (i) => cdiv(at(p, i), at(p, 0)));
  if (cabs(at(monic, monic.length - 1)) > radius ** (monic.length - 1) + Number.EPSILON) return false;
  return (
    (radius >= 1 && hasRootsInside(monic)) || distinctRoots(fn, p).every(({ value }) => cabs(value) <= radius)
  );
}

/**
 * The order of a filter: the degree of its numerator or of its denominator, whichever is higher. Zeros at
 * the end of the coefficients do not count.
 *
 * @example
 * ```ts
 * filtord(butter(3, [0.2, 0.4])); // 6
 * ```
 */
export function filtord(flt: FilterInput): number;
/** The same, for the filter with numerator b and denominator a. */
export function filtord(b: Coefficients, a: Coefficients): number;
export function filtord(...args: unknown[]): number {
  return orderOf(onlyFilter("filtord", args));
}

/**
 * Whether a filter has a finite impulse response, that is, no feedback.
 *
 * @example
 * ```ts
 * isfir([1, 2, 1]); // true
 * isfir(butter(2, 0.5)); // false
 * ```
 */
export function isfir(flt: FilterInput): boolean;
/** The same, for the filter with numerator b and denominator a. */
export function isfir(b: Coefficients, a: Coefficients): boolean;
export function isfir(...args: unknown[]): boolean {
  const model = onlyFilter("isfir", args);
  return !model.analog && !hasFeedback(model);
}

/**
 * The type of a linear-phase FIR filter. Symmetric taps are type 1 with an even order and type 2 with an
 * odd one; antisymmetric taps are types 3 and 4. Types 2 and 3 are zero at the Nyquist frequency, and
 * types 3 and 4 at frequency 0.
 *
 * @example
 * ```ts
 * firtype([1, 2, 1]); // 1
 * firtype([1, -1]); // 4
 * ```
 */
export function firtype(flt: FilterInput): 1 | 2 | 3 | 4;
/** The same, for the filter with numerator b and denominator a. */
export function firtype(b: Coefficients, a: Coefficients): 1 | 2 | 3 | 4;
export function firtype(...args: unknown[]): 1 | 2 | 3 | 4 {
  const model = onlyFilter("firtype", args);
  if (model.analog || hasFeedback(model))
    fail("firtype", "the filter is not FIR; only a linear-phase FIR filter has a type");
  const { center, sign } =
    symmetryOfTaps(transferFunction(model).b, DEFAULT_TOLERANCE) ??
    fail(
      "firtype",
      "the taps are neither symmetric nor antisymmetric; only a linear-phase filter has a type",
    );
  if (Number.isInteger(center)) return sign > 0 ? 1 : 3;
  return sign > 0 ? 2 : 4;
}

/** The symmetry of taps, of which those at the ends that are zero but for rounding are left out. */
function symmetryOfTaps(taps: Samples, tolerance: number): Symmetry | undefined {
  const sizes = magnitudes(taps);
  const floor = Math.min(tolerance, 4 * Number.EPSILON) * largest(sizes);
  const cleaned = mapParts(taps, (part) => part.map((c, i) => (sizes[i] > floor ? c : 0)));
  return symmetryOf(taps, tolerance) ?? symmetryOf(cleaned, tolerance);
}

/**
 * Whether a digital filter has linear phase, and so delays every frequency alike. Its coefficients must
 * read the same, or negated, backwards; complex ones, conjugated and turned by any one angle. An IIR
 * filter can pass only if it is unstable.
 *
 * @example
 * ```ts
 * islinphase(fir1(20, 0.3)); // true
 * islinphase(butter(4, 0.3)); // false
 * ```
 */
export function islinphase(flt: FilterInput, opts?: ToleranceOptions): boolean;
/** The same, for the filter with numerator b and denominator a. */
export function islinphase(b: Coefficients, a: Coefficients, opts?: ToleranceOptions): boolean;
export function islinphase(...args: unknown[]): boolean {
  const [model, tolerance] = withTolerance("islinphase", args);
  const { b, a } = transferFunction(model);
  return [b, a].every(
    (p) =>
      symmetryOfTaps(p, tolerance) !== undefined ||
      areProportional(trimmed(p), mirrored(trimmed(p)), tolerance),
  );
}

/**
 * Whether a digital filter is minimum phase: stable, with no pure delay, and with every zero inside or on
 * the unit circle. Of all filters with its magnitude response, it has the least delay.
 *
 * @example
 * ```ts
 * isminphase([1, 0.5]); // true
 * isminphase([0.5, 1]); // false
 * ```
 */
export function isminphase(flt: FilterInput, opts?: ToleranceOptions): boolean;
/** The same, for the filter with numerator b and denominator a. */
export function isminphase(b: Coefficients, a: Coefficients, opts?: ToleranceOptions): boolean;
export function isminphase(...args: unknown[]): boolean {
  const [model, tolerance] = withTolerance("isminphase", args);
  return (
    isStable(model) &&
    model.stages.every(
      ({ b }) => cabs(at(b, 0)) > 0 && hasRootsWithin("isminphase", trimmed(b), 1 + tolerance),
    )
  );
}

/**
 * Whether a digital filter is maximum phase: stable, with zeros, and with all of them outside the unit
 * circle. Reversing the taps of a strictly minimum-phase FIR filter gives one.
 *
 * @example
 * ```ts
 * ismaxphase([0.5, 1]); // true
 * ```
 */
export function ismaxphase(flt: FilterInput, opts?: ToleranceOptions): boolean;
/** The same, for the filter with numerator b and denominator a. */
export function ismaxphase(b: Coefficients, a: Coefficients, opts?: ToleranceOptions): boolean;
export function ismaxphase(...args: unknown[]): boolean {
  const [model, tolerance] = withTolerance("ismaxphase", args);
  const numerators = model.stages.map(({ b }) => b).filter((b) => degree(b) > 0);
  return (
    isStable(model) &&
    numerators.length > 0 &&
    numerators.every((b) => hasRootsWithin("ismaxphase", mirrored(trimmed(b)), 1 - tolerance))
  );
}

/**
 * Whether a digital filter has the same gain at every frequency, and so changes only the phase. Its
 * numerator is then its denominator backwards, times a constant: each pole has a zero at its mirror image.
 *
 * @example
 * ```ts
 * isallpass([0.5, 1], [1, 0.5]); // true
 * ```
 */
export function isallpass(flt: FilterInput, opts?: ToleranceOptions): boolean;
/** The same, for the filter with numerator b and denominator a. */
export function isallpass(b: Coefficients, a: Coefficients, opts?: ToleranceOptions): boolean;
export function isallpass(...args: unknown[]): boolean {
  const [model, tolerance] = withTolerance("isallpass", args);
  const { b, a } = transferFunction(model);
  return [mirrored(trimmed(a)), trimmed(a)].some((match) => areProportional(trimmed(b), match, tolerance));
}
