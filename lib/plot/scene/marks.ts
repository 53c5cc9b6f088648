// Turns a panel's traces and guides into the few kinds of mark that the renderers know.
import { risingOrder } from "../../core/select.js";
import { tabulate } from "../../core/vector.js";
import type { Band, Guide, Panel, Trace } from "../model.js";
import {
  columnsOf,
  distinctPoints,
  distinctSegments,
  envelope,
  GAP,
  isAscending,
  landmarks,
  MOST_POINTS,
} from "./reduce.js";
import { clamp, drawable, type Mark, type Pen, type Points, type Scale, valueAt } from "./scene.js";
import { printable } from "./text.js";
import { glyphFor, GUIDE_PEN, INK, PAPER, pensFor } from "./theme.js";

export const BAND_OPACITY = 0.22;
export const BAR_OPACITY = 0.5;

interface View {
  readonly x: Scale;
  readonly y: Scale;
  /** Columns to keep for each pixel. */
  readonly detail: number;
}

/** Browsers drop a path with astronomical coordinates, so far-off values are brought within 1000 frames. */
function nearby(scale: Scale): (value: number) => number {
  const [low, high] = [-1000, 1000].map((frames) => valueAt(scale, frames * scale.pixels));
  return (value) => clamp(value, low > -Infinity ? low : -Infinity, high < Infinity ? high : Infinity);
}

function pick({ x, y }: Trace, indices: number[], view: View): Points {
  const [nearX, nearY] = [nearby(view.x), nearby(view.y)];
  const kept = indices.filter((index, i) => index !== GAP || (i > 0 && indices[i - 1] !== GAP));
  return {
    x: kept.map((index, i) => nearX(x[index === GAP ? kept[i - 1] : index])),
    y: kept.map((index) => (index === GAP ? NaN : nearY(y[index]))),
  };
}

/** The same points from left to right; those with no x are left out. */
function sorted(trace: Trace): Trace {
  if (isAscending(trace.x)) return trace;
  const order = risingOrder(trace.x, Number.isFinite);
  const take = (values: Float64Array): Float64Array => tabulate(order.length, (i) => values[order[i]]);
  const band = trace.band && { ...trace.band, lower: take(trace.band.lower), upper: take(trace.band.upper) };
  return { ...trace, x: take(trace.x), y: take(trace.y), band };
}

function curve(trace: Trace, view: View): Points {
  const { x, y } = trace;
  const follow = (forward: Trace): Points =>
    pick(forward, envelope(forward.x, forward.y, view.x, view.y.log, view.detail), view);
  if (isAscending(x)) return follow(trace);
  const backward = x.slice().reverse();
  if (trace.style === "line" && isAscending(backward))
    return follow({ ...trace, x: backward, y: y.slice().reverse() });
  return pick(trace, distinctSegments(x, y, view.x, view.y), view);
}

/** Each value is held until the next one. */
function stepped({ x, y }: Trace): { x: Float64Array; y: Float64Array } {
  const length = Math.max(2 * x.length - 1, 0);
  const steps = { x: new Float64Array(length), y: new Float64Array(length) };
  for (let i = 0; i < length; i++) {
    steps.x[i] = x[(i + 1) >> 1];
    steps.y[i] = y[i >> 1];
  }
  return steps;
}

function baseline({ y }: View): number {
  return y.log ? y.domain[0] : nearby(y)(0);
}

function stemMarks(unordered: Trace, pen: Pen, view: View, series: string): Mark[] {
  const trace = sorted(unordered);
  const runs = columnsOf(trace.x, view.x, view.x.pixels * Math.min(view.detail, 2));
  const tallest = runs.flatMap((run) => [...new Set(landmarks(trace.y, run, view.y.log).slice(0, 2))]);
  const count = runs.reduce((sum, [start, end]) => sum + end - start, 0);
  const spacing = view.x.pixels / count;
  const tips = pick(
    trace,
    tallest.filter((i) => i !== GAP),
    view,
  );
  const base = baseline(view);
  const stems = { x: tips.x.flatMap((x) => [x, x, x]), y: tips.y.flatMap((y) => [base, y, NaN]) };
  const zero: Mark = { type: "rule", axis: "y", at: base, color: INK, width: 1, opacity: 0.4 };
  // Heads that would merge into a smear are left off.
  if (spacing < 2) return [zero, { type: "path", ...stems, ...pen, width: 1, series }];
  const heads = pick(trace, distinctPoints(trace.x, trace.y, view.x, view.y), view);
  return [
    zero,
    { type: "path", ...stems, ...pen, width: spacing < 6 ? 1 : 1.3 },
    { type: "dots", ...heads, ...glyphFor(trace, pen), radius: clamp(spacing / 2.5, 1.5, 3.2), series },
  ];
}

function barMarks(trace: Trace, { color }: Pen, view: View, series: string): Mark[] {
  const base = baseline(view);
  const heights = trace.y.map((height) => (drawable(height, view.y.log) ? height : base));
  const top = curve({ ...trace, ...stepped({ ...trace, y: heights }) }, view);
  const y2 = top.y.map(() => base);
  const sides = top.x.length > view.x.pixels / 2 ? { x: [], y: [] } : top;
  const dividers = { x: sides.x.flatMap((x) => [x, x, x]), y: sides.y.flatMap((y) => [base, y, NaN]) };
  return [
    { type: "area", ...top, y2, color, opacity: BAR_OPACITY },
    { type: "path", ...dividers, color, width: 0.6 },
    { type: "path", ...top, color, width: 1, series },
  ];
}

function bandMark(trace: Trace, { color }: Pen, view: View): Mark {
  const { x, band } = sorted(trace) as Trace & { band: Band };
  const runs = columnsOf(x, view.x, view.x.pixels * view.detail);
  const [start, end] = [runs[0]?.[0] ?? 0, runs.at(-1)?.[1] ?? 0];
  const reach = [[start - 1, start], ...runs, [end, end + 1]].filter(([i]) => drawable(x[i], view.x.log));
  const bound = (values: Float64Array, which: number): number[] =>
    reach.map((run) => values[landmarks(values, run, view.y.log)[which]] ?? NaN).map(nearby(view.y));
  const centres = reach.map(([first, stop]) => (x[first] + x[stop - 1]) / 2).map(nearby(view.x));
  return {
    type: "area",
    x: centres,
    y: bound(band.upper, 1),
    y2: bound(band.lower, 0),
    color,
    opacity: BAND_OPACITY,
  };
}

/** A trace that swings up and down in every few pixels reads better with a finer pen. */
function isBusy({ y }: Points, view: View): boolean {
  let turns = 0;
  for (let i = 2; i < y.length; i++) if ((y[i] - y[i - 1]) * (y[i - 1] - y[i - 2]) < 0) turns++;
  return turns > view.x.pixels / 4;
}

/** A sample between two gaps has no line to show it. */
function loneSamples({ x, y }: Points, { color }: Pen): Mark[] {
  const missing = (i: number): boolean => Number.isNaN(y[i] ?? NaN);
  const lone = [...y.keys()].filter((i) => !missing(i) && missing(i - 1) && missing(i + 1));
  return [
    { type: "dots", x: lone.map((i) => x[i]), y: lone.map((i) => y[i]), marker: "dot", color, radius: 1.8 },
  ];
}

function sampleDots(points: Points, pen: Pen, view: View): Mark[] {
  if (points.x.length > view.x.pixels / 7) return loneSamples(points, pen);
  const drawn = (_: number, i: number): boolean => !Number.isNaN(points.y[i]);
  const [x, y] = [points.x.filter(drawn), points.y.filter(drawn)];
  return [{ type: "dots", x, y, marker: "dot", color: pen.color, radius: 2.5 }];
}

function traceMarks(trace: Trace, pen: Pen, view: View, markSamples = false): Mark[] {
  const series = printable(trace.label ?? "");
  if (trace.style === "stem") return stemMarks(trace, pen, view, series);
  if (trace.style === "bars") return barMarks(trace, pen, view, series);
  if (trace.style === "points" || trace.x.length === 1) {
    const points = pick(trace, distinctPoints(trace.x, trace.y, view.x, view.y), view);
    const glyph = glyphFor(trace, pen);
    // Dots that stand for many are large enough to merge, as the many would.
    const radius =
      points.x.length > 300 && trace.x.length <= MOST_POINTS && glyph.marker === "dot" ? 2 : glyph.radius;
    return [{ type: "dots", ...points, ...glyph, radius, series }];
  }
  const points = curve(trace.style === "stairs" ? { ...trace, ...stepped(trace) } : trace, view);
  return [
    { type: "path", ...points, ...pen, width: isBusy(points, view) ? 1 : pen.width, series },
    ...(markSamples && trace.style === "line" ? sampleDots(points, pen, view) : loneSamples(points, pen)),
  ];
}

/** The part of a guide that is within the frame, if any. */
export function visiblePart(
  { at, to = at }: Guide,
  { domain: [low, high] }: Scale,
): [number, number] | undefined {
  return to < low || at > high ? undefined : [Math.max(at, low), Math.min(to, high)];
}

function guideMarks(guide: Guide, view: View, onMap: boolean): Mark[] {
  const { axis } = guide;
  const range = visiblePart(guide, view[axis]);
  if (!range) return [];
  const color = onMap ? PAPER : INK;
  if (guide.to !== undefined) return [{ type: "span", axis, range, color, opacity: onMap ? 0.25 : 0.09 }];
  return [{ type: "rule", axis, at: guide.at, ...GUIDE_PEN, color, ...(onMap && { opacity: 1 }) }];
}

/** A panel's marks from back to front. */
export function marksOf(panel: Panel, view: View): Mark[] {
  const pens = pensFor(panel);
  const guides = (panel.guides ?? []).flatMap((guide) => guideMarks(guide, view, panel.map !== undefined));
  const traces = (muted: boolean): Mark[] =>
    panel.traces.flatMap((trace, i) =>
      Boolean(trace.muted) === muted
        ? traceMarks(trace, pens[i], view, panel.markSamples && trace.color !== "ink")
        : [],
    );
  return [
    ...guides.filter(({ type }) => type === "span"),
    ...traces(true),
    ...panel.traces.flatMap((trace, i) => (trace.band ? [bandMark(trace, pens[i], view)] : [])),
    ...traces(false),
    ...guides.filter(({ type }) => type === "rule"),
    ...(panel.notes ?? []).map((note): Mark => ({ type: "note", ...note, text: printable(note.text) })),
  ].filter((mark) => !("y" in mark && Array.isArray(mark.y) && mark.y.length === 0));
}
