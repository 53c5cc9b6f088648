// Where each axis begins and ends: x from all the data, then y from the part that x leaves visible.
import { selected } from "../../core/select.js";
import { tabulate } from "../../core/vector.js";
import type { Axis, Panel, Range, Trace } from "../model.js";
import { cellEdges } from "./cells.js";
import { clamp, drawable } from "./scene.js";
import { multiple, roundStep } from "./ticks.js";

/** Keeps the width of a domain finite. */
const LARGEST = 4e307;

export function extent(lists: readonly ArrayLike<number>[], log: boolean): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value < low && drawable(value, log)) low = value;
      if (value > high && drawable(value, log)) high = value;
    }
  }
  return [low, high];
}

/** The value that `fraction` of the values lie below, from a sample of them when they are many. */
export function quantile(values: Float64Array, fraction: number): number {
  const stride = Math.ceil(values.length / 20_000) | 1;
  const spread = tabulate(Math.ceil(values.length / stride), (i) => values[i * stride]);
  const sample = selected(spread, (value) => !Number.isNaN(value)).sort();
  return sample[Math.floor(fraction * sample.length)] ?? NaN;
}

/**
 * How far down a curve in dB is worth showing. A null reaches −∞, or −320 dB by rounding; the floor
 * keeps every lobe in view and lets the nulls leave through the bottom of the frame.
 */
function decibelFloor(y: Float64Array): number {
  const [lowest, peak] = extent([y], false);
  let floor = peak - 120;
  for (let i = 1; i < y.length - 1; i++) {
    const isLobe = y[i] > y[i - 1] && y[i] > y[i + 1] && y[i] > peak - 250;
    if (isLobe) floor = Math.min(floor, y[i] - 20);
  }
  return lowest >= floor ? lowest : clamp(quantile(y, 0.02) - 10, floor, peak - 60);
}

/** The `values` of a trace that lie within `[low, high]` on x. */
function visible({ x, style }: Trace, values: Float64Array, [low, high]: Range): Float64Array {
  const inside = (i: number): boolean => x[i] >= low && x[i] <= high;
  let count = 0;
  for (let i = 0; i < x.length; i++) if (x[i] >= low && x[i] <= high) count++;
  if (count === x.length) return values;
  const kept = new Float64Array(count);
  for (let i = 0, k = 0; k < count; i++) if (inside(i)) kept[k++] = values[i];
  if (style === "points" || style === "stem" || count > 100) return kept;
  // Between sparse samples, the line's height where it crosses the frame counts too.
  const crossings: number[] = [];
  for (let i = 1; i < x.length; i++) {
    for (const edge of [low, high]) {
      const along = (edge - x[i - 1]) / (x[i] - x[i - 1]);
      if (!(along > 0 && along < 1)) continue;
      crossings.push(values[i - 1] + (style === "line" ? along * (values[i] - values[i - 1]) : 0));
    }
  }
  return Float64Array.from([...kept, ...crossings]);
}

/** Moves an end out to a round number that is very near, so that 0 … 0.998 reads 0 … 1. */
function snapped([low, high]: Range, decades: boolean): Range {
  const span = high - low;
  const step = decades ? 1 : roundStep(span / 12);
  const [below, above] = [Math.floor(low / step), Math.ceil(high / step)].map((n) => multiple(n, step));
  return [low - below < span / 80 ? below : low, above - high < span / 80 ? above : high];
}

/** A range of some width around the data's `range`, with the axis's own limits in place of either end. */
export function settle(axis: Axis, range: Range, padding: Range | "snap"): Range {
  const log = axis.scale === "log";
  const warp = (value: number): number =>
    log ? clamp(Math.log10(value), -300, 300) : clamp(value, -LARGEST, LARGEST);
  let [low, high] = range[0] <= range[1] ? range.map(warp) : [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const constant = high - low <= Math.max(size * 1e-12, 1e-300);
  const least = log ? 0 : (axis.minSpan ?? 0);
  if (constant || high - low < least) {
    const half = least ? Math.max(least / 2, size * 1e-9) : log || size < 1e-300 ? 1 : size / 10;
    [low, high] = [(low + high) / 2 - half, (low + high) / 2 + half];
  } else if (padding !== "snap") {
    [low, high] = [low - padding[0] * (high - low), high + padding[1] * (high - low)];
  } else [low, high] = snapped([low, high], log);

  const span = high - low;
  const [from, to] = (axis.limits ?? [NaN, NaN]).map((end) => (drawable(end, log) ? end : undefined));
  if (from !== undefined && warp(from) >= high) high = warp(from) + Math.max(span, Math.abs(warp(from)) / 10);
  if (to !== undefined && warp(to) <= low) low = warp(to) - Math.max(span, Math.abs(warp(to)) / 10);
  const unwarp = (value: number): number => (log ? 10 ** clamp(value, -307, 307) : value);
  return [
    clamp(from ?? unwarp(low), -LARGEST, LARGEST),
    clamp(to ?? unwarp(high), -2 * LARGEST, 2 * LARGEST),
  ];
}

function referenceLines({ guides = [] }: Panel, axis: "x" | "y"): number[] {
  return guides.filter((guide) => guide.axis === axis && guide.to === undefined).map(({ at }) => at);
}

/** A map fills its frame. Its outer cells are whole where they are large enough to be seen one by one. */
function mapDomain(axis: Axis, centres: Float64Array): Range {
  const log = axis.scale === "log";
  return settle(axis, extent([centres.length > 48 ? centres : cellEdges(centres, log)], log), [0, 0]);
}

export function domainsOf(panel: Panel): { x: Range; y: Range } {
  const { traces, map, equalAxes } = panel;
  if (map) return { x: mapDomain(panel.x, map.x), y: mapDomain(panel.y, map.y) };
  const has = (...styles: Trace["style"][]): boolean => traces.some(({ style }) => styles.includes(style));

  const xs = [...new Set(traces.map(({ x }) => x)), referenceLines(panel, "x")];
  const margin = equalAxes ? 0.08 : 0.025;
  const xRange = extent(xs, panel.x.scale === "log");
  const marked = extent(
    [
      ...traces.filter(({ style }) => style !== "line" && style !== "stairs").map(({ x }) => x),
      ...xs.slice(-1),
    ],
    panel.x.scale === "log",
  );
  // A line may run into the frame, but a marker or a reference line would be hidden by it.
  const padded = equalAxes || marked[0] <= xRange[0] || marked[1] >= xRange[1];
  const x = settle(panel.x, xRange, padded ? [margin, margin] : "snap");

  const log = panel.y.scale === "log";
  const ys = traces.flatMap((trace) =>
    [trace.y, ...(trace.band ? [trace.band.lower, trace.band.upper] : [])].map((y) => visible(trace, y, x)),
  );
  const fixed = [...referenceLines(panel, "y"), panel.y.through ?? (has("stem", "bars") ? 0 : NaN)];
  const [lowest, high] = extent([...ys, fixed], log);
  const low = panel.y.decibels && !log ? extent([ys.map(decibelFloor), fixed], false)[0] : lowest;
  const above = equalAxes ? margin : 0.06;
  return { x, y: settle(panel.y, [low, high], [has("bars") && low === 0 ? 0 : above, above]) };
}
