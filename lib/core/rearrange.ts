import { flag, MAX_LENGTH, options, whole } from "./check.js";
import { fail } from "./errors.js";
import { type Combined, readOperand } from "./operand.js";
import {
  type Complex,
  type Like,
  mapLike,
  mapParts,
  type RealInput,
  samples,
  type Signal,
  type Signals,
  toResult,
} from "./vector.js";

export function checkResultLength(fn: string, length: number): number {
  return length <= MAX_LENGTH
    ? length
    : fail(fn, `the result would have ${length} values, above the limit of ${MAX_LENGTH}`);
}

/** Each vector is an object of 200 bytes or more on JavaScript's heap, and the process ends when that passes 4 GiB. */
const MAX_VECTORS = 14e6;

export function checkVectorCount(fn: string, count: number, advice: string): void {
  if (count > MAX_VECTORS)
    fail(fn, `the result would have ${count} vectors, above the limit of ${MAX_VECTORS}; ${advice}`);
}

/**
 * Vectors and scalars, end to end. The result is complex if any of them is.
 *
 * @example
 * ```ts
 * concat(zeros(2), 1, [2, 3]); // [0, 0, 1, 2, 3]
 * ```
 */
export function concat<X extends (number | Complex | Signal)[]>(...xs: X): Combined<X[number] | RealInput> {
  const pieces = xs.map((x, i) => {
    const { shape, channels } = readOperand("concat", `argument ${i + 1}`, x);
    if (shape === "channels")
      fail("concat", `argument ${i + 1} is an array of vectors; spread it, as in concat(...vectors)`);
    return channels[0];
  });
  const length = checkResultLength(
    "concat",
    pieces.reduce((total, { re }) => total + re.length, 0),
  );
  const re = new Float64Array(length);
  const im = pieces.some((piece) => piece.im) ? new Float64Array(length) : undefined;
  let offset = 0;
  for (const piece of pieces) {
    re.set(piece.re, offset);
    if (piece.im) im?.set(piece.im, offset);
    offset += piece.re.length;
  }
  return toResult({ re, im }) as Combined<X[number] | RealInput>;
}

/**
 * Copies of a vector, end to end: MATLAB's `repmat` along the signal.
 *
 * @example
 * ```ts
 * repeat([1, -1], 3); // [1, -1, 1, -1, 1, -1]
 * ```
 */
export function repeat<X extends Signals>(x: X, times: number): Like<X> {
  whole("repeat", "times", times);
  return mapLike("repeat", "x", x, (channel) =>
    mapParts(channel, (part) => {
      const y = new Float64Array(checkResultLength("repeat", part.length * times));
      for (let offset = 0; offset < y.length; offset += part.length) y.set(part, offset);
      return y;
    }),
  );
}

/**
 * A vector in reverse order.
 *
 * @example
 * ```ts
 * flip([1, 2, 3]); // [3, 2, 1]
 * ```
 */
export function flip<X extends Signals>(x: X): Like<X> {
  return mapLike("flip", "x", x, (channel) => mapParts(channel, (part) => part.toReversed()));
}

export function rotated(x: Float64Array, shift: number): Float64Array {
  const y = new Float64Array(x.length);
  if (x.length === 0) return y;
  const right = ((shift % x.length) + x.length) % x.length;
  y.set(x.subarray(0, x.length - right), right);
  y.set(x.subarray(x.length - right));
  return y;
}

/**
 * Moves a vector k places towards its end; what falls off comes back in at the start. A negative k
 * moves it the other way.
 *
 * @example
 * ```ts
 * circshift([1, 2, 3, 4], 1); // [4, 1, 2, 3]
 * ```
 */
export function circshift<X extends Signals>(x: X, k: number): Like<X> {
  whole("circshift", "k", k, -Infinity, Infinity);
  return mapLike("circshift", "x", x, (channel) => mapParts(channel, (part) => rotated(part, k)));
}

/** Options of `buffer`. */
export interface BufferOptions {
  /** Samples that each frame shares with the one before; a negative number skips samples between frames. Default 0. */
  overlap?: number;
  /** Start the first frame at the first sample, and not after `overlap` zeros. */
  nodelay?: boolean;
}

/**
 * Cuts a signal into frames of n samples. The last frame is filled up with zeros.
 *
 * @example
 * ```ts
 * buffer([1, 2, 3, 4, 5], 2); // [1, 2], [3, 4], [5, 0]
 * ```
 */
export function buffer<X extends Signal>(x: X, n: number, opts?: BufferOptions): Like<X>[] {
  const signal = samples("buffer", "x", x);
  const { overlap = 0, nodelay } = options("buffer", opts, ["overlap", "nodelay"]);
  whole("buffer", "n", n, 1);
  if (whole("buffer", "overlap", overlap, -Infinity) >= n) {
    fail("buffer", `overlap ${overlap} must be less than the frame length, ${n}`);
  }
  const hop = n - overlap;
  const delay = flag("buffer", "nodelay", nodelay) ? 0 : Math.max(overlap, 0);
  const fresh = signal.re.length + delay - Math.max(overlap, 0);
  const count = signal.re.length === 0 ? 0 : Math.max(Math.ceil(fresh / hop), 1);
  checkResultLength("buffer", count * n);
  checkVectorCount("buffer", signal.im ? 2 * count : count, "take longer frames, or x in parts");
  return Array.from({ length: count }, (_, index) => {
    const start = index * hop - delay;
    const frame = mapParts(signal, (part) => {
      const y = new Float64Array(n);
      y.set(part.subarray(Math.max(start, 0), start + n), Math.max(-start, 0));
      return y;
    });
    return toResult(frame) as Like<X>;
  });
}
