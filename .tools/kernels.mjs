// Compiles each module of kernels to WebAssembly, and embeds it in a TypeScript file.
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ASSEMBLY = "lib/simd/assembly";
const EMBEDDED = "lib/simd/generated";
/** They share one memory. Each keeps its constants in a kilobyte of its own, below where `lib/simd/heap.ts` starts. */
const MODULES = ["filtering", "fourier", "assorted"];

const FLAGS =
  "-O3 --noAssert --runtime stub --enable simd --importMemory --disableWarning 112 --outFile kernels.wasm";

/**
 * The first kilobyte is unused, so small constants may be folded into the offsets of loads and stores, where they cost no
 * instruction. The compiler has no flag that says so.
 *
 * @type {any} The compiler gives it the rest of a transform's members.
 */
const FOLD_OFFSETS = class {
  /** @this {{ binaryen: { setLowMemoryUnused(unused: boolean): void } }} @returns {void} */
  afterCompile() {
    this.binaryen.setLowMemoryUnused(true);
  }
};

/** @returns {boolean} */
function areCurrent() {
  const sources = readdirSync(ASSEMBLY, { recursive: true, encoding: "utf8" }).map((name) =>
    join(ASSEMBLY, name),
  );
  const edited = Math.max(...[".tools/kernels.mjs", ...sources].map((source) => statSync(source).mtimeMs));
  const outputs = MODULES.map((name) => join(EMBEDDED, `${name}.ts`));
  return outputs.every((output) => existsSync(output) && statSync(output).mtimeMs > edited);
}

/** @returns {Promise<void>} */
export async function buildKernels() {
  if (areCurrent()) return;
  const asc = await import("assemblyscript/asc");
  rmSync(EMBEDDED, { recursive: true, force: true });
  mkdirSync(EMBEDDED);
  for (const [i, name] of MODULES.entries()) {
    const args = [`${ASSEMBLY}/modules/${name}.ts`, "--memoryBase", `${1024 * (i + 1)}`, ...FLAGS.split(" ")];
    const { error } = await asc.main(args, {
      stderr: process.stderr,
      transforms: [FOLD_OFFSETS],
      writeFile(_name, binary) {
        const base64 = Buffer.from(binary).toString("base64");
        writeFileSync(join(EMBEDDED, `${name}.ts`), `export const BASE64: string = "${base64}";\n`);
      },
    });
    if (error) throw error;
  }
}
