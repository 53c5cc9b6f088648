// Whole transforms, from vectors to vectors. The input is cut or padded with zeros to n points.
import { fail } from "../core/errors.js";
import { type ComplexVector, complexVector, complexZeros, type Samples } from "../core/vector.js";
import { readApart, writeApart } from "./apart.js";
import { complexFft } from "./complex-plan.js";
import { withHeap } from "./heap.js";
import { longFft } from "./long-fft.js";
import { FOURIER } from "./modules/fourier.js";
import { halfBins, realFft } from "./real-plan.js";

/** The longest transform: its buffers and twiddles take 3 of WebAssembly's 4 GiB. */
export const MAX_FFT_LENGTH: number = 2 ** 26;

export function checkFftLength(fn: string, n: number): void {
  if (n > MAX_FFT_LENGTH) fail(fn, `a transform of ${n} points is above the limit of ${MAX_FFT_LENGTH}`);
}

export function dft(fn: string, x: Samples, n: number = x.re.length): ComplexVector {
  return x.im ? complexDft(fn, x.re, x.im, n, 1) : realDft(fn, x.re, n, n);
}

export function inverseDft(fn: string, x: Samples, n: number = x.re.length): ComplexVector {
  const { re, im } = complexDft(fn, x.im ?? new Float64Array(0), x.re, n, 1 / n);
  return complexVector(im, re);
}

/** Bins 0 to n / 2 of the transform of a real signal. */
export function halfDft(fn: string, x: Float64Array, n: number = x.length): ComplexVector {
  return realDft(fn, x, n, halfBins(n));
}

/** The n real samples whose half spectrum is `half`. */
export function inverseHalfDft(fn: string, half: Samples, n: number): Float64Array {
  if (n === 0) return new Float64Array(0);
  checkFftLength(fn, n);
  return withHeap(fn, (heap) => {
    const plan = realFft(heap, n);
    const re = heap.copyOf(half.re, halfBins(n));
    const im = half.im ? heap.copyOf(half.im, halfBins(n)) : heap.zeros(halfBins(n));
    plan.inverseApart(re, im);
    return readApart(heap, re, im, n);
  });
}

function complexDft(fn: string, re: Float64Array, im: Float64Array, n: number, gain: number): ComplexVector {
  if (n === 0) return complexZeros(0);
  checkFftLength(fn, n);
  return withHeap(fn, (heap) => {
    const long = longFft(heap, re, im, n, gain);
    if (long) return long;
    const transform = complexFft(heap, n);
    const [yRe, yIm] = [heap.copyOf(re, n), heap.copyOf(im, n)];
    transform(yRe, yIm, yRe, yIm);
    if (gain !== 1) for (const part of [yRe, yIm]) heap.kernels(FOURIER).scale(part, n, gain);
    return complexVector(heap.read(yRe, n), heap.read(yIm, n));
  });
}

function realDft(fn: string, x: Float64Array, n: number, bins: number): ComplexVector {
  if (n === 0) return complexZeros(0);
  checkFftLength(fn, n);
  return withHeap(fn, (heap) => {
    const plan = realFft(heap, n);
    const [yRe, yIm] = [heap.alloc(bins), heap.alloc(bins)];
    writeApart(heap, x, n, yRe, yIm);
    plan.forwardApart(yRe, yIm, yRe, yIm);
    if (bins === n) heap.kernels(FOURIER).mirror(yRe, yIm, n, yRe, yIm);
    return complexVector(heap.read(yRe, bins), heap.read(yIm, bins));
  });
}
