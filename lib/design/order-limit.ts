import { fail } from "../core/errors.js";
import { type FilterModel, orderOf } from "../systems/model.js";
import { MAX_FIR_ORDER } from "./fir/fir1.js";

/** For work that keeps text or objects for each coefficient. No design function gives a longer filter. */
export function checkOrderLimit(fn: string, model: FilterModel): void {
  const order = orderOf(model);
  if (order > MAX_FIR_ORDER) fail(fn, `the filter has order ${order}, above the limit of ${MAX_FIR_ORDER}`);
}
