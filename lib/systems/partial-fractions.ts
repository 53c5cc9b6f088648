import { magnitudes } from "../core/complex.js";
import { degree, leadingZeros } from "../core/degree.js";
import { fail } from "../core/errors.js";
import { longDivision } from "../core/long-division.js";
import { expandRoots, polynomialProduct } from "../core/polynomial.js";
import { largest } from "../core/reduce.js";
import { distinctRoots, type RepeatedRoot, taylorSeries } from "../core/repeated-roots.js";
import {
  at,
  cabs,
  cdiv,
  cmul,
  cnum,
  cpow,
  cscale,
  csub,
  fromList,
  listArgument,
  ONE,
  toList,
} from "../core/scalar.js";
import {
  coefficients,
  type Complex,
  type ComplexVector,
  complexZeros,
  type RealInput,
  type Signal,
} from "../core/vector.js";
import { readFilter } from "./model.js";
import { realCoefficients, type TransferFunction } from "./polynomial-forms.js";

/** A system as a sum of simple fractions and a polynomial. */
export interface PartialFractions {
  /** The residues, one for each pole. */
  readonly r: ComplexVector;
  /** The poles, the largest first. One of multiplicity m appears m times in a row, for the powers 1 to m of its fraction. */
  readonly p: ComplexVector;
  /** The polynomial part; empty if b is shorter than a. */
  readonly k: Float64Array;
}

function readRatio(fn: string, b: unknown, a: unknown, fallingPowers: boolean): Float64Array[] {
  const pair = { b: realCoefficients(fn, "b", b), a: realCoefficients(fn, "a", a) };
  const [stage] = readFilter(fn, pair, fallingPowers).stages;
  return [stage.b, stage.a].map((p) =>
    fallingPowers ? p.re.subarray(leadingZeros(p)) : p.re.subarray(0, degree(p) + 1),
  );
}

function sortedPoles(fn: string, a: Float64Array): RepeatedRoot[] {
  const size = (pole: Complex): number => Number(cabs(pole).toPrecision(12));
  return distinctRoots(fn, { re: a }).sort(
    ({ value: u }, { value: v }) => size(v) - size(u) || Math.fround(v.re) - Math.fround(u.re) || v.im - u.im,
  );
}

/**
 * Expands b / a, in falling powers of x, where a has the given roots. For each root it gives the coefficients of
 * 1 / (x − root), 1 / (x − root)², …: the Taylor series there of all the other factors, backwards.
 */
function principalParts(b: Float64Array, a: Float64Array, roots: readonly RepeatedRoot[]): Complex[][] {
  return roots.map((root) => {
    const series = taylorSeries({ re: b }, root.value, root.count).map((c) => cscale(c, 1 / a[0]));
    for (const other of roots) {
      const gap = csub(root.value, other.value);
      for (let times = 0; other !== root && times < other.count; times++) {
        for (let i = 0; i < series.length; i++)
          series[i] = cdiv(i ? csub(series[i], series[i - 1]) : series[i], gap);
      }
    }
    return series.reverse();
  });
}

function expansion(residues: Complex[][], poles: readonly RepeatedRoot[], k: Float64Array): PartialFractions {
  // A real pole of a real system has a real residue; anything else is rounding.
  const r = residues.flatMap((list, i) => (poles[i].value.im === 0 ? list.map(({ re }) => cnum(re)) : list));
  return {
    r: fromList(r),
    p: fromList(poles.flatMap(({ value, count }) => Array<Complex>(count).fill(value))),
    k,
  };
}

/**
 * The partial fractions of b / a in falling powers of s: Σ r / (s − p)^j + k(s), where j counts the
 * repeats of a pole. Each fraction is one mode of the impulse response, r · e^(pt) for a simple pole.
 * Repeated poles are recognised as by `residuez`.
 *
 * @example
 * ```ts
 * const { r, p } = residue([1], [1, 3, 2]);
 * real(p); // [-2, -1]
 * real(r); // [-1, 1]
 * ```
 */
export function residue(b: RealInput | number, a: RealInput | number): PartialFractions {
  const [top, bottom] = readRatio("residue", b, a, true);
  const poles = sortedPoles("residue", bottom);
  return expansion(principalParts(top, bottom, poles), poles, longDivision({ re: top }, { re: bottom }).q.re);
}

/**
 * The partial fractions of a digital filter: Σ r / (1 − p/z)^j + k[0] + k[1]/z + …, where j counts the
 * repeats of a pole. Each fraction is one mode of the impulse response, r · pⁿ for a simple pole.
 *
 * Poles count as repeated when the coefficients cannot tell them apart, whatever their multiplicity.
 * MATLAB merges any that are within 0.1% of each other, and so also some that are distinct.
 *
 * @example
 * ```ts
 * const { r, p } = residuez([-4, 8], [1, 6, 8]);
 * real(p); // [-4, -2]
 * real(r); // [-12, 8]
 * ```
 */
export function residuez(b: RealInput | number, a: RealInput | number): PartialFractions {
  const [top, bottom] = readRatio("residuez", b, a, false);
  const poles = sortedPoles("residuez", bottom);
  // In x = 1 / z the poles are at 1 / p, and 1 / (x − 1/p)^j is (−p)^j / (1 − p·x)^j.
  const inverted = poles.map(({ value, count }) => ({ value: cdiv(ONE, value), count }));
  const [topInX, bottomInX] = [top.toReversed(), bottom.toReversed()];
  const residues = principalParts(topInX, bottomInX, inverted).map((list, i) =>
    list.map((c, j) => cmul(c, cpow(cscale(poles[i].value, -1), cnum(j + 1)))),
  );
  return expansion(residues, poles, longDivision({ re: topInX }, { re: bottomInX }).q.re.reverse());
}

/**
 * Adds up the partial fractions of `residuez` into b and a. The second time that a pole appears, its
 * fraction is squared, and so on. Complex poles and their residues must come in conjugate pairs.
 *
 * @example
 * ```ts
 * invresiduez([-12, 8], [-4, -2], []).b; // [-4, 8]
 * ```
 */
export function invresiduez(r: Signal, p: Signal, k: RealInput | number): TransferFunction {
  const fn = "invresiduez";
  const [residues, poles] = [coefficients(fn, "r", r), listArgument(fn, "p", p)];
  const direct = realCoefficients(fn, "k", k);
  if (residues.re.length !== poles.length)
    fail(fn, `r has ${residues.re.length} values and p has ${poles.length}; give one residue for each pole`);
  const a = expandRoots(poles);
  const b = complexZeros(Math.max(poles.length + direct.length, 1));
  if (direct.length > 0) b.re.set(polynomialProduct({ re: direct }, { re: a.re }).re);
  let size = 0;
  poles.forEach((pole, i) => {
    const others = poles.filter((other, j) => j > i || cabs(csub(other, pole)) > 1e-12 * cabs(pole));
    const term = polynomialProduct(expandRoots(others), fromList([at(residues, i)]));
    toList(term).forEach(({ re, im }, n) => {
      b.re[n] += re;
      b.im[n] += im;
    });
    size = Math.max(size, largest(magnitudes(term)));
  });
  if (largest(b.im) > 1e-8 * size || largest(a.im) > 1e-8 * largest(a.re))
    fail(fn, "the filter would be complex; complex poles and their residues must come in conjugate pairs");
  return { b: b.re, a: a.re };
}
