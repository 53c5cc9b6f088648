// Between b and a, and the reflection and ladder coefficients of a lattice.
import { isOptions, oneOf, options, whole } from "../core/check.js";
import { degree } from "../core/degree.js";
import { fail } from "../core/errors.js";
import type { Combined } from "../core/operand.js";
import { at, cabs, cadd, cconj, cmul, csub } from "../core/scalar.js";
import {
  asComplex,
  coefficients,
  mapParts,
  type RealInput,
  resized,
  type Samples,
  toResult,
} from "../core/vector.js";
import { monic, put, reflectionsOf, stepUp, unitPolynomial } from "../modeling/recursion.js";
import { type Coefficients, readFilter } from "./model.js";
import type { TransferFunction } from "./polynomial-forms.js";
import { mirrored } from "./symmetry.js";

/** A filter as a lattice. */
export interface Lattice<V = Float64Array> {
  /** The reflection coefficients, one for each stage. */
  readonly k: V;
  /** The ladder coefficients, which weigh the backward signals into the output: one more than k, or none for an FIR lattice. */
  readonly v: V;
}

/** Options of `latc2tf`. */
export interface LatticeOptions {
  /**
   * What a lattice without a ladder stands for: an FIR filter's forward output (`"fir"`, the default, or `"min"`) or its
   * backward one (`"max"`); or an IIR filter's forward output (`"allpole"`) or its backward one (`"allpass"`).
   */
  kind?: "fir" | "min" | "max" | "allpole" | "allpass";
}

/** The polynomials of every order are kept, which takes the square of this in memory. */
const MAX_STAGES = 4096;

/** The polynomials of the lattice's first 0, 1, 2, … stages. */
function stagePolynomials(fn: string, k: Samples): Samples[] {
  const a = unitPolynomial(k, whole(fn, "the order", k.re.length, 0, MAX_STAGES));
  return Array.from(a.re, (_, m) => {
    if (m > 0) stepUp(a, m, at(k, m - 1));
    return mapParts(a, (part) => part.slice(0, m + 1));
  });
}

/** Reads reflection and ladder coefficients. The ladder is padded to its full length, and both are complex if one is. */
export function readLattice(fn: string, reflections: unknown, ladder: unknown): { k: Samples; v?: Samples } {
  const k = coefficients(fn, "k", reflections);
  const given = coefficients(fn, "v", ladder ?? []);
  if (given.re.length === 0) return { k };
  if (given.re.length > k.re.length + 1)
    fail(
      fn,
      `v has ${given.re.length} values, but a lattice of ${k.re.length} stages has room for ${k.re.length + 1}`,
    );
  const v = mapParts(given, (part) => resized(part, k.re.length + 1));
  return k.im || v.im ? { k: asComplex(k), v: asComplex(v) } : { k, v };
}

/**
 * The lattice form of a digital filter, by the step-down recursion (Gray and Markel, 1973). With b alone,
 * it is the FIR lattice of b / b[0]. With a too, k belongs to the denominator, which is stable exactly
 * when every |k| < 1, and the ladder v makes the numerator. A linear-phase FIR filter has no lattice.
 *
 * @example
 * ```ts
 * tf2latc([1, 0.75, 0.5]).k; // [0.5, 0.5]
 * tf2latc([1], [1, 0.75, 0.5]).v; // [1, 0, 0]
 * ```
 */
export function tf2latc<B extends Coefficients, A extends Coefficients = number>(
  b: B,
  a?: A,
): Lattice<Combined<B | A | RealInput>>;
export function tf2latc(b: Coefficients, a?: Coefficients): Lattice<unknown> {
  if (a === undefined) {
    const k = reflections(monic("tf2latc", "b", b), "b");
    return { k: toResult(k), v: toResult(mapParts(k, () => new Float64Array(0))) };
  }
  const [stage] = readFilter("tf2latc", { b, a }).stages;
  const length = Math.max(stage.a.re.length, degree(stage.b) + 1);
  const [v, denominator] = [stage.b, stage.a].map((p) =>
    mapParts(stage.b.im ? asComplex(p) : p, (part) => resized(part, length)),
  );
  const k = reflections(denominator, "a");
  // The backward signal of stage m is the last that reaches z^−m, so the ladder can be read off from the top down.
  for (const polynomial of stagePolynomials("tf2latc", k).reverse()) {
    const m = polynomial.re.length - 1;
    for (let i = 0; i < m; i++) put(v, i, csub(at(v, i), cmul(at(v, m), cconj(at(polynomial, m - i)))));
  }
  return { k: toResult(k), v: toResult(v) };
}

function reflections(polynomial: Samples, name: string): Samples {
  const order = polynomial.re.length - 1;
  if (order > 1 && Math.abs(cabs(at(polynomial, order)) - 1) <= 4 * Number.EPSILON) {
    fail(
      "tf2latc",
      `${name} has no lattice, since its first and last coefficients have one magnitude, as in a linear-phase filter`,
    );
  }
  return reflectionsOf("tf2latc", polynomial);
}

/**
 * The b and a of a lattice, by the step-up recursion. With the ladder v it is an IIR filter with poles and
 * zeros. Without, `kind` says which of the lattice's filters is meant.
 *
 * @example
 * ```ts
 * latc2tf([0.5, 0.5]).b; // [1, 0.75, 0.5]
 * latc2tf([0.5, 0.5], { kind: "allpass" }).b; // [0.5, 0.75, 1]
 * ```
 */
export function latc2tf<K extends Coefficients, V extends Coefficients = number>(
  k: K,
  v?: V,
  opts?: LatticeOptions,
): TransferFunction<Combined<K | V | RealInput>>;
/** The same, without a ladder. */
export function latc2tf<K extends Coefficients>(
  k: K,
  opts: LatticeOptions,
): TransferFunction<Combined<K | RealInput>>;
export function latc2tf(
  k: Coefficients,
  ladder?: Coefficients | LatticeOptions,
  opts?: LatticeOptions,
): TransferFunction<unknown> {
  if (isOptions(ladder) && opts === undefined) return latc2tf(k, undefined, ladder);
  const { kind } = options("latc2tf", opts, ["kind"]);
  const lattice = readLattice("latc2tf", k, ladder);
  const polynomials = stagePolynomials("latc2tf", lattice.k);
  const [one, full] = [polynomials[0], polynomials[polynomials.length - 1]];
  const { v } = lattice;
  if (!v) {
    const [b, a] = {
      fir: [full, one],
      min: [full, one],
      max: [mirrored(full), one],
      allpole: [one, full],
      allpass: [mirrored(full), full],
    }[oneOf("latc2tf", "kind", kind, ["fir", "min", "max", "allpole", "allpass"], "fir")];
    return { b: toResult(mapParts(b, (part) => part.slice())), a: toResult(a) };
  }
  if (kind !== undefined) fail("latc2tf", "kind is for a lattice without a ladder; leave out either it or v");
  const b = mapParts(v, (part) => new Float64Array(part.length));
  polynomials.map(mirrored).forEach((backward, m) => {
    for (let i = 0; i <= m; i++) put(b, i, cadd(at(b, i), cmul(at(v, m), at(backward, i))));
  });
  return { b: toResult(b), a: toResult(full) };
}
