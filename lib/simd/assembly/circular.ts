// The middle of a circular convolution. The passes of `remainders.ts` stop at blocks of four pairs. One more, of radix 4,
// is done here, and leaves each pair as a polynomial a + b·z modulo z² − c. Its product with the kernel's g + h·z is
// (a·g + b·c·h) + (b·g + a·h)·z. So a kernel is kept as a "factor" of 48 bytes for each pair: the pair (c·h, h), and g.
import { butterfly, butterfly4 } from "./butterflies";
import { add, highs, im, lows, mul, PAIR, putTimes, re, sub, swapped } from "./pair";
import { imag, Port, real, settle } from "./ports";

const FACTOR: usize = 48;

/** Turns a pair into its factor, given the pair (c, 1). */
function makeFactor(pair: usize, gain: v128, cR: v128, cI: v128, factor: usize): void {
  const r = mul(gain, re(pair)),
    i = mul(gain, im(pair));
  inline.always(putTimes(factor, highs(r, r), highs(i, i), cR, cI));
  v128.store(factor, lows(r, i), 32);
}

/** The factors of a kernel's blocks between x and `end`, times `gain`. The blocks are overwritten. */
export function makeFactors(x: usize, end: usize, w: usize, gain: f64, factors: usize): void {
  const gains = f64x2.splat(gain),
    zero = f64x2.splat(0),
    one = f64x2.splat(1);
  do {
    inline.always(butterfly(4, Port.Twiddled, x, PAIR, w, Port.Plain, x, PAIR, w));
    // From pair to pair, c is ρ times 1, −j, −1 and j.
    const c = re(w),
      s = im(w),
      minusC = f64x2.neg(c),
      minusS = f64x2.neg(s);
    inline.always(makeFactor(x, gains, lows(c, one), lows(s, zero), factors));
    inline.always(makeFactor(x + PAIR, gains, lows(s, one), lows(minusC, zero), factors + FACTOR));
    inline.always(
      makeFactor(x + 2 * PAIR, gains, lows(minusC, one), lows(minusS, zero), factors + 2 * FACTOR),
    );
    inline.always(makeFactor(x + 3 * PAIR, gains, lows(minusS, one), lows(c, zero), factors + 3 * FACTOR));
    x += 4 * PAIR;
    factors += 4 * FACTOR;
    w += 3 * PAIR;
  } while (x < end);
}

function productRe(r: v128, i: v128, factors: usize, k: usize): v128 {
  const pair = factors + k * FACTOR,
    g = v128.load(pair, 32),
    gR = lows(g, g),
    gI = highs(g, g);
  return add(sub(mul(r, gR), mul(i, gI)), sub(mul(swapped(r), re(pair)), mul(swapped(i), im(pair))));
}

function productIm(r: v128, i: v128, factors: usize, k: usize): v128 {
  const pair = factors + k * FACTOR,
    g = v128.load(pair, 32),
    gR = lows(g, g),
    gI = highs(g, g);
  return add(add(mul(r, gI), mul(i, gR)), add(mul(swapped(r), im(pair)), mul(swapped(i), re(pair))));
}

/** Reduces each block between x and `end`, multiplies it by its factors, exchanges its two parts and rebuilds it. */
export function convolveBlocks(x: usize, end: usize, w: usize, factors: usize): void {
  do {
    const ar = re(x),
      ai = im(x),
      br = inline.always(real(Port.Twiddled, x, PAIR, w, 1)),
      bi = inline.always(imag(Port.Twiddled, x, PAIR, w, 1)),
      dr = inline.always(real(Port.Twiddled, x, PAIR, w, 3)),
      di = inline.always(imag(Port.Twiddled, x, PAIR, w, 3));
    const oddR = add(br, dr),
      oddI = add(bi, di),
      turnR = sub(bi, di),
      turnI = sub(dr, br);
    inline.always(settle(x, oddR, oddI, turnR, turnI));
    const cr = inline.always(real(Port.Twiddled, x, PAIR, w, 2)),
      ci = inline.always(imag(Port.Twiddled, x, PAIR, w, 2));
    const evenR = add(ar, cr),
      evenI = add(ai, ci),
      midR = sub(ar, cr),
      midI = sub(ai, ci);
    inline.always(settle(w, evenR, evenI, midR, midI));

    const r0 = add(evenR, oddR),
      i0 = add(evenI, oddI),
      r2 = sub(evenR, oddR),
      i2 = sub(evenI, oddI);
    const p0R = inline.always(productRe(r0, i0, factors, 0)),
      p0I = inline.always(productIm(r0, i0, factors, 0));
    inline.always(settle(end, p0R, p0I, r2, i2));
    const p2R = inline.always(productRe(r2, i2, factors, 2)),
      p2I = inline.always(productIm(r2, i2, factors, 2));
    const r1 = add(midR, turnR),
      i1 = add(midI, turnI),
      r3 = sub(midR, turnR),
      i3 = sub(midI, turnI);
    inline.always(settle(factors, p2R, p2I, r3, i3));
    const p1R = inline.always(productRe(r1, i1, factors, 1)),
      p1I = inline.always(productIm(r1, i1, factors, 1));
    inline.always(settle(x + end, p1R, p1I, r3, i3));
    const p3R = inline.always(productRe(r3, i3, factors, 3)),
      p3I = inline.always(productIm(r3, i3, factors, 3));
    inline.always(butterfly4(p0I, p0R, p1I, p1R, p2I, p2R, p3I, p3R, Port.Twiddled, x, PAIR, w));
    x += 4 * PAIR;
    factors += 4 * FACTOR;
    w += 3 * PAIR;
  } while (x < end);
}
