// The library beside SciPy, in turns, on one thread; then long files and the Jupyter kernel.
//
//   npm run bench -- [PATTERN] [--near] [--no-peers]
//
// PATTERN picks rows by name; "files" and "kernel" are rows too. --near runs two sizes near each row's own, in its place.
// --no-peers leaves out FFTW, fft.js and digital-filter, as --near does.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { mean } from "sidelobe";
import { compare } from "./compare.mjs";
import { measureFiles } from "./files.mjs";
import { jobs } from "./jobs.mjs";
import { startPython } from "./python.mjs";
import { SETTINGS } from "./settings.mjs";

const milliseconds = (ms) => (ms < 1000 ? ms.toPrecision(3) : Math.round(ms).toLocaleString("en"));
const speedUp = ({ ours, scipy }, statistic = "median") => scipy[statistic] / ours[statistic];
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

function timeOf(side) {
  if (!side) return "";
  return side.differs ? "differs" : `${side.scaled ? "≈ " : ""}${milliseconds(side.median)}`;
}

const COLUMNS = {
  "Times SciPy's speed": (row) => `**${speedUp(row).toFixed(2)}**`,
  "By fastest round": (row) => speedUp(row, "fastest").toFixed(2),
  Target: (row) => row.job.target,
  "Sidelobe (ms)": (row) => timeOf(row.ours),
  "SciPy (ms)": (row) => timeOf(row.scipy),
  "SciPy's fastest way": (row) => `\`${row.scipy.name}\``,
};
const PEER_COLUMNS = {
  "Sidelobe (ms)": (row) => timeOf(row.ours),
  "FFTW (ms)": (row) => timeOf(row.fftw),
  "fft.js (ms)": (row) => timeOf(row.fftJs),
  "digital-filter (ms)": (row) => timeOf(row.digitalFilter),
};

/** Prints the head of a table, and gives the function that prints a row of it. */
function startTable(columns) {
  printRow(["Job", ...Object.keys(columns)]);
  printRow(["---", ...Object.keys(columns).map(() => "---:")]);
  return (row) => printRow([row.job.name, ...Object.values(columns).map((cell) => cell(row))]);
}

async function printTables(chosen, python, withPeers) {
  const print = startTable(COLUMNS);
  const rows = [];
  for (const job of chosen) {
    const row = { job, ...(await compare(job, python, withPeers)) };
    print(row);
    rows.push(row);
  }
  const counted = rows.filter(({ job }) => !job.outsideMean);
  const geometricMean = (statistic) =>
    Math.exp(mean(counted.map((row) => Math.log(speedUp(row, statistic))))).toFixed(2);
  if (counted.length > 0) {
    console.log(
      `\nThe geometric mean, without \`medfilt1\`, is **${geometricMean("median")}** (${geometricMean("fastest")} by the fastest rounds).`,
    );
  }
  const short = rows.filter((row) => speedUp(row) < row.job.target).map(({ job }) => job.name);
  console.log(short.length ? `Short of the target: ${short.join("; ")}.` : "Every row meets its target.");
  const beside = rows.filter((row) => row.fftw ?? row.fftJs ?? row.digitalFilter);
  if (beside.length === 0) return;
  console.log();
  beside.forEach(startTable(PEER_COLUMNS));
}

async function printFiles(folder) {
  const { wav, csv } = await measureFiles(folder);
  console.log(
    `\nA 2 GB stereo WAV, filtered, with its Welch spectrum: ${wav.seconds.toFixed(0)} s, ${wav.megabytes.toFixed(0)} MB at the peak`,
  );
  console.log(`A CSV of a million rows and three columns: ${csv.seconds.toFixed(2)} s`);
}

async function printKernel() {
  const { readyMs, warmMs } = await (await import("./kernel.mjs")).measureKernel();
  console.log(`\nJupyter kernel: ready in ${readyMs.toFixed(0)} ms; a warm 1 + 1 in ${warmMs.toFixed(1)} ms`);
}

function printSetting({ scipy, numpy, pyfftw }, withPeers) {
  const installed = (name) =>
    `${name} ${createRequire(import.meta.url)(`../../node_modules/${name}/package.json`).version}`;
  const software = [`Node ${process.versions.node}`, `SciPy ${scipy}`, `NumPy ${numpy}`];
  if (withPeers)
    software.push(
      pyfftw ? `pyFFTW ${pyfftw}` : "no pyFFTW",
      installed("fft.js"),
      installed("digital-filter"),
    );
  const machine = `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`\n${software.join(", ")}; ${machine}, ${process.platform} on ${process.arch}.`);
}

async function main() {
  const { values, positionals } = parseArgs({
    options: { near: { type: "boolean" }, "no-peers": { type: "boolean" } },
    allowPositionals: true,
  });
  const pattern = new RegExp(positionals.join("|"), "i");
  const chosen = jobs(Boolean(values.near)).filter(({ name }) => pattern.test(name));
  const [withFiles, withKernel] = ["files", "kernel"].map((name) => !values.near && pattern.test(name));
  if (chosen.length === 0 && !withFiles && !withKernel) throw new Error(`No row's name matches ${pattern}`);
  const withPeers = !values["no-peers"] && !values.near;

  const folder = mkdtempSync(join(tmpdir(), "sidelobe-bench-"));
  let python;
  try {
    python = await startPython(join(folder, "samples"));
    if (chosen.length > 0) await printTables(chosen, python, withPeers);
    if (withFiles) await printFiles(folder);
    if (withKernel) await printKernel();
    printSetting(python.versions, withPeers);
  } finally {
    python?.stop();
    rmSync(folder, { recursive: true });
  }
}

if (Object.entries(SETTINGS).every(([name, value]) => process.env[name] === value)) {
  await main();
} else {
  const env = { ...process.env, ...SETTINGS };
  process.exitCode =
    spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1)], { env, stdio: "inherit" })
      .status ?? 1;
}
