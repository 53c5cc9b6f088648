// Between split arrays and pairs, with a product on the way.
import { add, im, mul, PAIR, putTimes, re, sub } from "./pair";

/** Two split arrays, times the pairs at `w`, into the pairs from y to `end`. */
export function packTimes(xRe: usize, xIm: usize, w: usize, y: usize, end: usize): void {
  for (; y < end; xRe += 16, xIm += 16, w += PAIR, y += PAIR) {
    inline.always(putTimes(y, v128.load(xRe), v128.load(xIm), re(w), im(w)));
  }
}

/** The pairs from x to `end`, into split arrays, times the pairs at `w`, whose real and imaginary parts have a gain each. */
export function unpackTimes(
  x: usize,
  end: usize,
  w: usize,
  reGain: f64,
  imGain: f64,
  yRe: usize,
  yIm: usize,
): void {
  const forRe = f64x2.splat(reGain),
    forIm = f64x2.splat(imGain);
  for (; x < end; x += PAIR, w += PAIR, yRe += 16, yIm += 16) {
    const real = re(x),
      imag = im(x),
      c = mul(forRe, re(w)),
      s = mul(forIm, im(w));
    v128.store(yRe, sub(mul(real, c), mul(imag, s)));
    v128.store(yIm, add(mul(real, s), mul(imag, c)));
  }
}
