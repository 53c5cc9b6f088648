// One frame after another, windowed and transformed. The signal comes in blocks, so memory does not grow with its length.
import type { Samples } from "../core/vector.js";
import { complexFft } from "./complex-plan.js";
import type { Frames } from "./frames.js";
import { BLOCK, type Heap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER } from "./modules/fourier.js";
import { halfBins, realFft } from "./real-plan.js";

/** Gives the address of each of `count` frames of `length` samples. Frames must be asked for in order. */
export function frameReader(
  heap: Heap,
  x: Float64Array,
  length: number,
  hop: number,
  count: number,
): (frame: number) => Address {
  const framesPerBlock = Math.min(Math.ceil(Math.max(BLOCK, Math.min(4 * length, 16 * BLOCK)) / hop), count);
  const span = (framesPerBlock - 1) * hop + length;
  const block = heap.alloc(span);
  let first = -framesPerBlock;
  return (frame) => {
    if (frame >= first + framesPerBlock) heap.writeSpan(block, x, (first = frame) * hop, span);
    return block + 8 * hop * (frame - first);
  };
}

/** Multiplies a frame by the window, into nfft values that were zeros at first. */
export function windower(
  heap: Heap,
  window: Float64Array,
  nfft: number,
): (frame: Address, to: Address) => void {
  const kernels = heap.kernels(FOURIER);
  const [weights, length] = [heap.copyOf(window), window.length];
  return (frame, to) => {
    kernels.multiply(frame, weights, Math.min(length, nfft), to);
    // A frame longer than the transform wraps round, which samples its spectrum at the nfft frequencies.
    for (let at = nfft; at < length; at += nfft)
      kernels.multiplyAdd(frame + 8 * at, weights + 8 * at, Math.min(length - at, nfft), to);
  };
}

/** Frames must be asked for in order. */
export interface FrameTransformer {
  re: Address;
  im: Address;
  /** Leaves the spectrum of a frame at `re` and `im`. */
  transformFrame: (frame: number) => void;
  /** A shorter way to a frame's squared magnitudes times `gains`, for the lower half of a real signal's spectrum. */
  halfPower?: (frame: number, gains: Address, power: Address) => void;
}

/** For the first `bins` bins: all of them, or the lower half. */
export function frameTransformer(
  heap: Heap,
  x: Samples,
  frames: Frames,
  nfft: number,
  bins: number,
): FrameTransformer {
  const kernels = heap.kernels(FOURIER);
  const { window, hop, count } = frames;
  const plan = x.im ? complexFft(heap, nfft) : realFft(heap, nfft);
  const [re, im] = [heap.alloc(bins), heap.alloc(bins)];
  const [realAt, imagAt] = (x.im ? [x.re, x.im] : [x.re]).map((part) =>
    frameReader(heap, part, window.length, hop, count),
  );
  if (typeof plan === "function") {
    const [applyWindow, real, imag] = [windower(heap, window, nfft), heap.zeros(nfft), heap.zeros(nfft)];
    const transformFrame = (frame: number): void => {
      applyWindow(realAt(frame), real);
      applyWindow(imagAt(frame), imag);
      plan(real, imag, re, im);
    };
    return { re, im, transformFrame };
  }
  const [even, odd] = [heap.zeros(halfBins(nfft)), heap.zeros(halfBins(nfft))];
  const cut = windowerApart(heap, window, nfft, even, odd);
  return {
    re,
    im,
    transformFrame(frame) {
      cut(realAt(frame));
      plan.forwardApart(even, odd, re, im);
      if (bins === nfft) kernels.mirror(re, im, nfft, re, im);
    },
    halfPower(frame, gains, power) {
      cut(realAt(frame));
      plan.powerApart(even, odd, re, im, gains, power);
    },
  };
}

/** As `windower`, into the even and the odd samples. */
function windowerApart(
  heap: Heap,
  window: Float64Array,
  nfft: number,
  even: Address,
  odd: Address,
): (frame: Address) => void {
  const kernels = heap.kernels(FOURIER);
  const { length } = window;
  if (length <= nfft) {
    const weights = heap.copyOf(window);
    return (frame) => kernels.multiplyApart(frame, weights, length, even, odd);
  }
  const [applyWindow, wrapped] = [windower(heap, window, nfft), heap.alloc(nfft)];
  return (frame) => {
    applyWindow(frame, wrapped);
    kernels.deinterleave(wrapped, halfBins(nfft), even, odd);
  };
}
