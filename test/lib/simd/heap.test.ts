import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { beforeEach, expect, test, vi } from "vitest";
import { conv, fft, mul, ones, zeros } from "../../../lib/index.js";
import { withHeap } from "../../../lib/simd/heap.js";
import { expectClose, expectRefusal } from "../../support/close.js";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

const MIB = 2 ** 17;
const heldMib = () => withHeap("test", (heap) => Math.round(heap.heldBytes / 2 ** 20));
const useScratch = (mib: number) => withHeap("test", (heap) => heap.alloc(mib * MIB));

// A heap this large is let go at once, so each test starts on a new one, whatever file ran before.
beforeEach(() => void useScratch(1100));

async function collectGarbage() {
  await setImmediate();
  gc();
}

test("a small heap keeps its plans through a collection", async () => {
  const plan = () => withHeap("test", (heap) => heap.plan("test", () => ({ table: heap.alloc(8) })));
  const first = plan();
  await collectGarbage();
  expect(plan()).toBe(first);
});

test("a large heap serves the calls that follow, and is then collected", async () => {
  useScratch(100);
  expect(heldMib()).toBe(100);
  await collectGarbage();
  expect(heldMib()).toBe(0);
});

test("a very large heap is let go after one small job, and the largest at once", () => {
  useScratch(300);
  expect(heldMib()).toBe(300);
  expect(heldMib()).toBe(0);
  useScratch(1100);
  expect(heldMib()).toBe(0);
});

test("a very large plan serves a loop of calls that need no scratch, and is let go after a small job", () => {
  const plan = () => withHeap("test", (heap) => heap.plan("test", () => ({ table: heap.alloc(300 * MIB) })));
  const first = plan();
  expect(plan()).toBe(first);
  expect(plan()).toBe(first);
  expect(heldMib()).toBe(300);
  expect(heldMib()).toBe(0);
});

test("plans of many sizes do not pile up", () => {
  for (let i = 0; i < 100; i++) {
    withHeap("test", (heap) => heap.plan(`test ${i}`, () => heap.alloc(10 * MIB)));
    expect(heldMib()).toBeLessThanOrEqual(256);
  }
});

test("work that cannot fit is refused, and the next call is right", () => {
  expectRefusal(() => useScratch(4096), /^test: the signal is too long.*4096 MiB/);
  expectClose(fft([1, 2, 3, 4]), { re: [10, -2, -2, -2], im: [0, 2, 0, -2] });
});

test("ordinary work detaches no buffer, which would slow every loop in the process", () => {
  const values = withHeap("test", (heap) => heap.values);
  fft(zeros(2 ** 20));
  expect(withHeap("test", (heap) => heap.values)).toBe(values);
  expect(values.length).toBeGreaterThan(0);
});

test("it works where the system gives only what is needed", () => {
  const { Memory } = WebAssembly;
  const stingy = vi.spyOn(WebAssembly, "Memory").mockImplementation(function ({ initial }) {
    if (initial > 100) throw new RangeError("out of memory");
    return new Memory({ initial });
  });
  try {
    // The NaN sends a block to the direct sum, whose buffers make the memory grow in the middle of the work.
    const y = conv(ones(60000).with(0, NaN), ones(300));
    expect(stingy).toHaveBeenCalledTimes(2);
    expectClose(y.subarray(300, 60000), mul(300, ones(59700)));
  } finally {
    stingy.mockRestore();
  }
});
