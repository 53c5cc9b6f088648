import { angles, unwrap } from "../core/complex.js";
import { degree, leadingZeros } from "../core/degree.js";
import { rootsOf } from "../core/roots.js";
import { at, cabs, carg, cdiv, cis, cmul, csub, ONE } from "../core/scalar.js";
import { type Complex, type ComplexVector, type Samples, tabulate } from "../core/vector.js";
import type { FrequencyAxis } from "./freqz.js";
import { dtft, evenGrid, type Grid, type GridOptions, readAnalysis, responseOn } from "./grid.js";
import { type Coefficients, type FilterInput, type FilterModel, orderOf } from "./model.js";
import { symmetryOf } from "./symmetry.js";

/** The result of `phasez`. */
export interface PhaseResponse extends FrequencyAxis {
  readonly kind: "phaseResponse";
  /** The unwrapped phase in radians; NaN where the response is zero. */
  readonly phi: Float64Array;
}

/** The result of `zerophase`. */
export interface ZeroPhaseResponse extends FrequencyAxis {
  readonly kind: "zeroPhaseResponse";
  /** The amplitude: the magnitude, with a sign that changes at each zero on the unit circle. */
  readonly hr: Float64Array;
  /** The continuous phase in radians that goes with it: H = hr · e^(j·phi). */
  readonly phi: Float64Array;
}

/**
 * The unwrapped phase response of a digital filter. An even grid is unwrapped on a finer one, so that
 * few frequencies lose no turns; a list of `freqs` is unwrapped as it stands.
 *
 * @example
 * ```ts
 * phasez(butter(6, 0.3));
 * ```
 */
export function phasez(flt: FilterInput, opts?: GridOptions): PhaseResponse;
/** The same, for the filter with numerator b and denominator a. */
export function phasez(b: Coefficients, a: Coefficients, opts?: GridOptions): PhaseResponse;
export function phasez(...args: unknown[]): PhaseResponse {
  const { model, grid, f, fs } = readAnalysis("phasez", args);
  const refine = grid.period ? Math.ceil(Math.max(2 ** 14, 8 * orderOf(model)) / grid.period) : 1;
  const h = responseOn(
    "phasez",
    model,
    grid.period ? evenGrid(f.length * refine, grid.period * refine) : grid,
  );
  const phase = unwrap(angles(h).map((angle, k) => (h.re[k] === 0 && h.im[k] === 0 ? NaN : angle)));
  return { kind: "phaseResponse", phi: tabulate(f.length, (k) => phase[k * refine]), f, fs };
}

/**
 * The zero-phase response: the real amplitude Hr in H = Hr · e^(jφ), where the phase φ has no jumps.
 * Unlike the magnitude it goes negative, as between the stopband zeros of a linear-phase filter. The
 * sign is that which puts φ(0) between −π/2 and π/2.
 *
 * @example
 * ```ts
 * zerophase(fir1(30, 0.4));
 * ```
 */
export function zerophase(flt: FilterInput, opts?: GridOptions): ZeroPhaseResponse;
/** The same, for the filter with numerator b and denominator a. */
export function zerophase(b: Coefficients, a: Coefficients, opts?: GridOptions): ZeroPhaseResponse;
export function zerophase(...args: unknown[]): ZeroPhaseResponse {
  const { model, grid, f, fs } = readAnalysis("zerophase", args);
  const h = responseOn("zerophase", model, grid);
  const phi = continuousPhase("zerophase", model, grid);
  return { kind: "zeroPhaseResponse", hr: phi.map((angle, k) => cmul(at(h, k), cis(-angle)).re), phi, f, fs };
}

/** The phase without its jumps of π, at any frequencies, in any order. */
export function continuousPhase(fn: string, { stages }: FilterModel, grid: Grid): Float64Array {
  const phase = new Float64Array(grid.omega.length);
  let atZero = 0;
  for (const { b, a } of stages) {
    for (const [p, sign] of [
      [b, 1],
      [a, -1],
    ] as const) {
      polynomialPhase(fn, p, grid).forEach((angle, k) => (phase[k] += sign * angle));
      atZero += sign * polynomialPhase(fn, p, { omega: Float64Array.of(0) })[0];
    }
  }
  const halfTurns = Math.ceil(atZero / Math.PI - 0.5 - 1e-9);
  return phase.map((angle) => angle - halfTurns * Math.PI);
}

function polynomialPhase(fn: string, p: Samples, grid: Grid): Float64Array {
  const symmetry = symmetryOf(p);
  if (symmetry)
    return grid.omega.map((omega) => (symmetry.sign < 0 ? Math.PI / 2 : 0) - omega * symmetry.center);
  // An estimate chooses the multiple of π; the polynomial's own value gives the digits.
  const estimate = degree(p) <= 64 ? phaseFromRoots(fn, p) : phaseFromSweep(fn, p);
  const values = dtft(fn, p, grid);
  const rounding = 1e-13 * p.re.reduce((total, _, n) => total + cabs(at(p, n)), 0);
  return grid.omega.map((omega, k) =>
    cabs(at(values, k)) > rounding ? snap(estimate(omega), values, k) : estimate(omega),
  );
}

/** The angle of a value, give or take the multiple of π that brings it nearest to `near`. */
function snap(near: number, values: ComplexVector, k: number): number {
  const angle = carg(at(values, k));
  return angle + Math.PI * Math.round((near - angle) / Math.PI);
}

function phaseFromRoots(fn: string, p: Samples): (omega: number) => number {
  const roots = rootsOf(fn, p);
  const lead = leadingZeros(p);
  // Each factor 1 − r·e^(−jω) is written so that its angle never crosses the branch cut.
  const factor = (root: Complex, omega: number): number => {
    if (Math.abs(cabs(root) - 1) < 1e-9) return (carg(root) - omega - Math.PI) / 2;
    if (cabs(root) < 1) return carg(csub(ONE, cmul(root, cis(-omega))));
    return carg(root) - omega + carg(csub(ONE, cdiv(cis(omega), root)));
  };
  return (omega) =>
    roots.reduce((total, root) => total + factor(root, omega), carg(at(p, lead)) - lead * omega);
}

/** For long polynomials, whose roots are dear: follow the phase round the circle in small steps. */
function phaseFromSweep(fn: string, p: Samples): (omega: number) => number {
  const period = 2 ** Math.ceil(Math.log2(64 * p.re.length));
  const values = dtft(fn, p, evenGrid(period, period));
  const sweep = new Float64Array(period + 1);
  for (let k = 0; k <= period; k++) sweep[k] = snap(k > 0 ? sweep[k - 1] : 0, values, k % period);
  return (omega) => {
    const turns = Math.floor(omega / (2 * Math.PI));
    return turns * (sweep[period] - sweep[0]) + sweep[Math.round((omega / (2 * Math.PI) - turns) * period)];
  };
}
