import { fail } from "../core/errors.js";
import { type Address, instantiate, type KernelModule } from "./kernels.js";

const PAGE = 2 ** 16;
const MAX_BYTES = 2 ** 32 - PAGE;
/** WebAssembly memory never shrinks, so a heap past this size is left to the garbage collector, plans and all. */
const MAX_KEPT_BYTES = 2 ** 26;
/** Up to this size, such a heap is still reused until it is collected, so a loop of large calls plans once. */
const MAX_REUSED_BYTES = 2 ** 28;
/** And up to this size, for as long as each job needs a fair share of it. */
const MAX_BUSY_BYTES = 2 ** 30;
/**
 * A memory starts at this size, of which only the pages in use cost anything. Growing it detaches its buffer, and once any
 * buffer has been detached, V8 runs every loop over a typed array about 1.5 times slower: the user's own too.
 */
const RESERVED_BYTES = 2 ** 28;
/** Room after each buffer for loops that overrun. It also keeps power-of-two buffers out of each other's cache sets. */
const PADDING = 320;

/** Values that move to or from the heap at once: few enough to stay in the cache. */
export const BLOCK: number = 2 ** 11;

export function inBlocks(start: number, end: number, visit: (at: number, count: number) => void): void {
  for (let at = start; at < end; at += BLOCK) visit(at, Math.min(BLOCK, end - at));
}

function reserveMemory(): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: RESERVED_BYTES / PAGE });
  } catch {
    // A small device may not promise so much.
    return new WebAssembly.Memory({ initial: 1 });
  }
}

/** The kernels' memory: cached plans at the bottom, and above them the scratch space of the current job. */
export class Heap {
  readonly #memory = reserveMemory();
  readonly #plans = new Map<string, { plan: unknown; bytes: number }>();
  readonly #instances = new Map<KernelModule<unknown>, unknown>();
  #values = new Float64Array(this.#memory.buffer);
  // Below this, the build gives each module a kilobyte for its constants.
  #plansEnd: Address = 4096;
  #top: Address = 0;
  #peak: Address = 0;
  #largestPlanBytes = 0;
  #fn = "";

  /** The kernels of a module, working in this memory. */
  kernels<K>(module: KernelModule<K>): K {
    let kernels = this.#instances.get(module) as K | undefined;
    if (!kernels) this.#instances.set(module, (kernels = instantiate(module, this.#memory)));
    return kernels;
  }

  /** All of the memory, indexed by address / 8. An `alloc` may replace it. */
  get values(): Float64Array {
    return this.#values;
  }

  /** All that has ever been in use, which the system does not get back. */
  get heldBytes(): number {
    return this.#peak;
  }

  /** About what the current job needs: its scratch space, and the largest plan that it has asked for. */
  get neededBytes(): number {
    return this.#top - this.#plansEnd + this.#largestPlanBytes;
  }

  /** Starts a job of function `fn`, with all scratch space free. */
  begin(fn: string): void {
    this.#fn = fn;
    this.#top = this.#plansEnd;
    this.#largestPlanBytes = 0;
  }

  /** Space for `count` values, not cleared. */
  alloc(count: number): Address {
    const address = this.#top;
    const end = address + Math.ceil(count / 8) * 64 + PADDING;
    if (end > this.#values.byteLength) this.#grow(end);
    this.#top = end;
    this.#peak = Math.max(this.#peak, end);
    return address;
  }

  zeros(count: number): Address {
    const address = this.alloc(count);
    this.clear(address, count);
    return address;
  }

  /** A copy of `x`, cut or padded with zeros to `count` values. */
  copyOf(x: Float64Array, count: number = x.length): Address {
    const address = this.alloc(count);
    this.writeSpan(address, x, 0, count);
    return address;
  }

  /** Writes `count` values of `x` from index `start`, which may be negative; outside `x` they are zero. */
  writeSpan(address: Address, x: Float64Array, start: number, count: number): void {
    const before = Math.min(Math.max(-start, 0), count);
    const inside = Math.max(Math.min(start + count, x.length) - (start + before), 0);
    if (before > 0) this.clear(address, before);
    if (inside > 0) {
      this.#values.set(
        inside === x.length ? x : x.subarray(start + before, start + before + inside),
        address / 8 + before,
      );
    }
    if (before + inside < count) this.clear(address + 8 * (before + inside), count - before - inside);
  }

  clear(address: Address, count: number): void {
    this.#values.fill(0, address / 8, address / 8 + count);
  }

  /** A window on the memory, good until the next `alloc`. */
  view(address: Address, count: number): Float64Array {
    return this.#values.subarray(address / 8, address / 8 + count);
  }

  read(address: Address, count: number): Float64Array {
    // This constructor skips the zero fill that `slice` pays for.
    return new Float64Array(this.view(address, count));
  }

  /** What `build` made for this key, with all that it allocated. Ask for plans before scratch, or the scratch is kept too. */
  plan<T>(key: string, build: () => T): T {
    let entry = this.#plans.get(key);
    if (!entry) {
      const start = this.#top;
      entry = { plan: build(), bytes: this.#top - start };
      this.#plansEnd = this.#top;
      this.#plans.set(key, entry);
    }
    this.#largestPlanBytes = Math.max(this.#largestPlanBytes, entry.bytes);
    return entry.plan as T;
  }

  #grow(bytes: number): void {
    const tooLarge = `the signal is too long: the work needs over ${Math.floor(bytes / 2 ** 20)} MiB`;
    if (bytes > MAX_BYTES)
      fail(this.#fn, `${tooLarge}, and WebAssembly's limit is 4096 MiB; work on shorter pieces`);
    try {
      this.#memory.grow(Math.ceil((bytes - this.#memory.buffer.byteLength) / PAGE));
    } catch {
      fail(this.#fn, `${tooLarge}, which this system will not give; work on shorter pieces`);
    }
    this.#values = new Float64Array(this.#memory.buffer);
  }
}

let idle: Heap | WeakRef<Heap> | undefined;

/** Runs a job of function `fn` with the heap. No address outlives the job. */
export function withHeap<T>(fn: string, job: (heap: Heap) => T): T {
  // The job takes the heap away, so one that is nested in it, or follows its interruption, starts on a new one.
  const heap = (idle instanceof WeakRef ? idle.deref() : idle) ?? new Heap();
  idle = undefined;
  heap.begin(fn);
  const result = job(heap);
  const bytes = heap.heldBytes;
  if (bytes <= MAX_KEPT_BYTES) idle = heap;
  else if (bytes <= (heap.neededBytes >= bytes / 16 ? MAX_BUSY_BYTES : MAX_REUSED_BYTES))
    idle = new WeakRef(heap);
  return result;
}
