import { BASE64 } from "../generated/assorted.js";
import type { Address, KernelModule } from "../kernels.js";

/** The exports of `assembly/modules/assorted.ts`, each of which is described where it is defined. */
export interface AssortedKernels {
  barycentric(x: Address, end: Address, weights: Address, y: Address, at: number): number;
  slidingMedian(x: Address, length: number, half: number, sorted: Address, y: Address): void;
  hasNan(x: Address, n: number): number;
  findTurns(y: Address, n: number, turns: Address): number;
  surveyPeaks(y: Address, n: number, turns: Address, records: Address): void;
  keepPeaks(
    y: Address,
    records: Address,
    count: number,
    heightAbove: number,
    minProminence: number,
    threshold: number,
  ): number;
  measureWidths(
    y: Address,
    n: number,
    x: Address,
    fs: number,
    records: Address,
    count: number,
    from: number,
    to: number,
    halfHeight: boolean,
    minima: Address,
    rows: Address,
  ): void;
  polyphase(
    x: Address,
    bank: Address,
    taps: number,
    p: number,
    q: number,
    phase: number,
    n: number,
    y: Address,
  ): void;
}

export const ASSORTED: KernelModule<AssortedKernels> = { base64: BASE64 };
