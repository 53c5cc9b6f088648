// Four biquads in cascade. Feedback rules out working on two samples at once, so sections 0 and 1 work in one lane,
// and sections 2 and 3 in the other, a few samples behind. Each is in transposed direct form II:
//
//   y = b0·x + s1     s1 = s2 + b1·x − a1·y     s2 = b2·x − a2·y
//
// `folded` has y written out in the second, s1 = s2 + c1·x − a1·s1, which then need not wait for the first; the place of
// b1 holds c1 = b1 − a1·b0. The loops all round alike, so the output does not depend on where a signal is cut into blocks.
import { add, mul, sub } from "./pair";
import { FLUSH_BYTES, flushed } from "./subnormal";

// A section's values are 16 bytes apart, so that those of sections 0 and 2 make vectors; so, from ODD on, do 1 and 3.
const B0: usize = 0;
const B1: usize = 16;
const B2: usize = 32;
const A1: usize = 48;
const A2: usize = 64;
const S1: usize = 80;
const S2: usize = 96;
const ODD: usize = 112;

/** In bytes. The second lane reads what the first wrote eight samples ago, and so never waits for it. */
const LAG: usize = 64;

// What is known of the sections, which spares work.
const GENERAL = 0;
/** Sections 1 and 3 change nothing. */
const ONE_IN_EACH_LANE = 1;
/** b0 = b2 in each, and both are 1 in sections 1 and 3, as when the zeros are on the unit circle and the gain is in front. */
const CLASSICAL = 2;

/** Filters n samples in place. */
export function fourBiquads(first: usize, x: usize, n: usize, form: i32, folded: bool): void {
  for (const end = x + n * 8; x < end; x += FLUSH_BYTES) {
    const stop = min(x + FLUSH_BYTES, end);
    const lead = min(x + LAG, stop);
    const trail = stop - (lead - x);
    twoBiquads(first, x, lead, folded);
    if (x < trail) bothLanes(first, x, trail, form, folded);
    twoBiquads(first + 8, trail, stop, folded);
    for (let sections = first; sections <= first + ODD; sections += ODD) {
      v128.store(sections, flushed(v128.load(sections, S1)), S1);
      v128.store(sections, flushed(v128.load(sections, S2)), S2);
    }
  }
}

function bothLanes(first: usize, x: usize, end: usize, form: i32, folded: bool): void {
  if (form == ONE_IN_EACH_LANE) return folded ? singleFolded(first, x, end) : single(first, x, end);
  if (form == CLASSICAL) return folded ? classicalFolded(first, x, end) : classical(first, x, end);
  return folded ? generalFolded(first, x, end) : general(first, x, end);
}

// Each case gets a loop of its own, in which the tests of `form` and `folded` cost nothing. They are exported, or the
// compiler would join them again.

export function single(first: usize, x: usize, end: usize): void {
  inline.always(lanes(first, x, end, ONE_IN_EACH_LANE, false));
}

export function singleFolded(first: usize, x: usize, end: usize): void {
  inline.always(lanes(first, x, end, ONE_IN_EACH_LANE, true));
}

export function classical(first: usize, x: usize, end: usize): void {
  inline.always(lanes(first, x, end, CLASSICAL, false));
}

export function classicalFolded(first: usize, x: usize, end: usize): void {
  inline.always(lanes(first, x, end, CLASSICAL, true));
}

export function general(first: usize, x: usize, end: usize): void {
  inline.always(lanes(first, x, end, GENERAL, false));
}

export function generalFolded(first: usize, x: usize, end: usize): void {
  inline.always(lanes(first, x, end, GENERAL, true));
}

/** The two sections of one lane, alone. */
function twoBiquads(lane: usize, x: usize, end: usize, folded: bool): void {
  for (; x < end; x += 8) store<f64>(x, biquad(lane + ODD, biquad(lane, load<f64>(x), folded), folded));
}

function biquad(section: usize, input: f64, folded: bool): f64 {
  const s1 = load<f64>(section, S1);
  const output = load<f64>(section, B0) * input + s1;
  const fed = load<f64>(section, S2) + load<f64>(section, B1) * input;
  store<f64>(section, fed - load<f64>(section, A1) * (folded ? s1 : output), S1);
  store<f64>(section, load<f64>(section, B2) * input - load<f64>(section, A2) * output, S2);
  return output;
}

function lanes(first: usize, x: usize, end: usize, form: i32, folded: bool): void {
  // There are registers for seven of the ten coefficients; the others are loaded where they are used.
  const evenB0 = v128.load(first, B0),
    evenB1 = v128.load(first, B1),
    evenA1 = v128.load(first, A1),
    evenA2 = v128.load(first, A2),
    oddB1 = v128.load(first, ODD + B1),
    oddA1 = v128.load(first, ODD + A1),
    oddA2 = v128.load(first, ODD + A2);
  let evenS1 = v128.load(first, S1),
    evenS2 = v128.load(first, S2),
    oddS1 = v128.load(first, ODD + S1),
    oddS2 = v128.load(first, ODD + S2);
  do {
    const input = v128.load64_lane(x, v128.load64_zero(x, LAG), 1);
    const scaled = mul(evenB0, input);
    let output = add(scaled, evenS1);
    evenS1 = sub(add(evenS2, mul(evenB1, input)), mul(evenA1, folded ? evenS1 : output));
    evenS2 = sub(form == CLASSICAL ? scaled : mul(v128.load(first, B2), input), mul(evenA2, output));
    if (form != ONE_IN_EACH_LANE) {
      const middle = output;
      output = add(form == CLASSICAL ? middle : mul(v128.load(first, ODD + B0), middle), oddS1);
      oddS1 = sub(add(oddS2, mul(oddB1, middle)), mul(oddA1, folded ? oddS1 : output));
      oddS2 = sub(form == CLASSICAL ? middle : mul(v128.load(first, ODD + B2), middle), mul(oddA2, output));
    }
    v128.store64_lane(x, output, 0, LAG);
    v128.store64_lane(x, output, 1);
  } while ((x += 8) < end);
  v128.store(first, evenS1, S1);
  v128.store(first, evenS2, S2);
  v128.store(first, oddS1, ODD + S1);
  v128.store(first, oddS2, ODD + S2);
}
