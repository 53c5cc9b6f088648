// The orthonormal cosine transforms of types 2 and 3, by one real FFT of the same length (Makhoul, 1980), and of type 4.
import { complexFft } from "./complex-plan.js";
import { checkFftLength } from "./dft.js";
import { type Heap, withHeap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER, type FourierKernels } from "./modules/fourier.js";
import { halfBins, type RealFft, realFft } from "./real-plan.js";
import { twiddles } from "./twiddles.js";

interface Work {
  readonly kernels: FourierKernels;
  readonly fft: RealFft;
  /** e^(−πj·k / 2n) from k = 1, which delays the signal by half a sample. */
  readonly w: Address;
  readonly signal: Address;
  readonly re: Address;
  readonly im: Address;
}

function inPlace(fn: string, x: Float64Array, transform: (heap: Heap, work: Work) => void): Float64Array {
  const n = x.length;
  checkFftLength(fn, n);
  return withHeap(fn, (heap) => {
    const fft = realFft(heap, n);
    const w = heap.plan(`cosine ${n}`, () => twiddles(heap, 4 * n, n >> 1, (lane) => 1 + lane));
    const [signal, re, im] = [heap.copyOf(x), heap.alloc(halfBins(n)), heap.alloc(halfBins(n))];
    transform(heap, { kernels: heap.kernels(FOURIER), fft, w, signal, re, im });
    return heap.read(signal, n);
  });
}

/** For two samples or more. */
export function dct2(fn: string, x: Float64Array): Float64Array {
  const n = x.length;
  return inPlace(fn, x, ({ values }, { kernels, fft, w, signal, re, im }) => {
    kernels.fold(signal, n, re, im);
    fft.forwardApart(re, im, re, im);
    const bins = halfBins(n);
    values[re / 8 + bins] = values[re / 8 + n - bins];
    values[im / 8 + bins] = -values[im / 8 + n - bins];
    kernels.toCosines(re, im, n, w, Math.sqrt(2 / n), signal);
    values[signal / 8] = values[re / 8] / Math.sqrt(n);
  });
}

/** The inverse of `dct2`. */
export function dct3(fn: string, y: Float64Array): Float64Array {
  const n = y.length;
  return inPlace(fn, y, ({ values }, { kernels, fft, w, signal, re, im }) => {
    kernels.fromCosines(signal, n, w, Math.sqrt(n / 2), re, im);
    values[re / 8] = y[0] * Math.sqrt(n);
    fft.inverseApart(re, im);
    kernels.unfold(re, im, n, signal);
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
