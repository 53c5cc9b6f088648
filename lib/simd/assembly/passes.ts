// Passes of an FFT by decimation in frequency. A pass of radix r splits a transform into r shorter ones, which lie
// `leg` bytes apart. Neighbouring columns share a pair, and `w` holds r − 1 pairs of twiddles for each.
import { butterfly } from "./butterflies";
import { add, im, mul, PAIR, put, putTwiddled, re, sub } from "./pair";
import { Port } from "./ports";

/** A pass in place, over all the transforms between x and `end`. */
function inPlace(radix: usize, x: usize, end: usize, leg: usize, twiddles: usize): void {
  do {
    const last = x + leg;
    let w = twiddles;
    do {
      inline.always(butterfly(radix, Port.Plain, x, leg, w, Port.Twiddled, x, leg, w));
      x += PAIR;
      w += (radix - 1) * PAIR;
    } while (x < last);
    x += (radix - 1) * leg;
  } while (x < end);
}

/** A first pass, from split arrays whose rows are `from` bytes apart, into the pairs from y to `end` and those below. */
function fromSplit(
  radix: usize,
  x: usize,
  gap: usize,
  from: usize,
  y: usize,
  end: usize,
  leg: usize,
  w: usize,
): void {
  do {
    inline.always(butterfly(radix, Port.Split, x, from, gap, Port.Twiddled, y, leg, w));
    x += 16;
    y += PAIR;
    w += (radix - 1) * PAIR;
  } while (y < end);
}

export function pass2(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(2, x, end, leg, w));
}

export function pass3(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(3, x, end, leg, w));
}

export function pass4(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(4, x, end, leg, w));
}

export function pass5(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(5, x, end, leg, w));
}

export function pass7(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(7, x, end, leg, w));
}

export function pass8(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(8, x, end, leg, w));
}

export function firstPass4(
  x: usize,
  gap: usize,
  from: usize,
  y: usize,
  end: usize,
  leg: usize,
  w: usize,
): void {
  inline.always(fromSplit(4, x, gap, from, y, end, leg, w));
}

export function firstPass5(
  x: usize,
  gap: usize,
  from: usize,
  y: usize,
  end: usize,
  leg: usize,
  w: usize,
): void {
  inline.always(fromSplit(5, x, gap, from, y, end, leg, w));
}

export function firstPass8(
  x: usize,
  gap: usize,
  from: usize,
  y: usize,
  end: usize,
  leg: usize,
  w: usize,
): void {
  inline.always(fromSplit(8, x, gap, from, y, end, leg, w));
}

/** A pass of any odd radix r, from the table `roots` of its r roots of unity. `spare` has room for r pairs. */
export function passOdd(
  x: usize,
  end: usize,
  leg: usize,
  twiddles: usize,
  r: usize,
  roots: usize,
  spare: usize,
): void {
  const spareEnd = spare + (r - 1) * PAIR;
  for (; x < end; x += (r - 1) * leg) {
    for (let w = twiddles, last = x + leg; x < last; x += PAIR, w += (r - 1) * PAIR) {
      // Inputs j and r − j meet the same cosine and opposite sines: their sum and difference halve the work.
      const firstR = re(x),
        firstI = im(x);
      let totalR = firstR,
        totalI = firstI;
      for (
        let low = x + leg, high = x + (r - 1) * leg, to = spare;
        low < high;
        low += leg, high -= leg, to += 2 * PAIR
      ) {
        const lowR = re(low),
          lowI = im(low),
          highR = re(high),
          highI = im(high);
        put(to, add(lowR, highR), add(lowI, highI));
        put(to + PAIR, sub(lowR, highR), sub(lowI, highI));
        totalR = add(totalR, add(lowR, highR));
        totalI = add(totalI, add(lowI, highI));
      }
      put(x, totalR, totalI);
      for (let k: usize = 1; k * 2 < r; k++) {
        let midR = firstR,
          midI = firstI,
          turnR = f64x2.splat(0),
          turnI = f64x2.splat(0);
        let power = k,
          term = spare;
        do {
          const cosine = re(roots + power * PAIR),
            sine = im(roots + power * PAIR);
          midR = add(midR, mul(cosine, re(term)));
          midI = add(midI, mul(cosine, im(term)));
          turnR = add(turnR, mul(sine, v128.load(term, 48)));
          turnI = add(turnI, mul(sine, v128.load(term, 32)));
          power += k;
          if (power >= r) power -= r;
          term += 2 * PAIR;
        } while (term < spareEnd);
        inline.always(putTwiddled(x + k * leg, sub(midR, turnR), add(midI, turnI), w + (k - 1) * PAIR));
        inline.always(
          putTwiddled(x + (r - k) * leg, add(midR, turnR), sub(midI, turnI), w + (r - k - 1) * PAIR),
        );
      }
    }
  }
}
