import { circleLength, circularConvolution } from "./circular.js";
import { type ComplexFft, cooleyTukey } from "./cooley-tukey.js";
import type { Heap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER } from "./modules/fourier.js";
import { PAIR, primeFactors } from "./radices.js";
import { twiddles } from "./twiddles.js";

/** A pass of prime radix r costs r operations a point; above this, Bluestein's three transforms are cheaper. */
const LARGEST_RADIX = 127;

export function hasSmallFactors(n: number): boolean {
  return primeFactors(n).every((prime) => prime <= LARGEST_RADIX);
}

/** The plan for a complex FFT of any length. */
export function complexFft(heap: Heap, n: number): ComplexFft {
  return heap.plan(`complex ${n}`, () => (hasSmallFactors(n) ? cooleyTukey : bluestein)(heap, n));
}

/** Bluestein: since jk = (j² + k² − (k − j)²) / 2, a DFT is a convolution with a chirp, which may take a fast length. */
function bluestein(heap: Heap, n: number): ComplexFft {
  const kernels = heap.kernels(FOURIER);
  const m = circleLength(2 * n - 1);
  const circle = circularConvolution(heap, m);
  const chirp = twiddles(heap, 2 * n, n, (k) => (k * k) % (2 * n));
  const [work, factors] = [heap.zeros(2 * m), heap.alloc(3 * m)];
  const { values } = heap;
  const slot = (pairs: Address, k: number): number => pairs / 8 + 2 * k - (k & 1);
  for (let k = 0; k < n; k++) {
    const [from, to, opposite] = [slot(chirp, k), slot(work, k), slot(work, (m - k) % m)];
    values[to] = values[opposite] = values[from];
    values[to + 2] = values[opposite + 2] = -values[from + 2];
  }
  circle.prepare(work, factors);
  const filled = work + Math.ceil(n / 2) * PAIR;

  return (xRe, xIm, yRe, yIm) => {
    kernels.packTimes(xRe, xIm, chirp, work, filled);
    if (n % 2 === 1) heap.values[slot(work, n)] = heap.values[slot(work, n) + 2] = 0;
    heap.clear(filled, 2 * m - (filled - work) / 8);
    circle.convolve(work, factors);
    // With the parts exchanged, a product with the chirp is one with its conjugate.
    kernels.unpackTimes(work, filled, chirp, 1, -1, yIm, yRe);
  };
}
