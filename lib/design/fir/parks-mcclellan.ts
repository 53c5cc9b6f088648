// A linear-phase amplitude is its first wave times a polynomial in cos ω. Dividing that wave out of the desired
// response, and into the weight, leaves a problem for the Remez exchange (Parks and McClellan, 1972).
import { fail } from "../../core/errors.js";
import { largest } from "../../core/reduce.js";
import { complexZeros, tabulate } from "../../core/vector.js";
import { inverseDft } from "../../simd/dft.js";
import { checkReachable, type Span } from "./band-spec.js";
import { extrapolate, type Nodes } from "./barycentric.js";
import { amplitudeAt, isForcedZero, type LinearPhase } from "./linear-phase.js";
import { bandGrid, gridStep, refuseJump } from "./minimax-grid.js";
import { type Alternant, level, pick, remez, type RemezGrid } from "./remez.js";

/** The desired amplitude and the weight at the frequencies `f` of one band. */
export type Target = (f: Float64Array, band: number) => { desired: Float64Array; weight: Float64Array };

interface Grid extends RemezGrid {
  readonly omega: Float64Array;
}

export const MAX_EQUIRIPPLE_ORDER = 16384;
export const MAX_DENSITY = 1024;
/** If the error between grid points exceeds the ripple by more than this share, the grid is too coarse. */
const OVERSHOOT = 0.05;

/** The coefficients of the amplitude with the least largest weighted error. */
export function minimaxAmplitude(
  fn: string,
  phase: LinearPhase,
  spans: readonly Span[],
  target: Target,
  density: number,
): Float64Array {
  const grid = sampleTarget(fn, phase, spans, target, gridStep(spans, 1, phase.size, density));
  const best = remez(fn, grid, phase.size);
  const ripple = Math.abs(best.ripple);
  const advice = "lower the order, narrow the widest transition band, or cover more of the axis with bands";
  if (!best.errors) {
    const why = ripple > 1e5 * grid.noise ? "" : ", as its ripple would be lost in rounding error";
    fail(fn, `the design of order ${phase.order} does not converge${why}; ${advice}`);
  }
  if (
    4 * density <= MAX_DENSITY &&
    peakBetweenPoints(grid, best.errors) > (1 + OVERSHOOT) * ripple + 100 * grid.noise
  ) {
    return minimaxAmplitude(fn, phase, spans, target, 4 * density);
  }
  return (
    coefficientsOf(fn, phase, grid, best) ??
    fail(
      fn,
      `at order ${phase.order} the gain outside the bands is too large for the taps to hold the ripple; ${advice}`,
    )
  );
}

function sampleTarget(
  fn: string,
  phase: LinearPhase,
  spans: readonly Span[],
  target: Target,
  step: number,
): Grid {
  const points = spans.map(({ from, to }) => bandGrid({ from, to }, step));
  const room = points.reduce((sum, f) => sum + f.length, 0);
  const [x, omega, desired, weight] = [0, 1, 2, 3].map(() => new Float64Array(room));
  const runs: [number, number][] = [];
  let count = 0;
  let previous = NaN;
  for (const [b, f] of points.entries()) {
    const wanted = target(f, b);
    const touches = spans[b].from === spans[b - 1]?.to;
    if (touches && Math.abs(wanted.desired[0] - previous) > 1e-9 * Math.abs(previous) + 1e-12)
      refuseJump(fn, b);
    previous = wanted.desired[f.length - 1];
    const first = count;
    for (let i = 0; i < f.length; i++) {
      if (isForcedZero(phase, f[i])) {
        checkReachable(fn, phase, f[i], wanted.desired[i]);
        continue;
      }
      omega[count] = Math.PI * f[i];
      x[count] = -Math.cos(omega[count]);
      const factor = phase.first === 0 ? 1 : phase.wave(phase.first * omega[count]);
      desired[count] = wanted.desired[i] / factor;
      weight[count] = wanted.weight[i] * factor;
      if (count === 0 || x[count] > x[count - 1]) count++;
      else weight[count - 1] = Math.max(weight[count - 1], weight[count]);
    }
    if (touches && runs.length > 0) runs[runs.length - 1][1] = count - 1;
    else if (count > first) runs.push([first, count - 1]);
  }
  if (count <= phase.size)
    fail(fn, `the bands are too narrow for order ${phase.order}; widen them, or lower the order`);
  let scale = 0;
  for (let i = 0; i < count; i++) scale = Math.max(scale, Math.abs(desired[i] * weight[i]));
  const [low, high] = [spans[0].from, spans[spans.length - 1].to].map((f) =>
    isForcedZero(phase, f) ? 0.5 : 0,
  );
  return {
    x: x.subarray(0, count),
    omega,
    desired,
    weight,
    runs,
    margins: [low, high],
    noise: 2e-14 * scale,
  };
}

/** The largest error, judged by a parabola through each three neighbouring points. */
function peakBetweenPoints({ omega, runs }: Grid, errors: Float64Array): number {
  let peak = 0;
  for (const [first, last] of runs) {
    for (let i = first + 1; i < last; i++) {
      const before = omega[i] - omega[i - 1];
      const after = omega[i + 1] - omega[i];
      const rise = (errors[i] - errors[i - 1]) / before;
      const bend = ((errors[i + 1] - errors[i]) / after - rise) / (before + after);
      const slope = rise + bend * before;
      const offset = -slope / (2 * bend);
      if (offset > -before && offset < after)
        peak = Math.max(peak, Math.abs(errors[i] + (slope * offset) / 2));
    }
  }
  return peak;
}

/**
 * The polynomial is known only in the bands, and reaching across the gaps magnifies rounding by about 1 / ripple. So
 * what the coefficients miss at the nodes is fitted again and added, until they hold the ripple.
 */
function coefficientsOf(
  fn: string,
  phase: LinearPhase,
  grid: Grid,
  best: Alternant,
): Float64Array | undefined {
  const [omega, weight] = [pick(grid.omega, best.reference), pick(grid.weight, best.reference)];
  const ripple = Math.abs(best.ripple);
  let c = transform(fn, phase, best.nodes, best.values);
  for (let pass = 0; ; pass++) {
    const missed = tabulate(
      omega.length,
      (i) => best.values[i] - amplitudeAt(phase, c, omega[i]) / phase.wave(phase.first * omega[i]),
    );
    const worst = largest(tabulate(omega.length, (i) => missed[i] * weight[i]));
    if (!missed.every(Number.isFinite)) return undefined;
    if (worst <= 1e-6 * ripple + grid.noise) return c;
    if (pass === 5) return worst <= 0.01 * ripple + 50 * grid.noise ? c : undefined;
    const correction = transform(fn, phase, best.nodes, level(best.nodes, missed, weight).values);
    c = c.map((value, k) => value + correction[k]);
  }
}

/** The coefficients of an amplitude, from an inverse DFT of its samples round the circle. */
function transform(fn: string, phase: LinearPhase, nodes: Nodes, values: Float64Array): Float64Array {
  const { order, first, wave, size, antisymmetric } = phase;
  const length = order + 1;
  const spectrum = complexZeros(length);
  for (let m = 0; 2 * m <= length; m++) {
    const omega = (2 * Math.PI * m) / length;
    const share = m === 0 || 2 * m === length ? 1 : 2;
    const amplitude = share * wave(first * omega) * extrapolate(nodes, values, -Math.cos(omega));
    spectrum.re[m] = amplitude * Math.cos(first * omega);
    spectrum.im[m] = amplitude * Math.sin(first * omega);
  }
  const { re, im } = inverseDft(fn, spectrum);
  return tabulate(size, (k) => (first + k === 0 ? 1 : 2) * (antisymmetric ? im[k] : re[k]));
}
