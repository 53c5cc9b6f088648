// The sums that every correlation is made of, by whichever route is cheapest.
import { conjugated } from "../core/complex.js";
import { total } from "../core/reduce.js";
import { mapParts, type Samples } from "../core/vector.js";
import { convolution } from "../filtering/conv.js";
import { complexFft } from "../simd/complex-plan.js";
import { checkFftLength } from "../simd/dft.js";
import { fastLength } from "../simd/fast-length.js";
import { rightAngle } from "../simd/fft-convolve.js";
import { type Heap, withHeap } from "../simd/heap.js";
import type { Address } from "../simd/kernels.js";
import { FOURIER } from "../simd/modules/fourier.js";
import { halfBins, realFft } from "../simd/real-plan.js";
import { uncleared } from "../simd/uncleared.js";

/** With fewer lags or terms, or fewer products in all, direct sums are about as fast, and exact on integers. */
const FFT_FROM_SIDE = 48;
const FFT_FROM_PRODUCTS = 2 ** 17;
/** Pieces of at least this length keep the transforms efficient, and still fit in the cache. */
const SHORTEST_PIECE = 2 ** 12;

type Pair = readonly [Address, Address];

/** Transforms of `nfft` points, which are real-input ones for real signals. */
interface Transforms {
  readonly bins: number;
  /** The spectrum of `count` samples of x from `start`, into `to`. */
  forward(x: Samples, start: number, count: number, to: Pair): void;
  /** The first `count` samples of the signal that has this spectrum. */
  inverse(from: Pair, count: number): Samples;
}

function transforms(heap: Heap, nfft: number, isReal: boolean): Transforms {
  const load = (to: Address, part: Float64Array | undefined, start: number, count: number): void => {
    if (part) heap.writeSpan(to, part, start, count);
    heap.clear(part ? to + 8 * count : to, part ? nfft - count : nfft);
  };
  if (isReal) {
    const plan = realFft(heap, nfft);
    const signal = heap.alloc(nfft);
    return {
      bins: halfBins(nfft),
      forward(x, start, count, to) {
        load(signal, x.re, start, count);
        plan.forward(signal, ...to);
      },
      inverse(from, count) {
        plan.inverse(...from, signal);
        return { re: heap.read(signal, count) };
      },
    };
  }
  const transform = complexFft(heap, nfft);
  const [re, im] = [heap.alloc(nfft), heap.alloc(nfft)];
  return {
    bins: nfft,
    forward(x, start, count, to) {
      load(re, x.re, start, count);
      load(im, x.im, start, count);
      transform(re, im, ...to);
    },
    inverse(from, count) {
      transform(from[1], from[0], im, re);
      for (const part of [re, im]) heap.kernels(FOURIER).scale(part, count, 1 / nfft);
      return { re: heap.read(re, count), im: heap.read(im, count) };
    },
  };
}

/**
 * The inverse transform of the cross-spectrum. For few lags of long signals, the cross-spectra of short pieces are
 * added up first (Rader, 1970).
 */
function byFft(fn: string, x: Samples, y: Samples, first: number, count: number): Samples {
  const [nx, ny] = [x.re.length, y.re.length];
  // In one piece, lags that are not asked for may wrap round onto one another.
  const atOnce = fastLength(Math.max(nx - first, ny + first + count - 1, ny, count));
  const inPieces = 2 ** Math.ceil(Math.log2(Math.max(4 * count, SHORTEST_PIECE)));
  const nfft = Math.min(atOnce, inPieces);
  const step = nfft === atOnce ? ny : nfft - count + 1;
  checkFftLength(fn, nfft);
  return withHeap(fn, (heap) => {
    const fft = transforms(heap, nfft, !x.im && !y.im);
    const pair = (): Pair => [heap.zeros(fft.bins), heap.zeros(fft.bins)];
    const [u, sum] = [pair(), pair()];
    if (x === y && first === 0 && nfft === atOnce) {
      fft.forward(x, 0, nx, u);
      heap.kernels(FOURIER).addPower(...u, fft.bins, sum[0]);
      return fft.inverse(sum, count);
    }
    const v = pair();
    for (let start = 0; start < ny; start += step) {
      fft.forward(x, start + first, nfft, u);
      fft.forward(y, start, step, v);
      heap.kernels(FOURIER).addCrossPower(...u, ...v, fft.bins, ...sum);
    }
    return fft.inverse(sum, count);
  });
}

export function allFinite({ re, im }: Samples): boolean {
  return Number.isFinite(total(re) + (im ? total(im) : 0));
}

/** Σ x[i + lag] · conj(y[i]) for `count` lags from `first`. A NaN or an infinity makes every sum NaN, as in an FFT. */
export function laggedProducts(fn: string, x: Samples, y: Samples, first: number, count: number): Samples {
  const terms = Math.min(x.re.length, y.re.length);
  const isLarge = Math.min(terms, count) >= FFT_FROM_SIDE && terms * count >= FFT_FROM_PRODUCTS;
  // Many lags of a short signal in a long one are a filtering job, which `convolution` does in blocks.
  const suitsFft = isLarge && count < 8 * terms;
  // Most of the lags of two real signals are one convolution.
  if (suitsFft && x !== y && !x.im && !y.im && 2 * count > Math.max(x.re.length, y.re.length)) {
    const re = uncleared(count);
    if (withHeap(fn, (heap) => rightAngle(fn, heap, x.re, y.re, y.re.length - 1 + first, re, true)))
      return { re };
  }
  if (!allFinite(x) || (y !== x && !allFinite(y))) {
    return mapParts(x.im ? x : y, () => new Float64Array(count).fill(NaN));
  }
  if (suitsFft) return byFft(fn, x, y, first, count);
  const reversed = mapParts(conjugated(y), (part) => part.toReversed());
  return convolution(fn, x, reversed, y.re.length - 1 + first, count);
}
