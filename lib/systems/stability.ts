import { isOptions } from "../core/check.js";
import { magnitudes } from "../core/complex.js";
import { degree } from "../core/degree.js";
import { describe, fail, SidelobeError } from "../core/errors.js";
import { rootsOf } from "../core/roots.js";
import { cabs } from "../core/scalar.js";
import { mapParts, type Samples } from "../core/vector.js";
import { reflectionsOf } from "../modeling/recursion.js";
import { type Coefficients, type FilterInput, type FilterModel, takeFilter } from "./model.js";

/** Whether every root of a polynomial that starts with 1 lies inside the unit circle, by the Schur-Cohn test. */
export function hasRootsInside(polynomial: Samples): boolean {
  const p = mapParts(polynomial, (part) => part.subarray(0, degree(polynomial) + 1));
  if (!p.im && p.re.length === 3) return Math.abs(p.re[2]) < 1 && Math.abs(p.re[1]) - 1 < p.re[2];
  try {
    return magnitudes(reflectionsOf("isstable", p)).every((size) => size < 1);
  } catch (error) {
    // The recursion stops at a reflection coefficient of magnitude 1.
    if (error instanceof SidelobeError) return false;
    throw error;
  }
}

export function isStable({ stages, analog, zpk }: FilterModel): boolean {
  if (analog) return (zpk?.p ?? stages.flatMap(({ a }) => rootsOf("isstable", a))).every(({ re }) => re < 0);
  return (zpk?.p ?? []).every((pole) => cabs(pole) < 1) && stages.every(({ a }) => hasRootsInside(a));
}

/** Reads the arguments of a function that takes a filter, digital or analog, and nothing else. */
export function onlyFilter(fn: string, args: readonly unknown[]): FilterModel {
  const [model, extra] = takeFilter(fn, args, 0, isOptions(args[0]) && args[0].analog === true);
  return extra === undefined ? model : fail(fn, `it takes a filter and no options; got ${describe(extra)}`);
}

/**
 * Whether a filter is stable: every pole lies inside the unit circle, or for an analog `Filter` in the
 * left half plane. A pole on the boundary does not count, nor does it help that a zero cancels one. A
 * digital filter is judged by the Schur-Cohn test, section by section, without finding roots.
 *
 * @example
 * ```ts
 * const narrow = butter(20, 0.001);
 * isstable(narrow); // true
 * isstable(narrow.b, narrow.a); // false: rounding has moved the poles
 * ```
 */
export function isstable(flt: FilterInput): boolean;
/** The same, for the digital filter with numerator b and denominator a. */
export function isstable(b: Coefficients, a: Coefficients): boolean;
export function isstable(...args: unknown[]): boolean {
  return isStable(onlyFilter("isstable", args));
}
