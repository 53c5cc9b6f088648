import fc from "fast-check";
import { expect, test } from "vitest";
import { add, complex, mul, pwelch, rand, randn, rng, spectrogram, zeros } from "../../../lib/index.js";
import { expectClose } from "../../support/close.js";
import { plainDft } from "../../support/plain-dft.js";
import { between, complexNoise, forAll } from "../../support/property.js";

test("frames agree with the definition, whatever the window, the length and the range", () => {
  const range = fc.constantFrom("onesided" as const, "twosided" as const, "centered" as const);
  const sizes = { length: between(2, 40), nfft: between(1, 50), count: between(1, 35), hop: between(1, 40) };
  forAll({ ...sizes, range, isReal: fc.boolean() }, ({ length, nfft, count, hop, range, isReal }) => {
    hop = Math.min(hop, length);
    const [window, n] = [add(rand(length), 0.1), (count - 1) * hop + length];
    const z = isReal || range === "onesided" ? undefined : complexNoise(n);
    const { re, im } = z ?? complex(randn(n), 0);
    const opts = { window, noverlap: length - hop, nfft, range, fs: nfft };
    const { s, ps, f } = spectrogram(z ?? re, opts);
    const bins = Array.from(f, (bin) => (Math.round(bin) + nfft) % nfft);
    const energy = nfft * window.reduce((sum, weight) => sum + weight ** 2, 0);
    const sides = (bin: number) => (range === "onesided" && (2 * bin) % nfft !== 0 ? 2 : 1);
    let mean = zeros(bins.length);
    for (let frame = 0; frame < count; frame++) {
      const cut = (part) => window.map((weight, i) => weight * part[frame * hop + i]);
      const want = plainDft({ re: cut(re), im: cut(im) }, bins, nfft);
      const power = bins.map((bin, i) => (sides(bin) * (want.re[i] ** 2 + want.im[i] ** 2)) / energy);
      expectClose({ re: s[frame].re, im: s[frame].im }, want);
      expectClose(ps[frame], power);
      mean = add(mean, mul(power, 1 / count));
    }
    expectClose(pwelch(z ?? re, opts).pxx, mean);
  });
});

test.each([60, 64])(
  "a frame of %i samples takes nothing from its neighbours, be they loud or NaN",
  (length) => {
    const x = zeros(666 * length)
      .fill(1e200, 0, length)
      .fill(NaN, 2 * length, 3 * length);
    const { s, ps } = spectrogram(x, { window: length, noverlap: 0, nfft: 64 });
    expect(ps[2].every(Number.isNaN)).toBe(true);
    for (const frame of [1, 3, 665]) {
      for (const part of [ps[frame], s[frame].re, s[frame].im])
        expect(part.every((value) => value === 0)).toBe(true);
    }
  },
);

test.each([32, 36, 48, 50, 54, 80, 100, 128, 240, 256, 300, 1024, 1500, 6000, 16384])(
  "many real frames of %i points have the powers of their definition",
  (nfft) => {
    rng(nfft);
    for (const [length, count] of [
      [nfft, 9],
      [nfft - 7, 24],
    ]) {
      const [window, hop] = [add(rand(length), 0.1), 1 + (length >> 1)];
      const x = randn((count - 1) * hop + length + 3);
      const { ps } = spectrogram(x, { window, noverlap: length - hop, nfft, fs: 1 });
      const energy = window.reduce((sum, weight) => sum + weight ** 2, 0);
      const bins = [
        0,
        1,
        nfft >> 2,
        nfft / 2 - 1,
        nfft / 2,
        ...rand(12).map((u) => Math.floor((u * nfft) / 2)),
      ];
      expect(ps).toHaveLength(count);
      for (const frame of [0, 1, count - 2, count - 1]) {
        const cut = window.map((weight, i) => weight * x[frame * hop + i]);
        const { re, im } = plainDft({ re: cut, im: zeros(length) }, bins, nfft);
        expectClose(
          bins.map((bin) => ps[frame][bin]),
          bins.map((bin, i) => (((2 * bin) % nfft ? 2 : 1) * (re[i] ** 2 + im[i] ** 2)) / energy),
        );
      }
    }
  },
);
