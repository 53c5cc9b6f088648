// One pulse in each period of the carrier, for each sample of the message. The period need not be a whole number of samples.
import { MAX_LENGTH, within } from "../core/check.js";
import { fail } from "../core/errors.js";
import { tabulate } from "../core/vector.js";
import { type Carrier, checkMessageRange } from "./carrier.js";

/** The first sample at or after a time in periods; a sample that is early only by rounding counts. */
function sampleAt(time: number, period: number): number {
  return Math.max(Math.ceil(time * period - 1e-9), 0);
}

export function pulsesFor(x: Float64Array, { method, period, opt = 0.1, centered }: Carrier): Float64Array {
  checkMessageRange("modulate", x, 0, 1);
  within("modulate", "opt", opt, 0, 1);
  const length = sampleAt(x.length, period);
  if (length > MAX_LENGTH)
    fail(
      "modulate",
      `at fs / fc = ${period} samples a pulse, the result would have ${length} values, above the limit of ${MAX_LENGTH}`,
    );
  const y = new Float64Array(length);
  x.forEach((value, i) => {
    const [from, to] =
      method === "ppm" ? [value, value + opt] : centered ? [-value / 2, value / 2] : [0, value];
    if (Number.isNaN(value)) y.fill(NaN, sampleAt(i, period), sampleAt(i + 1, period));
    else y.fill(1, sampleAt(i + from, period), sampleAt(i + to, period));
  });
  return y;
}

export function messageOfPulses(y: Float64Array, { method, period, centered }: Carrier): Float64Array {
  return tabulate(Math.floor((y.length - 1) / period + 1e-9) + 1, (i) => {
    const [from, to] = centered ? [i - 0.5, i + 0.5] : [i, i + 1];
    const first = sampleAt(from, period);
    const slot = y.subarray(first, sampleAt(to, period));
    if (slot.some(Number.isNaN)) return NaN;
    // Only the second half of the first centred pulse lies in the signal.
    if (method === "pwm")
      return slot.filter((value) => value > 0.5).length / (centered && i === 0 ? period / 2 : period);
    // A pulse that spills over from the period before is not this one's, unless no other begins.
    const rise = slot.findIndex((value, n) => value > 0.5 && !(y[first + n - 1] > 0.5));
    return rise >= 0 ? Math.max((first + rise) / period - i, 0) : Number(!(slot[0] > 0.5));
  });
}
