// The powers of real frames, two at a time, one in each lane: the plan for `assembly/twin-frames.ts`.
import { frameReader } from "./frame-transformer.js";
import type { Frames } from "./frames.js";
import type { Heap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FOURIER } from "./modules/fourier.js";
import { PAIR, twosAndOdd } from "./radices.js";
import { mixingWeights } from "./real-plan.js";
import { firstBins, planReductions, schedule } from "./remainders.js";

/** Beyond this length, two frames crowd each other out of the cache. */
const LONGEST = 2 ** 14;
/** Fewer frames do not repay the planning. */
const FEWEST = 8;

export interface TwinFrames {
  /** Where the kernels find the bins. */
  readonly table: Address;
  /** Transforms this frame, which is even, and the next. After the last frame come zeros. Frames must be asked for in order. */
  transform(frame: number): void;
}

/** The radices for a complex transform of n points, if the kernels have them. Only the first may be 2, and it may not be 8. */
function radicesFor(n: number): number[] | undefined {
  const { even, odd } = twosAndOdd(n);
  if (odd.some((prime) => prime > 5)) return undefined;
  if (even[0] !== 8) return [...even.slice(0, 1), ...odd, ...even.slice(1)];
  return odd.length > 0 ? [...odd, ...even] : [4, 4, 4, ...even.slice(2)];
}

function planTwins(heap: Heap, n: number, radices: readonly number[]) {
  const kernels = heap.kernels(FOURIER);
  const passes = planReductions(heap, n * PAIR, radices);
  passes.push({ ...passes.pop()!, run: kernels[`reduceToBins${radices.at(-1) as 3 | 4 | 5 | 8}`] });
  const steps = schedule(heap, passes, 1).filter(({ kind }) => kind !== "rebuild");
  const [work, table, mixing] = [
    heap.alloc(4 * n),
    heap.alloc(6 * (n / 2 + 1)),
    mixingWeights(heap, 2 * n, 0),
  ];

  const places = new Uint32Array(n + 1).fill(work);
  firstBins(radices).forEach((bin, i) => (places[bin] += i * PAIR));
  const [{ values }, addresses] = [heap, new Uint32Array(heap.values.buffer, table)];
  for (let k = 0; 2 * k <= n; k++) {
    addresses.set([places[k], places[n - k]], 12 * k);
    const weight = mixing / 8 + 2 * k - (k & 1);
    const [re, im] = [values[weight], values[weight + 2]];
    values.set([re, re, im, im], table / 8 + 6 * k + 2);
  }

  const begin = kernels[`reduceFrames${radices[0] as 2 | 3 | 4 | 5}`];
  function transform(first: Address, second: Address, weights: Address): void {
    begin(first, second, weights, work, passes[0].leg);
    for (const { run, from, to, leg, w } of steps) run(work + from, work + to, leg, w);
  }
  return { table, transform };
}

/**
 * Undefined where the sizes do not suit. A window shorter than nfft is padded with zeros, so a NaN or an infinity spoils
 * frames that end just before it: a caller does those again by another way.
 */
export function twinFrames(
  heap: Heap,
  x: Float64Array,
  frames: Frames,
  nfft: number,
): TwinFrames | undefined {
  const { window, hop, count } = frames;
  if (count < FEWEST || nfft < 32 || nfft > LONGEST || nfft % 2 === 1 || window.length > nfft)
    return undefined;
  const radices = radicesFor(nfft / 2);
  if (!radices) return undefined;
  const { table, transform } = heap.plan(`twins ${nfft}`, () => planTwins(heap, nfft / 2, radices));

  const [weights, silence] = [heap.zeros(nfft), heap.zeros(nfft)];
  const twinAt = frameReader(heap, x, hop + nfft, 2 * hop, Math.ceil(count / 2));
  // A butterfly of the first pass takes two samples from each of `radix` rows.
  const [radix, row] = [radices[0], nfft / radices[0]];
  window.forEach((weight, i) => {
    const column = i % row;
    heap.values[weights / 8 + (column >> 1) * 2 * radix + 2 * Math.floor(i / row) + (column & 1)] = weight;
  });
  return {
    table,
    transform(frame) {
      const first = twinAt(frame / 2);
      transform(first, frame + 1 < count ? first + 8 * hop : silence, weights);
    },
  };
}
