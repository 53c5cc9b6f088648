// Passes of an FFT that is seen as polynomial division. A block of m values is a remainder modulo z^m − ρ^r. A pass of
// radix r reduces it to r shorter ones, `leg` bytes apart, modulo z^(m/r) − ρ·e^(−2πj·q / r). So the twiddles, which are
// the powers of ρ, are the same all through a block, and in the first pass they are 1.
//
// With its real and imaginary parts exchanged, what a reduction has left is rebuilt, times the radix.
import { butterfly } from "./butterflies";
import { PAIR } from "./pair";
import { Port } from "./ports";

/** A pass in place, over all the blocks between x and `end`. */
function inPlace(radix: usize, source: Port, sink: Port, x: usize, end: usize, leg: usize, w: usize): void {
  do {
    const last = x + leg;
    do {
      inline.always(butterfly(radix, source, x, leg, w, sink, x, leg, w));
      x += PAIR;
    } while (x < last);
    x += (radix - 1) * leg;
    w += (radix - 1) * PAIR;
  } while (x < end);
}

/** The first pass, from split arrays into the pairs at y. Pairs are split arrays too, with a `gap` of 16 and a `step` of 32. */
function fromSplit(radix: usize, x: usize, gap: usize, step: usize, y: usize, leg: usize): void {
  const end = y + leg,
    from = (leg / PAIR) * step;
  do {
    inline.always(butterfly(radix, Port.Split, x, from, gap, Port.Plain, y, leg, gap));
    x += step;
    y += PAIR;
  } while (y < end);
}

/** Its reverse, from the pairs at y. */
function toSplit(radix: usize, x: usize, gap: usize, step: usize, y: usize, leg: usize): void {
  const end = y + leg,
    to = (leg / PAIR) * step;
  do {
    inline.always(butterfly(radix, Port.Plain, y, leg, gap, Port.Split, x, to, gap));
    x += step;
    y += PAIR;
  } while (y < end);
}

export function reduce3(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(3, Port.Twiddled, Port.Plain, x, end, leg, w));
}

export function reduce4(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(4, Port.Twiddled, Port.Plain, x, end, leg, w));
}

export function reduce5(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(5, Port.Twiddled, Port.Plain, x, end, leg, w));
}

export function reduce8(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(8, Port.Twiddled, Port.Plain, x, end, leg, w));
}

export function rebuild3(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(3, Port.Plain, Port.Twiddled, x, end, leg, w));
}

export function rebuild4(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(4, Port.Plain, Port.Twiddled, x, end, leg, w));
}

export function rebuild5(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(5, Port.Plain, Port.Twiddled, x, end, leg, w));
}

export function rebuild8(x: usize, end: usize, leg: usize, w: usize): void {
  inline.always(inPlace(8, Port.Plain, Port.Twiddled, x, end, leg, w));
}

export function reduceWhole4(x: usize, gap: usize, step: usize, y: usize, leg: usize): void {
  inline.always(fromSplit(4, x, gap, step, y, leg));
}

export function reduceWhole8(x: usize, gap: usize, step: usize, y: usize, leg: usize): void {
  inline.always(fromSplit(8, x, gap, step, y, leg));
}

export function rebuildWhole4(x: usize, gap: usize, step: usize, y: usize, leg: usize): void {
  inline.always(toSplit(4, x, gap, step, y, leg));
}

export function rebuildWhole8(x: usize, gap: usize, step: usize, y: usize, leg: usize): void {
  inline.always(toSplit(8, x, gap, step, y, leg));
}
