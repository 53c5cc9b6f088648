import { conjugatePairs } from "./conjugates.js";
import { type Combined, mapOperand, type Operand } from "./operand.js";
import { at, cabs, cmul, cnum, csub, ONE, fromList, listArgument, tabulateComplex } from "./scalar.js";
import {
  type Complex,
  type ComplexInput,
  type ComplexVector,
  samples,
  type Samples,
  type Signal,
  tabulate,
} from "./vector.js";

/** The product of two polynomials, by the plain sum, which is exact where the coefficients allow. */
export function polynomialProduct(p: Samples, q: Samples): Samples {
  const length = p.re.length + q.re.length - 1;
  const re = new Float64Array(length);
  const im = p.im || q.im ? new Float64Array(length) : undefined;
  const accumulate = (into?: Float64Array, x?: Float64Array, y?: Float64Array, sign = 1): void => {
    if (!into || !x || !y) return;
    for (let i = 0; i < x.length; i++) for (let j = 0; j < y.length; j++) into[i + j] += sign * x[i] * y[j];
  };
  accumulate(re, p.re, q.re);
  accumulate(re, p.im, q.im, -1);
  accumulate(im, p.re, q.im);
  accumulate(im, p.im, q.re);
  return { re, im };
}

/** Horner's rule, highest power first. */
export function horner({ re, im }: Samples, x: Complex): Complex {
  let [yRe, yIm] = [0, 0];
  for (let k = 0; k < re.length; k++) {
    const next = yRe * x.re - yIm * x.im + re[k];
    yIm = yRe * x.im + yIm * x.re + (im ? im[k] : 0);
    yRe = next;
  }
  return cnum(yRe, yIm);
}

/**
 * Leja's order: each root is the one farthest from those before it. Multiplied out in this order, the partial
 * products stay small, and a hundred roots around the unit circle keep their digits.
 */
function lejaOrder(roots: readonly Complex[]): Complex[] {
  const left = roots.map((root) => ({ root, score: 0 }));
  const ordered: Complex[] = [];
  while (left.length > 0) {
    const best = left.reduce((most, { score }, i) => (score > left[most].score ? i : most), 0);
    const [{ root }] = left.splice(best, 1);
    ordered.push(root);
    for (const other of left) other.score += Math.log(Math.max(cabs(csub(other.root, root)), 1e-300));
  }
  return ordered;
}

/** The monic polynomial with these roots. */
export function expandRoots(roots: readonly Complex[]): ComplexVector {
  const product = [ONE];
  for (const root of lejaOrder(roots)) {
    product.push(cnum(0));
    for (let k = product.length - 1; k > 0; k--) product[k] = csub(product[k], cmul(root, product[k - 1]));
  }
  return fromList(product);
}

/**
 * The real polynomial with these roots, highest power first and starting with 1. Complex roots must
 * come in conjugate pairs; `cpoly` takes any.
 *
 * @example
 * ```ts
 * poly([1, 2]); // [1, -3, 2]
 * ```
 */
export function poly(roots: Signal): Float64Array {
  const list = listArgument("poly", "roots", roots);
  conjugatePairs("poly", "roots", list, "; cpoly takes any roots");
  return expandRoots(list).re;
}

/**
 * The complex polynomial with these roots, highest power first and starting with 1.
 *
 * @example
 * ```ts
 * cpoly(complex([0], [1])); // z − j
 * ```
 */
export function cpoly(roots: Signal): ComplexVector {
  return expandRoots(listArgument("cpoly", "roots", roots));
}

/**
 * The value of the polynomial p, highest power first, at each element of x.
 *
 * @example
 * ```ts
 * polyval([1, 0, -1], [0, 1, 2]); // [-1, 0, 3]
 * ```
 */
export function polyval<P extends Signal, X extends Operand>(
  p: P,
  x: X,
): Combined<X | (P extends ComplexInput ? Complex : number)> {
  const polynomial = samples("polyval", "p", p);
  const ofReal = (point: number): number =>
    polynomial.re.reduce((value, c, k) => (k === 0 ? c : value * point + c), 0);
  return mapOperand("polyval", x, (points) =>
    points.im || polynomial.im
      ? tabulateComplex(points.re.length, (i) => horner(polynomial, at(points, i)))
      : { re: tabulate(points.re.length, (i) => ofReal(points.re[i])) },
  ) as Combined<X | (P extends ComplexInput ? Complex : number)>;
}
