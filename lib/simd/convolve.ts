import { largest } from "../core/reduce.js";
import { convolveByFft, type DirectSums } from "./fft-convolve.js";
import { type Heap, withHeap } from "./heap.js";
import { FILTERING } from "./modules/filtering.js";
import { uncleared } from "./uncleared.js";

const BLOCK = 2 ** 12;
/** With fewer taps, or fewer products in all, the direct sum is about as fast as the FFT, and exact on integers. */
const FFT_FROM_TAPS = 40;
const FFT_FROM_PRODUCTS = 2 ** 20;

/** `count` samples of the full convolution of x and h, from index `start`. */
export function convolve(
  fn: string,
  x: Float64Array,
  h: Float64Array,
  start: number,
  count: number,
): Float64Array {
  if (h.length > x.length) return convolve(fn, h, x, start, count);
  if (h.length === 0 || count === 0) return new Float64Array(count);
  if (!Number.isFinite(largest(h))) return unpadded(x, h, start, new Float64Array(count));
  const y = uncleared(count);
  const byFft = Math.min(h.length, count) >= FFT_FROM_TAPS && h.length * count >= FFT_FROM_PRODUCTS;
  withHeap(fn, (heap) => {
    let sums: DirectSums | undefined;
    const direct: DirectSums = (first, length) => (sums ??= directSums(heap, x, h, start, y))(first, length);
    if (byFft) convolveByFft(fn, heap, x, h, start, y, direct);
    else direct(0, count);
  });
  return y;
}

function directSums(
  heap: Heap,
  x: Float64Array,
  h: Float64Array,
  start: number,
  y: Float64Array,
): DirectSums {
  const size = Math.min(BLOCK, y.length);
  const [reversed, input, output] = [heap.copyOf(h), heap.alloc(size + h.length), heap.alloc(size)];
  heap.view(reversed, h.length).reverse();
  return (first, length) => {
    for (let done = first; done < first + length; done += size) {
      const count = Math.min(size, first + length - done);
      heap.writeSpan(input, x, start + done - (h.length - 1), count + h.length - 1);
      heap.kernels(FILTERING).fir(input, reversed, h.length, count, output);
      y.set(heap.view(output, count), done);
    }
  };
}

/** The kernels pad x with zeros, and 0 · NaN is NaN; this sum has only the terms that exist. */
function unpadded(x: Float64Array, h: Float64Array, start: number, y: Float64Array): Float64Array {
  for (let i = 0; i < y.length; i++) {
    const n = start + i;
    for (let k = Math.max(0, n - x.length + 1); k <= Math.min(n, h.length - 1); k++) y[i] += h[k] * x[n - k];
  }
  return y;
}
