// The orthonormal cosine transforms of types 2 and 3, by one real FFT of the same length (Makhoul, 1980), and of type 4.
import { complexFft } from "./complex-plan.js";
import { checkFftLength } from "./dft.js";
import { BLOCK, type Heap, inBlocks, withHeap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER, type FourierKernels } from "./modules/fourier.js";
import { halfBins, type RealFft, realFft } from "./real-plan.js";
import { twiddles } from "./twiddles.js";
import { uncleared } from "./uncleared.js";

interface Work {
  readonly kernels: FourierKernels;
  readonly fft: RealFft;
  /** e^(−πj·k / 2n) from k = 1, which delays the signal by half a sample. */
  readonly w: Address;
  readonly re: Address;
  readonly im: Address;
  /** Two blocks, through which the signal and its transform come and go. */
  readonly low: Address;
  readonly high: Address;
}

/** Has `transform` fill in all of a new vector of n values. */
function transformed(
  fn: string,
  n: number,
  transform: (heap: Heap, work: Work, result: Float64Array) => void,
): Float64Array {
  checkFftLength(fn, n);
  const result = uncleared(n);
  withHeap(fn, (heap) => {
    const fft = realFft(heap, n);
    const w = heap.plan(`cosine ${n}`, () => twiddles(heap, 4 * n, n >> 1, (lane) => 1 + lane));
    const [re, im, low, high] = [halfBins(n), halfBins(n), BLOCK, BLOCK].map((count) => heap.alloc(count));
    transform(heap, { kernels: heap.kernels(FOURIER), fft, w, re, im, low, high }, result);
  });
  return result;
}

/** For two samples or more. */
export function dct2(fn: string, x: Float64Array): Float64Array {
  const n = x.length;
  return transformed(fn, n, (heap, { kernels, fft, w, re, im, low, high }, y) => {
    inBlocks(0, n, (at, count) => {
      heap.writeSpan(low, x, at, count);
      kernels.fold(low, at, count, n, re, im);
    });
    fft.forwardApart(re, im, re, im);
    y[0] = heap.values[re / 8] / Math.sqrt(n);
    inBlocks(1, halfBins(n), (k, count) => {
      kernels.toCosines(
        re + 8 * k,
        im + 8 * k,
        count,
        w + 16 * (k - 1),
        Math.sqrt(2 / n),
        low,
        high + 8 * count,
      );
      y.set(heap.view(high, count), n - k - count + 1);
      y.set(heap.view(low, count), k);
    });
  });
}

/** The inverse of `dct2`. */
export function dct3(fn: string, y: Float64Array): Float64Array {
  const n = y.length;
  return transformed(fn, n, (heap, { kernels, fft, w, re, im, low, high }, x) => {
    heap.values[re / 8] = y[0] * Math.sqrt(n);
    inBlocks(1, halfBins(n), (k, count) => {
      heap.writeSpan(low, y, k, count);
      heap.writeSpan(high, y, n - k - count + 1, count);
      kernels.fromCosines(
        re + 8 * k,
        im + 8 * k,
        count,
        w + 16 * (k - 1),
        Math.sqrt(n / 2),
        low,
        high + 8 * count,
      );
    });
    fft.inverseApart(re, im);
    inBlocks(0, n, (at, count) => {
      kernels.unfold(low, at, count, n, re, im);
      x.set(heap.view(low, count), at);
    });
  });
}

/**
 * For an even length. The even samples, and the odd ones backwards, are the two parts of a complex transform of half the
 * length, with the same twiddles before and after it for the half-sample shifts in time and frequency.
 */
export function evenDct4(fn: string, x: Float64Array): Float64Array {
  const [n, half] = [x.length, x.length / 2];
  checkFftLength(fn, n);
  return withHeap(fn, (heap) => {
    const kernels = heap.kernels(FOURIER);
    const transform = complexFft(heap, half);
    const w = heap.plan(`cosine 4 ${n}`, () => twiddles(heap, 16 * n, half, (lane) => 8 * lane + 1));
    const [signal, re, im] = [heap.copyOf(x), heap.alloc(half), heap.alloc(half)];
    const twiddle = (gain: number): void => {
      kernels.packBlocks(re, im, 1, half, signal);
      kernels.unpackTimes(signal, signal + 8 * n, w, gain, gain, re, im);
    };
    kernels.deinterleave(signal, half, re, im);
    heap.view(im, half).reverse();
    twiddle(1);
    transform(re, im, re, im);
    twiddle(Math.sqrt(2 / n));
    kernels.scale(im, half, -1);
    heap.view(im, half).reverse();
    kernels.interleave(re, im, half, signal);
    return heap.read(signal, n);
  });
}
