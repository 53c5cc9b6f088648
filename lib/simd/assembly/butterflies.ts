// The DFTs of 2, 3, 4, 5, 7 and 8 points, two at a time. Most take the real and imaginary parts of a, b, c, … as values.
import { add, mul, splat, sub } from "./pair";
import { emit, imag, Port, real, settle } from "./ports";

// Read from memory where they are used: as literals they would be rebuilt, or hold registers, in every butterfly.
const THIRDS = memory.data<f64>([0.5, 0.8660254037844386]);
// The cosines of 2π/5 and 4π/5 are −1/4 ± √5/4. Their sines follow.
const FIFTHS = memory.data<f64>([0.25, 0.5590169943749475, 0.9510565162951535, 0.5877852522924731]);
// For outputs 1, 2 and 3, the cosines and then the sines that meet inputs 1, 2 and 3.
const COS1: f64 = 0.6234898018587335;
const COS2: f64 = -0.2225209339563144;
const COS3: f64 = -0.9009688679024191;
const SIN1: f64 = 0.7818314824680298;
const SIN2: f64 = 0.9749279121818236;
const SIN3: f64 = 0.4338837391175581;
// prettier-ignore
const SEVENTHS = memory.data<f64>([
  COS1, COS2, COS3, SIN1, SIN2, SIN3,
  COS2, COS3, COS1, SIN2, -SIN3, -SIN1,
  COS3, COS1, COS2, SIN3, -SIN1, SIN2,
]);
export const SQRT_HALF = memory.data<f64>([0.7071067811865476, -0.7071067811865476]);

export function butterfly2(
  ar: v128,
  ai: v128,
  br: v128,
  bi: v128,
  sink: Port,
  y: usize,
  leg: usize,
  w: usize,
): void {
  inline.always(emit(sink, y, leg, w, 0, add(ar, br), add(ai, bi)));
  inline.always(emit(sink, y, leg, w, 1, sub(ar, br), sub(ai, bi)));
}

export function butterfly3(
  ar: v128,
  ai: v128,
  br: v128,
  bi: v128,
  cr: v128,
  ci: v128,
  sink: Port,
  y: usize,
  leg: usize,
  w: usize,
): void {
  const sumR = add(br, cr),
    sumI = add(bi, ci);
  inline.always(emit(sink, y, leg, w, 0, add(ar, sumR), add(ai, sumI)));
  const half = splat(THIRDS),
    sine = splat(THIRDS + 8);
  const midR = sub(ar, mul(half, sumR)),
    midI = sub(ai, mul(half, sumI));
  const turnR = mul(sine, sub(bi, ci)),
    turnI = mul(sine, sub(cr, br));
  inline.always(emit(sink, y, leg, w, 1, add(midR, turnR), add(midI, turnI)));
  inline.always(emit(sink, y, leg, w, 2, sub(midR, turnR), sub(midI, turnI)));
}

export function butterfly4(
  ar: v128,
  ai: v128,
  br: v128,
  bi: v128,
  cr: v128,
  ci: v128,
  dr: v128,
  di: v128,
  sink: Port,
  y: usize,
  leg: usize,
  w: usize,
): void {
  const evenR = add(ar, cr),
    evenI = add(ai, ci),
    oddR = add(br, dr),
    oddI = add(bi, di);
  inline.always(emit(sink, y, leg, w, 0, add(evenR, oddR), add(evenI, oddI)));
  inline.always(emit(sink, y, leg, w, 2, sub(evenR, oddR), sub(evenI, oddI)));
  const midR = sub(ar, cr),
    midI = sub(ai, ci),
    turnR = sub(bi, di),
    turnI = sub(dr, br);
  inline.always(emit(sink, y, leg, w, 1, add(midR, turnR), add(midI, turnI)));
  inline.always(emit(sink, y, leg, w, 3, sub(midR, turnR), sub(midI, turnI)));
}

export function butterfly5(
  ar: v128,
  ai: v128,
  br: v128,
  bi: v128,
  cr: v128,
  ci: v128,
  dr: v128,
  di: v128,
  er: v128,
  ei: v128,
  sink: Port,
  y: usize,
  leg: usize,
  w: usize,
): void {
  const outerR = add(br, er),
    innerR = add(cr, dr),
    sumR = add(outerR, innerR);
  const outerI = add(bi, ei),
    innerI = add(ci, di),
    sumI = add(outerI, innerI);
  inline.always(emit(sink, y, leg, w, 0, add(ar, sumR), add(ai, sumI)));
  const quarter = splat(FIFTHS),
    spread = splat(FIFTHS + 8),
    sine1 = splat(FIFTHS + 16),
    sine2 = splat(FIFTHS + 24);
  const baseR = sub(ar, mul(quarter, sumR)),
    shiftR = mul(spread, sub(outerR, innerR));
  const baseI = sub(ai, mul(quarter, sumI)),
    shiftI = mul(spread, sub(outerI, innerI));
  const diff1R = sub(br, er),
    diff2R = sub(cr, dr),
    diff1I = sub(bi, ei),
    diff2I = sub(ci, di);

  let midR = add(baseR, shiftR),
    midI = add(baseI, shiftI);
  let turnR = add(mul(sine1, diff1I), mul(sine2, diff2I)),
    turnI = add(mul(sine1, diff1R), mul(sine2, diff2R));
  inline.always(emit(sink, y, leg, w, 1, add(midR, turnR), sub(midI, turnI)));
  inline.always(emit(sink, y, leg, w, 4, sub(midR, turnR), add(midI, turnI)));
  midR = sub(baseR, shiftR);
  midI = sub(baseI, shiftI);
  turnR = sub(mul(sine2, diff1I), mul(sine1, diff2I));
  turnI = sub(mul(sine2, diff1R), mul(sine1, diff2R));
  inline.always(emit(sink, y, leg, w, 2, add(midR, turnR), sub(midI, turnI)));
  inline.always(emit(sink, y, leg, w, 3, sub(midR, turnR), add(midI, turnI)));
}

function blend(weights: usize, a: v128, b: v128, c: v128): v128 {
  return add(add(mul(splat(weights), a), mul(splat(weights + 8), b)), mul(splat(weights + 16), c));
}

/** Inputs j and 7 − j meet the same cosine and opposite sines, so it works on their sums and differences. */
export function butterfly7(
  source: Port,
  x: usize,
  from: usize,
  v: usize,
  sink: Port,
  y: usize,
  leg: usize,
  w: usize,
): void {
  const br = inline.always(real(source, x, from, v, 1)),
    bi = inline.always(imag(source, x, from, v, 1)),
    gr = inline.always(real(source, x, from, v, 6)),
    gi = inline.always(imag(source, x, from, v, 6));
  const sum1R = add(br, gr),
    sum1I = add(bi, gi),
    diff1R = sub(br, gr),
    diff1I = sub(bi, gi);
  inline.always(settle(y, sum1R, sum1I, diff1R, diff1I));
  const cr = inline.always(real(source, x, from, v, 2)),
    ci = inline.always(imag(source, x, from, v, 2)),
    fr = inline.always(real(source, x, from, v, 5)),
    fi = inline.always(imag(source, x, from, v, 5));
  const sum2R = add(cr, fr),
    sum2I = add(ci, fi),
    diff2R = sub(cr, fr),
    diff2I = sub(ci, fi);
  inline.always(settle(y, sum2R, sum2I, diff2R, diff2I));
  const dr = inline.always(real(source, x, from, v, 3)),
    di = inline.always(imag(source, x, from, v, 3)),
    er = inline.always(real(source, x, from, v, 4)),
    ei = inline.always(imag(source, x, from, v, 4));
  const sum3R = add(dr, er),
    sum3I = add(di, ei),
    diff3R = sub(dr, er),
    diff3I = sub(di, ei);
  inline.always(settle(y, sum3R, sum3I, diff3R, diff3I));
  const ar = inline.always(real(source, x, from, v, 0)),
    ai = inline.always(imag(source, x, from, v, 0));
  inline.always(
    emit(sink, y, leg, w, 0, add(add(ar, sum1R), add(sum2R, sum3R)), add(add(ai, sum1I), add(sum2I, sum3I))),
  );
  let midR = add(ar, inline.always(blend(SEVENTHS, sum1R, sum2R, sum3R)));
  let midI = add(ai, inline.always(blend(SEVENTHS, sum1I, sum2I, sum3I)));
  let turnR = inline.always(blend(SEVENTHS + 24, diff1I, diff2I, diff3I));
  let turnI = inline.always(blend(SEVENTHS + 24, diff1R, diff2R, diff3R));
  inline.always(emit(sink, y, leg, w, 1, add(midR, turnR), sub(midI, turnI)));
  inline.always(emit(sink, y, leg, w, 6, sub(midR, turnR), add(midI, turnI)));
  midR = add(ar, inline.always(blend(SEVENTHS + 48, sum1R, sum2R, sum3R)));
  midI = add(ai, inline.always(blend(SEVENTHS + 48, sum1I, sum2I, sum3I)));
  turnR = inline.always(blend(SEVENTHS + 72, diff1I, diff2I, diff3I));
  turnI = inline.always(blend(SEVENTHS + 72, diff1R, diff2R, diff3R));
  inline.always(emit(sink, y, leg, w, 2, add(midR, turnR), sub(midI, turnI)));
  inline.always(emit(sink, y, leg, w, 5, sub(midR, turnR), add(midI, turnI)));
  midR = add(ar, inline.always(blend(SEVENTHS + 96, sum1R, sum2R, sum3R)));
  midI = add(ai, inline.always(blend(SEVENTHS + 96, sum1I, sum2I, sum3I)));
  turnR = inline.always(blend(SEVENTHS + 120, diff1I, diff2I, diff3I));
  turnI = inline.always(blend(SEVENTHS + 120, diff1R, diff2R, diff3R));
  inline.always(emit(sink, y, leg, w, 3, add(midR, turnR), sub(midI, turnI)));
  inline.always(emit(sink, y, leg, w, 4, sub(midR, turnR), add(midI, turnI)));
}

/**
 * The four-point transforms of the even and of the odd inputs, and a radix-2 step. The inputs do not fit in the
 * registers, so this one reads them itself as it goes, `from` bytes apart.
 */
export function butterfly8(
  source: Port,
  x: usize,
  from: usize,
  v: usize,
  sink: Port,
  y: usize,
  leg: usize,
  w: usize,
): void {
  const turned = source == Port.Twiddled;
  const cr = inline.always(real(source, x, from, v, 2)),
    ci = inline.always(imag(source, x, from, v, 2)),
    gr = inline.always(real(source, x, from, v, 6)),
    gi = inline.always(imag(source, x, from, v, 6));
  if (turned) inline.always(settle(v, cr, ci, gr, gi));
  const ar = inline.always(real(source, x, from, v, 0)),
    ai = inline.always(imag(source, x, from, v, 0)),
    er = inline.always(real(source, x, from, v, 4)),
    ei = inline.always(imag(source, x, from, v, 4));
  const even0R = add(add(ar, er), add(cr, gr)),
    even0I = add(add(ai, ei), add(ci, gi));
  const even2R = sub(add(ar, er), add(cr, gr)),
    even2I = sub(add(ai, ei), add(ci, gi));
  const even1R = add(sub(ar, er), sub(ci, gi)),
    even1I = sub(sub(ai, ei), sub(cr, gr));
  const even3R = sub(sub(ar, er), sub(ci, gi)),
    even3I = add(sub(ai, ei), sub(cr, gr));
  inline.always(settle(y, even1R, even1I, even3R, even3I));
  inline.always(settle(y, even0R, even0I, even2R, even2I));

  // An input that is twiddled needs both of its parts at once. Otherwise the imaginary ones can wait.
  const br = inline.always(real(source, x, from, v, 1)),
    bEarly = turned ? inline.always(imag(source, x, from, v, 1)) : ar,
    fr = inline.always(real(source, x, from, v, 5)),
    fEarly = turned ? inline.always(imag(source, x, from, v, 5)) : ar;
  if (turned) inline.always(settle(v, br, bEarly, fr, fEarly));
  const dr = inline.always(real(source, x, from, v, 3)),
    dEarly = turned ? inline.always(imag(source, x, from, v, 3)) : ar,
    hr = inline.always(real(source, x, from, v, 7)),
    hEarly = turned ? inline.always(imag(source, x, from, v, 7)) : ar;
  const odd0R = add(add(br, fr), add(dr, hr)),
    odd2I = sub(add(dr, hr), add(br, fr));
  const minusR = sub(sub(br, fr), sub(dr, hr)),
    plusR = add(sub(br, fr), sub(dr, hr));
  v128.store(y, add(even0R, odd0R));
  const y4R = sub(even0R, odd0R);
  inline.always(settle(x, y4R, odd2I, minusR, plusR));

  const bi = turned ? bEarly : inline.always(imag(source, x, from, v, 1)),
    di = turned ? dEarly : inline.always(imag(source, x, from, v, 3)),
    fi = turned ? fEarly : inline.always(imag(source, x, from, v, 5)),
    hi = turned ? hEarly : inline.always(imag(source, x, from, v, 7));
  const odd0I = add(add(bi, fi), add(di, hi)),
    odd2R = sub(add(bi, fi), add(di, hi));
  const minusI = sub(sub(bi, fi), sub(di, hi)),
    plusI = add(sub(bi, fi), sub(di, hi));
  v128.store(y + (sink == Port.Split ? w : 16), add(even0I, odd0I));
  const y4I = sub(even0I, odd0I);
  inline.always(settle(leg, y4I, odd2R, minusI, plusI));

  inline.always(emit(sink, y, leg, w, 4, y4R, y4I));
  inline.always(emit(sink, y, leg, w, 2, add(even2R, odd2R), add(even2I, odd2I)));
  inline.always(emit(sink, y, leg, w, 6, sub(even2R, odd2R), sub(even2I, odd2I)));
  const root = splat(SQRT_HALF);
  const odd1R = mul(root, add(minusR, plusI)),
    odd1I = mul(root, sub(minusI, plusR));
  inline.always(emit(sink, y, leg, w, 1, add(even1R, odd1R), add(even1I, odd1I)));
  inline.always(emit(sink, y, leg, w, 5, sub(even1R, odd1R), sub(even1I, odd1I)));
  const odd3R = mul(root, sub(plusI, minusR)),
    odd3I = mul(root, add(minusI, plusR));
  inline.always(emit(sink, y, leg, w, 3, add(even3R, odd3R), sub(even3I, odd3I)));
  inline.always(emit(sink, y, leg, w, 7, sub(even3R, odd3R), add(even3I, odd3I)));
}

/** One butterfly, from the values `from` bytes apart at x to those `leg` bytes apart at y. `v` and `w` are for the ports. */
export function butterfly(
  radix: usize,
  source: Port,
  x: usize,
  from: usize,
  v: usize,
  sink: Port,
  y: usize,
  leg: usize,
  w: usize,
): void {
  if (radix == 7) return inline.always(butterfly7(source, x, from, v, sink, y, leg, w));
  if (radix == 8) return inline.always(butterfly8(source, x, from, v, sink, y, leg, w));
  const ar = inline.always(real(source, x, from, v, 0)),
    ai = inline.always(imag(source, x, from, v, 0)),
    br = inline.always(real(source, x, from, v, 1)),
    bi = inline.always(imag(source, x, from, v, 1));
  if (radix == 2) return inline.always(butterfly2(ar, ai, br, bi, sink, y, leg, w));
  const cr = inline.always(real(source, x, from, v, 2)),
    ci = inline.always(imag(source, x, from, v, 2));
  if (radix == 3) return inline.always(butterfly3(ar, ai, br, bi, cr, ci, sink, y, leg, w));
  if (source == Port.Twiddled) inline.always(settle(v, br, bi, cr, ci));
  const dr = inline.always(real(source, x, from, v, 3)),
    di = inline.always(imag(source, x, from, v, 3));
  if (radix == 4) return inline.always(butterfly4(ar, ai, br, bi, cr, ci, dr, di, sink, y, leg, w));
  const er = inline.always(real(source, x, from, v, 4)),
    ei = inline.always(imag(source, x, from, v, 4));
  inline.always(butterfly5(ar, ai, br, bi, cr, ci, dr, di, er, ei, sink, y, leg, w));
}
