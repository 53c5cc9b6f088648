import { execFileSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { risingOrder, selected } from "../../../lib/core/select.js";
import { buffer, convmtx, cplxpair, filterinfo, invfreqz, rainflow, toC, zeros } from "../../../lib/index.js";
import { expectRefusal } from "../../support/close.js";
import { forAll } from "../../support/property.js";

test("selecting and ordering agree with the language's own filter and sort", () => {
  const value = fc.oneof(fc.integer({ min: -4, max: 4 }), fc.double());
  forAll({ values: fc.array(value, { maxLength: 70, size: "max" }) }, ({ values }) => {
    const x = Float64Array.from(values);
    expect(selected(x, Number.isFinite)).toEqual(x.filter(Number.isFinite));
    const order = [...x.keys()].filter((i) => Number.isFinite(x[i])).sort((i, j) => x[i] - x[j]);
    expect([...risingOrder(x, Number.isFinite)]).toEqual(order);
  });
});

/** What a script prints in a heap where a million numbers do not fit beside the library. */
function inSmallHeap(script: string) {
  const source = `import * as lib from "sidelobe"; ${script}`;
  return String(
    execFileSync(process.execPath, ["--max-old-space-size=20", "--input-type=module", "-e", source]),
  );
}

test("long signals stay out of JavaScript's heap, whose limit ends the process", () => {
  const script = `
    const t = lib.linspace(0, 1000, 1e6);
    const x = lib.add(lib.sin(lib.mul(t, 300)), lib.mul(0.01, lib.randn(1e6)));
    const results = [
      lib.isoutlier(x), lib.smoothdata(x), lib.snr(x), lib.resampleUneven(x, t),
      lib.interp1(t.toReversed(), x, t), lib.pulstran(t, [1], [0, 1, 0]),
    ];
    console.log(results.length);`;
  expect(Number(inSmallHeap(script))).toBe(6);
});

test("a long signal in the place of coefficients or roots gives a result or a refusal", () => {
  const calls = {
    "roots(x)": /^roots: .*degree 1099999 .*limit of 2048/,
    "polystab(x)": /^polystab: .*limit of 2048/,
    "tf2zp(h, x)": /^tf2zp: .*limit of 2048/,
    "poly(x)": /^poly: roots has 1100000 values, above the limit/,
    "zp2sos(h, x, 1)": /^zp2sos: p has 1100000 values/,
    "invresiduez(x, x, 1)": /^invresiduez: p has 1100000 values/,
    "filtfilt(x, h)": /^filtfilt: x has 2 samples, which is too short/,
    "islinphase(x)": /^false$/,
    "eqtflength(h, x).b.length": /^1100000$/,
    "residuez(x, h).k.length": /^1099999$/,
  };
  const tries = Object.keys(calls).map(
    (call) => `try { console.log(lib.${call}); } catch (error) { console.log(error.message); }`,
  );
  const lines = inSmallHeap(`const [x, h] = [lib.linspace(1, 2, 1.1e6), [1, 1]]; ${tries.join("")}`);
  // A terminal's colours would come between the values and the patterns.
  const printed = stripVTControlCharacters(lines).trim().split("\n");
  expect(printed).toEqual(Object.values(calls).map((pattern) => expect.stringMatching(pattern)));
});

test("more coefficients or frequencies than that heap holds are refused", () => {
  const x = zeros(2 ** 24 + 2).fill(1, -1);
  expectRefusal(() => toC(x), /^toC: the filter has order 16777217, above the limit/);
  expectRefusal(() => filterinfo(x), /^filterinfo: the filter has order 16777217/);
  expectRefusal(() => cplxpair(x), /^cplxpair: z has 16777218 values/);
  const h = x.subarray(0, 2 ** 22 + 1);
  expectRefusal(() => invfreqz(h, h, 1, 1), /^invfreqz: h has 4194305 values/);
});

test("a result of more vectors than that heap holds is refused", () => {
  const x = zeros(3e7);
  expectRefusal(() => buffer(x, 2), /^buffer: .*15000000 vectors.*longer frames/);
  expectRefusal(() => convmtx(x, 2), /^convmtx: .*30000001 vectors/);
  for (let i = 0; i < x.length; i += 2) x[i] = 1;
  expectRefusal(() => rainflow(x), /^rainflow: .*15000000 vectors.*in parts/);
});
