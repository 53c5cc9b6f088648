// The two ways to convolve real signals by FFT. Each writes samples of the full convolution, from `start`, to y.
import { circleLength, circularConvolution, rightAngleConvolution } from "./circular.js";
import { checkFftLength } from "./dft.js";
import { BLOCK, type Heap, inBlocks } from "./heap.js";
import type { Address } from "./kernels.js";
import { FILTERING } from "./modules/filtering.js";

/** Values between two halves of a block, which keep them out of each other's cache sets. */
const APART = 24;

/** Sums `count` samples from `first` directly. An FFT would spread a NaN or an infinity over all of its block. */
export type DirectSums = (first: number, count: number) => void;

/** Roughly the time of a transform. Past 2^15 points it no longer fits in the cache. */
function cost(n: number): number {
  return n * (Math.log2(n) + 2 + Math.max(Math.log2(n) - 15, 0));
}

/** By whichever way is quicker. h is finite, and no longer than x. */
export function convolveByFft(
  fn: string,
  heap: Heap,
  x: Float64Array,
  h: Float64Array,
  start: number,
  y: Float64Array,
  direct: DirectSums,
): void {
  const overlap = h.length - 1;
  const blockwise = (n: number): number => cost(n) * (1 + 2 * Math.ceil(y.length / (2 * (n - overlap))));
  let nfft = circleLength(overlap + Math.ceil(y.length / 2));
  for (let n = 2 ** Math.ceil(Math.log2(Math.max(2 * h.length, 512))); n < nfft; n *= 2) {
    if (blockwise(n) < blockwise(nfft) && blockwise(n) <= blockwise(2 * n)) nfft = n;
  }
  const atOnce = 3.5 * cost(rightAngleLength(x, h, start, y)) < blockwise(nfft);
  if (atOnce && rightAngle(fn, heap, x, h, start, y)) return;
  checkFftLength(fn, nfft);
  overlapSave(heap, x, h, start, y, nfft, direct);
}

/** Overlap-save. Since h is real, two blocks go through at once, as the real and the imaginary part. */
function overlapSave(
  heap: Heap,
  x: Float64Array,
  h: Float64Array,
  start: number,
  y: Float64Array,
  nfft: number,
  direct: DirectSums,
): void {
  const kernels = heap.kernels(FILTERING);
  const overlap = h.length - 1;
  const step = nfft - overlap;
  const circle = circularConvolution(heap, nfft);
  const [factors, work, block] = [heap.alloc(3 * nfft), heap.alloc(2 * nfft), heap.alloc(2 * nfft + APART)];
  heap.writeSpan(block, h, 0, 2 * nfft);
  kernels.packBlocks(block, block + 8 * nfft, 1, nfft, work);
  circle.prepare(work, factors);

  const second = block + 8 * (nfft + APART);
  const outputs = (): Float64Array[] => [block, second].map((half) => heap.view(half + 8 * overlap, step));
  let [firstHalf, secondHalf] = outputs();
  for (let done = 0; done < y.length; done += 2 * step) {
    const count = Math.min(2 * step, y.length - done);
    heap.writeSpan(block, x, start + done - overlap, nfft + step);
    circle.convolveSplit(block, block + 8 * step, block, second, work, factors);
    // Every value of a circular convolution depends on all of the input, so the first tells.
    if (!Number.isFinite(firstHalf[0] + secondHalf[0])) {
      direct(done, count);
      // That may have grown the memory.
      [firstHalf, secondHalf] = outputs();
      continue;
    }
    y.set(count < step ? firstHalf.subarray(0, count) : firstHalf, done);
    if (count > step)
      y.set(count < 2 * step ? secondHalf.subarray(0, count - step) : secondHalf, done + step);
  }
}

/** Samples that are not asked for may wrap round onto one another. */
function rightAngleLength(x: Float64Array, h: Float64Array, start: number, y: Float64Array): number {
  return circleLength(Math.max(x.length + h.length - 1 - start, start + y.length, x.length, h.length) / 2);
}

/**
 * The whole of a real convolution, as a complex one of half the length n. The second half of each
 * signal is its imaginary part, and what wraps round comes back as one too.
 * It writes nothing, and says so, if the result is not finite. `backwards` takes h from its end, for a correlation.
 */
export function rightAngle(
  fn: string,
  heap: Heap,
  x: Float64Array,
  h: Float64Array,
  start: number,
  y: Float64Array,
  backwards = false,
): boolean {
  const n = rightAngleLength(x, h, start, y);
  checkFftLength(fn, n);
  const kernels = heap.kernels(FILTERING);
  const convolve = rightAngleConvolution(heap, n);
  const [kernel, work, first, second] = [
    heap.alloc(2 * n),
    heap.alloc(2 * n),
    heap.alloc(BLOCK),
    heap.alloc(BLOCK),
  ];

  function load(signal: Float64Array, to: Address, reversed: boolean): void {
    inBlocks(0, n, (at, count) => {
      for (const [part, from] of [
        [first, at],
        [second, n + at],
      ]) {
        heap.writeSpan(part, signal, reversed ? signal.length - from - count : from, count);
        if (reversed && from < signal.length) kernels.reverse(part, count);
      }
      kernels.packBlocks(first, second, 1, count, to + 16 * at);
    });
  }
  load(h, kernel, backwards);
  load(x, work, false);
  convolve(work, kernel);
  if (!Number.isFinite(heap.values[work / 8] + heap.values[work / 8 + 2])) return false;

  function keep(from: Address, index: number, count: number): void {
    const [low, high] = [Math.max(index, start), Math.min(index + count, start + y.length)];
    if (low < high) y.set(heap.view(from + 8 * (low - index), high - low), low - start);
  }
  inBlocks(0, n, (at, count) => {
    kernels.unpack(work + 16 * at, work + 16 * (at + count), second, first);
    keep(first, at, count);
    keep(second, n + at, count);
  });
  return true;
}
