import { leadingCoefficient } from "./degree.js";
import type { Combined } from "./operand.js";
import { expandRoots } from "./polynomial.js";
import { rootsOf } from "./roots.js";
import { at, cabs, cmul, cnum, complexNumber, cpow, cscale, tabulateComplex } from "./scalar.js";
import {
  coefficients,
  type Complex,
  isComplex,
  type Like,
  mapParts,
  type Signal,
  toResult,
} from "./vector.js";

/**
 * Reflects the roots of a polynomial that lie outside the unit circle to 1 / conj(root), inside it. That
 * makes a denominator stable, or a numerator minimum phase. The first coefficient stays, so the magnitude
 * response keeps its shape but not its scale.
 *
 * @example
 * ```ts
 * polystab([1, -2]); // [1, -0.5]
 * ```
 */
export function polystab<A extends Signal>(a: A): Like<A> {
  const polynomial = coefficients("polystab", "a", a);
  const lead = leadingCoefficient(polynomial);
  if (!lead) return toResult(mapParts(polynomial, (part) => part.slice())) as Like<A>;
  const monic = expandRoots(
    rootsOf("polystab", polynomial).map((root) => (cabs(root) > 1 ? cscale(root, cabs(root) ** -2) : root)),
  );
  const stable = tabulateComplex(monic.length, (i) => cmul(lead, at(monic, i)));
  return (polynomial.im ? stable : stable.re) as Like<A>;
}

/**
 * Multiplies the roots of a polynomial by alpha, by scaling coefficient k by alpha^k. Speech coders use an
 * alpha just below 1 to widen the resonances of a linear predictor.
 *
 * @example
 * ```ts
 * polyscale([1, -3, 2], 0.5); // [1, -1.5, 0.5]
 * ```
 */
export function polyscale<A extends Signal, S extends number | Complex>(a: A, alpha: S): Combined<A | S> {
  const polynomial = coefficients("polyscale", "a", a);
  const factor = complexNumber("polyscale", "alpha", alpha);
  const scaled = tabulateComplex(polynomial.re.length, (k) => cmul(at(polynomial, k), cpow(factor, cnum(k))));
  return (polynomial.im || isComplex(alpha) ? scaled : scaled.re) as Combined<A | S>;
}
