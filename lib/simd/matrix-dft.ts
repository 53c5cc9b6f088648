import { type ComplexVector, complexVector, type Samples } from "../core/vector.js";
import { complexFft } from "./complex-plan.js";
import { withHeap } from "./heap.js";
import { FOURIER } from "./modules/fourier.js";
import { halfBins, realFft } from "./real-plan.js";

/** Columns moved together, so that whole cache lines are used. */
const GROUP = 16;

/** The bytes from one row to the next. There is room for loops that overrun, and long rows spread over the cache's sets. */
function pitchFor(length: number): number {
  return length < 32 ? 16 * ((length >> 1) + 1) : 128 * Math.ceil(length / 16) + 64;
}

/** The DFT of each row and then of each column of a matrix that is cut, or padded with zeros, to m by n; times `gain`. */
export function matrixDft(
  fn: string,
  rows: readonly Samples[],
  m: number,
  n: number,
  gain: number,
): ComplexVector[] {
  return withHeap(fn, (heap) => {
    const kernels = heap.kernels(FOURIER);
    const across = rows[0].im ? complexFft(heap, n) : realFft(heap, n);
    const down = complexFft(heap, m);
    // Half of the columns of a real matrix's transform give the others.
    const width = rows[0].im ? n : halfBins(n);
    const [pitch, columnPitch] = [pitchFor(width), pitchFor(m)];
    const twoOf = (bytes: number): number[] => [heap.alloc(bytes / 8), heap.alloc(bytes / 8)];
    const [re, im] = twoOf((m + 1) * pitch);
    const [columnsRe, columnsIm] = twoOf(Math.min(GROUP, width + 1) * columnPitch);
    const [rowRe, rowIm] = twoOf(8 * n);

    for (const part of [re, im])
      heap.clear(part + rows.length * pitch, (Math.max(m - rows.length, 0) * pitch) / 8);
    rows.slice(0, m).forEach((row, i) => {
      heap.writeSpan(rowRe, row.re, 0, n);
      if (row.im) heap.writeSpan(rowIm, row.im, 0, n);
      if (typeof across === "function") across(rowRe, rowIm, re + i * pitch, im + i * pitch);
      else across.forward(rowRe, re + i * pitch, im + i * pitch);
    });

    for (let first = 0; first < width; first += GROUP) {
      const count = Math.min(GROUP, width - first);
      kernels.transpose(re + 8 * first, pitch, m, count, columnsRe, columnPitch);
      kernels.transpose(im + 8 * first, pitch, m, count, columnsIm, columnPitch);
      for (let at = 0; at < count * columnPitch; at += columnPitch)
        down(columnsRe + at, columnsIm + at, columnsRe + at, columnsIm + at);
      if (gain !== 1)
        for (const part of [columnsRe, columnsIm]) kernels.scale(part, (count * columnPitch) / 8, gain);
      kernels.transpose(columnsRe, columnPitch, count, m, re + 8 * first, pitch);
      kernels.transpose(columnsIm, columnPitch, count, m, im + 8 * first, pitch);
    }

    return Array.from({ length: m }, (_, i) => {
      const [at, opposite] = [i * pitch, ((m - i) % m) * pitch];
      if (width === n) return complexVector(heap.read(re + at, n), heap.read(im + at, n));
      heap.view(rowRe, width).set(heap.view(re + at, width));
      heap.view(rowIm, width).set(heap.view(im + at, width));
      kernels.mirror(re + opposite, im + opposite, n, rowRe, rowIm);
      return complexVector(heap.read(rowRe, n), heap.read(rowIm, n));
    });
  });
}
