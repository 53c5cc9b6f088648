// What `growth.mjs` measures. A job is `[name, n, call, prepare]`: `call(input, n)` is timed, on `prepare(n)` or on n
// samples of noise. The length n is that of the signal unless the name says what else it is.
import * as lib from "sidelobe";
import * as io from "sidelobe/io";
import { plot } from "sidelobe/plot";

const { sos } = lib.butter(8, 0.2);
const fs = 1000;
// A copy would leave garbage, whose pages would hide some of what the job takes.
const complex = (n) => ({ re: lib.randn(n), im: lib.randn(n) });
const pair = (n) => [lib.randn(n), lib.randn(n)];
const tone = (n) => lib.randn(n).map((noise, i) => Math.sin(0.3 * i) + 0.1 * noise);
const pulses = (n) => lib.randn(n).map((noise, i) => Math.tanh(5 * Math.sin(i / 20)) + 0.002 * noise);
const steps = (n) => lib.randn(n).map((noise, i) => (i > n / 2 ? 1 + 2 * noise : noise));
const gappy = (n) => tone(n).map((value, i) => (i % 500 > 490 ? NaN : value));
const uneven = (n) => [lib.randn(n), lib.cumsum(lib.add(0.5, lib.rand(n)))];
const runUp = (n) => [tone(n), fs, lib.linspace(600, 2400, n)];
const bands = (n) => [0, 0.4, 0.4 + 8 / n, 1];
const none = () => undefined;

export const jobs = [
  ["`fft`, complex", 2 ** 20, (z) => lib.fft(z), complex],
  ["`fft`, complex, a large prime factor", 100003, (z) => lib.fft(z), complex],
  ["`rfft`", 2 ** 20, (x) => lib.rfft(x)],
  ["`dct`", 2 ** 20, (x) => lib.dct(x)],
  ["`hilbert`", 2 ** 20, (x) => lib.hilbert(x)],
  ["`czt`", 1e5, (x) => lib.czt(x)],
  ["`cceps`", 1e5, (x) => lib.cceps(x)],
  ["`fwht`", 1e5, (x) => lib.fwht(x)],
  ["`sosfilt`, four biquads", 1e6, (x) => lib.sosfilt(sos, x)],
  ["`filtfilt`, four biquads", 1e6, (x) => lib.filtfilt({ sos }, x)],
  ["`filter`, 101 taps", 1e6, (x) => lib.filter(lib.fir1(100, 0.2), x)],
  ["`conv`, 4,096 taps", 1e6, (x) => lib.conv(x, lib.hann(4096))],
  ["`cconv`", 1e5, ([x, y], n) => lib.cconv(x, y, n), pair],
  ["`lowpass`", 1e5, (x) => lib.lowpass(x, 0.2)],
  ["`resample`, 44.1 to 48 kHz", 441000, (x) => lib.resample(x, 160, 147)],
  ["`decimate`", 1e5, (x) => lib.decimate(x, 8)],
  ["`resampleUneven`", 1e5, ([x, t]) => lib.resampleUneven(x, t), uneven],
  ["`spline`", 1e5, ([x, t]) => lib.spline(t, x, lib.add(t, 0.2)), uneven],
  ["`xcorr`", 1e5, ([x, y]) => lib.xcorr(x, y).r, pair],
  ["`findsignal`, 100 samples", 1e5, (x) => lib.findsignal(x, x.slice(500, 600))],
  ["`dtw`", 400, ([x, y]) => lib.dtw(x, y), pair],
  ["`dtw`, `maxsamp` 20", 1e4, ([x, y]) => lib.dtw(x, y, { maxsamp: 20 }), pair],
  ["`pwelch` (1,024)", 1e6, (x) => lib.pwelch(x, { window: 1024 }).pxx],
  ["`mscohere` (1,024)", 1e5, ([x, y]) => lib.mscohere(x, y, { window: 1024 }), pair],
  ["`pmtm`", 1e4, (x) => lib.pmtm(x).pxx],
  ["`plomb`", 1e4, ([x, t]) => lib.plomb(x, t), uneven],
  ["`pspectrum`", 1e5, (x) => lib.pspectrum(x)],
  ["`pmusic`, window 200", 1e4, (x) => lib.pmusic(x, 2, { window: 200 }), tone],
  ["`arburg`, order 20", 1e5, (x) => lib.arburg(x, 20)],
  ["`arcov`, order 20", 1e5, (x) => lib.arcov(x, 20)],
  ["`stmcb`, orders 4", 1e4, (x) => lib.stmcb(x, 4, 4)],
  ["`spectrogram` (256)", 1e6, (x) => lib.spectrogram(x, { window: 256 }).ps],
  ["`istft`", 1e5, (s) => lib.istft(s), (n) => lib.stft(lib.randn(n)).s],
  ["`fsst`", 2000, (x) => lib.fsst(x)],
  ["`cwt`", 5000, (x) => lib.cwt(x)],
  ["`cqt`", 1e4, (x) => lib.cqt(x)],
  ["`wvd`", 200, (x) => lib.wvd(x)],
  ["`emd`", 1e4, (x) => lib.emd(x), tone],
  ["`vmd`, 20 rounds", 1e4, (x) => lib.vmd(x, { maxIterations: 20 }), tone],
  ["`kurtogram`", 1e4, (x) => lib.kurtogram(x)],
  ["`medfilt1`, width 51", 1e6, (x) => lib.medfilt1(x, 51)],
  ["`movmad`, width n / 100", 1e4, (x, n) => lib.movmad(x, n / 100)],
  ["`hampel`", 1e5, (x) => lib.hampel(x)],
  ["`smoothdata`", 1e5, (x) => lib.smoothdata(lib.cumsum(x))],
  ["`smoothdata`, loess of 51", 1e4, (x) => lib.smoothdata(x, { method: "loess", window: 51 })],
  ["`isoutlier`, Grubbs's test", 1e5, (x) => lib.isoutlier(lib.pow(x, 3), { method: "grubbs" })],
  ["`fillgaps`, `maxlen` 200", 1e4, (x) => lib.fillgaps(x, { maxlen: 200 }), gappy],
  ["`envelope`, peaks", 1e5, (x) => lib.envelope(x, { method: "peak", n: 10 })],
  ["`findpeaks`, prominences and widths", 1e6, (x) => ({ ...lib.findpeaks(x) })],
  ["`findchangepts`, `std`", 1e4, (x) => lib.findchangepts(x, { statistic: "std", minThreshold: 60 }), steps],
  [
    "`findchangepts`, `linear`, up to 3",
    1e4,
    (x) => lib.findchangepts(x, { statistic: "linear", maxNumChanges: 3 }),
    steps,
  ],
  ["`risetime`", 1e5, (x) => lib.risetime(x), pulses],
  ["`overshoot`", 1e5, (x) => lib.overshoot(x), pulses],
  ["`sinad`", 1e5, (x) => lib.sinad(x), tone],
  [
    "`mergesigroi` of a mask",
    1e5,
    (x) => lib.mergesigroi(lib.binmask2sigroi(x.map((value) => +(value > 0))), 1),
  ],
  ["`rainflow`", 1e5, (x) => lib.rainflow(x)],
  ["`tachorpm`", 1e5, (x) => lib.tachorpm(x, fs), pulses],
  ["`rpmordermap`", 1e4, (run) => lib.rpmordermap(...run), runUp],
  ["`orderwaveform`", 1e4, (run) => lib.orderwaveform(...run, [1, 4]), runUp],
  ["`envspectrum`", 1e5, (x) => lib.envspectrum(x, fs)],
  [
    "`pulstran`, n / 100 pulses",
    1e4,
    (_, n) => lib.pulstran(lib.colon(0, 1, n), lib.colon(0, 100, n), [0, 1, 0]),
    none,
  ],
  ["`chebwin`", 1e4, (_, n) => lib.chebwin(n), none],
  ["`dpss(n, 4)`", 4096, (_, n) => lib.dpss(n, 4), none],
  ["`firpm`, order n", 200, (_, n) => lib.firpm(n, bands(n), [1, 1, 0, 0]), none],
  ["`firls`, order n", 200, (_, n) => lib.firls(n, bands(n), [1, 1, 0, 0]), none],
  ["`fircls1`, order n", 60, (_, n) => lib.fircls1(n, 0.4, 0.002, 0.001), none],
  ["`cfirpm`, order n", 20, (_, n) => lib.cfirpm(n, bands(n), "lowpass", { delay: -n / 4 }), none],
  ["`grpdelay`, n taps at n frequencies", 1e4, (x, n) => lib.grpdelay(x, { n })],
  ["`roots`, degree n", 30, (x) => lib.roots(x)],
  ["`audioread`", 1e6, ({ bytes }) => io.audioread(bytes), (n) => io.audiowrite(null, lib.rand(n), 8000)],
  [
    "`readCsv`",
    1e5,
    ({ bytes }) => io.readCsv(bytes),
    (n) => io.writeCsv(null, { channels: [lib.rand(n)], fs }),
  ],
  ["`plot` to SVG", 1e6, (x) => plot(x).toSVG()],
];
