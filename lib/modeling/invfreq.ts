import { flag, options, sampleRate, whole, within } from "../core/check.js";
import { fail } from "../core/errors.js";
import { cis, cmul, cnum, limitedList } from "../core/scalar.js";
import { coefficients, finiteVector, notEmpty, type RealInput, type Signal } from "../core/vector.js";
import type { Filter } from "../systems/filter.js";
import { checkOrders, type ComplexFilter, fittedFilter } from "./rational.js";
import { equationErrorFit, outputErrorFit } from "./response-fit.js";

/** Options of `invfreqs` and `invfreqz`. */
export interface InvfreqOptions<C extends boolean = boolean> {
  /** How much the squared error counts at each frequency. Default all 1. */
  weights?: RealInput;
  /** With this, the error of the response itself is minimised, in at most this many steps, and the filter is stable. */
  iterations?: number;
  /** The steps end when one changes the coefficients by less than this. Default 0.01. */
  tolerance?: number;
  /** Fit complex coefficients, to positive and negative frequencies. By default they are real. */
  complex?: C;
}

/** Options of `invfreqz`. */
export interface InvfreqzOptions<C extends boolean = boolean> extends InvfreqOptions<C> {
  /** The sample rate. With it the frequencies are in Hz, and the `Filter` remembers it. */
  fs?: number;
}

const KNOWN = ["weights", "iterations", "tolerance", "complex"] as const;
const MAX_ITERATIONS = 10_000;
const MAX_FREQUENCIES = 2 ** 22;
const MAX_MATRIX_VALUES = 2 ** 26;

function fitResponse(
  fn: "invfreqs" | "invfreqz",
  response: Signal,
  frequencies: RealInput,
  nb: number,
  na: number,
  given: InvfreqzOptions,
): Filter | ComplexFilter {
  const analog = fn === "invfreqs";
  const h = notEmpty(fn, "h", coefficients(fn, "h", response));
  const fs = sampleRate(fn, given.fs);
  const w = finiteVector(fn, "w", frequencies).map((f) => (fs ? (2 * Math.PI * f) / fs : f));
  const weights = given.weights === undefined ? w.map(() => 1) : finiteVector(fn, "weights", given.weights);
  for (const [name, { length }] of Object.entries({ w, weights })) {
    if (length !== h.re.length) {
      fail(fn, `h has ${h.re.length} values and ${name} has ${length}; they must have one length`);
    }
  }
  checkOrders(fn, nb, na);
  if (w.length * (nb + na + 1) > MAX_MATRIX_VALUES) {
    fail(fn, `${w.length} frequencies are too many for ${nb + na + 1} coefficients; use fewer of either`);
  }
  const values = limitedList(fn, "h", h, MAX_FREQUENCIES);
  const fit = {
    ...{ fn, nb, na, analog, complex: flag(fn, "complex", given.complex) },
    points: Array.from(w, (omega) => (analog ? cnum(0, omega) : cis(omega))),
    // Polynomials in 1 / z become polynomials in z when the response is advanced by the difference of their orders.
    h: analog ? values : values.map((value, i) => cmul(value, cis(w[i] * (nb - na)))),
    gains: weights.map((weight, i) => Math.sqrt(within(fn, `weights[${i}]`, weight, 0))),
  };
  const tolerance = within(fn, "tolerance", given.tolerance ?? 0.01, 0);
  const stage =
    given.iterations === undefined
      ? equationErrorFit(fit)
      : outputErrorFit(fit, whole(fn, "iterations", given.iterations, 0, MAX_ITERATIONS), tolerance);
  return fittedFilter(fn, stage, { analog, fs });
}

/**
 * The digital filter with nb zeros and na poles whose response at the frequencies w, in rad/sample,
 * approximates the complex values h: the inverse of `freqz`.
 *
 * By default it minimises the equation error Σ |B − h·A|² (Levy, 1959). That is quick and exact on exact
 * data, but it neglects the frequencies near the poles, and may be unstable. With `iterations` it goes on
 * to minimise Σ |h − B / A|² by damped Gauss-Newton steps, mirroring any pole that leaves the unit circle.
 * Unlike MATLAB's, it also tries a reweighted start (Sanathanan and Koerner, 1963), and keeps that result
 * if its error is less than half as large.
 *
 * @example
 * ```ts
 * const { h, f } = freqz([1, 0.5], [1, -0.8], { n: 16 });
 * invfreqz(h, f, 1, 1).a; // [1, -0.8]
 * ```
 */
export function invfreqz<C extends boolean = false>(
  h: Signal,
  w: RealInput,
  nb: number,
  na: number,
  opts?: InvfreqzOptions<C>,
): C extends true ? ComplexFilter : Filter {
  const given = options("invfreqz", opts, [...KNOWN, "fs"]);
  return fitResponse("invfreqz", h, w, nb, na, given) as C extends true ? ComplexFilter : Filter;
}

/**
 * The analog filter with nb zeros and na poles whose response at the frequencies w, in rad/s,
 * approximates the complex values h: the inverse of `freqs`.
 *
 * The two methods are those of `invfreqz`. Levy's fit leans heavily towards the high frequencies, so give
 * `iterations` for measured data. The equations are scaled and solved by QR, so w needs no normalising.
 *
 * @example
 * ```ts
 * const { h, w } = freqs([3], [1, 2, 5], { freqs: logspace(-1, 1, 20) });
 * invfreqs(h, w, 0, 2).a; // [1, 2, 5]
 * ```
 */
export function invfreqs<C extends boolean = false>(
  h: Signal,
  w: RealInput,
  nb: number,
  na: number,
  opts?: InvfreqOptions<C>,
): C extends true ? ComplexFilter : Filter {
  const given = options("invfreqs", opts, KNOWN);
  return fitResponse("invfreqs", h, w, nb, na, given) as C extends true ? ComplexFilter : Filter;
}
