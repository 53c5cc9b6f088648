// Two real frames at once, one in each lane. As in `real.ts`, a frame's even and odd samples are the two parts of a complex
// signal. It goes through the passes of `remainders.ts`, and its bins are fetched from wherever those leave them.
import { butterfly, butterfly2, butterfly3, butterfly4, butterfly5 } from "./butterflies";
import { add, highs, im, lows, mul, PAIR, power, re, splat, sub } from "./pair";
import { Port } from "./ports";

/** Two samples of a frame, times their weights. */
function weighted(frame: usize, from: usize, weights: usize, k: usize): v128 {
  return mul(v128.load(frame + k * from), v128.load(weights + k * 16));
}

/** The first pass, from the frames at a and b into the pairs at y. The window's weights lie in the order of their use. */
function fromFrames(radix: usize, a: usize, b: usize, weights: usize, y: usize, leg: usize): void {
  const end = y + leg,
    from = leg / 2;
  do {
    const a0 = inline.always(weighted(a, from, weights, 0)),
      b0 = inline.always(weighted(b, from, weights, 0)),
      a1 = inline.always(weighted(a, from, weights, 1)),
      b1 = inline.always(weighted(b, from, weights, 1)),
      a2 = radix > 2 ? inline.always(weighted(a, from, weights, 2)) : a0,
      b2 = radix > 2 ? inline.always(weighted(b, from, weights, 2)) : a0,
      a3 = radix > 3 ? inline.always(weighted(a, from, weights, 3)) : a0,
      b3 = radix > 3 ? inline.always(weighted(b, from, weights, 3)) : a0,
      a4 = radix > 4 ? inline.always(weighted(a, from, weights, 4)) : a0,
      b4 = radix > 4 ? inline.always(weighted(b, from, weights, 4)) : a0;
    const r0 = lows(a0, b0),
      i0 = highs(a0, b0),
      r1 = lows(a1, b1),
      i1 = highs(a1, b1),
      r2 = lows(a2, b2),
      i2 = highs(a2, b2),
      r3 = lows(a3, b3),
      i3 = highs(a3, b3),
      r4 = lows(a4, b4),
      i4 = highs(a4, b4);
    if (radix == 2) inline.always(butterfly2(r0, i0, r1, i1, Port.Plain, y, leg, 0));
    if (radix == 3) inline.always(butterfly3(r0, i0, r1, i1, r2, i2, Port.Plain, y, leg, 0));
    if (radix == 4) inline.always(butterfly4(r0, i0, r1, i1, r2, i2, r3, i3, Port.Plain, y, leg, 0));
    if (radix == 5) inline.always(butterfly5(r0, i0, r1, i1, r2, i2, r3, i3, r4, i4, Port.Plain, y, leg, 0));
    a += 16;
    b += 16;
    weights += radix * 16;
    y += PAIR;
  } while (y < end);
}

/** The last pass, whose legs are single pairs. With that known, its addresses cost nothing. */
function toBins(radix: usize, x: usize, end: usize, w: usize): void {
  do {
    inline.always(butterfly(radix, Port.Twiddled, x, PAIR, w, Port.Plain, x, PAIR, w));
    x += radix * PAIR;
    w += (radix - 1) * PAIR;
  } while (x < end);
}

export function reduceFrames2(a: usize, b: usize, weights: usize, y: usize, leg: usize): void {
  inline.always(fromFrames(2, a, b, weights, y, leg));
}

export function reduceFrames3(a: usize, b: usize, weights: usize, y: usize, leg: usize): void {
  inline.always(fromFrames(3, a, b, weights, y, leg));
}

export function reduceFrames4(a: usize, b: usize, weights: usize, y: usize, leg: usize): void {
  inline.always(fromFrames(4, a, b, weights, y, leg));
}

export function reduceFrames5(a: usize, b: usize, weights: usize, y: usize, leg: usize): void {
  inline.always(fromFrames(5, a, b, weights, y, leg));
}

export function reduceToBins3(x: usize, end: usize, _leg: usize, w: usize): void {
  inline.always(toBins(3, x, end, w));
}

export function reduceToBins4(x: usize, end: usize, _leg: usize, w: usize): void {
  inline.always(toBins(4, x, end, w));
}

export function reduceToBins5(x: usize, end: usize, _leg: usize, w: usize): void {
  inline.always(toBins(5, x, end, w));
}

export function reduceToBins8(x: usize, end: usize, _leg: usize, w: usize): void {
  inline.always(toBins(8, x, end, w));
}

/**
 * Mixes bins k and n − k into those of the real frames, for k from 0 to n / 2. `table` has 48 bytes for each k: the
 * addresses of the two bins, a gap, and a pair with (1 − j·e^(−πj·k / n)) / 2. Their powers go, times `gains`, to the rows
 * of n + 1 values at `first` and `second`.
 */
export function twinPowers(table: usize, n: usize, gains: usize, first: usize, second: usize): void {
  let low: usize = 0,
    high = n * 8;
  do {
    const a = load<usize>(table),
      b = load<usize>(table, 4);
    const diffR = sub(re(a), re(b)),
      diffI = add(im(a), im(b)),
      c = v128.load(table, 16),
      s = v128.load(table, 32);
    const turnR = sub(mul(diffR, c), mul(diffI, s)),
      turnI = add(mul(diffI, c), mul(diffR, s));
    const lowPower = power(add(re(b), turnR), sub(turnI, im(b))),
      highPower = power(sub(re(a), turnR), sub(turnI, im(a)));
    const lowValues = mul(lowPower, splat(gains + low)),
      highValues = mul(highPower, splat(gains + high));
    v128.store64_lane(first + low, lowValues, 0);
    v128.store64_lane(first + high, highValues, 0);
    v128.store64_lane(second + low, lowValues, 1);
    v128.store64_lane(second + high, highValues, 1);
    table += 48;
    low += 8;
    high -= 8;
  } while (low <= high);
}
