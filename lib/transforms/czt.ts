import { options, whole } from "../core/check.js";
import { fail } from "../core/errors.js";
import { at, cabs, carg, cexp, cmul, cnum, complexNumber, ONE, tabulateComplex } from "../core/scalar.js";
import {
  type Complex,
  type ComplexVector,
  complexVector,
  complexZeros,
  mapChannels,
  mapParts,
  notEmpty,
  type PerChannel,
  type Samples,
  type Signals,
} from "../core/vector.js";
import { complexFft } from "../simd/complex-plan.js";
import { checkFftLength, dft, MAX_FFT_LENGTH } from "../simd/dft.js";
import { fastLength } from "../simd/fast-length.js";
import { withHeap } from "../simd/heap.js";
import { FOURIER } from "../simd/modules/fourier.js";

/** Options of `czt`. The transform is evaluated at z = a · w^−k, for k from 0 to m − 1. */
export interface CztOptions {
  /** The number of points. Default: the length of x. */
  m?: number;
  /** The ratio of each point to the next. Default e^(−2πj / m), which goes once round the circle. */
  w?: number | Complex;
  /** The first point. Default 1. */
  a?: number | Complex;
}

/** The transform of signals of one length along one contour. */
export type ChirpZ = (x: Samples) => ComplexVector;

/** Off the unit circle a chirp's magnitude may span e to this power, which costs two digits. */
const MOST_GROWTH = 5;
/** Some seconds of work. */
const MOST_TILED_POINTS = 2 ** 26;

/** A point that is on the unit circle but for rounding is put exactly on it, since its high powers would drift off. */
function logarithm(z: Complex): Complex {
  const radius = cabs(z);
  return cnum(Math.abs(radius - 1) <= Number.EPSILON ? 0 : Math.log(radius), carg(z));
}

/** w^p · a^−q, from the logarithms of w and a. */
function spiral(logW: Complex, p: number, logA: Complex, q: number): Complex {
  return cexp(cnum(p * logW.re - q * logA.re, p * logW.im - q * logA.im));
}

/** Since ik = (i² + k² − (k − i)²) / 2, the sum is a convolution with a chirp, between two products with one. */
function bluestein(fn: string, n: number, m: number, logW: Complex, logA: Complex): ChirpZ {
  const nfft = fastLength(n + m - 1);
  checkFftLength(fn, nfft);
  const chirp = tabulateComplex(Math.max(n, m), (k) => spiral(logW, (k * k) / 2, logA, 0));
  const first = (count: number): ComplexVector =>
    complexVector(chirp.re.subarray(0, count), chirp.im.subarray(0, count));
  const startsAtOne = logA.re === 0 && logA.im === 0;
  const before = startsAtOne ? first(n) : tabulateComplex(n, (i) => spiral(logW, (i * i) / 2, logA, i));
  const reciprocal = complexZeros(nfft);
  for (let k = 1 - n; k < m; k++) {
    const [re, im] = [chirp.re[Math.abs(k)], chirp.im[Math.abs(k)]];
    const divisor = nfft * (re * re + im * im);
    reciprocal.re[k < 0 ? nfft + k : k] = re / divisor;
    reciprocal.im[k < 0 ? nfft + k : k] = -im / divisor;
  }
  const kernel = dft(fn, reciprocal);
  return (x) =>
    withHeap(fn, (heap) => {
      const transform = complexFft(heap, nfft);
      const [re, im] = [heap.copyOf(x.re, nfft), x.im ? heap.copyOf(x.im, nfft) : heap.zeros(nfft)];
      const [binsRe, binsIm] = [heap.alloc(nfft), heap.alloc(nfft)];
      const multiply = (uRe: number, uIm: number, by: ComplexVector): void => {
        heap
          .kernels(FOURIER)
          .multiplyComplex(uRe, uIm, heap.copyOf(by.re), heap.copyOf(by.im), by.length, uRe, uIm);
      };
      multiply(re, im, before);
      heap.clear(re + 8 * n, nfft - n);
      heap.clear(im + 8 * n, nfft - n);
      transform(re, im, binsRe, binsIm);
      multiply(binsRe, binsIm, kernel);
      transform(binsIm, binsRe, im, re);
      multiply(re, im, first(m));
      return complexVector(heap.read(re, m), heap.read(im, m));
    });
}

/** A spiral in square tiles of samples and points, each so small that its chirp keeps its precision. */
function tiled(fn: string, n: number, m: number, logW: Complex, logA: Complex, side: number): ChirpZ {
  if ((n * m) / side > MOST_TILED_POINTS) {
    const radius = Math.exp(logW.re).toPrecision(6);
    fail(fn, `|w| = ${radius} is too steep a spiral for ${n} samples at ${m} points; bring |w| nearer to 1`);
  }
  return (x) => {
    const y = complexZeros(m);
    for (let first = 0; first < m; first += side) {
      const start = cnum(logA.re - first * logW.re, logA.im - first * logW.im);
      const tile = bluestein(fn, Math.min(side, n), Math.min(side, m - first), logW, start);
      for (let offset = 0; offset < n; offset += side) {
        const sums = tile(mapParts(x, (part) => part.subarray(offset, offset + side)));
        for (let k = first; k < first + sums.length; k++) {
          const term = cmul(at(sums, k - first), spiral(logW, offset * k, logA, offset));
          y.re[k] += term.re;
          y.im[k] += term.im;
        }
      }
    }
    return y;
  };
}

/** Once round a circle, the transform is the DFT of x[i] · a^−i, wrapped onto m samples. */
function fullCircle(fn: string, n: number, m: number, logA: Complex): ChirpZ {
  return (x) => {
    const wrapped = complexZeros(m);
    for (let i = 0; i < n; i++) {
      const term = cmul(at(x, i), spiral(logA, 0, logA, i));
      wrapped.re[i % m] += term.re;
      wrapped.im[i % m] += term.im;
    }
    return dft(fn, wrapped);
  };
}

/** Prepares the transform of n samples at the m points a · w^−k. Without w, they go once round the circle. */
export function chirpZ(fn: string, n: number, m: number, w?: Complex, a: Complex = ONE): ChirpZ {
  if (!w) return fullCircle(fn, n, m, logarithm(a));
  const [logW, logA] = [logarithm(w), logarithm(a)];
  const side = Math.floor(Math.sqrt((2 * MOST_GROWTH) / Math.abs(logW.re))) + 1;
  return side >= Math.max(n, m) ? bluestein(fn, n, m, logW, logA) : tiled(fn, n, m, logW, logA, side);
}

function nonzero(name: string, value: unknown): Complex | undefined {
  if (value === undefined) return undefined;
  const z = complexNumber("czt", name, value);
  return cabs(z) > 0
    ? z
    : fail("czt", `${name} must not be 0; a point on the unit circle is polar(1, angle)`);
}

/**
 * The chirp z-transform: X(z) = Σ x[i] · z^−i at m points along an arc or a spiral, z = a · w^−k. An arc
 * of the unit circle zooms in on a band of the spectrum. With no options it is the `fft`.
 *
 * It is a convolution with a chirp (Rabiner, Schafer and Rader, 1969). Off the unit circle that chirp
 * grows as |w|^(k²/2) and would swamp the answer, so a long spiral is done in pieces, which keeps it
 * accurate.
 *
 * @example
 * ```ts
 * // 101 points from 100 to 150 Hz, at a sample rate of 1 kHz.
 * const x = cos(mul(2 * Math.PI * 123.5, timevector(500, 1000)));
 * const [w, a] = [polar(1, (-2 * Math.PI * 0.5) / 1000), polar(1, (2 * Math.PI * 100) / 1000)];
 * 100 + 0.5 * argmax(abs(czt(x, { m: 101, w, a }))); // 123.5
 * ```
 */
export function czt<X extends Signals>(x: X, opts?: CztOptions): PerChannel<X, ComplexVector> {
  const given = options("czt", opts, ["m", "w", "a"]);
  const m = given.m === undefined ? undefined : whole("czt", "m", given.m, 1, MAX_FFT_LENGTH);
  const [w, a] = [nonzero("w", given.w), nonzero("a", given.a)];
  let plan: { n: number; transform: ChirpZ } | undefined;
  return mapChannels("czt", "x", x, (channel) => {
    const n = notEmpty("czt", "x", channel).re.length;
    if (plan?.n !== n) plan = { n, transform: chirpZ("czt", n, m ?? n, w, a) };
    return plan.transform(channel);
  });
}
