// The Remez exchange: the polynomial with the least largest weighted error on a grid. By the alternation theorem, its
// error peaks with equal size and alternating sign at one more point than it has coefficients.
import { type Interpolator, interpolator } from "../../simd/barycentric.js";
import { withHeap } from "../../simd/heap.js";
import { type Nodes, nodesAt } from "./barycentric.js";
import { firstReference, type Margins, type Run } from "./first-reference.js";

export interface RemezGrid {
  /** Rising points of [−1, 1]. */
  readonly x: Float64Array;
  readonly desired: Float64Array;
  readonly weight: Float64Array;
  readonly runs: readonly Run[];
  readonly margins: Margins;
  /** An error below this is rounding. */
  readonly noise: number;
}

/** The polynomial through `values`, whose weighted error at the nodes is `ripple`, −`ripple`, `ripple` and so on. */
export interface Levelled {
  readonly values: Float64Array;
  readonly ripple: number;
}

export interface Alternant extends Levelled {
  readonly reference: Int32Array;
  readonly nodes: Nodes;
  /** If the exchange converged, the weighted error on the grid: known round every peak, and NaN where it was not needed. */
  readonly errors?: Float64Array;
}

/** An alternant that can be evaluated. */
interface Trial extends Alternant {
  readonly valueAt: (x: number) => number;
}

interface Peak {
  readonly index: number;
  readonly sign: number;
  readonly size: number;
}

const MAX_EXCHANGES = 250;
/** The ripple rises with every exchange, unless rounding has taken over. */
const MAX_SETBACKS = 4;

export function pick(from: Float64Array, indices: Int32Array): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) picked[i] = from[indices[i]];
  return picked;
}

/** There is one node too many for the degree, so just one ripple makes the leading coefficient vanish. */
export function level({ weights }: Nodes, desired: Float64Array, weight: Float64Array): Levelled {
  let above = 0;
  let below = 0;
  for (let i = 0; i < weights.length; i++) {
    above += weights[i] * desired[i];
    below += (i % 2 ? -weights[i] : weights[i]) / weight[i];
  }
  const ripple = above / below;
  const values = new Float64Array(weights.length);
  for (let i = 0; i < values.length; i++) values[i] = desired[i] - (i % 2 ? -ripple : ripple) / weight[i];
  return { ripple, values };
}

/** The best polynomial of `size` coefficients, or the last one tried, without `errors`. */
export function remez(fn: string, grid: RemezGrid, size: number): Alternant {
  return withHeap(fn, (heap) => exchanges(grid, size, interpolator(heap, size + 1)));
}

function exchanges(grid: RemezGrid, size: number, interpolate: Interpolator): Alternant {
  const { x, desired, weight, runs, noise } = grid;
  const edges = runs.flat();
  const errors = new Float64Array(x.length);
  let reference = firstReference(x, runs, size + 1, grid.margins);
  for (let exchange = 0, setbacks = 0, best = -1; ; exchange++) {
    const nodes = nodesAt(pick(x, reference));
    const { ripple, values } = level(nodes, pick(desired, reference), pick(weight, reference));
    const trial = { reference, nodes, ripple, values, valueAt: interpolate(nodes.x, nodes.weights, values) };
    const height = Math.abs(ripple);
    if (height > Math.max(best, noise)) best = height;
    else setbacks++;
    if (setbacks > MAX_SETBACKS || exchange === MAX_EXCHANGES) return trial;

    errors.fill(NaN);
    for (let i = 0; i <= size; i++) errors[reference[i]] = i % 2 ? -ripple : ripple;
    const enough = height * (1 + 1e-9) + noise;
    // Following the known peaks takes a few evaluations each. Only when they stand still are others looked for.
    let peaks = findPeaks(grid, trial, errors, edges);
    if (peaks.every((peak) => peak.size <= enough)) {
      const higher = findHigher(grid, trial, errors, enough);
      if (higher.length === 0) return { ...trial, errors };
      peaks = findPeaks(grid, trial, errors, higher);
    }
    if (peaks.length <= size) return trial;
    reference = strongest(peaks, size + 1);
  }
}

/** The weighted error at a grid point, which `known` remembers. */
function errorAt(grid: RemezGrid, trial: Trial, known: Float64Array, i: number): number {
  if (Number.isNaN(known[i])) {
    known[i] = grid.weight[i] * (grid.desired[i] - trial.valueAt(grid.x[i]));
  }
  return known[i];
}

/**
 * The grid points whose error is above `limit`. From one peak to the next within a band, an error that passes two probes
 * in order has no room to turn, so that stretch is skipped.
 */
function findHigher(grid: RemezGrid, trial: Trial, known: Float64Array, limit: number): number[] {
  const { reference } = trial;
  const higher: number[] = [];
  for (let k = 0; k <= reference.length; k++) {
    const from = k > 0 ? reference[k - 1] : -1;
    const to = k < reference.length ? reference[k] : known.length;
    if (to - from > 6 && grid.runs.some((run) => run[0] <= from && to <= run[1])) {
      const third = Math.round((to - from) / 3);
      const early = errorAt(grid, trial, known, from + third) / known[from];
      const late = errorAt(grid, trial, known, to - third) / known[from];
      if (early < 0.9 && early > 0 && late < 0 && late > -0.9) continue;
    }
    for (let i = from + 1; i < to; i++)
      if (!(Math.abs(errorAt(grid, trial, known, i)) <= limit)) higher.push(i);
  }
  return higher;
}

/** The peaks of alternating sign that lie uphill from the reference and from the grid points `others`. */
function findPeaks(grid: RemezGrid, trial: Trial, known: Float64Array, others: readonly number[]): Peak[] {
  const climb = (start: number, sign: number): Peak => {
    let index = start;
    let size = sign * errorAt(grid, trial, known, start);
    for (let step = 1; step >= -1 && index === start; step -= 2) {
      for (let next = index + step; next >= 0 && next < known.length; next += step) {
        const there = sign * errorAt(grid, trial, known, next);
        if (!(there > size)) break;
        index = next;
        size = there;
      }
    }
    return { index, sign, size };
  };
  const { reference, ripple } = trial;
  const found: Peak[] = [];
  for (let i = 0; i < reference.length; i++)
    found.push(climb(reference[i], ripple < 0 === (i % 2 === 1) ? 1 : -1));
  for (const start of others) {
    const peak = climb(start, Math.sign(errorAt(grid, trial, known, start)));
    if (peak.size > Math.abs(ripple)) found.push(peak);
  }
  const peaks: Peak[] = [];
  for (const peak of found.sort((a, b) => a.index - b.index)) {
    const last = peaks.at(-1);
    if (last?.sign !== peak.sign) peaks.push(peak);
    else if (peak.size > last.size) peaks[peaks.length - 1] = peak;
  }
  return peaks;
}

/** Drops the weakest peaks, singly at the ends and in pairs elsewhere so that the signs still alternate. */
function strongest(peaks: Peak[], count: number): Int32Array {
  while (peaks.length > count) {
    const last = peaks.length - 1;
    let weakest = peaks[0].size < peaks[last].size ? 0 : last;
    if (peaks.length > count + 1) {
      for (let i = 1; i < last; i++) if (peaks[i].size < peaks[weakest].size) weakest = i;
    }
    if (weakest === 0 || weakest === last) peaks.splice(weakest, 1);
    else peaks.splice(peaks[weakest - 1].size < peaks[weakest + 1].size ? weakest - 1 : weakest, 2);
  }
  const reference = new Int32Array(count);
  for (let i = 0; i < count; i++) reference[i] = peaks[i].index;
  return reference;
}
