import {
  type ComplexVector,
  complexVector,
  complexZeros,
  mapChannels,
  type PerChannel,
  resized,
  type Signals,
} from "../core/vector.js";
import { readApart, writeApart } from "../simd/apart.js";
import { checkFftLength } from "../simd/dft.js";
import { withHeap } from "../simd/heap.js";
import { FOURIER } from "../simd/modules/fourier.js";
import { halfBins, realFft } from "../simd/real-plan.js";
import { transformLength } from "./fft.js";

/** The analytic signal of x, cut or padded with zeros to n samples. */
export function analyticSignal(fn: string, x: Float64Array, n: number = x.length): ComplexVector {
  if (n === 0) return complexZeros(0);
  checkFftLength(fn, n);
  return withHeap(fn, (heap) => {
    const plan = realFft(heap, n);
    const bins = halfBins(n);
    const [re, im] = [heap.alloc(bins), heap.alloc(bins)];
    writeApart(heap, x, n, re, im);
    plan.forwardApart(re, im, re, im);
    // A NaN or an infinity anywhere shows in bin 0, and leaves no sample of the result defined.
    if (!Number.isFinite(heap.values[re / 8])) {
      return complexVector(new Float64Array(n).fill(NaN), new Float64Array(n).fill(NaN));
    }
    // Times −j, the parts change places. Bin 0 and the Nyquist bin become imaginary, and so drop out.
    heap.kernels(FOURIER).scale(re, bins, -1);
    plan.inverseApart(im, re);
    return complexVector(n === x.length ? new Float64Array(x) : resized(x, n), readApart(heap, im, re, n));
  });
}

/**
 * The analytic signal: x as the real part and its Hilbert transform, which is x with every frequency
 * delayed by a quarter of a cycle, as the imaginary part. It has no negative frequencies, so its `abs`
 * is the envelope and its `angle` the instantaneous phase. With `n`, x is first cut or padded with zeros.
 *
 * The spectrum is that of Marple (1999), reached by two real-input FFTs. It treats x as one period of a
 * periodic signal, so the ends ripple unless they join smoothly. As in MATLAB, the imaginary part of a
 * complex x is ignored.
 *
 * @example
 * ```ts
 * const z = hilbert([1, 0, -1, 0]);
 * z.im; // [0, 1, 0, -1], a cosine has become a sine
 * abs(z); // [1, 1, 1, 1]
 * ```
 */
export function hilbert<X extends Signals>(x: X, n?: number): PerChannel<X, ComplexVector> {
  const length = transformLength("hilbert", n);
  return mapChannels("hilbert", "x", x, ({ re }) => analyticSignal("hilbert", re, length));
}
