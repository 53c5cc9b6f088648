// Spectra of overlapping windowed frames.
import { type ComplexVector, complexVector, type Samples } from "../core/vector.js";
import { complexFft } from "./complex-plan.js";
import { checkFftLength } from "./dft.js";
import { frameReader, frameTransformer, windower } from "./frame-transformer.js";
import { BLOCK, withHeap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER } from "./modules/fourier.js";
import { halfBins } from "./real-plan.js";
import { twinFrames } from "./twin-frames.js";
import { uncleared } from "./uncleared.js";

/** `count` frames of the window's length, each `hop` samples after the one before. */
export interface Frames {
  readonly window: Float64Array;
  readonly hop: number;
  readonly count: number;
}

/** Which bins of a spectrum are wanted: `count` of them, from `first`, which is 0 or a negative frequency. */
export interface Bins {
  readonly first: number;
  readonly count: number;
}

/** The bins of a frame's spectrum: half of them for a real signal, and all for a complex one. */
export function binCount(x: Samples, nfft: number): number {
  return x.im ? nfft : halfBins(nfft);
}

/** The sum over the frames of the squared magnitude of their spectra. */
export function sumFramePower(fn: string, x: Samples, frames: Frames, nfft: number): Float64Array {
  checkFftLength(fn, nfft);
  if (!x.im && frames.count >= 16) return sumInTwos(fn, x.re, frames, nfft);
  const bins = binCount(x, nfft);
  return withHeap(fn, (heap) => {
    const { re, im, transformFrame } = frameTransformer(heap, x, frames, nfft, bins);
    const total = heap.zeros(bins + 1);
    for (let frame = 0; frame < frames.count; frame++) {
      transformFrame(frame);
      heap.kernels(FOURIER).addPower(re, im, bins, total);
    }
    return heap.read(total, bins);
  });
}

/** Two real frames go through as one complex frame. Their powers at bin k add up to the mean of its powers at k and −k. */
function sumInTwos(fn: string, x: Float64Array, frames: Frames, nfft: number): Float64Array {
  return withHeap(fn, (heap) => {
    const transform = complexFft(heap, nfft);
    const [frameAt, applyWindow] = [
      frameReader(heap, x, frames.window.length, frames.hop, frames.count),
      windower(heap, frames.window, nfft),
    ];
    const [first, second, re, im, total] = Array.from({ length: 5 }, () => heap.zeros(nfft));
    for (let frame = 0; frame < frames.count; frame += 2) {
      applyWindow(frameAt(frame), first);
      if (frame + 1 < frames.count) applyWindow(frameAt(frame + 1), second);
      else heap.clear(second, nfft);
      transform(first, second, re, im);
      heap.kernels(FOURIER).addPower(re, im, nfft, total);
    }
    const both = heap.view(total, nfft);
    return heap.read(total, halfBins(nfft)).map((power, k) => (power + both[(nfft - k) % nfft]) / 2);
  });
}

/** The spectra of all frames, end to end. */
export function frameSpectra(
  fn: string,
  x: Samples,
  frames: Frames,
  nfft: number,
  bins: Bins = { first: 0, count: binCount(x, nfft) },
): ComplexVector {
  checkFftLength(fn, nfft);
  const spectra = complexVector(uncleared(bins.count * frames.count), uncleared(bins.count * frames.count));
  withHeap(fn, (heap) => {
    const { re, im, transformFrame } = frameTransformer(heap, x, frames, nfft, bins.count);
    const runs = runsOf(bins).map(({ bin, at, count }) => ({
      at,
      re: heap.view(re + 8 * bin, count),
      im: heap.view(im + 8 * bin, count),
    }));
    for (let frame = 0; frame < frames.count; frame++) {
      transformFrame(frame);
      for (const run of runs) {
        spectra.re.set(run.re, frame * bins.count + run.at);
        spectra.im.set(run.im, frame * bins.count + run.at);
      }
    }
  });
  return spectra;
}

/** The squared magnitudes of the spectra of all frames, end to end, times a gain for each bin from `first`. */
export function framePowers(
  fn: string,
  x: Samples,
  frames: Frames,
  nfft: number,
  first: number,
  gains: Float64Array,
): Float64Array {
  checkFftLength(fn, nfft);
  const bins = gains.length;
  const powers = uncleared(bins * frames.count);
  if (!x.im && bins < nfft && powersInTwins(fn, x.re, frames, nfft, gains, powers)) return powers;
  withHeap(fn, (heap) => {
    const { re, im, transformFrame, halfPower } = frameTransformer(heap, x, frames, nfft, bins);
    const runs = runsOf({ first, count: bins });
    function anyPower(frame: number, weights: Address, to: Address): void {
      transformFrame(frame);
      for (const { bin, at, count } of runs)
        heap.kernels(FOURIER).weightedPower(re + 8 * bin, im + 8 * bin, weights + 8 * at, count, to + 8 * at);
    }
    const putPower = (bins < nfft && halfPower) || anyPower;
    const framesPerBlock = Math.ceil(BLOCK / bins);
    const [weights, block] = [heap.copyOf(gains), heap.alloc(framesPerBlock * bins)];
    for (let done = 0; done < frames.count; done += framesPerBlock) {
      const some = Math.min(framesPerBlock, frames.count - done);
      for (let i = 0; i < some; i++) putPower(done + i, weights, block + 8 * i * bins);
      powers.set(heap.view(block, some * bins), done * bins);
    }
  });
  return powers;
}

/** The same for the lower half of a real signal's spectrum. False where twin frames do not suit, or spread a NaN. */
function powersInTwins(
  fn: string,
  x: Float64Array,
  frames: Frames,
  nfft: number,
  gains: Float64Array,
  powers: Float64Array,
): boolean {
  return withHeap(fn, (heap) => {
    const twins = twinFrames(heap, x, frames, nfft);
    if (!twins) return false;
    const [kernels, bins, padded] = [heap.kernels(FOURIER), gains.length, frames.window.length < nfft];
    const framesPerBlock = 2 * Math.ceil(BLOCK / bins / 2);
    const [weights, block] = [heap.copyOf(gains), heap.alloc(framesPerBlock * bins)];
    const rows = heap.view(block, framesPerBlock * bins);
    for (let done = 0; done < frames.count; done += framesPerBlock) {
      const some = Math.min(framesPerBlock, frames.count - done);
      for (let i = 0; i < some; i += 2) {
        twins.transform(done + i);
        kernels.twinPowers(twins.table, nfft / 2, weights, block + 8 * i * bins, block + 8 * (i + 1) * bins);
        if (padded && Number.isNaN(rows[i * bins] + rows[(i + 1) * bins])) return false;
      }
      powers.set(some < framesPerBlock ? rows.subarray(0, some * bins) : rows, done * bins);
    }
    return true;
  });
}

/** The negative frequencies, which are the last bins of a DFT, and then the others. */
function runsOf({ first, count }: Bins): { bin: number; at: number; count: number }[] {
  const negative = { bin: count + first, at: 0, count: -first };
  return [negative, { bin: 0, at: -first, count: count + first }].filter((run) => run.count > 0);
}
