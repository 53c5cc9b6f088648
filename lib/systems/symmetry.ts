import { conjugated } from "../core/complex.js";
import { degree, leadingZeros } from "../core/degree.js";
import { largest } from "../core/reduce.js";
import { mapParts, type Samples } from "../core/vector.js";

/** Coefficients that mirror about `center`, with `sign` 1 or −1. They delay every frequency by `center` samples. */
export interface Symmetry {
  readonly center: number;
  readonly sign: 1 | -1;
}

/** The symmetry of a polynomial, conjugate if it is complex, to within `tolerance` of its largest coefficient. */
export function symmetryOf(p: Samples, tolerance: number = 16 * Number.EPSILON): Symmetry | undefined {
  const { re, im } = p;
  const [first, last] = [leadingZeros(p), degree(p)];
  const allowed = tolerance * Math.max(largest(re), im ? largest(im) : 0);
  const mirrors = (part: Float64Array, sign: number): boolean =>
    part.subarray(first, last + 1).every((c, i) => Math.abs(c - sign * part[last - i]) <= allowed);
  const sign = ([1, -1] as const).find((sign) => mirrors(re, sign) && (!im || mirrors(im, -sign)));
  return sign && { center: (first + last) / 2, sign };
}

/** The conjugate in reverse order, which has each root reflected in the unit circle. */
export function mirrored(p: Samples): Samples {
  return mapParts(conjugated(p), (part) => part.toReversed());
}
