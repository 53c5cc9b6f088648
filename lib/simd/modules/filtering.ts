import { BASE64 } from "../generated/filtering.js";
import type { Address, KernelModule, PassKernel } from "../kernels.js";

type WholePass = (x: Address, gap: number, step: number, y: Address, leg: number) => void;

/** The exports of `assembly/modules/filtering.ts`, each of which is described where it is defined. */
export interface FilteringKernels
  extends
    Record<`${"reduce" | "rebuild"}${3 | 4 | 5 | 8}`, PassKernel>,
    Record<`${"reduce" | "rebuild"}Whole${4 | 8}`, WholePass> {
  fir(x: Address, reversed: Address, taps: number, n: number, y: Address): void;
  directForm(b0: number, first: Address, order: number, x: Address, n: number): void;
  fourBiquads(first: Address, x: Address, n: number, form: number, folded: boolean): void;
  reverse(x: Address, n: number): void;

  fillTwiddles(table: Address, end: Address, multiples: number, n: number): void;
  packBlocks(xRe: Address, xIm: Address, blocks: number, length: number, y: Address): void;
  unpack(x: Address, end: Address, yRe: Address, yIm: Address): void;
  makeFactors(x: Address, end: Address, w: Address, gain: number, factors: Address): void;
  convolveBlocks(x: Address, end: Address, w: Address, factors: Address): void;
}

export const FILTERING: KernelModule<FilteringKernels> = { base64: BASE64 };
