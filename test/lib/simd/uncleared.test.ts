import { isDeepStrictEqual } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import * as lib from "../../../lib/index.js";

lib.rng(1);
const x = lib.randn(30001);
const gapped = x.with(9000, NaN);
const frames = { window: 100, nfft: 128 };

const CALLS = {
  "a direct convolution": () => lib.conv(x, [1, 2, 3]),
  "a convolution in blocks": () => lib.conv(x, x.subarray(0, 101)),
  "one with a NaN": () => lib.conv(gapped, x.subarray(0, 101)),
  "a convolution all at once": () => lib.conv(x, x.subarray(0, 20000)),
  "a correlation at lags beyond both ends": () => lib.xcorr(x, x.slice(0, 9000), { maxlag: 33000 }).r,
  "a recursive filter": () => lib.filter(lib.butter(5, 0.2), x),
  "a long FFT": () => lib.fft(lib.complex(x, x), 110250),
  "an inverse real FFT": () => lib.irfft(x, 60001),
  "a DCT": () => lib.dct(x),
  "an inverse DCT": () => lib.idct(x),
  resampling: () => lib.resample(x, 3, 7),
  peaks: () => ({ ...lib.findpeaks(x) }),
  "a spectrogram": () => ({ ...lib.spectrogram(x, frames) }),
  "a spectrogram with a NaN": () => ({ ...lib.spectrogram(gapped, frames) }),
  "a centred spectrogram": () => ({ ...lib.spectrogram(x, { ...frames, range: "centered" }) }),
};

afterEach(() => vi.restoreAllMocks());

test.each(Object.entries(CALLS))("%s leaves nothing of what its memory held before", (_, call) => {
  const [clean, dirty] = [0, 0x7e].map((byte) => {
    const allocate = vi
      .spyOn(Buffer, "allocUnsafeSlow")
      .mockImplementation((size) => Buffer.alloc(size, byte));
    allocate.mockClear();
    const result = call();
    expect(allocate).toHaveBeenCalled();
    return result;
  });
  expect(isDeepStrictEqual(dirty, clean)).toBe(true);
});
