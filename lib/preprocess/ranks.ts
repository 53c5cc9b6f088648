// Running order statistics, in O(log k) a sample for a window of k.
import { selected } from "../core/select.js";
import { lowerBound } from "../multirate/curve.js";
import { LONGEST_MEDIAN, slidingMedian } from "../simd/median.js";
import type { Spans } from "./windows.js";

/** The median absolute deviation of a Gaussian is its standard deviation divided by this. */
export const MAD_TO_SIGMA = 1.482602218505602;

/** Up to this many values, shifting a sorted array is faster than walking a tree. */
const SHORT = 1024;
/** The kernel gets this many windows at a time. */
const BLOCK = 2 ** 13;

/** The values in a window, in rising order. */
interface Ranking {
  add(value: number): void;
  remove(value: number): void;
  /** The value with `rank` others below it. */
  at(rank: number): number;
}

class SortedRanking implements Ranking {
  readonly #values: Float64Array;
  #size = 0;

  constructor(capacity: number) {
    this.#values = new Float64Array(capacity);
  }

  add(value: number): void {
    const values = this.#values;
    let i = this.#size++;
    if (i > 32) {
      const end = i;
      i = lowerBound(values, value, end);
      values.copyWithin(i + 1, i, end);
    }
    for (; i > 0 && values[i - 1] > value; i--) values[i] = values[i - 1];
    values[i] = value;
  }

  remove(value: number): void {
    const values = this.#values;
    const last = --this.#size;
    let i = lowerBound(values, value, last);
    if (last > 32) values.copyWithin(i, i + 1, last + 1);
    else for (; i < last; i++) values[i] = values[i + 1];
  }

  at(rank: number): number {
    return this.#values[rank];
  }
}

/** A Fenwick tree that counts which of a known set of values are in the window. */
class CountedRanking implements Ranking {
  readonly #values: Float64Array;
  readonly #counts: Int32Array;

  constructor(candidates: Float64Array) {
    this.#values = selected(candidates, (value) => !Number.isNaN(value)).sort();
    this.#counts = new Int32Array(2 ** Math.ceil(Math.log2(candidates.length + 1)));
  }

  add(value: number, change = 1): void {
    const counts = this.#counts;
    for (let i = lowerBound(this.#values, value) + 1; i < counts.length; i += i & -i) counts[i] += change;
  }

  remove(value: number): void {
    this.add(value, -1);
  }

  at(rank: number): number {
    const counts = this.#counts;
    let i = 0;
    for (let step = counts.length >> 1; step > 0; step >>= 1) {
      if (counts[i + step] <= rank) rank -= counts[(i += step)];
    }
    return this.#values[i];
  }
}

/** Slides the window along x, and shows `visit` each one that has a median. */
function slide(
  x: Float64Array,
  spans: Spans,
  omitNan: boolean,
  visit: (i: number, window: Ranking, size: number) => void,
): void {
  // Each stretch of a few windows' length is ranked afresh, so the tree's depth follows the window and not the signal.
  for (let i = 0; i < spans.count;) {
    let start = spans.start(i);
    const stop = Math.min(i + Math.max(2 * (spans.end(i) - start), 16 * SHORT), spans.count);
    let widest = 0;
    for (let j = i; j < stop; j++) widest = Math.max(widest, spans.end(j) - spans.start(j));
    const window =
      widest <= SHORT
        ? new SortedRanking(widest)
        : new CountedRanking(x.subarray(start, spans.end(stop - 1)));
    for (let end = start, missing = 0; i < stop; i++) {
      for (const first = spans.start(i); start < first; start++) {
        if (Number.isNaN(x[start])) missing--;
        else window.remove(x[start]);
      }
      for (const last = spans.end(i); end < last; end++) {
        if (Number.isNaN(x[end])) missing++;
        else window.add(x[end]);
      }
      if (omitNan ? missing < end - start : missing === 0) visit(i, window, end - start - missing);
    }
  }
}

function medianOf(window: Ranking, size: number): number {
  const upper = window.at(size >> 1);
  return size % 2 === 1 ? upper : window.at((size >> 1) - 1) / 2 + upper / 2;
}

export function runningMedian(x: Float64Array, spans: Spans, omitNan: boolean): Float64Array {
  const y = new Float64Array(spans.count);
  const byRanking = (from: number, to: number): void => {
    const part = y.subarray(from, to).fill(NaN);
    const own: Spans = {
      count: part.length,
      start: (i) => spans.start(from + i),
      end: (i) => spans.end(from + i),
    };
    slide(x, own, omitNan, (i, window, size) => (part[i] = medianOf(window, size)));
  };
  let done = 0;
  if (spans.whole && spans.whole.length <= Math.min(LONGEST_MEDIAN, x.length)) {
    // The kernel takes the whole windows, but for the blocks that have a NaN.
    const { length, first } = spans.whole;
    byRanking(0, first);
    for (let start = 0; start + length <= x.length; start += BLOCK) {
      const block = x.subarray(start, start + BLOCK + length - 1);
      const from = first + start;
      done = from + block.length - length + 1;
      if (!slidingMedian(block, length, y.subarray(from, done))) byRanking(from, done);
    }
  }
  byRanking(done, y.length);
  return y;
}

/**
 * The values that are nearest to `center` are a run in rank. This is the first rank from which a run of `steps` more
 * reaches as far above the center as below it. It seldom moves, so the search begins beside `guess`.
 */
function balancedRun(window: Ranking, size: number, center: number, steps: number, guess: number): number {
  let low = 0;
  let high = size - 1 - steps;
  for (let probe = guess, tries = 0; low < high; tries++) {
    if (tries > 2 || probe < low || probe >= high) probe = (low + high) >> 1;
    if (window.at(probe + steps) - center >= center - window.at(probe)) high = probe--;
    else low = ++probe;
  }
  return low;
}

/** The median of each window, and the median of its absolute deviations from that. */
export function runningSpread(
  x: Float64Array,
  spans: Spans,
  omitNan: boolean,
): { median: Float64Array; mad: Float64Array } {
  const median = new Float64Array(spans.count).fill(NaN);
  const mad = median.slice();
  let run = 0;
  const deviation = (window: Ranking, size: number, center: number, rank: number): number => {
    run = balancedRun(window, size, center, rank, run);
    const reach = Math.max(window.at(run + rank) - center, center - window.at(run));
    return run === 0 ? reach : Math.min(reach, center - window.at(run - 1));
  };
  slide(x, spans, omitNan, (i, window, size) => {
    const center = (median[i] = medianOf(window, size));
    const upper = deviation(window, size, center, size >> 1);
    mad[i] = size % 2 === 1 ? upper : deviation(window, size, center, (size >> 1) - 1) / 2 + upper / 2;
  });
  return { median, mad };
}
