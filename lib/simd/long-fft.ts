// A long complex FFT from vectors to vectors. Its input and output pass through small buffers that stay in the cache, and so
// are never in the heap as a whole.
import { type ComplexVector, complexVector } from "../core/vector.js";
import { hasSmallFactors } from "./complex-plan.js";
import { layOut } from "./cooley-tukey.js";
import type { Heap } from "./heap.js";
import { FOURIER } from "./modules/fourier.js";
import { firstPassKernel, runPasses } from "./passes.js";
import { uncleared } from "./uncleared.js";

/** A shorter transform gains nothing by it. */
const SHORTEST = 100000;
/** The columns that come in, and go out, at a time. Each row has 8 more, so that the rows do not share the cache's sets. */
const [COLUMNS_IN, COLUMNS_OUT] = [1024, 256];

/** The DFT of n points, times `gain`; or undefined, for a length that does not suit. */
export function longFft(
  heap: Heap,
  re: Float64Array,
  im: Float64Array,
  n: number,
  gain: number,
): ComplexVector | undefined {
  if (n < SHORTEST || n % 2 === 1 || !hasSmallFactors(n)) return undefined;
  const { passes, work, workEnd, length, blocks, list, lastPass, band, fetchTile } = layOut(heap, n);
  const begin = firstPassKernel(heap, passes);
  if (!begin) return undefined;
  const { radix, leg, w } = passes[0];
  const [inPitch, outPitch] = [8 * (COLUMNS_IN + 8), 8 * (COLUMNS_OUT + 8)];
  const [input, output] = [heap.alloc((radix * inPitch) / 4), heap.alloc((length * outPitch) / 4)];

  for (let first = 0, columns = n / radix; first < columns; first += COLUMNS_IN) {
    const count = Math.min(COLUMNS_IN, columns - first);
    for (let row = 0; row < radix; row++) {
      heap.writeSpan(input + row * inPitch, re, row * columns + first, count);
      heap.writeSpan(input + (radix + row) * inPitch, im, row * columns + first, count);
    }
    const to = work + 16 * first;
    begin(input, radix * inPitch, inPitch, to, to + 16 * count, leg, w + 16 * first * (radix - 1));
  }
  runPasses(passes, 1, work, workEnd);

  const y = complexVector(uncleared(n), uncleared(n));
  const rowsOf = (count: number): Float64Array[] =>
    Array.from({ length: 2 * length }, (_, row) => heap.view(output + row * outPitch, count));
  const wholeRows = rowsOf(COLUMNS_OUT);
  for (let first = 0; first < band; first += COLUMNS_OUT) {
    const count = Math.min(COLUMNS_OUT, band - first);
    const rows = count === COLUMNS_OUT ? wholeRows : rowsOf(count);
    fetchTile(first, count);
    for (let column = first; column < blocks; column += band) {
      // The blocks go two at a time, and the list has a spare entry for an odd one out.
      lastPass(
        list + 4 * column,
        list + 4 * (column + count + (count % 2)),
        output,
        length * outPitch,
        outPitch,
      );
      if (gain !== 1) heap.kernels(FOURIER).scale(output, (length * outPitch) / 4, gain);
      for (let row = 0; row < length; row++) {
        y.re.set(rows[row], row * blocks + column);
        y.im.set(rows[length + row], row * blocks + column);
      }
    }
  }
  return y;
}
