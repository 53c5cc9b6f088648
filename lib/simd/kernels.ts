// The kernels are flat loops over addresses. They allocate nothing: the TypeScript in this folder owns the memory.

/** A byte offset into the kernels' memory. The lengths that kernels take count values or pairs, not bytes. */
export type Address = number;

/** A pass of an FFT, in place, over the transforms between two addresses. It leaves shorter ones of `leg` bytes. */
export type PassKernel = (start: Address, end: Address, leg: number, w: Address) => void;

/** A WebAssembly module with the exports `K`. There are several, so that a user's bundle carries only those it calls. */
export interface KernelModule<K> {
  readonly base64: string;
  compiled?: WebAssembly.Module;
  /** Never set: it only carries the type. */
  readonly exports?: K;
}

function decoded(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** A module's kernels, working in `memory`. It is compiled on first use. */
export function instantiate<K>(module: KernelModule<K>, memory: WebAssembly.Memory): K {
  module.compiled ??= new WebAssembly.Module(decoded(module.base64));
  return new WebAssembly.Instance(module.compiled, { env: { memory } }).exports as K;
}
