import type { Heap } from "./heap.js";
import { ASSORTED } from "./modules/assorted.js";

/** Off [−1, 1], so that a node that only fills up the last four never meets a point. */
const FAR = 3;

/** Takes nodes with their barycentric weights and values. Its result is their polynomial, good until the next call. */
export type Interpolator = (
  x: Float64Array,
  weights: Float64Array,
  y: Float64Array,
) => (at: number) => number;

/** For `count` nodes within [−1, 1], and points that are among them but on none. */
export function interpolator(heap: Heap, count: number): Interpolator {
  const padded = 4 * Math.ceil(count / 4);
  const [nodes, factors, values] = [heap.alloc(padded), heap.zeros(padded), heap.zeros(padded)];
  heap.view(nodes, padded).fill(FAR);
  const { barycentric } = heap.kernels(ASSORTED);
  const polynomial = (at: number): number => barycentric(nodes, nodes + 8 * padded, factors, values, at);
  return (x, weights, y) => {
    heap.values.set(x, nodes / 8);
    heap.values.set(weights, factors / 8);
    heap.values.set(y, values / 8);
    return polynomial;
  };
}
