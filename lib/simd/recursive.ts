import { type Heap, withHeap } from "./heap.js";
import type { Address } from "./kernels.js";
import { FILTERING } from "./modules/filtering.js";

/** A difference equation with a[0] = 1, and its state in transposed direct form II: one value for each order. */
export interface Recursion {
  readonly b: Float64Array;
  readonly a: Float64Array;
  readonly state: Float64Array;
}

const BLOCK = 2 ** 14;
/** The forms of four biquads, which `assembly/biquads.ts` describes. */
const FORMS = { general: 0, oneInEachLane: 1, classical: 2 } as const;

interface Step {
  run(x: Address, n: number): void;
  /** Where each value of its recursions' states is, as an index into the heap's values. */
  readonly stateAt: readonly number[];
}

/** Runs x through a cascade into y, which may be x, from the first sample or from the last. The states are updated. */
export function runRecursions(
  fn: string,
  cascade: readonly Recursion[],
  x: Float64Array,
  y: Float64Array,
  backward: boolean,
): void {
  withHeap(fn, (heap) => {
    const steps: Step[] = [];
    for (let i = 0; i < cascade.length;) {
      let end = i;
      while (end < Math.min(i + 4, cascade.length) && cascade[end].state.length <= 2) end++;
      steps.push(end > i ? biquadStep(heap, cascade.slice(i, end)) : directStep(heap, cascade[end++]));
      i = end;
    }
    const stateAt = steps.flatMap((step) => step.stateAt);
    const block = heap.alloc(BLOCK);
    const [{ values }, { reverse }] = [heap, heap.kernels(FILTERING)];
    for (let done = 0; done < x.length; done += BLOCK) {
      const n = Math.min(BLOCK, x.length - done);
      const start = backward ? x.length - done - n : done;
      heap.writeSpan(block, x, start, n);
      if (backward) reverse(block, n);
      for (const step of steps) step.run(block, n);
      if (backward) reverse(block, n);
      y.set(heap.view(block, n), start);
    }
    let next = 0;
    for (const { state } of cascade)
      for (let k = 0; k < state.length; k++) state[k] = values[stateAt[next++]];
  });
}

/** Up to four sections, laid out as the kernel wants; its other places get sections that change nothing. */
function biquadStep(heap: Heap, sections: readonly Recursion[]): Step {
  const form = formOf(sections);
  // Where zeros lie beside poles at z = ±1, as in a narrow highpass filter, folding would cancel and cost digits.
  const folded = sections.every(
    (section) => 8 * Math.abs(foldedB1(section)) >= Math.abs(section.a[1] * section.b[0]),
  );
  const first = heap.zeros(4 * 7);
  const slot = (place: number, field: number): number =>
    first / 8 + 14 * (place & 1) + (place >> 1) + 2 * field;
  for (let place = 0; place < 4; place++) heap.values[slot(place, 0)] = 1;
  const stateAt = sections.flatMap((section, i) => {
    const { b, a, state } = section;
    const place = form === FORMS.oneInEachLane ? 2 * i : i;
    [b[0], folded ? foldedB1(section) : b[1], b[2], a[1], a[2], state[0], state[1]].forEach(
      (value, field) => (heap.values[slot(place, field)] = value ?? 0),
    );
    return Array.from(state, (_, k) => slot(place, 5 + k));
  });
  return { run: (x, n) => heap.kernels(FILTERING).fourBiquads(first, x, n, form, folded), stateAt };
}

function foldedB1({ b, a }: Recursion): number {
  return (b[1] ?? 0) - a[1] * b[0];
}

function formOf(sections: readonly Recursion[]): number {
  if (sections.length <= 2) return FORMS.oneInEachLane;
  const mirrored = sections.every(({ b }, i) => b[0] === b[2] && (i % 2 === 0 || b[0] === 1));
  return sections.length === 4 && mirrored ? FORMS.classical : FORMS.general;
}

/** One recursion of order 3 or more, laid out as the kernel wants. */
function directStep(heap: Heap, { b, a, state }: Recursion): Step {
  const order = state.length;
  const rows = (order - 1) >> 1;
  const first = heap.zeros(6 * (rows + 1));
  const stateAt = Array.from(state, (value, k) => {
    const [row, lane] = k === 0 ? [0, 0] : k > 2 * rows ? [0, 1] : k > rows ? [k - rows, 1] : [k, 0];
    const slot = first / 8 + 6 * row + lane;
    [b[k + 1], a[k + 1], value].forEach((field, i) => (heap.values[slot + 2 * i] = field ?? 0));
    return slot + 4;
  });
  return { run: (x, n) => heap.kernels(FILTERING).directForm(b[0], first, order, x, n), stateAt };
}
