// The passes of an FFT by decimation in frequency, in place. Each splits a transform into shorter ones.
import type { Heap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER, type FourierKernels } from "./modules/fourier.js";
import { PAIR, type Pass, pieceBytes, twosAndOdd } from "./radices.js";
import { twiddles } from "./twiddles.js";

/** The radix of each pass. A four is best first, where it follows few streams of memory, and an eight last, where the loops are short. */
function radices(n: number): number[] {
  const { even, odd } = twosAndOdd(n);
  return [...even.slice(0, 1), ...odd, ...even.slice(1)];
}

function kernelOf(heap: Heap, radix: number): Pass["run"] {
  const kernels = heap.kernels(FOURIER);
  if (radix <= 8) return kernels[`pass${radix as 2 | 3 | 4 | 5 | 7 | 8}`];
  const [roots, spare] = [twiddles(heap, radix, 2 * radix, (lane) => lane >> 1), heap.alloc(4 * radix)];
  return (start, end, leg, w) => kernels.passOdd(start, end, leg, w, radix, roots, spare);
}

/**
 * The passes that split a transform of n points into `blocks` short ones, each of which takes up `pairs` pairs.
 * `pointAt` says which point of a block is in each of its lanes.
 */
export function planPasses(
  heap: Heap,
  n: number,
  blocks: number,
  pairs: number,
  pointAt: (lane: number) => number,
): Pass[] {
  const length = n / blocks;
  return radices(blocks).map((radix) => {
    const points = blocks * length;
    blocks /= radix;
    const powerAt = (lane: number): number => {
      const block = Math.floor(lane / (2 * pairs));
      return block * length + pointAt(lane - 2 * pairs * block);
    };
    const w = twiddles(heap, points, 2 * pairs * blocks, powerAt, radix - 1);
    return { radix, leg: blocks * pairs * PAIR, w, run: kernelOf(heap, radix) };
  });
}

/** Runs the passes from `level` on. It goes depth first, so that a piece is finished while it is in the cache. */
export function runPasses(passes: readonly Pass[], level: number, start: Address, end: Address): void {
  if (level >= passes.length) return;
  const { leg, w, run } = passes[level];
  for (let from = start, step = pieceBytes(passes[level]); from < end; from += step) {
    const to = Math.min(from + step, end);
    run(from, to, leg, w);
    runPasses(passes, level + 1, from, to);
  }
}

/** The kernel that runs the first pass straight from split arrays, if there is one. */
export function firstPassKernel(
  heap: Heap,
  passes: readonly Pass[],
): FourierKernels["firstPass4"] | undefined {
  const radix = passes.at(0)?.radix;
  return radix === 4 || radix === 5 || radix === 8 ? heap.kernels(FOURIER)[`firstPass${radix}`] : undefined;
}

/** Lists where the passes leave each block of the transform at `start`, in the order of the blocks' first bins. */
export function listBlocks(heap: Heap, passes: readonly Pass[], start: Address): Address {
  const count = passes.reduce((product, { radix }) => product * radix, 1);
  const address = heap.alloc(count / 2 + 1);
  // The spare entry is the partner of a block that is alone.
  const list = new Uint32Array(heap.values.buffer, address, count + 1).fill(start);
  let known = 1;
  for (const { radix, leg } of passes) {
    for (let i = known; i < known * radix; i++) list[i] = list[i - known] + leg;
    known *= radix;
  }
  return address;
}
