// Between a ratio of polynomials and its zeros, poles and gain.
import { conjugatePairs } from "../core/conjugates.js";
import { degree, leadingCoefficient } from "../core/degree.js";
import { fail } from "../core/errors.js";
import type { Combined } from "../core/operand.js";
import { expandRoots } from "../core/polynomial.js";
import { fromList } from "../core/scalar.js";
import {
  coefficients,
  type Complex,
  type ComplexVector,
  mapParts,
  notEmpty,
  type RealInput,
  resized,
  type Samples,
  type Signal,
  toResult,
} from "../core/vector.js";
import { type Coefficients, factored, hasComplexCoefficients, readFilter, readZpk } from "./model.js";
import type { Zpk } from "./sections.js";

/** A system as a ratio of polynomials. */
export interface TransferFunction<B = Float64Array, A = B> {
  /** The numerator. */
  readonly b: B;
  /** The denominator. */
  readonly a: A;
}

/** A system in factors: H(x) = k · Π(x − z) / Π(x − p). */
export interface ZeroPoleGain<K = number> {
  /** The zeros. */
  readonly z: ComplexVector;
  /** The poles. */
  readonly p: ComplexVector;
  /** The gain; complex if the coefficients were. */
  readonly k: K;
}

/** The type of the gain of a system whose coefficients have the types `C`. */
export type GainOf<C> = [C] extends [number | RealInput] ? number : Complex;

export function zpkResult({ z, p, k }: Zpk): ZeroPoleGain {
  return { z: fromList(z), p: fromList(p), k };
}

/** The coefficients of a real polynomial. */
export function realCoefficients(fn: string, name: string, value: unknown): Float64Array {
  const { re, im } = coefficients(fn, name, value);
  return im ? fail(fn, `${name} must be real, not complex`) : re;
}

/** Falling powers stay the same polynomial with zeros put in front. */
export function paddedInFront(p: Float64Array, length: number): Float64Array {
  const padded = new Float64Array(Math.max(length, p.length));
  padded.set(p, padded.length - p.length);
  return padded;
}

function factor(fn: string, b: unknown, a: unknown, fallingPowers: boolean): ZeroPoleGain<number | Complex> {
  const model = readFilter(fn, { b, a }, fallingPowers);
  const { z, p, k } = factored(fn, model);
  return { z: fromList(z), p: fromList(p), k: hasComplexCoefficients(model) ? k : k.re };
}

/**
 * The zeros, poles and gain of a system whose b and a are in falling powers of s or of z. For a digital
 * filter, in powers of 1 / z, use `tf2zpk`: the two differ when b and a have different lengths.
 *
 * @example
 * ```ts
 * const { z, p, k } = tf2zp([2, 6], [1, 3, 2]); // 2(s + 3) / ((s + 1)(s + 2))
 * real(z); // [-3]
 * ```
 */
export function tf2zp<B extends Coefficients, A extends Coefficients>(
  b: B,
  a: A,
): ZeroPoleGain<GainOf<B | A>> {
  return factor("tf2zp", b, a, true) as ZeroPoleGain<GainOf<B | A>>;
}

/**
 * The zeros, poles and gain of a digital filter, whose b and a are in rising powers of 1 / z. The shorter
 * of the two has the rest of its roots at the origin.
 *
 * @example
 * ```ts
 * const { z, p, k } = tf2zpk([2], [1, -0.5]); // 2z / (z − 0.5)
 * real(z); // [0]
 * ```
 */
export function tf2zpk<B extends Coefficients, A extends Coefficients>(
  b: B,
  a: A,
): ZeroPoleGain<GainOf<B | A>> {
  return factor("tf2zpk", b, a, false) as ZeroPoleGain<GainOf<B | A>>;
}

/** Reads zeros and poles that make a real system. */
export function readRealZpk(fn: string, z: unknown, p: unknown, k: unknown): Zpk {
  const zpk = readZpk(fn, z, p, k);
  conjugatePairs(fn, "the zeros", zpk.z);
  conjugatePairs(fn, "the poles", zpk.p);
  return zpk;
}

/**
 * Multiplies zeros, poles and gain out into b and a, in falling powers. Complex roots must come in
 * conjugate pairs. With fewer zeros than poles, b starts with zeros, so that it is as long as a.
 *
 * @example
 * ```ts
 * zp2tf([-3], [-1, -2], 2).b; // [0, 2, 6]
 * ```
 */
export function zp2tf(z: Signal, p: Signal, k: number): TransferFunction {
  const zpk = readRealZpk("zp2tf", z, p, k);
  const a = expandRoots(zpk.p).re;
  return {
    b: paddedInFront(
      expandRoots(zpk.z).re.map((c) => k * c + 0),
      a.length,
    ),
    a,
  };
}

/**
 * Brings a digital filter's b and a to one length, the shortest that holds both, by adding or dropping
 * zeros at their ends. They then read the same in powers of z as in powers of 1 / z.
 *
 * @example
 * ```ts
 * eqtflength([1, 2], [1, 0.5, 0.25, 0]).b; // [1, 2, 0]
 * ```
 */
export function eqtflength<B extends Coefficients, A extends Coefficients>(
  b: B,
  a: A,
): TransferFunction<Combined<B | RealInput>, Combined<A | RealInput>> {
  const numerator = notEmpty("eqtflength", "b", coefficients("eqtflength", "b", b));
  const denominator = coefficients("eqtflength", "a", a);
  if (!leadingCoefficient(denominator)) fail("eqtflength", "a must have a coefficient that is not 0");
  const length = Math.max(degree(numerator), degree(denominator)) + 1;
  const fitted = (p: Samples): unknown => toResult(mapParts(p, (part) => resized(part, length)));
  return {
    b: fitted(numerator) as Combined<B | RealInput>,
    a: fitted(denominator) as Combined<A | RealInput>,
  };
}
