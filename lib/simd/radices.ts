// What every plan of passes has in common.
import type { Address, PassKernel } from "./kernels.js";

/** Two complex numbers, in bytes. */
export const PAIR = 32;
/** In bytes: data that stays in the first-level cache, along with its twiddles. */
const CACHED = 2 ** 14;

export interface Pass {
  readonly radix: number;
  /** The bytes in each transform that the pass leaves. */
  readonly leg: number;
  readonly w: Address;
  readonly run: PassKernel;
}

/** The prime factors of n, smallest first. */
export function primeFactors(n: number): number[] {
  const factors = [];
  for (let prime = 2; prime * prime <= n; prime++) {
    for (; n % prime === 0; n /= prime) factors.push(prime);
  }
  return n > 1 ? [...factors, n] : factors;
}

/** The radices that make up n. The twos go in eights, after fours for what is left over. The odd ones start with the fives. */
export function twosAndOdd(n: number): { even: number[]; odd: number[] } {
  const odd = primeFactors(n).filter((prime) => prime > 2);
  const twos = primeFactors(n).length - odd.length;
  const rest = twos === 1 ? [2] : [[], [4, 4], [4]][twos % 3];
  const eights = new Array<number>(Math.floor(twos / 3) - (rest.length === 2 ? 1 : 0)).fill(8);
  return { even: [...rest, ...eights], odd: odd.sort((a, b) => Number(b === 5) - Number(a === 5)) };
}

/** The bytes that a pass takes at a time: one transform, or as many short ones as stay in the cache. */
export function pieceBytes({ radix, leg }: Pass): number {
  return radix * leg * Math.ceil(CACHED / (2 * radix * leg));
}
