import { oneOf, options } from "../../core/check.js";
import { describe, fail } from "../../core/errors.js";
import { largest } from "../../core/reduce.js";
import { type RealInput, resized } from "../../core/vector.js";
import { Filter } from "../../systems/filter.js";
import { responseOn } from "../../systems/grid.js";
import {
  type FilterModel,
  hasComplexCoefficients,
  hasFeedback,
  orderOf,
  readSections,
  type RealFilterInput,
  sectionsOf,
  type Stage,
  takeFilter,
  transferFunction,
} from "../../systems/model.js";
import { isStable } from "../../systems/stability.js";
import { gainCurve } from "../gain.js";
import { checkOrderLimit } from "../order-limit.js";
import {
  type CType,
  type Format,
  FORMATS,
  levelled,
  restoredStage,
  type StoredStage,
  storedStage,
} from "./formats.js";
import { type CStructure, fixedHelpers, type Kernel, kernelOf } from "./structures.js";
import { block, comment, identifier } from "./text.js";

/** Options of `toC`. */
export interface ToCOptions {
  /** The name of the files, and the start of every name in them. Default `"filter"`. */
  name?: string;
  /** The format of samples and coefficients. Default `"double"`. */
  type?: CType;
  /** Default `"fir"` for a filter without feedback, `"df1"` for a comb, and otherwise `"sos"`. In fixed point, `"df1"` is the only direct form. */
  structure?: CStructure;
  /** Text of your own for the comment at the top of the header. */
  comment?: string;
}

/** A filter as C99. */
export interface CCode {
  /** The text of `name.h`. */
  readonly header: string;
  /** The text of `name.c`. */
  readonly source: string;
  /** The filter that the code computes, with its coefficients rounded to the type. */
  readonly rounded: Filter;
}

const FN = "toC";
const STRUCTURES: readonly CStructure[] = ["fir", "sos", "df1", "df2", "df1t", "df2t"];
/** The share of the peak gain by which rounding may change the response before it counts as another filter. */
const MOST_CHANGE = 0.1;
const MOST_FIXED_SECTIONS = 64;

/** A comb's one feedback term is safe as it is; its many sections would have huge gains between them. */
function usualStructure(model: FilterModel): CStructure {
  if (!hasFeedback(model)) return "fir";
  const [{ a }, ...others] = model.stages;
  return others.length === 0 && a.re.length > 3 && a.re.filter(Boolean).length === 2 ? "df1" : "sos";
}

function stagesFor(model: FilterModel, structure: CStructure, { bits }: Format): Stage[] {
  if (structure === "sos") {
    const sections = readSections(FN, sectionsOf(FN, model));
    if (bits && sections.length > MOST_FIXED_SECTIONS)
      fail(
        FN,
        `${sections.length} sections are above the limit of ${MOST_FIXED_SECTIONS} for fixed point; lower the order`,
      );
    return bits ? levelled(FN, sections) : sections;
  }
  const { b, a } = transferFunction(model);
  if (structure === "fir") return [{ b, a: { re: Float64Array.of(1) } }];
  const length = Math.max(b.re.length, a.re.length, 2);
  return [{ b: { re: resized(b.re, length) }, a: { re: resized(a.re, length) } }];
}

/** The coefficients as the C stores them, and the filter that they make. */
function roundedTo(
  model: FilterModel,
  structure: CStructure,
  format: Format,
): { stored: StoredStage[]; rounded: FilterModel } {
  const stored = stagesFor(model, structure, format).map((stage) => storedStage(FN, format, stage));
  return { stored, rounded: { stages: stored.map(restoredStage), analog: false, fs: model.fs } };
}

/** The `rounded` of `toC`, even where rounding spoils the filter and `toC` refuses it. Not public. */
export function roundedFilter(flt: RealFilterInput, type: CType): Filter {
  const [model] = takeFilter(FN, [flt]);
  return new Filter(roundedTo(model, usualStructure(model), FORMATS[type]).rounded);
}

/** The greatest difference between two responses, as a share of the first one's peak. */
function responseChange(model: FilterModel, rounded: FilterModel): number {
  const { f, gain } = gainCurve(FN, model);
  const omega = f.map((each) => Math.PI * each);
  const grid = hasFeedback(model) ? { omega } : { omega, period: 2 * (f.length - 1) };
  const [wanted, got] = [model, rounded].map((each) => responseOn(FN, each, grid));
  return (
    largest(omega.map((_, k) => Math.hypot(got.re[k] - wanted.re[k], got.im[k] - wanted.im[k]))) /
    (largest(gain) || 1)
  );
}

/** Refuses a structure and type in which rounding spoils the filter; otherwise, says how much it changes it. */
function checkRounding(
  model: FilterModel,
  rounded: FilterModel,
  structure: CStructure,
  { type }: Format,
): string[] {
  if (!rounded.stages.every(({ b, a }) => Number.isFinite(largest(b.re) + largest(a.re))))
    fail(FN, `a coefficient is too large for ${type}; lower the gain`);
  if (!isStable(model)) return ["The filter is not stable."];
  const change = isStable(rounded) ? responseChange(model, rounded) : Infinity;
  if (!(change <= MOST_CHANGE)) {
    const harm =
      change < Infinity
        ? `changes the response by ${Math.round(100 * change)}% of its peak`
        : "makes the filter unstable";
    const remedy = structure.startsWith("df")
      ? 'structure "sos"'
      : `type "${type === "q15" ? "q31" : "double"}"`;
    fail(
      FN,
      `rounding the coefficients of "${structure}" to ${type} ${harm}; use ${remedy}, or a wider band`,
    );
  }
  return type === "double"
    ? []
    : [`Rounding the coefficients changes the response by up to ${change.toExponential(1)} of its peak.`];
}

function headerText(
  name: string,
  { sample, bits }: Format,
  kernel: Kernel,
  notes: readonly string[],
): string {
  return [
    comment(notes.join("\n")),
    `#ifndef SIDELOBE_${name}_H`,
    `#define SIDELOBE_${name}_H`,
    "",
    "#include <stddef.h>",
    ...(bits ? ["#include <stdint.h>"] : []),
    "",
    '#ifdef __cplusplus\nextern "C" {\n#endif',
    "",
    "/* What the filter remembers. Keep one for each channel. */",
    ...block("typedef struct", kernel.state, ` ${name}_state;`),
    "",
    "/* Puts the filter at rest. Call it before the first sample. */",
    `void ${name}_init(${name}_state *s);`,
    "",
    "/* Filters one sample. */",
    `${sample} ${name}_step(${name}_state *s, ${sample} x);`,
    "",
    "/* Filters a block of samples. Input and output may be the same array. */",
    `void ${name}_process(${name}_state *s, const ${sample} *input, ${sample} *output, size_t count);`,
    "",
    "#ifdef __cplusplus\n}\n#endif",
    "",
    "#endif\n",
  ].join("\n");
}

function sourceText(name: string, format: Format, { tables, step }: Kernel): string {
  const { sample } = format;
  const parts = [
    [`#include "${name}.h"`],
    ["#include <string.h>"],
    tables,
    ...(format.bits ? [fixedHelpers(name, format)] : []),
    block(`void ${name}_init(${name}_state *s)`, ["memset(s, 0, sizeof *s);"]),
    block(`${sample} ${name}_step(${name}_state *s, ${sample} x)`, step),
    block(`void ${name}_process(${name}_state *s, const ${sample} *input, ${sample} *output, size_t count)`, [
      `for (size_t n = 0; n < count; n++) output[n] = ${name}_step(s, input[n]);`,
    ]),
  ];
  return `${parts.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/**
 * Writes a digital filter as C99 that allocates nothing: a state type, `name_init`, `name_step` for one sample and
 * `name_process` for a block. In Q15 and Q31, sums have 64 bits, outputs are rounded and saturate, and the gain is
 * spread so that the response peaks at 1 after each inner section (L∞ scaling, as in Jackson, Digital Filters and
 * Signal Processing). If rounding the coefficients would make the filter unstable, or change its response by more
 * than a tenth of its peak, that is an error. MATLAB has no such function.
 *
 * @example
 * ```ts
 * const { header, source, rounded } = toC(butter(4, 0.25), { name: "smooth", type: "q15" });
 * fvtool({ designed: butter(4, 0.25), rounded });
 * ```
 */
export function toC(flt: RealFilterInput, opts?: ToCOptions): CCode;
/** The same, for the filter with numerator b and denominator a. */
export function toC(b: RealInput | number, a: RealInput | number, opts?: ToCOptions): CCode;
export function toC(...args: unknown[]): CCode {
  const [model, opts] = takeFilter(FN, args);
  checkOrderLimit(FN, model);
  const given = options(FN, opts as ToCOptions, ["name", "type", "structure", "comment"]);
  const name = identifier(FN, given.name === undefined ? "filter" : given.name);
  const format = FORMATS[oneOf(FN, "type", given.type, Object.keys(FORMATS) as CType[], "double")];
  const structure = oneOf(FN, "structure", given.structure, STRUCTURES, usualStructure(model));
  if (given.comment !== undefined && typeof given.comment !== "string")
    fail(FN, `comment must be a string, not ${describe(given.comment)}`);
  if (hasComplexCoefficients(model)) fail(FN, "the coefficients must be real, not complex");
  if (structure === "fir" && hasFeedback(model))
    fail(FN, 'the filter has feedback, so its structure cannot be "fir"; use "sos"');
  if (format.bits && !["fir", "sos", "df1"].includes(structure))
    fail(FN, `the inner signals of "${structure}" overflow in ${format.type}; use structure "sos" or "df1"`);
  if (format.bits && !isStable(model))
    fail(FN, `the filter is not stable, so it cannot be scaled for ${format.type}; use type "float"`);

  const { stored, rounded } = roundedTo(model, structure, format);
  const kernel = kernelOf(name, format, structure, stored);
  const design = args[0] instanceof Filter && args[0].spec ? args[0] : undefined;
  const notes = [
    ...(given.comment ? [given.comment, ""] : []),
    `${name}: a filter of order ${orderOf(model)}${model.fs ? ` for ${model.fs} Hz` : ""}, written by Sidelobe.`,
    `Structure: ${kernel.title}.`,
    format.bits
      ? `Samples are Q${format.bits}: 2^${format.bits} stands for 1, and outputs saturate.`
      : `Samples are ${format.type}.`,
    ...checkRounding(model, rounded, structure, format),
    ...(design
      ? [
          "",
          `Designed as ${design.response}, with`,
          ...Object.entries(design.spec!).map(([key, value]) => `  ${key}: ${describe(value)}`),
        ]
      : []),
  ];
  return {
    header: headerText(name, format, kernel, notes),
    source: sourceText(name, format, kernel),
    rounded: new Filter(rounded),
  };
}
