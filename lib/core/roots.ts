import { degree, leadingCoefficient, leadingZeros } from "./degree.js";
import { fail } from "./errors.js";
import { hessenbergEigenvalues } from "./eigenvalues.js";
import { at, cdiv, cnum, cscale, fromList } from "./scalar.js";
import { coefficients, type Complex, type ComplexVector, type Samples, type Signal } from "./vector.js";

/** The work grows with the cube of the degree; this many take minutes. */
const MAX_DEGREE = 2048;

export function isZero({ re, im }: Complex): boolean {
  return re === 0 && im === 0;
}

/** The roots of a polynomial, highest power first. Those of a real one come in exact conjugate pairs. */
export function rootsOf(fn: string, p: Samples): Complex[] {
  const lead = leadingCoefficient(p);
  if (!lead) return [];
  const [first, last] = [leadingZeros(p), degree(p)];
  const order = last - first;
  if (order > MAX_DEGREE)
    fail(fn, `the roots of a polynomial of degree ${order} are above the limit of ${MAX_DEGREE}`);
  // The companion matrix has the polynomial as its characteristic one.
  const top = Array.from({ length: order }, (_, i) => cscale(cdiv(at(p, first + 1 + i), lead), -1));
  if (!top.every(({ re, im }) => Number.isFinite(re + im))) {
    fail(fn, "the leading coefficient is so small beside the others that the roots overflow");
  }
  const companion = top.map((_, row) => {
    if (row === 0) return p.im ? fromList(top) : { re: fromList(top).re };
    const re = new Float64Array(order);
    re[row - 1] = 1;
    return { re, im: p.im && new Float64Array(order) };
  });
  return [...Array<Complex>(p.re.length - 1 - last).fill(cnum(0)), ...hessenbergEigenvalues(fn, companion)];
}

/**
 * The roots of the polynomial p, highest power first, as the eigenvalues of its balanced companion
 * matrix. The result is complex even when every root is real.
 *
 * @example
 * ```ts
 * roots([1, -3, 2]); // 1 and 2
 * ```
 */
export function roots(p: Signal): ComplexVector {
  return fromList(rootsOf("roots", coefficients("roots", "p", p)));
}
