import { oneOf, options, positive } from "../core/check.js";
import { fail } from "../core/errors.js";
import { risingOrder } from "../core/select.js";
import { finiteVector, type RealInput, realVector, tabulate } from "../core/vector.js";
import { interp1 } from "../multirate/interp1.js";

/** Options of `pulstran`. */
export interface PulstranOptions {
  /** The height of each pulse. Default 1 for all. */
  gains?: RealInput;
  /** The sample rate of a sampled pulse, in Hz. Default 1. */
  fs?: number;
  /** How a sampled pulse is read between its samples, as in `interp1`. Default `"linear"`. */
  method?: "linear" | "nearest" | "next" | "previous" | "pchip" | "spline";
}

/**
 * A train of pulses at the times t: the sum of one pulse, shifted to each of the delays. The pulse is a
 * function of a time vector, or samples that start at time 0, which count as 0 outside their span.
 *
 * @example
 * ```ts
 * const t = timevector(1000, 1000);
 * plot(t, pulstran(t, [0.1, 0.4, 0.7], (u) => tripuls(u, 0.1), { gains: [1, 0.8, 0.6] }));
 * pulstran([0, 1, 2, 3, 4], [0, 2.5], [0, 2, 0]); // [0, 2, 0, 1, 1]
 * ```
 */
export function pulstran(
  t: RealInput,
  delays: RealInput,
  pulse: RealInput | ((t: Float64Array) => RealInput),
  opts?: PulstranOptions,
): Float64Array {
  const given = options("pulstran", opts, ["gains", "fs", "method"]);
  const [times, shifts] = [realVector("pulstran", "t", t), finiteVector("pulstran", "delays", delays)];
  const gains =
    given.gains === undefined ? shifts.map(() => 1) : finiteVector("pulstran", "gains", given.gains);
  if (gains.length !== shifts.length)
    fail(
      "pulstran",
      `gains has ${gains.length} values and delays has ${shifts.length}; give one gain for each delay`,
    );
  if (typeof pulse !== "function")
    return fromSamples(times, shifts, gains, finiteVector("pulstran", "pulse", pulse), given);
  if (given.fs !== undefined || given.method !== undefined)
    fail("pulstran", "fs and method go with a sampled pulse, not with a function");
  const y = new Float64Array(times.length);
  shifts.forEach((shift, j) => {
    const values = realVector(
      "pulstran",
      "the result of pulse",
      pulse(tabulate(y.length, (i) => times[i] - shift)),
    );
    if (values.length !== y.length)
      fail("pulstran", `pulse gave ${values.length} values for ${y.length} times; it must give one for each`);
    for (let i = 0; i < y.length; i++) y[i] += gains[j] * values[i];
  });
  return y;
}

/** Each pulse is read only at the times that it covers, so a long train costs what its pulses do. */
function fromSamples(
  times: Float64Array,
  shifts: Float64Array,
  gains: Float64Array,
  pulse: Float64Array,
  given: PulstranOptions,
): Float64Array {
  const fs = positive("pulstran", "fs", given.fs ?? 1);
  const method = oneOf(
    "pulstran",
    "method",
    given.method,
    ["linear", "nearest", "next", "previous", "pchip", "spline"],
    "linear",
  );
  if (pulse.length < 2) fail("pulstran", `a sampled pulse needs at least 2 values, not ${pulse.length}`);
  const last = pulse.length - 1;
  const knots = tabulate(pulse.length, (i) => i);
  const y = times.map((time) => (Number.isNaN(time) ? NaN : 0));
  const byTime = risingOrder(times, (time) => !Number.isNaN(time));
  shifts.forEach((shift, j) => {
    const position = (i: number): number => (times[i] - shift) * fs;
    // A time that misses an end only by rounding counts as on it.
    const covered = byTime.subarray(
      countBelow(byTime, position, -1e-9),
      countBelow(byTime, position, last + 1e-9),
    );
    const values = interp1(
      knots,
      pulse,
      tabulate(covered.length, (n) => Math.min(Math.max(position(covered[n]), 0), last)),
      { method },
    );
    covered.forEach((i, n) => (y[i] += gains[j] * values[n]));
  });
  return y;
}

/** How many items have a key below `limit`, where the keys rise. */
function countBelow(items: Uint32Array, keyOf: (item: number) => number, limit: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle]) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
