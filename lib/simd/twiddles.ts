import type { Heap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FILTERING } from "./modules/filtering.js";

/**
 * A table of pairs, each two real parts and then two imaginary parts, of e^(−2πj·k / n). For every two of `lanes` it has
 * `multiples` pairs, where k is 1, 2, … times `powerAt(lane)`, and never above n.
 */
export function twiddles(
  heap: Heap,
  n: number,
  lanes: number,
  powerAt: (lane: number) => number,
  multiples: number = 1,
): Address {
  const runs = Math.ceil(lanes / 2);
  const table = heap.alloc(4 * runs * multiples);
  const { values } = heap;
  for (let run = 0, at = table / 8; run < runs; run++, at += 4 * multiples) {
    values[at] = powerAt(2 * run);
    values[at + 1] = powerAt(2 * run + 1);
  }
  heap.kernels(FILTERING).fillTwiddles(table, table + 32 * runs * multiples, multiples, n);
  return table;
}
