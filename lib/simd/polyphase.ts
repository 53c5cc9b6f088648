import { withHeap } from "./heap.js";
import { ASSORTED } from "./modules/assorted.js";
import { uncleared } from "./uncleared.js";

/** The largest factor up or down. Positions at the high rate then stay exact in a double. */
export const MAX_FACTOR: number = 2 ** 24;

/** A block has about this many inputs or outputs, so that both stay in the first cache. */
const BLOCK = 2 ** 10;
const MAX_BLOCK = 2 ** 20;

/** A filter between an upsampler by p and a downsampler by q. */
export interface Polyphase {
  /** The taps of each of the p phases in turn, reversed. */
  readonly bank: Float64Array;
  readonly p: number;
  readonly q: number;
  /** The most inputs that one output depends on. */
  readonly reach: number;
}

export function splitPhases(h: Float64Array, p: number, q: number): Polyphase {
  const bank = new Float64Array(h.length);
  for (let phase = 0, next = 0; next < h.length; phase++) {
    const last = h.length - 1 - ((h.length - 1 - phase) % p);
    for (let k = last; k >= 0; k -= p) bank[next++] = h[k];
  }
  return { bank, p, q, reach: Math.ceil(h.length / p) };
}

/**
 * Samples start, start + q, … of the convolution of the filter with x upsampled by p: `count` of them. No product with an
 * inserted zero is formed, and no output that would be dropped.
 */
export function runPolyphase(
  fn: string,
  { bank, p, q, reach }: Polyphase,
  x: Float64Array,
  start: number,
  count: number,
): Float64Array {
  const y = uncleared(count);
  if (count === 0) return y;
  // The kernel works on four outputs of each phase at once.
  const rounds = 4 * Math.ceil(BLOCK / Math.max(p, q) / 2);
  const size = Math.min(count, rounds * p, Math.ceil(MAX_BLOCK * Math.min(1, p / q)));
  withHeap(fn, (heap) => {
    const taps = heap.copyOf(bank);
    const [input, output] = [heap.alloc(reach + Math.ceil(((size - 1) * q) / p) + 1), heap.alloc(size)];
    for (let done = 0; done < count; done += size) {
      const n = Math.min(size, count - done);
      const position = start + done * q;
      const phase = position % p;
      const newest = (position - phase) / p;
      heap.writeSpan(input, x, newest - reach + 1, reach + Math.floor((phase + (n - 1) * q) / p));
      heap.kernels(ASSORTED).polyphase(input + 8 * (reach - 1), taps, bank.length, p, q, phase, n, output);
      y.set(heap.view(output, n), done);
    }
  });
  return y;
}
