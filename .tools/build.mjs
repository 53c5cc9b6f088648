// Builds the package into dist: the WebAssembly kernels, the TypeScript, the bundles and the shipped recordings.
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundleForNode, bundleVendors } from "./bundle.mjs";
import { buildKernels } from "./kernels.mjs";
import { buildWeb } from "./web.mjs";

/** Keeps the output of deleted sources out of the package. @returns {void} */
function removeOrphans() {
  for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    const source = file.replace(/^((?:lib|kernel)[\\/].*?)\.(?:js|d\.ts)$/, "$1.ts");
    if (source !== file && !existsSync(source)) rmSync(join("dist", file));
  }
}

await buildKernels();
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
// On stderr, because `npm pack` prints its result on stdout.
const { status } = spawnSync(process.execPath, [tsc], { stdio: ["ignore", 2, 2] });
removeOrphans();
await Promise.all([bundleVendors(), bundleForNode(), buildWeb()]);
cpSync("lib/io/data", "dist/lib/io/data", { recursive: true });
chmodSync("dist/kernel/cli/main.js", 0o755);
process.exitCode = status ?? 1;
