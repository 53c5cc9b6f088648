// Every form of a filter is read here into one: a cascade of stages. Running and analysis know no other.
import { finite, flag, isOptions, sampleRate } from "../core/check.js";
import { degree, leadingCoefficient, leadingZeros } from "../core/degree.js";
import { describe, fail } from "../core/errors.js";
import { polynomialProduct } from "../core/polynomial.js";
import { isZero, rootsOf } from "../core/roots.js";
import { at, cdiv, cmul, cnum, fromList, listArgument, tabulateComplex } from "../core/scalar.js";
import {
  coefficients,
  type Complex,
  type ComplexInput,
  type ComplexVector,
  finiteVector,
  isChannels,
  isComplex,
  isList,
  mapParts,
  notEmpty,
  type RealInput,
  resized,
  type Samples,
  type Signal,
} from "../core/vector.js";
import { type Section, toSections, type Zpk } from "./sections.js";

/** The coefficients of a numerator or a denominator; a number stands for a single one. */
export type Coefficients = number | Signal;

/** A filter with real coefficients: a `Filter`, `{ b, a }`, `{ sos }`, `{ z, p, k }` or the taps of an FIR filter. */
export type RealFilterInput =
  | RealInput
  | { readonly b: RealInput | number; readonly a: RealInput | number }
  | { readonly sos: readonly RealInput[] }
  | { readonly z: Signal; readonly p: Signal; readonly k: number };

/** A `Filter`, `{ b, a }`, `{ sos }`, `{ z, p, k }` or the taps of an FIR filter. Taps, `b` and `a` may be complex. */
export type FilterInput =
  RealFilterInput | ComplexInput | { readonly b: Coefficients; readonly a: Coefficients };

/** b / a, in rising powers of 1 / z with a[0] = 1, or in falling powers of s. */
export interface Stage {
  readonly b: Samples;
  readonly a: Samples;
}

export interface FilterModel {
  readonly stages: readonly Stage[];
  readonly analog: boolean;
  readonly fs: number | undefined;
  /** The zeros and poles, where they were given and need not be found again. */
  readonly zpk?: Zpk;
  /** Whether it was given as one numerator and one denominator, whose lengths then count, trailing zeros and all. */
  readonly pair?: boolean;
}

/** The model behind each `Filter`, out of its users' reach. */
export const designedModels: WeakMap<object, FilterModel> = new WeakMap();

const FORMS = "a Filter, { b, a }, { sos }, { z, p, k } or a vector of taps";

/** Reads any form of a filter. `analog` says how to take a form that does not say so itself. */
export function readFilter(fn: string, flt: unknown, analog = false): FilterModel {
  if (isChannels(flt)) fail(fn, `the filter must be ${FORMS}; pass second-order sections as { sos }`);
  if (isList(flt) || isComplex(flt))
    return { stages: [readStage(fn, flt, 1, analog)], analog, fs: undefined, pair: true };
  if (isOptions(flt)) {
    const designed = designedModels.get(flt);
    if (designed) return designed;
    const domain = { analog: flag(fn, "analog", flt.analog, analog), fs: sampleRate(fn, flt.fs) };
    if ("sos" in flt) return { ...domain, stages: readSections(fn, flt.sos, domain.analog) };
    if ("b" in flt && "a" in flt)
      return { ...domain, stages: [readStage(fn, flt.b, flt.a, domain.analog)], pair: true };
    if ("z" in flt && "p" in flt && "k" in flt) return zpkModel(fn, readZpk(fn, flt.z, flt.p, flt.k), domain);
  }
  return fail(fn, `the filter must be ${FORMS}, not ${describe(flt)}`);
}

/** Splits a call into its filter and the rest, where MATLAB's `b, a` may stand for the filter. `required` arguments follow it. */
export function takeFilter(
  fn: string,
  args: readonly unknown[],
  required = 0,
  analog = false,
): [FilterModel, ...unknown[]] {
  const isValue = (arg: unknown): boolean => arg !== undefined && !isOptions(arg);
  const isPair = !isOptions(args[0]) && !isChannels(args[0]) && isValue(args[1 + required]);
  const model = readFilter(fn, isPair ? { b: args[0], a: args[1] } : args[0], analog);
  if (model.analog !== analog) {
    fail(
      fn,
      analog
        ? "the filter is digital; use freqz, or design it with { analog: true }"
        : "the filter is analog; design it without { analog: true }, or convert it with bilinear",
    );
  }
  const rest = args.slice(isPair ? 2 : 1);
  const extra = rest.slice(required + 1).find((arg) => arg !== undefined);
  if (extra !== undefined)
    fail(
      fn,
      `optional arguments go by name in one last object; got ${describe(rest[required])} and ${describe(extra)}`,
    );
  return [model, ...rest];
}

export function readZpk(fn: string, z: unknown, p: unknown, k: unknown): Zpk {
  return { z: listArgument(fn, "z", z), p: listArgument(fn, "p", p), k: finite(fn, "k", k) };
}

export function zpkModel(fn: string, zpk: Zpk, domain: Pick<FilterModel, "analog" | "fs">): FilterModel {
  return { ...domain, zpk, stages: toSections(fn, zpk, domain.analog).map(sectionStage) };
}

function sectionStage(row: ArrayLike<number>): Stage {
  const values = Float64Array.from(row);
  return { b: { re: values.slice(0, 3) }, a: { re: values.slice(3) } };
}

export function readSections(fn: string, sos: unknown, analog = false): Stage[] {
  if (!isChannels(sos))
    fail(fn, `sos must be an array of rows [b0, b1, b2, a0, a1, a2], not ${describe(sos)}`);
  return sos.map((row, i) => {
    const values = finiteVector(fn, `sos[${i}]`, row);
    if (values.length !== 6)
      fail(fn, `sos[${i}] has ${values.length} values; a row is [b0, b1, b2, a0, a1, a2]`);
    return readStage(fn, values.subarray(0, 3), values.subarray(3), analog, `sos[${i}][3]`);
  });
}

function readStage(
  fn: string,
  numerator: unknown,
  denominator: unknown,
  analog: boolean,
  leadName = "a[0]",
): Stage {
  const b = notEmpty(fn, "b", coefficients(fn, "b", numerator));
  const a = notEmpty(fn, "a", coefficients(fn, "a", denominator));
  const lead = analog ? leadingCoefficient(a) : at(a, 0);
  if (!lead) fail(fn, "the denominator is all zeros");
  if (isZero(lead)) fail(fn, `${leadName} is 0; the first coefficient of a denominator must not be`);
  const divided = (p: Samples): Samples =>
    p.im || a.im
      ? tabulateComplex(p.re.length, (i) => cdiv(at(p, i), lead))
      : { re: p.re.map((c) => c / lead.re) };
  return { b: divided(b), a: divided(a) };
}

export function hasComplexCoefficients({ stages }: FilterModel): boolean {
  return stages.some(({ b, a }) => b.im || a.im);
}

export function hasFeedback({ stages }: FilterModel): boolean {
  return stages.some(({ a }) => degree(a) > 0);
}

export function orderOf({ stages, analog, zpk }: FilterModel): number {
  if (zpk) return Math.max(zpk.z.length, zpk.p.length);
  const power = (p: Samples): number => (analog ? p.re.length - 1 - leadingZeros(p) : degree(p));
  return Math.max(
    ...(["b", "a"] as const).map((side) => stages.reduce((total, stage) => total + power(stage[side]), 0)),
  );
}

/** The order as it was written: as in MATLAB, a pair b, a counts at its full length even if it ends in zeros. */
export function writtenOrder(model: FilterModel): number {
  const [{ b, a }] = model.stages;
  return model.pair ? Math.max(b.re.length, a.re.length) - 1 : orderOf(model);
}

/** The cascade multiplied out. Sections give order + 1 coefficients on both sides. */
export function transferFunction(model: FilterModel): Stage {
  const { stages, analog, zpk } = model;
  if (stages.length === 1 && !zpk) return stages[0];
  const length = orderOf(model) + 1;
  const product = (side: keyof Stage): Samples =>
    mapParts(stages.map((stage) => stage[side]).reduce(polynomialProduct), (part) =>
      analog ? part.slice(-length) : part.slice(0, length),
    );
  return { b: product("b"), a: product("a") };
}

/** The zeros and poles of the filter, and the gain that goes with them, which is complex for some filters. */
export function factored(fn: string, model: FilterModel): { z: Complex[]; p: Complex[]; k: Complex } {
  if (model.zpk) return { z: [...model.zpk.z], p: [...model.zpk.p], k: cnum(model.zpk.k) };
  const result = { z: [] as Complex[], p: [] as Complex[], k: cnum(1) };
  for (const { b, a } of model.stages) {
    // In powers of 1 / z, the shorter of the two polynomials has the rest of its roots at the origin.
    const length = Math.max(degree(b), degree(a)) + 1;
    const inZ = (p: Samples): Samples => (model.analog ? p : mapParts(p, (part) => resized(part, length)));
    result.z.push(...rootsOf(fn, inZ(b)));
    result.p.push(...rootsOf(fn, inZ(a)));
    result.k = cmul(result.k, at(b, leadingZeros(b)));
  }
  return result;
}

export function zerosAndPoles(model: FilterModel, fn = "zplane"): { z: ComplexVector; p: ComplexVector } {
  const { z, p } = factored(fn, model);
  return { z: fromList(z), p: fromList(p) };
}

/** The sections of a filter with real coefficients. Stages that are short enough stay as they are. */
export function sectionsOf(fn: string, model: FilterModel): Section[] {
  return model.stages.flatMap((stage) => {
    if (stage.b.re.length === 3 && stage.a.re.length === 3) return [[...stage.b.re, ...stage.a.re]];
    const { z, p, k } = factored(fn, { stages: [stage], analog: model.analog, fs: model.fs });
    return toSections(fn, { z, p, k: k.re }, model.analog);
  });
}
