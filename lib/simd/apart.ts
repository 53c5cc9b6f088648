// Moves a real signal to and from the heap as its even and odd samples, a block at a time.
import { BLOCK, type Heap, inBlocks } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER } from "./modules/fourier.js";
import { uncleared } from "./uncleared.js";

/** x is cut, or padded with zeros, to n samples. */
export function writeApart(heap: Heap, x: Float64Array, n: number, even: Address, odd: Address): void {
  const block = heap.alloc(Math.min(BLOCK, n));
  inBlocks(0, n, (at, count) => {
    heap.writeSpan(block, x, at, count);
    heap.kernels(FOURIER).deinterleave(block, Math.ceil(count / 2), even + 4 * at, odd + 4 * at);
  });
}

export function readApart(heap: Heap, even: Address, odd: Address, n: number): Float64Array {
  const [x, block] = [uncleared(n), heap.alloc(Math.min(BLOCK, n))];
  inBlocks(0, n, (at, count) => {
    heap.kernels(FOURIER).interleave(even + 4 * at, odd + 4 * at, Math.ceil(count / 2), block);
    x.set(heap.view(block, count), at);
  });
  return x;
}
