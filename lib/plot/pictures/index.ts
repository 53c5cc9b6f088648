// Which picture goes with which result. A new kind of result does not compile until it has an entry in `tables`.
import { fail } from "../../core/errors.js";
import { isComplex } from "../../core/vector.js";
import type { Recording } from "../../io/recording.js";
import type { Result } from "../../results.js";
import { designedModels } from "../../systems/model.js";
import type { Panel } from "../model.js";
import type { Request } from "./axes.js";
import * as signals from "./signals.js";
import type { Picture, Pictures } from "./table.js";
import { CORRELATION_PICTURES } from "./tables/correlation.js";
import { MEASURE_PICTURES } from "./tables/measure.js";
import { SPECTRAL_PICTURES } from "./tables/spectral.js";
import { SYSTEMS_PICTURES } from "./tables/systems.js";
import { TIMEFREQ_PICTURES } from "./tables/timefreq.js";
import { TRANSFORMS_PICTURES } from "./tables/transforms.js";
import { VIBRATION_PICTURES } from "./tables/vibration.js";

export type Drawable = Result | Recording;

const PICTURES: Pictures<Drawable> = {
  ...CORRELATION_PICTURES,
  ...MEASURE_PICTURES,
  ...SPECTRAL_PICTURES,
  ...SYSTEMS_PICTURES,
  ...TIMEFREQ_PICTURES,
  ...TRANSFORMS_PICTURES,
  ...VIBRATION_PICTURES,
  recording: { vectors: ["channels"], draw: signals.recording },
};

function holdsVectors(value: unknown): boolean {
  const isVector = (item: unknown): boolean => (isComplex(item) ? item.re : item) instanceof Float64Array;
  return Array.isArray(value) ? value.every(isVector) : isVector(value);
}

export function isDrawable(value: unknown): value is Drawable {
  if (typeof value !== "object" || value === null) return false;
  const fields = value as Record<string, unknown>;
  if (typeof fields.kind !== "string" || !Object.hasOwn(PICTURES, fields.kind)) return false;
  if (isComplex(fields.f) || isComplex(fields.t)) return false;
  if (fields.kind === "filter") return designedModels.has(value);
  if (fields.kind === "recording" && !(Array.isArray(fields.names) && Array.isArray(fields.units)))
    return false;
  return PICTURES[fields.kind as Drawable["kind"]].vectors.every((name) => holdsVectors(fields[name]));
}

export function pictureOf(result: Drawable, request: Request): Panel[] {
  const panels = (PICTURES[result.kind] as Picture<Drawable>).draw(result, request);
  for (const { x, y } of panels.flatMap(({ traces }) => traces)) {
    if (x.length === y.length) continue;
    fail(request.fn, `this ${result.kind} has ${y.length} values for ${x.length} places on its x axis`);
  }
  return panels;
}
