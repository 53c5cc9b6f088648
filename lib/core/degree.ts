// Where the coefficients of a polynomial that are not zero start and end.
import type { Samples } from "./vector.js";

/** The index of the last coefficient that is not zero. */
export function degree({ re, im }: Samples): number {
  return Math.max(
    re.findLastIndex((c, i) => c !== 0 || (im !== undefined && im[i] !== 0)),
    0,
  );
}

export function leadingZeros({ re, im }: Samples): number {
  return Math.max(
    re.findIndex((c, i) => c !== 0 || (im !== undefined && im[i] !== 0)),
    0,
  );
}
