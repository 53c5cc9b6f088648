import { withHeap } from "./heap.js";
import { ASSORTED } from "./modules/assorted.js";

/** The kernel's time grows with the window; beyond this one, a ranking by comparisons is faster. */
export const LONGEST_MEDIAN = 512;

/** Sets y[i] to the median of the `length` samples from x[i] on. If x has a NaN it does nothing, and gives false. */
export function slidingMedian(x: Float64Array, length: number, y: Float64Array): boolean {
  return withHeap("movmedian", (heap) => {
    const half = Math.ceil(y.length / 2);
    const input = heap.copyOf(x, 2 * half + length - 1);
    if (heap.kernels(ASSORTED).hasNan(input, x.length)) return false;
    const [sorted, output] = [heap.alloc(2 * (length + 4)), heap.alloc(2 * half)];
    heap.kernels(ASSORTED).slidingMedian(input, length, half, sorted, output);
    y.set(heap.view(output, y.length));
    return true;
  });
}
