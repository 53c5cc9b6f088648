// `node test/bench/growth.mjs [PATTERN]`, after a build: each job's time and peak memory at a size and at ten times it.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import * as lib from "sidelobe";
import { jobs } from "./growth-jobs.mjs";
import { SETTINGS } from "./settings.mjs";

const [FEWEST_ROUNDS, MOST_ROUNDS] = [3, 8];
const ENOUGH_MS = 400;
/** Less than this is lost among what the compiler and the garbage collector take. */
const LEAST_MEGABYTES = 8;

/** Other programs add to the clock's time, and this one's helper threads to the processor's, so the lesser counts. */
async function millisecondsOf(run) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  await run();
  const { user, system } = process.cpuUsage(before);
  return Math.min(performance.now() - start, (user + system) / 1000);
}

/** The fastest of a few calls, and how far the first raised the process's memory above what its input takes. */
async function measure([, , call, prepare = lib.randn], n) {
  lib.rng("default");
  const input = await prepare(n);
  const run = () => call(input, n);
  const resident = process.memoryUsage.rss();
  const times = [await millisecondsOf(run)];
  const megabytes = (1024 * process.resourceUsage().maxRSS - resident) / 1e6;
  while (times.length < (lib.sum(times) < ENOUGH_MS ? MOST_ROUNDS : FEWEST_ROUNDS)) {
    // This frees the last result's pages for the next. The second collection waits for the sweeping of the first.
    globalThis.gc();
    globalThis.gc();
    times.push(await millisecondsOf(run));
  }
  return { ms: lib.min(times), megabytes };
}

/** A process's peak never falls, so each measurement has a process of its own. */
function measureApart(index, n) {
  const args = ["--expose-gc", fileURLToPath(import.meta.url), "--one", index, n];
  return JSON.parse(
    execFileSync(process.execPath, args, { encoding: "utf8", env: { ...process.env, ...SETTINGS } }),
  );
}

function row(name, n, small, large) {
  const rounded = (value) => Number(value.toPrecision(2)).toLocaleString("en");
  const known = ({ megabytes }) => megabytes >= LEAST_MEGABYTES;
  const cells = [
    name,
    n.toLocaleString("en"),
    rounded(large.ms),
    rounded(large.ms / small.ms),
    known(large) ? rounded(large.megabytes) : `< ${LEAST_MEGABYTES}`,
    known(small) ? rounded(large.megabytes / small.megabytes) : "",
  ];
  return `| ${cells.join(" | ")} |`;
}

const [pattern = "", index, size] = process.argv.slice(2);
if (pattern === "--one") {
  console.log(JSON.stringify(await measure(jobs[index], Number(size))));
} else {
  console.log("| Job | n | ms at 10 n | Times that at n | MB at 10 n | Times that at n |");
  console.log("| --- | ---: | ---: | ---: | ---: | ---: |");
  for (const [i, [name, n]] of jobs.entries()) {
    if (new RegExp(pattern, "i").test(name))
      console.log(row(name, n, measureApart(i, n), measureApart(i, 10 * n)));
  }
  console.log(`\nNode ${process.versions.node}, ${cpus()[0].model}`);
}
