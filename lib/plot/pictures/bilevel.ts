// The pictures of measurements on two-level waveforms.
import { concat } from "../../core/rearrange.js";
import { mean } from "../../core/reduce.js";
import { selected } from "../../core/select.js";
import type { Aberrations } from "../../measure/aberrations.js";
import { type BilevelResult, levelAt } from "../../measure/bilevel.js";
import type { Pulses } from "../../measure/pulses.js";
import type { StateLevels } from "../../measure/statelevels.js";
import type { MidCrossings, Transitions } from "../../measure/transitions.js";
import type { Guide, Note, Panel, Trace } from "../model.js";
import { rateOf, type Request, sampleTimes, timeAxis } from "./axes.js";
import { AMPLITUDE, headroom, inView, MOST_NOTES, reading, strokes } from "./readings.js";

/** The name and the unit of each measurement; "T" stands for the unit of time. */
const QUANTITIES: Record<string, readonly [string, string]> = {
  risetime: ["Rise time", " T"],
  falltime: ["Fall time", " T"],
  slewrate: ["Slew rate", " per T"],
  overshoot: ["Overshoot", "%"],
  undershoot: ["Undershoot", "%"],
  settlingtime: ["Settling time", " T"],
  pulsewidth: ["Pulse width", " T"],
  pulseperiod: ["Pulse period", " T"],
  pulsesep: ["Pulse separation", " T"],
  dutycycle: ["Duty cycle", ""],
};

const inSamples = ({ fs, t }: BilevelResult): boolean => fs === undefined && t.every((at, i) => at === i);

function headline(result: BilevelResult): string {
  const values = selected(result.values, Number.isFinite);
  if (result.measure === "midcross") return `Mid-level crossings: ${values.length}`;
  const [name, unit] = QUANTITIES[result.measure];
  if (values.length === 0) return `${name}: none measured`;
  const isSlope = result.measure === "slewrate";
  const time = inSamples(result) ? (isSlope ? "sample" : "samples") : "s";
  const count = values.length > 1 ? `, the mean ${isSlope ? "magnitude " : ""}of ${values.length}` : "";
  return `${name}: ${reading(mean(isSlope ? values.map(Math.abs) : values))}${unit.replace("T", time)}${count}`;
}

/** The waveform between its two states, with each value written at `places`, if few are in view. */
function screen(
  result: BilevelResult,
  request: Request,
  marks: Trace[],
  references: number[],
  places?: Trace,
): Panel[] {
  const { x, t, tolerance, stateLevels, values } = result;
  rateOf(result, request);
  const states = ["low", "high"].flatMap((name, k): Guide[] => [
    { axis: "y", at: levelAt(result, 100 * k - tolerance), to: levelAt(result, 100 * k + tolerance) },
    { axis: "y", at: stateLevels[k], label: `${name} ${reading(stateLevels[k])}` },
  ]);
  const between = references.map((at): Guide => {
    return {
      axis: "y",
      at,
      label: `${reading((100 * (at - stateLevels[0])) / (stateLevels[1] - stateLevels[0]))}%`,
    };
  });
  const shown = places ? inView(places.x, request).filter((k) => Number.isFinite(places.y[k])) : [];
  const notes =
    shown.length > MOST_NOTES
      ? []
      : shown.map((k): Note => ({ x: places!.x[k], y: places!.y[k], text: reading(values[k]) }));
  return [
    {
      title: headline(result),
      x: timeAxis(inSamples(result) ? undefined : 1),
      y: { ...AMPLITUDE, through: headroom(notes, stateLevels[1] - stateLevels[0]) },
      traces: [{ style: "line", x: t, y: x }, ...marks],
      guides: [...states, ...between].filter(({ at }) => Number.isFinite(at)),
      notes,
    },
  ];
}

function crossings(x: Float64Array, level: number, label: string): Trace {
  return { style: "points", marker: "cross", x, y: x.map(() => level), label };
}

export function midCrossings(result: MidCrossings, request: Request): Panel[] {
  const marks = crossings(result.values, result.midLevel, "crossings");
  return screen(result, request, [marks], [result.midLevel], marks);
}

export function transitions(result: Transitions, request: Request): Panel[] {
  const { lowerCross, upperCross, lowerLevel, upperLevel } = result;
  const marks = [
    crossings(lowerCross, lowerLevel, "lower crossing"),
    crossings(upperCross, upperLevel, "upper crossing"),
  ];
  const middles = crossings(
    lowerCross.map((at, k) => (at + upperCross[k]) / 2),
    (lowerLevel + upperLevel) / 2,
    "",
  );
  return screen(result, request, marks, [lowerLevel, upperLevel], middles);
}

export function pulses(result: Pulses, request: Request): Panel[] {
  const { measure, initialCross, finalCross, nextCross, midLevel } = result;
  const from = measure === "pulsesep" ? finalCross : initialCross;
  const to = measure === "pulsesep" || measure === "pulseperiod" ? nextCross : finalCross;
  const spans = strokes(
    "measured",
    Array.from(from, (at, k) => [at, midLevel, to[k], midLevel]),
  );
  const middles = crossings(
    from.map((at, k) => (at + to[k]) / 2),
    midLevel,
    "",
  );
  return screen(
    result,
    request,
    [spans, crossings(concat(from, to).sort(), midLevel, "crossings")],
    [midLevel],
    middles,
  );
}

export function aberrations(result: Aberrations, request: Request): Panel[] {
  const label = result.measure === "settlingtime" ? "settled" : result.measure;
  const marks: Trace = { style: "points", marker: "circle", x: result.instants, y: result.levels, label };
  return screen(result, request, [marks], [], marks);
}

export function stateLevels(
  { levels, histogram, binLevels, x }: StateLevels,
  { fs, overlaid }: Request,
): Panel[] {
  const guides = (axis: Guide["axis"]): Guide[] =>
    ["low", "high"]
      .map((name, k) => ({ axis, at: levels[k], label: `${name} ${reading(levels[k])}` }))
      .filter(({ at }) => Number.isFinite(at));
  const signal: Panel = {
    title: "State levels",
    x: timeAxis(fs),
    y: AMPLITUDE,
    traces: [{ style: "line", x: sampleTimes(x.length, fs), y: x }],
    guides: guides("y"),
  };
  const half = (binLevels[1] - binLevels[0]) / 2;
  if (overlaid || !(half > 0)) return [signal];
  const edges = concat(
    binLevels.map((centre) => centre - half),
    [binLevels[binLevels.length - 1] + half],
  );
  const bars: Trace = { style: "bars", x: edges, y: concat(histogram, histogram.subarray(-1)) };
  return [
    signal,
    {
      title: "Histogram",
      x: AMPLITUDE,
      y: { label: "Samples", through: 0 },
      traces: [bars],
      guides: guides("x"),
    },
  ];
}
