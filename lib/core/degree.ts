// Where the coefficients of a polynomial that are not zero start and end.
import { at } from "./scalar.js";
import type { Complex, Samples } from "./vector.js";

/** The index of the last coefficient that is not zero. */
export function degree({ re, im }: Samples): number {
  return Math.max(
    re.findLastIndex((c, i) => c !== 0 || (im !== undefined && im[i] !== 0)),
    0,
  );
}

function firstNonzero({ re, im }: Samples): number {
  return re.findIndex((c, i) => c !== 0 || (im !== undefined && im[i] !== 0));
}

export function leadingZeros(p: Samples): number {
  return Math.max(firstNonzero(p), 0);
}

/** The first coefficient that is not zero, if there is one. */
export function leadingCoefficient(p: Samples): Complex | undefined {
  const index = firstNonzero(p);
  return index < 0 ? undefined : at(p, index);
}
