// The FFT of a length with small factors. The first pass reads the input, the next ones work in place, and the last
// finishes the short transforms, or blocks, that they leave, and writes the bins in order.
import type { Heap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER } from "./modules/fourier.js";
import { firstPassKernel, listBlocks, planPasses, runPasses } from "./passes.js";
import { PAIR, type Pass, primeFactors } from "./radices.js";
import { twiddles } from "./twiddles.js";

/**
 * The DFT of x into y, which may be the same buffers. y may be overrun by one value.
 * With the real and imaginary arrays exchanged on both sides it is the inverse, times n.
 */
export type ComplexFft = (xRe: Address, xIm: Address, yRe: Address, yIm: Address) => void;

/** Finishes the blocks in a list, into columns of y. Its arguments are those of `assembly/last-pass.ts`. */
type LastPass = (blocks: Address, end: Address, y: Address, gap: number, leg: number) => void;

/** Pairs of blocks that are finished together, so that whole cache lines of y are written. */
const GROUP = 8;
/** From this length the data is far from the processor, and the last pass goes in tiles of so many columns. */
const [TILED_FROM, TILE] = [60000, 64];

/** The length of the blocks: a power of two that leaves the rest to passes of radix 8, if n is even. */
function blockLength(n: number): number {
  const factors = primeFactors(n);
  const twos = factors.lastIndexOf(2) + 1;
  // An odd block wastes a lane, so it should not be short.
  if (twos === 0) return factors.reduce((length, prime) => (length < 16 ? length * prime : length), 1);
  // A long transform gains more by leaving a four for its first pass.
  if (twos > 4) return twos % 3 === (n < TILED_FROM ? 1 : 0) ? 16 : 8;
  return n === 2 ** twos ? Math.max(n / 4, 2) : 2 ** twos;
}

function planLastPass(heap: Heap, length: number, alone: boolean): LastPass {
  const kernels = heap.kernels(FOURIER);
  if (length === 16) {
    const w = twiddles(heap, 16, 8, (lane) => lane >> 1, 3);
    const spare = heap.alloc(1024);
    return (blocks, end, y, gap, leg) => kernels.lastPass16(blocks, end, y, gap, leg, w, spare);
  }
  if (length % 2 === 0 && !alone) return kernels[`lastPass${length as 2 | 4 | 8}`];

  const passes = planPasses(heap, length, length, 1, () => 0);
  const spare = heap.alloc(4 * GROUP * length);
  const rows = listBlocks(heap, passes, spare);
  return (blocks, end, y, gap, leg) => {
    for (; blocks < end; blocks += 8 * GROUP, y += 16 * GROUP) {
      const count = Math.min(GROUP, (end - blocks) / 8);
      const filled = spare + count * length * PAIR;
      kernels.gatherBlocks(blocks, blocks + 8 * count, length, spare);
      runPasses(passes, 0, spare, filled);
      kernels.scatterRows(rows, length, filled, y, gap, leg);
    }
  };
}

/** The passes of a transform, and where they leave its blocks. */
export interface Layout {
  readonly passes: readonly Pass[];
  readonly work: Address;
  readonly workEnd: Address;
  /** The points in each block, and the number of blocks. */
  readonly length: number;
  readonly blocks: number;
  readonly list: Address;
  readonly lastPass: LastPass;
  /** Blocks that are neighbours in memory are columns a band apart in y. */
  readonly band: number;
  /** Whether the last pass goes in tiles, each of which takes long runs of both. */
  readonly tiled: boolean;
  /** Brings the blocks of `count` columns of each band into the cache. */
  fetchTile(first: number, count: number): void;
}

export function layOut(heap: Heap, n: number): Layout {
  return heap.plan(`layout ${n}`, () => {
    const length = blockLength(n);
    const [blocks, pairs] = [n / length, Math.ceil(length / 2)];
    const passes = planPasses(heap, n, blocks, pairs, (lane) => lane);
    const work = heap.alloc(4 * blocks * pairs);
    const list = listBlocks(heap, passes, work);
    const bands = passes.at(-1)?.radix ?? 1;
    const { fetchBlocks } = heap.kernels(FOURIER);
    return {
      passes,
      work,
      workEnd: work + blocks * pairs * PAIR,
      length,
      blocks,
      list,
      lastPass: planLastPass(heap, length, blocks === 1),
      band: blocks / bands,
      tiled: n >= TILED_FROM && blocks > bands,
      fetchTile: (first, count) =>
        fetchBlocks(list + 4 * first, list + 4 * (first + count), bands * pairs * PAIR),
    };
  });
}

export function cooleyTukey(heap: Heap, n: number): ComplexFft {
  const kernels = heap.kernels(FOURIER);
  const { passes, work, workEnd, length, blocks, list, lastPass, band, tiled, fetchTile } = layOut(heap, n);
  const row = 8 * blocks;
  const begin = length % 2 === 0 ? firstPassKernel(heap, passes) : undefined;

  function finish(first: number, end: number, y: Address, gap: number): void {
    const whole = end - ((end - first) % 2);
    if (whole > first) lastPass(list + 4 * first, list + 4 * whole, y + 8 * first, gap, row);
    // The blocks go two at a time, so an odd one out goes with the one before, which is done twice.
    const last = Math.max(end - 2, 0);
    if (whole < end) lastPass(list + 4 * last, list + 4 * last + 8, y + 8 * last, gap, row);
  }

  function inTiles(y: Address, gap: number): void {
    for (let first = 0; first < band; first += TILE) {
      const count = Math.min(TILE, band - first);
      fetchTile(first, count);
      for (let column = first; column < blocks; column += band) {
        kernels.fetch(y + 8 * column, length, row, 8 * count);
        kernels.fetch(y + 8 * column + gap, length, row, 8 * count);
        finish(column, column + count, y, gap);
      }
    }
  }

  return (xRe, xIm, yRe, yIm) => {
    if (begin) {
      const { leg, w } = passes[0];
      begin(xRe, xIm - xRe, leg / 2, work, work + leg, leg, w);
    } else kernels.packBlocks(xRe, xIm, blocks, length, work);
    runPasses(passes, begin ? 1 : 0, work, workEnd);
    if (tiled) return inTiles(yRe, yIm - yRe);
    finish(0, blocks, yRe, yIm - yRe);
  };
}
