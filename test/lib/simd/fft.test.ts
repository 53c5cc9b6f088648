import { expect, test } from "vitest";
import {
  abs,
  complex,
  dct,
  fft,
  idct,
  ifft,
  irfft,
  norm,
  rand,
  randn,
  rfft,
  rng,
  zeros,
} from "../../../lib/index.js";
import { cosTurn, sinTurn } from "../../../lib/core/unit-circle.js";
import { expectClose } from "../../support/close.js";
import { plainDft } from "../../support/plain-dft.js";
import { between, complexNoise, forAll } from "../../support/property.js";

function checkLength(n: number, bins: number[]) {
  const pick = ({ re, im }) => ({ re: bins.map((k) => re[k]), im: bins.map((k) => im[k]) });
  const [z, x] = [complexNoise(n), randn(n)];
  expectClose(pick(fft(z)), plainDft(z, bins), 2e-13);
  expectClose(pick(fft(x)), plainDft(complex(x, 0), bins), 2e-13);
  expectClose(ifft(fft(z)), z, 1e-14);
  expectClose(irfft(rfft(x), n), x, 1e-14);
}

test("every length up to 300 agrees with the definition, and inverts", () => {
  rng(1);
  for (let n = 1; n <= 300; n++) checkLength(n, [...Array(n).keys()]);
});

test.each([
  1024,
  2 ** 14,
  2 ** 15,
  3 ** 9,
  5 ** 7,
  7 * 11 * 13 * 17,
  127 ** 2,
  44100,
  100003,
  110250,
  2 * 11 ** 5,
  2 * 65537,
  2 ** 19,
  300000,
  2 * 3 ** 4 * 7 ** 2 * 17,
  4 * 3 ** 10,
])("so does length %i", (n) => {
  rng(n);
  checkLength(n, [0, 1, n >> 1, n - 1, ...rand(6).map((u) => Math.floor(u * n))]);
});

test("a long transform cuts its input, or pads it with zeros", () => {
  for (const length of [1000, 100001, 110000]) {
    const z = complexNoise(length);
    const fitted = (part) => zeros(102400).map((_, i) => part[i] ?? 0);
    expectClose(ifft(fft(z, 102400)), { re: fitted(z.re), im: fitted(z.im) }, 1e-14);
    expectClose(irfft(rfft(z.re, 102400)), fitted(z.re), 1e-14);
  }
});

test.each([4096, 4098, 4099, 6146, 10001])(
  "the DCT of %i samples is its sum of cosines, and inverts",
  (n) => {
    rng(n);
    const x = randn(n);
    const y = dct(x);
    const places = [0, 1, 2047, 2048, 2049, n >> 1, (n >> 1) + 1, n - 2049, n - 2048, n - 1];
    const sumFor = (k: number) =>
      x.reduce((sum, value, i) => sum + value * cosTurn((k * (2 * i + 1)) % (4 * n), 4 * n), 0);
    expectClose(
      places.map((k) => y[k]),
      places.map((k) => Math.sqrt((k === 0 ? 1 : 2) / n) * sumFor(k)),
    );
    expectClose(idct(y), x, 1e-14);
  },
);

test("energy is kept at random lengths", () => {
  forAll({ n: between(1, 30000) }, ({ n }) => {
    const z = complexNoise(n);
    expectClose(norm(fft(z)), Math.sqrt(n) * norm(z), 1e-14);
  });
});

test("a real signal's spectrum is exactly conjugate-symmetric", () => {
  for (const n of [15, 16, 131]) {
    const { re, im } = fft(randn(n));
    for (let k = 0; k < n; k++) expect([re[k] - re[(n - k) % n], im[k] + im[(n - k) % n]]).toEqual([0, 0]);
  }
});

test("NaN reaches every bin, and no later transform", () => {
  for (const n of [15, 16, 131, 262]) {
    const x = randn(n);
    const before = fft(x);
    expect(abs(fft(x.with(3, NaN))).every(Number.isNaN)).toBe(true);
    expect(fft(x)).toEqual(before);
  }
});

test("the transform of a delayed impulse is the unit circle, to the last digit", () => {
  for (const n of [64, 1000, 2048]) {
    const { re, im } = fft(complex(zeros(n).with(1, 1), 0));
    expectClose(
      re,
      re.map((_, k) => cosTurn(k, n)),
      4e-16,
    );
    expectClose(
      im,
      im.map((_, k) => -sinTurn(k, n)),
      4e-16,
    );
  }
});
