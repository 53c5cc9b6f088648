// Between split arrays and pairs.
import { im, PAIR, put, re } from "./pair";

/** Copies split arrays into pairs, in `blocks` runs of `length`. An odd run gains a spare lane. */
export function packBlocks(xRe: usize, xIm: usize, blocks: usize, length: usize, y: usize): void {
  for (; blocks > 0; blocks--, xRe += 8 * length, xIm += 8 * length) {
    for (let at: usize = 0; at < 8 * length; at += 16, y += PAIR)
      put(y, v128.load(xRe + at), v128.load(xIm + at));
  }
}

/** The pairs from x to `end`, into split arrays. */
export function unpack(x: usize, end: usize, yRe: usize, yIm: usize): void {
  for (; x < end; x += 2 * PAIR, yRe += 32, yIm += 32) {
    v128.store(yRe, re(x));
    v128.store(yIm, im(x));
    v128.store(yRe, v128.load(x, 32), 16);
    v128.store(yIm, v128.load(x, 48), 16);
  }
}
