// Plans for the passes of `assembly/remainders.ts`, which reduce a polynomial to ever shorter remainders.
import type { Heap } from "./heap.js";
import { FILTERING } from "./modules/filtering.js";
import { PAIR, type Pass, pieceBytes } from "./radices.js";
import { twiddles } from "./twiddles.js";

/** For each block that passes of these radices leave, the first bin of the DFT that it holds. */
export function firstBins(radices: readonly number[]): Uint32Array {
  let bins = new Uint32Array(1);
  for (const radix of radices) {
    const before = bins;
    bins = new Uint32Array(before.length * radix);
    for (let i = 0, at = 0; i < before.length; i++) {
      for (let q = 0; q < radix; q++) bins[at++] = before[i] + q * before.length;
    }
  }
  return bins;
}

/** The passes for a signal of so many bytes, modulo z^n − 1; or modulo z^n − j, if it is `turned`. */
export function planReductions(
  heap: Heap,
  bytes: number,
  radices: readonly number[],
  turned = false,
): Pass[] {
  return radices.map((radix, level) => {
    const bins = firstBins(radices.slice(0, level));
    const size = bytes / bins.length;
    // j is three quarters of a clockwise turn.
    const quarters = (lane: number): number => 4 * bins[lane >> 1] + (turned ? 3 : 0);
    const w = twiddles(heap, 4 * radix * bins.length, 2 * bins.length, quarters, radix - 1);
    return { radix, leg: size / radix, w, run: heap.kernels(FILTERING)[`reduce${radix as 3 | 4 | 5 | 8}`] };
  });
}

/** One call of a pass's kernel, on a piece of a signal that is given in bytes from its start. */
export interface Step extends Pass {
  readonly from: number;
  readonly to: number;
  readonly kind: "reduce" | "last" | "rebuild";
}

/**
 * The steps of the passes from `level` on, depth first, so that a piece is finished while it is in the cache. Each but the
 * last has a step that undoes it, after those that follow it.
 */
export function schedule(heap: Heap, passes: readonly Pass[], level: number): Step[] {
  const steps: Step[] = [];
  function add(level: number, start: number, end: number): void {
    const { radix, leg, w: table, run } = passes[level];
    const isLast = level === passes.length - 1;
    const undo = heap.kernels(FILTERING)[`rebuild${radix as 3 | 4 | 5 | 8}`];
    for (let from = start, bytes = pieceBytes(passes[level]); from < end; from += bytes) {
      const [to, w] = [Math.min(from + bytes, end), table + (from / (radix * leg)) * (radix - 1) * PAIR];
      steps.push({ radix, leg, w, run, from, to, kind: isLast ? "last" : "reduce" });
      if (isLast) continue;
      add(level + 1, from, to);
      steps.push({ radix, leg, w, run: undo, from, to, kind: "rebuild" });
    }
  }
  add(level, 0, passes[0].radix * passes[0].leg);
  return steps;
}
