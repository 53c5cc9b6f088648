// Arithmetic on single complex numbers.
import { describe, fail } from "./errors.js";
import {
  coefficients,
  type Complex,
  type ComplexVector,
  complexZeros,
  isComplex,
  type Samples,
} from "./vector.js";

export const ONE: Complex = { re: 1, im: 0 };

export function cnum(re: number, im = 0): Complex {
  return { re, im };
}

/** e^(j·angle) */
export function cis(angle: number): Complex {
  return { re: Math.cos(angle), im: Math.sin(angle) };
}

export function cadd(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function csub(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function cmul(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function cscale(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im * factor };
}

export function cconj(a: Complex): Complex {
  return { re: a.re, im: 0 - a.im };
}

/** Smith's method, which never squares the divisor and so does not overflow early. */
export function cdiv(a: Complex, b: Complex): Complex {
  if (b.im === 0) return { re: a.re / b.re, im: a.im === 0 ? 0 : a.im / b.re };
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const ratio = b.im / b.re;
    const size = b.re + b.im * ratio;
    return { re: (a.re + a.im * ratio) / size, im: (a.im - a.re * ratio) / size };
  }
  const ratio = b.re / b.im;
  const size = b.re * ratio + b.im;
  return { re: (a.re * ratio + a.im) / size, im: (a.im * ratio - a.re) / size };
}

/** `Math.hypot`, which is slow, only where the squares would leave the range of doubles. */
export function magnitude(re: number, im: number): number {
  const squared = re * re + im * im;
  return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(re, im);
}

export function cabs(a: Complex): number {
  return magnitude(a.re, a.im);
}

export function carg(a: Complex): number {
  return Math.atan2(a.im, a.re);
}

export function csqrt(a: Complex): Complex {
  const larger = Math.sqrt(cabs(a) / 2 + Math.abs(a.re) / 2);
  if (larger === 0) return cnum(0);
  const smaller = Math.abs(a.im) / (2 * larger);
  const sign = a.im < 0 ? -1 : 1;
  return a.re >= 0 ? cnum(larger, sign * smaller) : cnum(smaller, sign * larger);
}

export function cexp(a: Complex): Complex {
  return a.im === 0 ? cnum(Math.exp(a.re)) : cscale(cis(a.im), Math.exp(a.re));
}

export function clog(a: Complex): Complex {
  return { re: Math.log(cabs(a)), im: carg(a) };
}

export function csin(a: Complex): Complex {
  return { re: Math.sin(a.re) * Math.cosh(a.im), im: Math.cos(a.re) * Math.sinh(a.im) };
}

export function ccos(a: Complex): Complex {
  return { re: Math.cos(a.re) * Math.cosh(a.im), im: 0 - Math.sin(a.re) * Math.sinh(a.im) };
}

/** Whole powers are taken by squaring, so that j² is exactly −1. */
export function cpow(base: Complex, power: Complex): Complex {
  if (power.im !== 0 || !Number.isSafeInteger(power.re)) {
    return base.re === 0 && base.im === 0 ? cnum(0 ** power.re) : cexp(cmul(power, clog(base)));
  }
  let result = ONE;
  for (let left = Math.abs(power.re), square = base; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) result = cmul(result, square);
    square = cmul(square, square);
  }
  return power.re < 0 ? cdiv(ONE, result) : result;
}

/** An argument that is one finite number, real or complex. */
export function complexNumber(fn: string, name: string, value: unknown): Complex {
  const { re, im } = isComplex(value) ? value : { re: value, im: 0 };
  if (typeof re === "number" && typeof im === "number" && Number.isFinite(re + im)) return { re, im };
  return fail(fn, `${name} must be a finite number or { re, im }, not ${describe(value)}`);
}

export function at(x: Samples, index: number): Complex {
  return { re: x.re[index], im: x.im ? x.im[index] : 0 };
}

export function toList(x: Samples): Complex[] {
  return Array.from(x.re, (_, i) => at(x, i));
}

/** A vector as a list. That takes ten times its memory, and on JavaScript's heap, whose limit ends the process. */
export function limitedList(fn: string, name: string, x: Samples, most: number): Complex[] {
  if (x.re.length > most) fail(fn, `${name} has ${x.re.length} values, above the limit of ${most}`);
  return toList(x);
}

export function listArgument(fn: string, name: string, value: unknown, most: number = 2 ** 20): Complex[] {
  return limitedList(fn, name, coefficients(fn, name, value), most);
}

export function fromList(list: readonly Complex[]): ComplexVector {
  return tabulateComplex(list.length, (i) => list[i]);
}

export function tabulateComplex(length: number, valueAt: (index: number) => Complex): ComplexVector {
  const y = complexZeros(length);
  for (let i = 0; i < length; i++) {
    const value = valueAt(i);
    y.re[i] = value.re;
    y.im[i] = value.im;
  }
  return y;
}
