import { magnitudes } from "../core/complex.js";
import { total } from "../core/reduce.js";
import { at, cabs, cadd, cdiv, cis, cmul, cnum, tabulateComplex } from "../core/scalar.js";
import { mapParts, type Samples } from "../core/vector.js";
import { delayOfFactors } from "./factors.js";
import type { FrequencyAxis } from "./freqz.js";
import { dtft, type Grid, type GridOptions, readAnalysis } from "./grid.js";
import type { Coefficients, FilterInput, FilterModel } from "./model.js";
import { continuousPhase } from "./phase.js";
import { symmetryOf } from "./symmetry.js";

/** The result of `grpdelay`. */
export interface GroupDelay extends FrequencyAxis {
  readonly kind: "groupDelay";
  /** The group delay, in samples. */
  readonly gd: Float64Array;
}

/** The result of `phasedelay`. */
export interface PhaseDelay extends FrequencyAxis {
  readonly kind: "phaseDelay";
  /** The phase delay: in samples, or with a sample rate in rad/Hz, as in MATLAB. It is NaN at frequency 0. */
  readonly phi: Float64Array;
}

/**
 * The group delay of a digital filter, −dφ/dω, in samples: how long the envelope of a narrow band takes
 * to come through. It is computed from each pole and zero, or from the derivative of each section, not
 * from differences of phase. At a zero on the unit circle it takes its limit from either side.
 *
 * @example
 * ```ts
 * mean(grpdelay(fir1(70, 0.3)).gd); // 35
 * ```
 */
export function grpdelay(flt: FilterInput, opts?: GridOptions): GroupDelay;
/** The same, for the filter with numerator b and denominator a. */
export function grpdelay(b: Coefficients, a: Coefficients, opts?: GridOptions): GroupDelay;
export function grpdelay(...args: unknown[]): GroupDelay {
  const { model, grid, f, fs } = readAnalysis("grpdelay", args);
  return { kind: "groupDelay", gd: cascadeDelay(model, grid), f, fs };
}

/**
 * The phase delay of a digital filter, −φ/ω: how long a steady sinusoid takes to come through. φ is the
 * continuous phase of `zerophase`.
 *
 * @example
 * ```ts
 * phasedelay(butter(4, 0.3));
 * ```
 */
export function phasedelay(flt: FilterInput, opts?: GridOptions): PhaseDelay;
/** The same, for the filter with numerator b and denominator a. */
export function phasedelay(b: Coefficients, a: Coefficients, opts?: GridOptions): PhaseDelay;
export function phasedelay(...args: unknown[]): PhaseDelay {
  const { model, grid, f, fs } = readAnalysis("phasedelay", args);
  const phi = continuousPhase("phasedelay", model, grid).map((angle, k) =>
    f[k] === 0 ? NaN : -angle / f[k],
  );
  return { kind: "phaseDelay", phi, f, fs };
}

function cascadeDelay({ stages, zpk }: FilterModel, grid: Grid): Float64Array {
  if (zpk) return delayOfFactors(zpk, grid.omega);
  const delay = new Float64Array(grid.omega.length);
  for (const { b, a } of stages) {
    const [added, removed] = [polynomialDelay(b, grid), polynomialDelay(a, grid)];
    for (let k = 0; k < delay.length; k++) delay[k] += added[k] - removed[k];
  }
  return delay;
}

/** The delay of P = Σ p[n]·e^(−jωn) is the real part of Σ n·p[n]·e^(−jωn) / P. */
function polynomialDelay(p: Samples, grid: Grid): Float64Array {
  const symmetry = symmetryOf(p);
  if (symmetry) return new Float64Array(grid.omega.length).fill(symmetry.center);
  const values = dtft("grpdelay", p, grid);
  const ramped = dtft(
    "grpdelay",
    mapParts(p, (part) => part.map((c, n) => n * c)),
    grid,
  );
  const rounding = 8 * Number.EPSILON * total(magnitudes(p));
  return grid.omega.map((omega, k) => {
    if (cabs(at(values, k)) > rounding) return cdiv(at(ramped, k), at(values, k)).re;
    // A zero right here makes that 0 / 0. It delays every frequency by half a sample, so divide it out.
    return 0.5 + polynomialDelay(withoutZeroAt(p, omega), { omega: Float64Array.of(omega) })[0];
  });
}

function withoutZeroAt(p: Samples, omega: number): Samples {
  const zero = cis(omega);
  let term = cnum(0);
  return tabulateComplex(p.re.length - 1, (n) => (term = cadd(at(p, n), cmul(zero, term))));
}
