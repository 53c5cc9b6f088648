import { withHeap } from "./heap.js";
import { ASSORTED } from "./modules/assorted.js";
import { uncleared } from "./uncleared.js";

/** The doubles of a peak's record, as `assembly/peak.ts` lays them out. */
const FIELDS = 5;
// As in `assembly/peak-widths.ts`.
const SAMPLES_PER_MINIMUM = 256;
const ROWS = 1024;
const COLUMN = ROWS + 8;
const COLUMNS = ["indices", "pks", "prominences", "widthLevels", "locs", "widthStarts", "widths"] as const;

/** What a peak must have to be measured, and how it is measured. */
export interface PeakTests {
  readonly minPeakHeight: number;
  readonly minPeakProminence: number;
  readonly threshold: number;
  readonly halfHeight: boolean;
  /** Where the samples lie, if they are not evenly spaced at the rate `fs`. */
  readonly x: Float64Array | undefined;
  readonly fs: number | undefined;
}

export type MeasuredPeaks = Record<(typeof COLUMNS)[number], Float64Array>;

/** The peaks that pass the tests, in the order of the signal. */
export function measurePeaks(fn: string, signal: Float64Array, tests: PeakTests): MeasuredPeaks {
  const { minPeakHeight, minPeakProminence, threshold, halfHeight, x, fs = 1 } = tests;
  const n = signal.length;
  return withHeap(fn, (heap) => {
    const kernels = heap.kernels(ASSORTED);
    const y = heap.alloc(n + 2) + 8;
    heap.writeSpan(y, signal, 0, n);
    heap.values[y / 8 - 1] = heap.values[y / 8 + n] = NaN;
    // The turns are addresses, two to a double. The kernel uses the place before them, and the one before the records.
    const turns = heap.alloc(Math.ceil(n / 2) + 3) + 8;
    const found = kernels.findTurns(y, n, turns);
    const records = heap.alloc(FIELDS * (found + 1)) + 8 * FIELDS;
    kernels.surveyPeaks(y, n, turns, records);
    // A negative peak has no half height.
    const heightAbove = halfHeight ? Math.max(minPeakHeight, -Number.MIN_VALUE) : minPeakHeight;
    const allPass = heightAbove === -Infinity && minPeakProminence === 0 && threshold === 0;
    const count = allPass
      ? found
      : kernels.keepPeaks(y, records, found, heightAbove, minPeakProminence, threshold);

    const blocks = Math.ceil(n / SAMPLES_PER_MINIMUM);
    const [places, minima, rows] = [
      x ? heap.copyOf(x) : 0,
      heap.alloc(blocks),
      heap.alloc(COLUMNS.length * COLUMN),
    ];
    heap.view(minima, blocks).fill(NaN);
    const peaks = Object.fromEntries(COLUMNS.map((name) => [name, uncleared(count)])) as MeasuredPeaks;
    for (let from = 0; from < count; from += ROWS) {
      const to = Math.min(from + ROWS, count);
      kernels.measureWidths(y, n, places, fs, records, count, from, to, halfHeight, minima, rows);
      COLUMNS.forEach((name, i) => peaks[name].set(heap.view(rows + 8 * i * COLUMN, to - from), from));
    }
    return peaks;
  });
}
