import { whole } from "../core/check.js";
import { checkResultLength, checkVectorCount } from "../core/rearrange.js";
import { type Like, mapParts, notEmpty, samples, type Signal, tabulate, toResult } from "../core/vector.js";

/**
 * The matrix that convolves with h: its product with a vector x of n samples is `conv(h, x)`. It has n
 * columns, each one h a step further down, and is given as its h.length + n − 1 rows.
 *
 * @example
 * ```ts
 * convmtx([1, 2, 3], 2)[1]; // [2, 1]
 * ```
 */
export function convmtx<H extends Signal>(h: H, n: number): Like<H>[] {
  const taps = notEmpty("convmtx", "h", samples("convmtx", "h", h));
  const length = taps.re.length + whole("convmtx", "n", n, 1) - 1;
  checkResultLength("convmtx", length * n);
  checkVectorCount("convmtx", taps.im ? 2 * length : length, "use conv, which needs no matrix");
  return Array.from({ length }, (_, row) =>
    toResult(mapParts(taps, (part) => tabulate(n, (column) => part[row - column] ?? 0))),
  ) as Like<H>[];
}
