import { BASE64 } from "../generated/fourier.js";
import type { Address, KernelModule, PassKernel } from "../kernels.js";

type FirstPass = (
  x: Address,
  gap: number,
  from: number,
  y: Address,
  end: Address,
  leg: number,
  w: Address,
) => void;
type LastPass = (blocks: Address, end: Address, y: Address, gap: number, leg: number) => void;
type FramesPass = (a: Address, b: Address, weights: Address, y: Address, leg: number) => void;
type Fold = (x: Address, start: number, count: number, n: number, even: Address, odd: Address) => void;
type Cosines = (
  zRe: Address,
  zIm: Address,
  count: number,
  w: Address,
  gain: number,
  low: Address,
  high: Address,
) => void;
type Product = (
  aRe: Address,
  aIm: Address,
  bRe: Address,
  bIm: Address,
  n: number,
  yRe: Address,
  yIm: Address,
) => void;

/** The exports of `assembly/modules/fourier.ts`, each of which is described where it is defined. */
export interface FourierKernels
  extends
    Record<`pass${2 | 3 | 4 | 5 | 7 | 8}` | `reduceToBins${3 | 4 | 5 | 8}`, PassKernel>,
    Record<`reduceFrames${2 | 3 | 4 | 5}`, FramesPass>,
    Record<`firstPass${4 | 5 | 8}`, FirstPass>,
    Record<`lastPass${2 | 4 | 8}`, LastPass> {
  packBlocks(xRe: Address, xIm: Address, blocks: number, length: number, y: Address): void;
  passOdd(...args: [...Parameters<PassKernel>, r: number, roots: Address, spare: Address]): void;
  lastPass16(...args: [...Parameters<LastPass>, w: Address, spare: Address]): void;
  gatherBlocks(blocks: Address, end: Address, length: number, y: Address): void;
  scatterRows(rows: Address, length: number, end: Address, y: Address, gap: number, leg: number): void;
  fetch(x: Address, count: number, leg: number, bytes: number): number;
  fetchBlocks(blocks: Address, end: Address, bytes: number): number;
  transpose(x: Address, xPitch: number, rows: number, columns: number, y: Address, yPitch: number): void;

  packTimes(xRe: Address, xIm: Address, w: Address, y: Address, end: Address): void;
  unpackTimes(
    x: Address,
    end: Address,
    w: Address,
    reGain: number,
    imGain: number,
    yRe: Address,
    yIm: Address,
  ): void;

  deinterleave(x: Address, n: number, even: Address, odd: Address): void;
  multiplyApart(x: Address, w: Address, n: number, even: Address, odd: Address): void;
  interleave(even: Address, odd: Address, n: number, y: Address): void;
  untangle(zRe: Address, zIm: Address, n: number, w: Address): void;
  untanglePower(zRe: Address, zIm: Address, n: number, w: Address, gains: Address, y: Address): void;
  tangle(zRe: Address, zIm: Address, n: number, w: Address): void;
  mirror(xRe: Address, xIm: Address, n: number, yRe: Address, yIm: Address): void;
  twinPowers(table: Address, n: number, gains: Address, first: Address, second: Address): void;

  fold: Fold;
  unfold: Fold;
  toCosines: Cosines;
  fromCosines: Cosines;

  scale(x: Address, n: number, gain: number): void;
  multiply(x: Address, w: Address, n: number, y: Address): void;
  multiplyAdd(x: Address, w: Address, n: number, y: Address): void;
  multiplyComplex: Product;
  addCrossPower: Product;
  addPower(xRe: Address, xIm: Address, n: number, total: Address): void;
  weightedPower(xRe: Address, xIm: Address, gains: Address, n: number, y: Address): void;
}

export const FOURIER: KernelModule<FourierKernels> = { base64: BASE64 };
