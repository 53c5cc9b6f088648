import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { risingOrder, selected } from "../../../lib/core/select.js";
import { buffer, convmtx, rainflow, zeros } from "../../../lib/index.js";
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

test("long signals stay out of JavaScript's heap, whose limit ends the process", () => {
  // A million numbers do not fit in this heap beside the library.
  const script = `import * as lib from "sidelobe";
    const t = lib.linspace(0, 1000, 1e6);
    const x = lib.add(lib.sin(lib.mul(t, 300)), lib.mul(0.01, lib.randn(1e6)));
    const results = [
      lib.isoutlier(x), lib.smoothdata(x), lib.snr(x), lib.resampleUneven(x, t),
      lib.interp1(t.toReversed(), x, t), lib.pulstran(t, [1], [0, 1, 0]),
    ];
    console.log(results.length);`;
  const output = execFileSync(process.execPath, [
    "--max-old-space-size=20",
    "--input-type=module",
    "-e",
    script,
  ]);
  expect(Number(output)).toBe(6);
});

test("a result of more vectors than that heap holds is refused", () => {
  const x = zeros(3e7);
  expectRefusal(() => buffer(x, 2), /^buffer: .*15000000 vectors.*longer frames/);
  expectRefusal(() => convmtx(x, 2), /^convmtx: .*30000001 vectors/);
  for (let i = 0; i < x.length; i += 2) x[i] = 1;
  expectRefusal(() => rainflow(x), /^rainflow: .*15000000 vectors.*in parts/);
});
