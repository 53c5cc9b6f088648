// Circular convolution by FFT. A product of spectra does not care about their order, so the passes of the transform run
// in place, and then backwards, and nothing is ever sorted.
import { fastLength } from "./fast-length.js";
import type { Heap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FILTERING } from "./modules/filtering.js";
import { PAIR, type Pass, pieceBytes, twosAndOdd } from "./radices.js";
import { planReductions, schedule } from "./remainders.js";

/** Its signals are n complex values, in pairs at `work` and `kernel`. A prepared kernel is 3n values, its `factors`. */
export interface CircularConvolution {
  /** Overwrites the kernel. */
  prepare(kernel: Address, factors: Address): void;
  /** In place. The result has its two parts exchanged. */
  convolve(work: Address, factors: Address): void;
  /** From split arrays to split arrays, which may be the same. `work` is only room to work in. */
  convolveSplit(
    xRe: Address,
    xIm: Address,
    yRe: Address,
    yIm: Address,
    work: Address,
    factors: Address,
  ): void;
}

/** The quickest length from n up that the convolutions here take. */
export function circleLength(n: number): number {
  return fastLength(n, 5);
}

/** The last of these passes is the one in `assembly/circular.ts`. There and back, they multiply by n / 2. */
function planPasses(heap: Heap, n: number, turned: boolean): Pass[] {
  const { even, odd } = twosAndOdd(n / 8);
  // The first pass has no twiddles, so an eight gains most there.
  return planReductions(heap, 16 * n, [...even.slice(-1), ...odd, ...even.slice(0, -1), 4], turned);
}

export function circularConvolution(heap: Heap, n: number): CircularConvolution {
  return heap.plan(`circle ${n}`, () => {
    const kernels = heap.kernels(FILTERING);
    const passes = planPasses(heap, n, false);
    const [steps, { radix, leg }] = [schedule(heap, passes, 1), passes[0]];
    const [begin, finish] = [
      kernels[`reduceWhole${radix as 4 | 8}`],
      kernels[`rebuildWhole${radix as 4 | 8}`],
    ];
    function middle(work: Address, factors: Address): void {
      for (const { kind, run, from, to, leg, w } of steps) {
        if (kind === "last") kernels.convolveBlocks(work + from, work + to, w, factors + 1.5 * from);
        else run(work + from, work + to, leg, w);
      }
    }
    return {
      prepare(kernel, factors) {
        begin(kernel, 16, PAIR, kernel, leg);
        for (const { kind, run, from, to, leg, w } of steps) {
          if (kind === "last")
            kernels.makeFactors(kernel + from, kernel + to, w, 2 / n, factors + 1.5 * from);
          else if (kind === "reduce") run(kernel + from, kernel + to, leg, w);
        }
      },
      convolve(work, factors) {
        begin(work, 16, PAIR, work, leg);
        middle(work, factors);
        finish(work, 16, PAIR, work, leg);
      },
      convolveSplit(xRe, xIm, yRe, yIm, work, factors) {
        begin(xRe, xIm - xRe, 16, work, leg);
        middle(work, factors);
        finish(yIm, yRe - yIm, 16, work, leg);
      },
    };
  });
}

/**
 * The convolution in which what wraps round comes back times j. It takes the pairs at `work` and `kernel`, overwrites both,
 * and leaves the result at `work` with its two parts exchanged.
 */
export function rightAngleConvolution(heap: Heap, n: number): (work: Address, kernel: Address) => void {
  return heap.plan(`right angle ${n}`, () => {
    const { makeFactors, convolveBlocks } = heap.kernels(FILTERING);
    const passes = planPasses(heap, n, true);
    const [steps, factors] = [schedule(heap, passes, 0), heap.alloc((1.5 * pieceBytes(passes.at(-1)!)) / 8)];
    // The kernel is used once, so it keeps pace with the signal, and its factors never leave the cache.
    return (work, kernel) => {
      for (const { kind, run, from, to, leg, w } of steps) {
        if (kind === "last") {
          makeFactors(kernel + from, kernel + to, w, 2 / n, factors);
          convolveBlocks(work + from, work + to, w, factors);
          continue;
        }
        if (kind === "reduce") run(kernel + from, kernel + to, leg, w);
        run(work + from, work + to, leg, w);
      }
    };
  });
}
