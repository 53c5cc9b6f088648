// The steps before and after the real FFT in a cosine transform of n points.
import { add, im, mul, PAIR, re, sub, swapped } from "./pair";

/**
 * Moves between a signal and the even and odd samples of Makhoul's order: its even samples forwards, then its odd ones
 * backwards. x has `count` of the signal's samples, from `start`, which is a multiple of 4.
 */
function reorder(x: usize, start: usize, count: usize, n: usize, even: usize, odd: usize, toX: bool): void {
  let front = even + 2 * start,
    nextFront = odd + 2 * start;
  let back = (n & 1 ? even : odd) + ((n - 1) >> 1) * 8 - 2 * start,
    nextBack = (n & 1 ? odd : even) + ((n - 2) >> 1) * 8 - 2 * start;
  for (const end = x + (count >> 1) * 16; x < end; x += 16) {
    if (toX) {
      store<f64>(x, load<f64>(front));
      store<f64>(x, load<f64>(back), 8);
    } else {
      store<f64>(front, load<f64>(x));
      store<f64>(back, load<f64>(x, 8));
    }
    const laterFront = front + 8,
      laterBack = back - 8;
    front = nextFront;
    back = nextBack;
    nextFront = laterFront;
    nextBack = laterBack;
  }
  if (count & 1) store<f64>(toX ? x : front, load<f64>(toX ? front : x));
}

export function fold(x: usize, start: usize, count: usize, n: usize, even: usize, odd: usize): void {
  inline.always(reorder(x, start, count, n, even, odd, false));
}

export function unfold(x: usize, start: usize, count: usize, n: usize, even: usize, odd: usize): void {
  inline.always(reorder(x, start, count, n, even, odd, true));
}

/**
 * y[k] − j·y[n − k] = gain · w[k] · z[k], for `count` values of k. `w` holds pairs. y[k] goes up from `low`, and y[n − k]
 * down from just before `high`; an odd count is rounded up.
 */
export function toCosines(
  zRe: usize,
  zIm: usize,
  count: usize,
  w: usize,
  gain: f64,
  low: usize,
  high: usize,
): void {
  const factor = f64x2.splat(gain);
  for (const end = low + count * 8; low < end; low += 16, zRe += 16, zIm += 16, w += PAIR) {
    high -= 16;
    const real = v128.load(zRe),
      imag = v128.load(zIm),
      c = re(w),
      s = im(w);
    v128.store(high, swapped(mul(f64x2.neg(factor), add(mul(real, s), mul(imag, c)))));
    v128.store(low, mul(factor, sub(mul(real, c), mul(imag, s))));
  }
}

/** The reverse: z[k] = gain · (y[k] − j·y[n − k]) / w[k]. */
export function fromCosines(
  zRe: usize,
  zIm: usize,
  count: usize,
  w: usize,
  gain: f64,
  low: usize,
  high: usize,
): void {
  const factor = f64x2.splat(gain);
  for (const end = low + count * 8; low < end; low += 16, zRe += 16, zIm += 16, w += PAIR) {
    high -= 16;
    const front = v128.load(low),
      back = swapped(v128.load(high)),
      c = re(w),
      s = im(w);
    v128.store(zRe, mul(factor, sub(mul(front, c), mul(back, s))));
    v128.store(zIm, mul(f64x2.neg(factor), add(mul(front, s), mul(back, c))));
  }
}
