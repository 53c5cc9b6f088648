// Runs signals through a cascade of stages. The state is each stage's transposed direct form II delays, end to end.
import { horner } from "../core/polynomial.js";
import { at, cadd, cdiv, cmul, cnum, csub, ONE } from "../core/scalar.js";
import {
  asComplex,
  type ComplexVector,
  complexZeros,
  mapParts,
  resized,
  type Samples,
} from "../core/vector.js";
import { convolve } from "../simd/convolve.js";
import { type Recursion, runRecursions } from "../simd/recursive.js";
import { uncleared } from "../simd/uncleared.js";
import type { Stage } from "./model.js";

function delays({ b, a }: Stage): number {
  return Math.max(b.re.length, a.re.length) - 1;
}

export function stateLength(stages: readonly Stage[]): number {
  return stages.reduce((total, stage) => total + delays(stage), 0);
}

/** The state of a filter at rest. It is complex when the filter or the signal is. */
export function restState(stages: readonly Stage[], complex: boolean): Samples {
  const re = new Float64Array(stateLength(stages));
  return complex || stages.some(({ b, a }) => b.im || a.im) ? asComplex({ re }) : { re };
}

/**
 * Filters x and updates `state`. The output is complex if the state is. Running `backward`, from the last sample, is
 * for a second pass over the library's own output, and may overwrite x.
 */
export function runStages(
  fn: string,
  stages: readonly Stage[],
  x: Samples,
  state: Samples,
  backward = false,
): Samples {
  if (stages.some(({ b, a }) => b.im || a.im)) return runComplex(stages, x, state, backward);
  const run = (part: Float64Array, delays: Float64Array): Float64Array =>
    runReal(fn, stages, part, delays, backward);
  return { re: run(x.re, state.re), im: state.im && run(x.im ?? new Float64Array(x.re.length), state.im) };
}

function runReal(
  fn: string,
  stages: readonly Stage[],
  x: Float64Array,
  state: Float64Array,
  backward: boolean,
): Float64Array {
  let y = x;
  let offset = 0;
  let waiting: Recursion[] = [];
  const runWaiting = (): void => {
    if (waiting.length === 0) return;
    const input = y;
    if (y === x && !backward) y = uncleared(x.length);
    runRecursions(fn, waiting, input, y, backward);
    waiting = [];
  };
  for (const stage of stages) {
    const own = state.subarray(offset, (offset += delays(stage)));
    if (stage.a.re.length > 1) {
      waiting.push({ b: stage.b.re, a: stage.a.re, state: own });
    } else {
      runWaiting();
      y = backward ? runFir(fn, stage.b.re, y.toReversed(), own).reverse() : runFir(fn, stage.b.re, y, own);
    }
  }
  runWaiting();
  return y;
}

/** The state of an FIR filter is the part of its output that has been started but is not yet due. */
function runFir(fn: string, taps: Float64Array, x: Float64Array, state: Float64Array): Float64Array {
  const y = convolve(fn, x, taps, 0, x.length);
  const pending = convolve(fn, x, taps, x.length, state.length);
  for (let i = 0; i < state.length; i++) {
    if (i < y.length) y[i] += state[i];
    else pending[i - y.length] += state[i];
  }
  state.set(pending);
  return y;
}

function runComplex(stages: readonly Stage[], x: Samples, state: Samples, backward: boolean): Samples {
  const y = asComplex(mapParts(x, (part) => part.slice()));
  let offset = 0;
  for (const stage of stages) {
    const order = delays(stage);
    const padded = (p: Samples): ComplexVector => asComplex(mapParts(p, (part) => resized(part, order + 1)));
    const [b, a] = [padded(stage.b), padded(stage.a)];
    const z = padded(mapParts(state, (part) => part.subarray(offset, offset + order)));
    const feedback = stage.a.re.length - 1;
    for (let step = 0; step < y.length; step++) {
      const n = backward ? y.length - 1 - step : step;
      const [inRe, inIm] = [y.re[n], y.im[n]];
      const outRe = (y.re[n] = b.re[0] * inRe - b.im[0] * inIm + z.re[0]);
      const outIm = (y.im[n] = b.re[0] * inIm + b.im[0] * inRe + z.im[0]);
      for (let k = 1; k <= order; k++) {
        z.re[k - 1] = z.re[k] + b.re[k] * inRe - b.im[k] * inIm;
        z.im[k - 1] = z.im[k] + b.re[k] * inIm + b.im[k] * inRe;
      }
      for (let k = 1; k <= feedback; k++) {
        z.re[k - 1] -= a.re[k] * outRe - a.im[k] * outIm;
        z.im[k - 1] -= a.re[k] * outIm + a.im[k] * outRe;
      }
    }
    state.re.set(z.re.subarray(0, order), offset);
    state.im?.set(z.im.subarray(0, order), offset);
    offset += order;
  }
  return y;
}

/** The state in which a constant input of 1 leaves the filter; undefined if a pole at z = 1 lets it grow for ever. */
export function steadyState(stages: readonly Stage[]): ComplexVector | undefined {
  let input = cnum(1);
  const state = complexZeros(stateLength(stages));
  let offset = 0;
  for (const stage of stages) {
    const order = delays(stage);
    const [b, a] = [stage.b, stage.a].map((p) => mapParts(p, (part) => resized(part, order + 1)));
    const output = cmul(input, cdiv(horner(b, ONE), horner(a, ONE)));
    for (let k = order, held = cnum(0); k > 0; k--) {
      held = cadd(held, csub(cmul(at(b, k), input), cmul(at(a, k), output)));
      state.re[offset + k - 1] = held.re;
      state.im[offset + k - 1] = held.im;
    }
    input = output;
    offset += order;
  }
  return Number.isFinite(input.re + input.im) ? state : undefined;
}
