interface Host {
  readonly Buffer?: { allocUnsafeSlow?(bytes: number): Uint8Array<ArrayBuffer> };
}

/** Below this many values, clearing costs next to nothing. */
const SHORTEST = 2 ** 12;

/**
 * A vector of its own memory, every value of which the caller must write. Clearing a long one takes as long as copying
 * it, so it is skipped where the host allows, as Node does.
 */
export function uncleared(length: number): Float64Array {
  const bytes = length < SHORTEST ? undefined : (globalThis as Host).Buffer?.allocUnsafeSlow?.(8 * length);
  return bytes ? new Float64Array(bytes.buffer, 0, length) : new Float64Array(length);
}
