import { flag, options, whole } from "../core/check.js";
import { fail } from "../core/errors.js";
import { regress } from "../core/regression.js";
import { selected } from "../core/select.js";
import { finiteVector, type Like, mapLike, mapParts, type RealInput, type Signals } from "../core/vector.js";
import { lowerBound } from "../multirate/curve.js";
import { addScaled, checkFitSize, indices, PolynomialFit } from "./polynomials.js";
import { type NanFlag, omitsNan, readSamplePoints } from "./windows.js";

/** Options of `detrend`. */
export interface DetrendOptions {
  /** The degree of the trend: 0 for the mean, 1 (the default) for a straight line, and so on. */
  degree?: number;
  /** Where a new piece of the trend starts: indices, or times if there are `samplePoints`. */
  breakpoints?: number | RealInput;
  /** Whether the pieces meet at the breakpoints. Default true; SciPy's do not. */
  continuous?: boolean;
  /** A NaN makes the whole trend NaN (`"includenan"`, the default), or is left out of the fit (`"omitnan"`). */
  nanflag?: NanFlag;
  /** The rising times of the samples, if they are uneven. */
  samplePoints?: RealInput;
}

/** Each piece between two edges has its own polynomial. */
function separateTrend(
  x: Float64Array,
  t: Float64Array,
  edges: number[],
  degree: number,
  omit: boolean,
): Float64Array {
  const trend = new Float64Array(x.length);
  edges.slice(0, -1).forEach((edge, i) => {
    const [start, end] = [
      lowerBound(t, edge),
      i + 2 === edges.length ? t.length : lowerBound(t, edges[i + 1]),
    ];
    const piece = x.subarray(start, end);
    const weights = omit ? piece.map((value) => (Number.isNaN(value) ? 0 : 1)) : undefined;
    trend.set(new PolynomialFit("detrend", t.subarray(start, end), degree, weights).trend(piece), start);
  });
  return trend;
}

/** The basis is each piece's Chebyshev polynomials, held level outside it, so every sum of them is continuous. */
function joinedTrend(
  x: Float64Array,
  t: Float64Array,
  edges: number[],
  degree: number,
  omit: boolean,
): Float64Array {
  checkFitSize("detrend", x.length, 1 + degree * (edges.length - 1));
  const basis = [new Float64Array(x.length).fill(1)];
  edges.slice(1).forEach((end, i) => {
    const across = (time: number): number => (2 * (time - edges[i])) / (end - edges[i]) - 1;
    const angles = t.map((time) => Math.acos(Math.min(Math.max(across(time), -1), 1)));
    for (let k = 1; k <= degree; k++) basis.push(angles.map((angle) => Math.cos(k * angle)));
  });
  const known = (values: Float64Array): { re: Float64Array } => ({
    re: omit ? selected(values, (_, i) => !Number.isNaN(x[i])) : values,
  });
  const trend = new Float64Array(x.length);
  const gains = regress("detrend", [{ columns: basis.map(known), target: known(x) }]).re;
  basis.forEach((column, k) => addScaled(trend, gains[k], column));
  return trend;
}

/**
 * Removes the least-squares straight line from x, or a polynomial of another degree, or a chain of them
 * that meet at breakpoints. An offset or a drift otherwise leaks over the low end of a spectrum.
 *
 * @example
 * ```ts
 * detrend([1, 3, 3, 5]); // [-0.2, 0.6, -0.6, 0.2]
 * detrend([0, 1, 2, 1, 0], { breakpoints: [2] }); // [0, 0, 0, 0, 0]
 * ```
 */
export function detrend<X extends Signals>(x: X, opts?: DetrendOptions): Like<X> {
  const given = options("detrend", opts, ["degree", "breakpoints", "continuous", "nanflag", "samplePoints"]);
  const degree = whole("detrend", "degree", given.degree ?? 1);
  const continuous = flag("detrend", "continuous", given.continuous, true);
  const omit = omitsNan("detrend", given.nanflag);
  const listed = typeof given.breakpoints === "number" ? [given.breakpoints] : (given.breakpoints ?? []);
  const breakpoints = finiteVector("detrend", "breakpoints", listed).toSorted();

  return mapLike("detrend", "x", x, (channel) => {
    const n = channel.re.length;
    const t = readSamplePoints("detrend", given.samplePoints, n) ?? indices(n);
    const [first, last] = [t[0], t[n - 1]];
    const outside = breakpoints.find((point) => point < first || point > last);
    if (outside !== undefined)
      fail("detrend", `breakpoints has ${outside}, which is outside the signal, ${first} to ${last}`);
    const edges = [first, ...new Set(breakpoints.filter((point) => point > first && point < last)), last];
    const fit = continuous && edges.length > 2 ? joinedTrend : separateTrend;
    return mapParts(channel, (part) => {
      const y = fit(part, t, edges, degree, omit);
      for (let i = 0; i < n; i++) y[i] = part[i] - y[i];
      return y;
    });
  });
}
