import { fail } from "./errors.js";
import { cabs, cconj, cnum, csub, fromList, listArgument } from "./scalar.js";
import type { Complex, ComplexVector, Signal } from "./vector.js";

/** How far from exact conjugates, relative to their size, two values may be. */
const TOLERANCE = 1e-9;

/** The roots of a real polynomial: the upper one of each conjugate pair, and the real ones, each by rising real part. */
export function conjugatePairs(
  fn: string,
  name: string,
  values: readonly Complex[],
  hint = "",
): { pairs: Complex[]; reals: number[] } {
  const isReal = (z: Complex): boolean => Math.abs(z.im) <= 100 * Number.EPSILON * cabs(z);
  const reals = values.filter(isReal).map(({ re }) => re);
  const left = values.filter((z) => !isReal(z));
  const pairs: Complex[] = [];
  for (let z = left.pop(); z; z = left.pop()) {
    const mirrored = cconj(z);
    const distances = left.map((other) => cabs(csub(other, mirrored)));
    const nearest = distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
    if (!(distances[nearest] <= TOLERANCE * cabs(z))) {
      fail(
        fn,
        `${name} must be real or in conjugate pairs, but ${z.re} ${z.im < 0 ? "-" : "+"} ${Math.abs(z.im)}j has no partner${hint}`,
      );
    }
    const [partner] = left.splice(nearest, 1);
    pairs.push(cnum((z.re + partner.re) / 2, Math.abs(z.im - partner.im) / 2));
  }
  return { pairs: pairs.sort((a, b) => a.re - b.re || b.im - a.im), reals: reals.sort((a, b) => a - b) };
}

/**
 * Sorts complex numbers into conjugate pairs, by rising real part and with the negative imaginary part
 * first. The real ones follow. A value with no conjugate is an error.
 *
 * @example
 * ```ts
 * cplxpair(roots([1, 0, 0, -1])); // the cube roots of 1, with 1 last
 * ```
 */
export function cplxpair(z: Signal): ComplexVector {
  const { pairs, reals } = conjugatePairs("cplxpair", "z", listArgument("cplxpair", "z", z, 2 ** 24));
  return fromList([...pairs.flatMap((upper) => [cconj(upper), upper]), ...reals.map((re) => cnum(re))]);
}
