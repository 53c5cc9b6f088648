// Opens a text file: works out its layout from its start, and then reads its rows.
import { describe } from "../../core/errors.js";
import { chooseChannels, type Reader } from "../reader.js";
import type { ByteSource } from "../source.js";
import { measuredRate } from "../time-steps.js";
import { readRows } from "./body.js";
import { detectDelimiter } from "./delimiter.js";
import { findHeader } from "./header.js";
import { detectEncoding, HEAD_BYTES, textChunks } from "./lines.js";
import { detectDecimal } from "./numbers.js";
import { checkCsvOptions, type CsvOptions } from "./options.js";
import { bare, loadSplitter, type Row, SPACES } from "./rows.js";
import { findSettings } from "./settings.js";
import { findTable } from "./table.js";
import { findTimeColumn, type Sheet, type TimeColumn } from "./time-column.js";

/** The rows, and the cells, from which the layout is worked out. */
const [SAMPLE_ROWS, SAMPLE_CELLS] = [5000, 100_000];
const MAX_COLUMNS = 4096;
/** Small enough that a chunk's cells die young, which is what the garbage collector is quick at. */
const CHUNK_BYTES = 2 ** 16;

export async function openText(file: ByteSource, given: CsvOptions): Promise<Reader> {
  checkCsvOptions(file.fn, given);
  const [encoding, split, skip] = [
    await detectEncoding(file, given.encoding),
    await loadSplitter(),
    given.skipLines ?? 0,
  ];
  const { value: head } = await textChunks(file, encoding, skip, HEAD_BYTES).next();
  if (!head) file.fail(`it has nothing after line ${skip}`);
  const top = `${head.text.slice(0, -1).split("\n", SAMPLE_ROWS).join("\n")}\n`;
  const delimiter = given.delimiter ?? detectDelimiter(file, top, split, given);
  const sample = split(top, delimiter, skip + 1).rows;
  const width = sample.reduce((most, { cells }) => Math.max(most, cells.length), 1);
  if (width > MAX_COLUMNS)
    file.fail(`it has ${width} columns, above the limit of ${MAX_COLUMNS}; a signal must run down a column`);

  const table = findTable(file, sample.slice(0, Math.max(SAMPLE_CELLS / width, 200)), given.missing);
  const numeric = [...table.kinds.keys()].filter((column) => table.kinds[column] === "n");
  const decimal =
    given.decimal ??
    detectDecimal(
      file,
      numeric.map((column) => table.body.map(({ cells }) => bare(cells[column]))),
      delimiter,
    );
  const sheet: Sheet = {
    file,
    decimal,
    warnings: [],
    ...table,
    ...findHeader(file, table),
    ...findSettings(table, decimal),
  };
  const time = findTimeColumn(sheet, given);
  const { columns, names, units } = chooseColumns(sheet, time, given);
  if (table.body.length === 1 && !sheet.names && columns.length > 1) {
    sheet.warnings.push(
      "its one row was read as one sample of each channel; concat(...channels) makes it one signal",
    );
  }
  // The degree and micro signs are the same in most code pages.
  if (encoding === "windows-1252" && !given.encoding && /[^ -~°µ²³]/.test([...names, ...units].join(""))) {
    sheet.warnings.push(
      "the names are not UTF-8, and were read as Windows-1252; if they look wrong, give the { encoding }",
    );
  }

  async function* rows(): AsyncGenerator<{ rows: Row[]; progress: number }> {
    let [held, line] = ["", skip + 1];
    for await (const { text, progress, last } of textChunks(file, encoding, skip, CHUNK_BYTES)) {
      const parsed = split((held += text), delimiter, line);
      if (parsed.open && (last || held.length > HEAD_BYTES))
        file.fail(`a quote on line ${parsed.rows.at(-1)?.line} is never closed`);
      if (parsed.open) continue;
      yield { rows: parsed.rows, progress };
      [held, line] = ["", parsed.nextLine];
    }
  }

  const earlyFs =
    time &&
    measuredRate(
      table.body
        .map(({ cells }) => cells)
        .map(time.newClock())
        .filter((t) => t !== undefined),
    );
  return {
    names,
    units,
    fs: statedRate(sheet, earlyFs),
    earlyFs,
    warnings: sheet.warnings,
    pieces: (start, end) =>
      readRows(sheet, rows(), {
        columns,
        time,
        start,
        end,
        missing: given.missing ?? [],
        aligned: delimiter === SPACES,
      }),
  };
}

function chooseColumns(
  sheet: Sheet,
  time: TimeColumn | undefined,
  given: CsvOptions,
): { columns: number[]; names: string[]; units: string[] } {
  const { kinds, names: labels, body } = sheet;
  // pandas and R write their row numbers under an empty name.
  const isIndex = (column: number): boolean =>
    column === 0 && labels?.[0] === "" && body.every(({ cells }) => /^\d+$/.test(bare(cells[0])));
  const asked = (column: number): boolean =>
    Array.isArray(given.channels) && given.channels.includes(labels?.[column]);
  const all = Array.from(
    { length: Math.max(kinds.length, labels?.length ?? 0) },
    (_, column) => column,
  ).filter(
    (column) =>
      asked(column) || (kinds[column] === "n" && !time?.columns.includes(column) && !isIndex(column)),
  );
  kinds.forEach((kind, column) => {
    const cells = body.slice(0, 20).map((row) => bare(row.cells[column]));
    if (
      kind !== "s" ||
      given.channels !== undefined ||
      !cells.every((cell) => /^\W?[-+]?\d[\d.,]* ?[^\d\s]{1,5}$/.test(cell))
    )
      return;
    sheet.warnings.push(
      `column ${describe(labels?.[column] ?? column)} was left out, since cells such as ${describe(cells[0])} are text; move their unit to the header`,
    );
  });
  if (all.length === 0 && time)
    sheet.file.fail("it holds no signal beside its time column; if that is the signal, give { time: false }");
  const names = all.map((column, i) => labels?.[column] || `Channel ${i}`);
  const chosen = chooseChannels(sheet.file, names, given.channels);
  return {
    columns: chosen.map((i) => all[i]),
    names: chosen.map((i) => names[i]),
    units: chosen.map((i) => sheet.units[all[i]] ?? ""),
  };
}

function statedRate({ rate, step, warnings }: Sheet, measured: number | undefined): number | undefined {
  const stated = rate ?? (step && Number((1 / step).toPrecision(12)));
  if (!stated || !measured || Math.abs(measured / stated - 1) < 0.05) return stated;
  if (rate)
    warnings.push(
      `the file states ${rate} Hz, but its times step at ${Number(measured.toPrecision(4))} Hz; { fs } overrules both`,
    );
  return rate;
}
