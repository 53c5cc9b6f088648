import { flag, options, sampleRate } from "../core/check.js";
import { fail } from "../core/errors.js";
import { checkVectorCount } from "../core/rearrange.js";
import { finiteVector, type RealInput, tabulate } from "../core/vector.js";

/** Options of `rainflow`. */
export interface RainflowOptions {
  /** The sample rate, which puts the start and end of each cycle in seconds. */
  fs?: number;
  /** The time of each sample, in place of `fs`. */
  t?: RealInput;
  /** `x` holds only reversals already. */
  ext?: boolean;
}

/** The result of `rainflow`. */
export interface RainflowCount {
  readonly kind: "rainflow";
  /** A row for each cycle: its count (1 or 0.5), range, mean, start and end. */
  readonly cycles: Float64Array[];
  /** The rainflow matrix: `rm[i][j]` counts the cycles in bin `i` of the means and bin `j` of the ranges. */
  readonly rm: Float64Array[];
  /** The edges of the bins of ranges. */
  readonly rmr: Float64Array;
  /** The edges of the bins of means. */
  readonly rmm: Float64Array;
  /** The indices of the reversals. */
  readonly idx: Float64Array;
  /** The load at each reversal. */
  readonly reversals: Float64Array;
  /** The time of each reversal. */
  readonly t: Float64Array;
  /** Whether times are in seconds, and not in samples. */
  readonly seconds: boolean;
}

/** The two ends, and each sample where the load turns back. A plateau counts at its first sample. */
function reversalsOf(x: Float64Array): Float64Array {
  const found = new Float64Array(x.length);
  let count = Math.min(x.length, 1);
  for (let i = 1, direction = 0; i < x.length; i++) {
    const step = Math.sign(x[i] - x[i - 1]);
    if (step === 0) continue;
    if (step !== direction) count++;
    found[count - 1] = i;
    direction = step;
  }
  if (count > 1) found[count - 1] = x.length - 1;
  return found.slice(0, count);
}

/** The three-point rule: a range is counted as soon as the next one is at least as large. */
function countCycles(loads: Float64Array, times: Float64Array): Float64Array[] {
  const cycles: Float64Array[] = [];
  const open: number[] = [];
  const range = (k: number): number => Math.abs(loads[open[k + 1]] - loads[open[k]]);
  const record = (count: number, k: number): void => {
    const [from, to] = [open[k], open[k + 1]];
    cycles.push(Float64Array.of(count, range(k), loads[from] / 2 + loads[to] / 2, times[from], times[to]));
  };
  for (let i = 0; i < loads.length; i++) {
    open.push(i);
    for (let k = open.length - 3; k >= 0 && range(k + 1) >= range(k); k = open.length - 3) {
      // A range that holds the starting point is only half a cycle, and the start moves on.
      record(k === 0 ? 0.5 : 1, k);
      open.splice(k, k === 0 ? 1 : 2);
    }
  }
  for (let k = 0; k + 1 < open.length; k++) record(0.5, k);
  return cycles;
}

/** Bins of a round width that cover one column of the cycles, and the bin of a cycle. */
function binsOf(
  cycles: Float64Array[],
  column: number,
  from: number,
): [Float64Array, (cycle: Float64Array) => number] {
  const low = cycles.reduce((least, cycle) => Math.min(least, cycle[column]), cycles.length ? from : 0);
  const high = cycles.reduce((most, cycle) => Math.max(most, cycle[column]), low);
  const rough = (high - low) / Math.min(Math.max(Math.sqrt(cycles.length), 10), 40) || 1;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const width = decade * ([1, 2, 5].find((step) => step * decade >= rough) ?? 10);
  if (!(width > 0 && width < Infinity))
    fail("rainflow", "the ranges of x are beyond the range of numbers; scale it");
  const first = Math.floor(low / width);
  const bin = (value: number): number => Math.floor(value / width) - first;
  return [tabulate(bin(high) + 2, (i) => (first + i) * width), (cycle) => bin(cycle[column])];
}

/**
 * Counts the cycles of a load history for fatigue, by the rainflow method of ASTM E1049. Each closed loop of stress
 * and strain is one cycle, and what is left open counts as half cycles. The work is linear in the length.
 *
 * Without `fs` or `t`, starts and ends are indices from 0. The bins of the matrix have a round width, and need not be
 * those that MATLAB chooses.
 *
 * @example
 * ```ts
 * const { cycles } = rainflow([-2, 1, -3, 5, -1, 3, -4, 4, -2]);
 * sum(cycles.map(([count]) => count)); // 4
 * ```
 */
export function rainflow(x: RealInput, opts?: RainflowOptions): RainflowCount {
  const load = finiteVector("rainflow", "x", x);
  const given = options("rainflow", opts, ["fs", "t", "ext"]);
  const fs = sampleRate("rainflow", given.fs);
  const times = given.t === undefined ? undefined : finiteVector("rainflow", "t", given.t);
  if (times && fs) fail("rainflow", "give fs or t, not both");
  if (times && (times.length !== load.length || times.some((time, i) => time <= times[i - 1])))
    fail("rainflow", `t must hold ${load.length} rising times, one for each sample of x`);
  const idx = reversalsOf(load);
  if (flag("rainflow", "ext", given.ext) && idx.length !== load.length)
    fail("rainflow", `only ${idx.length} of the ${load.length} values of x are reversals; leave out ext`);
  // Every two reversals make a cycle, or two halves.
  checkVectorCount("rainflow", idx.length >> 1, "filter out the smallest cycles, or count x in parts");
  const [reversals, t] = [idx.map((i) => load[i]), idx.map((i) => (times ? times[i] : i / (fs ?? 1)))];
  const cycles = countCycles(reversals, t);
  const [[rmr, rangeBin], [rmm, meanBin]] = [binsOf(cycles, 1, 0), binsOf(cycles, 2, Infinity)];
  const rm = Array.from(rmm.subarray(1), () => new Float64Array(rmr.length - 1));
  for (const cycle of cycles) rm[meanBin(cycle)][rangeBin(cycle)] += cycle[0];
  return { kind: "rainflow", cycles, rm, rmr, rmm, idx, reversals, t, seconds: (times ?? fs) !== undefined };
}
