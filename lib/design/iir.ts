import { flag, oneOf, options, positive, sampleRate } from "../core/check.js";
import { fail } from "../core/errors.js";
import { Filter } from "../systems/filter.js";
import { zpkModel } from "../systems/model.js";
import type { Zpk } from "../systems/sections.js";
import { toBandpass, toBandstop, toDigital, toHighpass, toLowpass } from "./bands.js";
import { normalizedEdge, risingEdges } from "./edges.js";

/** The bands that a filter passes. */
export type BandType = "low" | "high" | "bandpass" | "stop";

/** Options of the classical IIR designs. */
export interface IirOptions {
  /** Default `"low"` for one edge, and `"bandpass"` for two. A bandpass or bandstop filter has twice the order. */
  type?: BandType;
  /** The sample rate. With it the edges are in Hz; without it they are fractions of the Nyquist frequency. */
  fs?: number;
  /** Design an analog filter, with the edges in rad/s. */
  analog?: boolean;
}

export const MAX_IIR_ORDER = 500;

/** Checks that a band type has its number of edges. */
export function checkEdgeCount(fn: string, type: BandType, count: number): void {
  const single = type === "low" || type === "high";
  if (count !== (single ? 1 : 2)) {
    fail(fn, `a "${type}" filter takes ${single ? "one cutoff" : "two cutoffs, [low, high]"}, not ${count}`);
  }
}

export interface Domain {
  readonly analog: boolean;
  readonly fs: number | undefined;
}

export function readDomain(fn: string, given: Pick<IirOptions, "fs" | "analog">): Domain {
  const fs = sampleRate(fn, given.fs);
  const analog = flag(fn, "analog", given.analog);
  if (analog && fs !== undefined)
    fail(fn, "an analog filter has no sample rate; leave out fs, and give the cutoff in rad/s");
  return { analog, fs };
}

/** The bilinear transform bends the frequency axis, so an edge, as a fraction of Nyquist, is bent the other way first. */
export function prewarp(edge: number): number {
  return Math.tan((Math.PI / 2) * edge);
}

/** The edges of the analog filter from which a design starts. */
export function analogEdges(fn: string, name: string, value: unknown, { analog, fs }: Domain): number[] {
  return risingEdges(fn, name, value).map((edge) =>
    analog ? positive(fn, name, edge) : prewarp(normalizedEdge(fn, name, edge, fs)),
  );
}

/** The road of every classical design: an analog lowpass prototype, moved to its band, and then made digital. */
export function fromPrototype(
  fn: string,
  prototype: Zpk,
  cutoff: unknown,
  opts: IirOptions | undefined,
): Filter {
  const given = options(fn, opts, ["type", "fs", "analog"]);
  const domain = readDomain(fn, given);
  const edges = analogEdges(fn, "cutoff", cutoff, domain);
  const type = oneOf(
    fn,
    "type",
    given.type,
    ["low", "high", "bandpass", "stop"],
    edges.length > 1 ? "bandpass" : "low",
  );
  checkEdgeCount(fn, type, edges.length);
  return realize(fn, prototype, type, edges, domain);
}

/** The prototype with its edge moved to `edges`, which are prewarped for a digital filter. */
export function realize(
  fn: string,
  prototype: Zpk,
  type: BandType,
  edges: readonly number[],
  { analog, fs }: Domain,
): Filter {
  const banded = moveToBand(prototype, type, edges);
  const zpk = analog ? banded : toDigital(banded, 1);
  if (!(Math.abs(zpk.k) > 1e-290 && Math.abs(zpk.k) < 1e290)) {
    fail(fn, `at order ${zpk.p.length} this cutoff puts the gain beyond double precision; lower the order`);
  }
  const model = zpkModel(fn, zpk, { analog, fs });
  if (
    !analog &&
    !model.stages.every(({ a: { re: a } }) => Math.abs(a[2]) < 1 && 1 + a[2] - Math.abs(a[1]) > 1e-14)
  ) {
    fail(
      fn,
      "the band is so narrow that rounding puts a pole on the unit circle; move the cutoff, or lower the sample rate fs first",
    );
  }
  return new Filter(model);
}

function moveToBand(prototype: Zpk, type: BandType, [low, high]: readonly number[]): Zpk {
  if (type === "low") return toLowpass(prototype, low);
  if (type === "high") return toHighpass(prototype, low);
  return (type === "bandpass" ? toBandpass : toBandstop)(prototype, Math.sqrt(low * high), high - low);
}
