import { describe, expect, test } from "vitest";
import * as lib from "../../../lib/index.js";
import { readCsv } from "../../../lib/io/index.js";
import { plot } from "../../../lib/plot/index.js";
import { expectRefusal } from "../../support/close.js";

const x = lib.ones(64);

describe("a message names the function, the argument and the rule", () => {
  test.each([
    [
      () => lib.butter(4, 600, { fs: 1000 }),
      /^butter: cutoff 600 Hz must be below the Nyquist frequency, 500 Hz$/,
    ],
    [() => lib.butter(4, 75), /cutoff 75 must be below 1.*\{ fs \}/],
    [() => lib.butter(4, [0.4, 0.2]), /must rise/],
    [() => lib.butter(4, 0.2, "high"), /go by name in one object, \{ type, fs, analog \}; got "high"/],
    [() => lib.butter(4, 0.2, { type: "stop" }), /two cutoffs/],
    [() => lib.butter(300, 0.001), /beyond double precision/],
    [() => lib.butter(2, 1e-9), /pole on the unit circle/],
    [() => lib.fir1(9, 0.3, { type: "high", window: lib.hann(10) }), /11 taps.*raises the order to 10/],
    [() => lib.pwelch(x, { nftt: 64 }), /unknown option "nftt"; did you mean "nfft"/],
    [() => lib.pwelch(x, lib.hann(16)), /go by name/],
    [() => lib.pwelch(x, { confidence: 95 }), /such as 0.95, not 95/],
    [() => lib.pwelch([x, x.slice(1)]), /lengths 64 and 63/],
    [() => lib.pwelch(lib.fft(x), { range: "onesided" }), /complex signal/],
    [() => lib.fft([1, "2"]), /^fft: x\[1\] must be a number, not "2"/],
    [() => lib.fft(Promise.resolve(x)), /await/],
    [() => lib.fft({ channels: [x], fs: 1 }), /channels\[0\]/],
    [() => lib.fft({ re: [1, 2], im: [1] }), /one length/],
    [() => lib.fft(x, 2 ** 40), /limit/],
    [() => lib.zeros(1e12), /limit/],
    [() => lib.zeros(2.5), /whole number of at least 0, not 2.5/],
    [() => lib.max(x, 0), /one vector/],
    [() => lib.add([1, 2], [1, 2, 3]), /lengths 2 and 3/],
    [() => lib.filter(lib.butter(4, 0.2).sos, x), /\{ sos \}/],
    [() => lib.filter(lib.butter(4, 1, { analog: true }), x), /analog/],
    [() => lib.filter([1], [1, 0.5], x, { zi: [0, 0] }), /zi has 2 values.*has 1/],
    [() => lib.filtfilt([1], [1, -1], x), /pole at z = 1/],
    [() => lib.freqz([1], [1, 0.5], 512, 1000), /go by name/],
    [() => lib.freqz({ z: lib.complex([0], [1]), p: [0.5], k: 1 }), /conjugate pairs/],
    [() => lib.rceps([1, 1]), /zero at bin 1/],
    [() => lib.findpeaks([0, 1, 0], { x: [0, 2, 1] }), /x must rise/],
  ])("%#: %s", (call, message) => expectRefusal(call, message));
});

test("integer arrays and array-likes are vectors too", () => {
  for (const input of [Int16Array.of(1, 2, 3), Float32Array.of(1, 2, 3), { length: 3, 0: 1, 1: 2, 2: 3 }]) {
    expect(lib.cumsum(input)).toEqual(Float64Array.of(1, 3, 6));
  }
});

test("a result never shares memory with an argument", () => {
  const results = [
    lib.real(x),
    lib.conj(x),
    lib.concat(x),
    lib.circshift(x, 0),
    lib.filter([1], x),
    lib.findpeaks(x).y,
    lib.freqz([1], { freqs: x }).f,
  ];
  for (const result of results) expect(result.buffer).not.toBe(x.buffer);
});

test("refusals that only the whole sweep reaches name their cause", async () => {
  expectRefusal(
    () => lib.modulate([0.5, 0.5], 1, 1e12, { method: "pwm" }),
    /^modulate: at fs \/ fc = 1000000000000 /,
  );
  const psd = lib.pwelch([1, 2, 3, 4, 3, 2, 1, 0, 1, 2], { window: 4 });
  expectRefusal(() => plot({ ...psd, f: { re: psd.f, im: psd.f } }), /^plot: /);
  const column = new Blob(["0.5\n1.5\n4\n"]);
  await expect(readCsv(column, { time: 0 })).rejects.toThrow(/beside its time column.*time: false/);
  expect([...(await readCsv(column, { time: false })).channels[0]]).toEqual([0.5, 1.5, 4]);
});
