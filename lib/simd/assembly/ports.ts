// How a butterfly reads its inputs and writes its outputs. All of this is inlined with constants for `source`, `sink`
// and k, so that each pass gets a copy with no test left in it.
import { add, im, mul, PAIR, put, putTimes, re, sub } from "./pair";

/** How value k lies at x + k·leg. */
export enum Port {
  /** As a pair. */
  Plain,
  /** As a pair, and it is multiplied on its way by twiddle k − 1 of those at `w`. */
  Twiddled,
  /** Only its real parts; the imaginary ones lie `w` bytes further on. */
  Split,
}

// These are whole vectors even where both lanes are alike: V8 spends a register on the address of each load that splats.
function cosine(w: usize, k: usize): v128 {
  return v128.load(w + (k - 1) * PAIR);
}

function sine(w: usize, k: usize): v128 {
  return v128.load(w + ((k - 1) * PAIR + 16));
}

export function real(source: Port, x: usize, leg: usize, w: usize, k: usize): v128 {
  const at = x + k * leg;
  if (source != Port.Twiddled || k == 0) return re(at);
  return sub(mul(re(at), inline.always(cosine(w, k))), mul(im(at), inline.always(sine(w, k))));
}

export function imag(source: Port, x: usize, leg: usize, w: usize, k: usize): v128 {
  const at = x + k * leg;
  if (source == Port.Split) return v128.load(at + w);
  if (source == Port.Plain || k == 0) return im(at);
  return add(mul(re(at), inline.always(sine(w, k))), mul(im(at), inline.always(cosine(w, k))));
}

export function emit(sink: Port, y: usize, leg: usize, w: usize, k: usize, r: v128, i: v128): void {
  const to = y + k * leg;
  if (sink == Port.Split) {
    v128.store(to, r);
    v128.store(to + w, i);
  } else if (sink == Port.Plain || k == 0) inline.always(put(to, r, i));
  else inline.always(putTimes(to, r, i, inline.always(cosine(w, k)), inline.always(sine(w, k))));
}

/**
 * Makes V8 work these values out here. It would put each sum off until its use, keep both terms till then, and run out
 * of registers. `address` is never 0, which V8 cannot know.
 */
export function settle(address: usize, a: v128, b: v128, c: v128, d: v128): void {
  if (address == 0) {
    put(0, a, b);
    put(0, c, d);
  }
}
