// Long files: the peak memory of streaming a 2 GB WAV, and the time to read a million rows of CSV.
import { execFileSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as lib from "sidelobe";
import { audiowrite, readBlocks, readCsv, writeCsv } from "sidelobe/io";

const FS = 48000;

const TASKS = {
  async wav(path) {
    const highpass = lib.filterStream(lib.butter(4, 20, { type: "high", fs: FS }));
    const welch = lib.welchStream({ window: 4096, fs: FS });
    for await (const { channels } of readBlocks(path)) welch.push(highpass.push(channels));
    return lib.trapz(welch.result().pxx[0], welch.result().f);
  },
  csv: async (path) => (await readCsv(path)).channels[0].length,
};

/** Each task has a process of its own, with the usual allocator, so that the peak is its alone. */
function inOwnProcess(task, path) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("MALLOC_")));
  return JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), task, path], { env }));
}

export async function measureFiles(folder) {
  const [wavPath, csvPath] = [join(folder, "long.wav"), join(folder, "long.csv")];
  const channels = [0, 1].map(() => lib.mul(0.1, lib.randn(1e6)));
  const { bytes } = await audiowrite(null, channels, FS);
  // A length of all ones means "to the end of the file".
  writeFileSync(wavPath, bytes.slice(0, 44).fill(255, 40));
  for (let i = 0; i < 500; i++) appendFileSync(wavPath, bytes.subarray(44));
  await writeCsv(csvPath, {
    channels: channels.map((x) => x.map((value) => Math.round(1e6 * value) / 1e6)),
    fs: 1000,
  });

  const [wav, csv] = [inOwnProcess("wav", wavPath), inOwnProcess("csv", csvPath)];
  if (Math.abs(wav.result / 0.01 - 1) > 0.01 || csv.result !== 1e6)
    throw new Error("a long file was misread");
  return { wav, csv };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // The system's own figure for the peak starts from the size of the parent process, so this one is sampled.
  let peak = 0;
  setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 5).unref();
  const start = performance.now();
  const result = await TASKS[process.argv[2]](process.argv[3]);
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ result, seconds, megabytes: peak / 1e6 }));
}
