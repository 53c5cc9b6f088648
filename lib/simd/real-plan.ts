import { complexFft } from "./complex-plan.js";
import type { Heap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER } from "./modules/fourier.js";
import { twiddles } from "./twiddles.js";

/** The transforms between n real samples and bins 0 to n / 2 of their spectrum. */
export interface RealFft {
  /** Keeps x. */
  forward(x: Address, yRe: Address, yIm: Address): void;
  /** Overwrites the spectrum, and ignores the imaginary parts that must be zero. */
  inverse(yRe: Address, yIm: Address, x: Address): void;
  /** From the even and the odd samples, which may be in y. A caller that moves its samples anyway saves a pass by this. */
  forwardApart(even: Address, odd: Address, yRe: Address, yIm: Address): void;
  /** Puts the squared magnitudes of those bins, times `gains`, in `power`. y is only room to work in. */
  powerApart(even: Address, odd: Address, yRe: Address, yIm: Address, gains: Address, power: Address): void;
  /** Leaves the even samples in place of the real parts, and the odd ones in place of the imaginary parts. */
  inverseApart(yRe: Address, yIm: Address): void;
}

/** The number of bins from 0 to the Nyquist frequency. */
export function halfBins(n: number): number {
  return Math.floor(n / 2) + 1;
}

/** The plan for a real FFT of any length. */
export function realFft(heap: Heap, n: number): RealFft {
  return heap.plan(`real ${n}`, () => (n % 2 === 0 ? packed(heap, n) : unpacked(heap, n)));
}

/** Pairs of (1 − j·e^(−2πj·k / n)) / 2, for k from `first` to n / 4. */
export function mixingWeights(heap: Heap, n: number, first: number): Address {
  const count = (n >> 2) + 1 - first;
  // Four times n, so that the factor −j is a whole number of steps.
  const table = twiddles(heap, 4 * n, count, (lane) => 4 * (first + lane) + n);
  const weights = heap.view(table, 4 * Math.ceil(count / 2));
  for (let i = 0; i < weights.length; i++) weights[i] = 0.5 * (weights[i] + (i & 2 ? 0 : 1));
  return table;
}

/** An even length: one complex transform of half the length. */
function packed(heap: Heap, n: number): RealFft {
  const kernels = heap.kernels(FOURIER);
  const half = n / 2;
  const transform = complexFft(heap, half);
  const w = mixingWeights(heap, n, 1);
  function forwardApart(even: Address, odd: Address, yRe: Address, yIm: Address): void {
    transform(even, odd, yRe, yIm);
    kernels.untangle(yRe, yIm, half, w);
  }
  function inverseApart(yRe: Address, yIm: Address): void {
    kernels.tangle(yRe, yIm, half, w);
    transform(yIm, yRe, yIm, yRe);
  }
  return {
    forwardApart,
    inverseApart,
    powerApart(even, odd, yRe, yIm, gains, power) {
      transform(even, odd, yRe, yIm);
      kernels.untanglePower(yRe, yIm, half, w, gains, power);
    },
    forward(x, yRe, yIm) {
      kernels.deinterleave(x, half, yRe, yIm);
      forwardApart(yRe, yIm, yRe, yIm);
    },
    inverse(yRe, yIm, x) {
      inverseApart(yRe, yIm);
      kernels.interleave(yRe, yIm, half, x);
    },
  };
}

/** An odd length: a complex transform of the full length. */
function unpacked(heap: Heap, n: number): RealFft {
  const kernels = heap.kernels(FOURIER);
  const [zRe, zIm, bins] = [heap.alloc(n), heap.alloc(n), halfBins(n)];
  const transform = complexFft(heap, n);
  function forward(x: Address, yRe: Address, yIm: Address): void {
    heap.clear(zIm, n);
    transform(x, zIm, zRe, zIm);
    heap.view(yRe, bins).set(heap.view(zRe, bins));
    heap.view(yIm, bins).set(heap.view(zIm, bins));
    heap.values[yIm / 8] = 0;
  }
  function inverse(yRe: Address, yIm: Address, x: Address): void {
    heap.view(zRe, bins).set(heap.view(yRe, bins));
    heap.view(zIm, bins).set(heap.view(yIm, bins));
    heap.values[zIm / 8] = 0;
    kernels.mirror(zRe, zIm, n, zRe, zIm);
    transform(zIm, zRe, zIm, x);
    kernels.scale(x, n, 1 / n);
  }
  function forwardApart(even: Address, odd: Address, yRe: Address, yIm: Address): void {
    kernels.interleave(even, odd, bins, zRe);
    forward(zRe, yRe, yIm);
  }
  return {
    forward,
    inverse,
    forwardApart,
    powerApart(even, odd, yRe, yIm, gains, power) {
      forwardApart(even, odd, yRe, yIm);
      kernels.weightedPower(yRe, yIm, gains, bins, power);
    },
    inverseApart(yRe, yIm) {
      inverse(yRe, yIm, zRe);
      kernels.deinterleave(zRe, bins, yRe, yIm);
    },
  };
}
