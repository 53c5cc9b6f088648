// The state-space form: reading it, and building it from the other forms.
import { isOptions, options, whole } from "../core/check.js";
import { leadingZeros } from "../core/degree.js";
import { describe, fail } from "../core/errors.js";
import { finiteVector, isChannels, isList, type RealInput, type Signal } from "../core/vector.js";
import { readFilter } from "./model.js";
import { paddedInFront, readRealZpk, realCoefficients } from "./polynomial-forms.js";
import { multiplySections } from "./section-forms.js";
import { toSections } from "./sections.js";

/** A system with the state x: the next x (or its rate of change) is A·x + B·u, and the output is C·x + D·u. Each matrix is an array of rows. */
export interface StateSpace {
  /** How the state drives itself: n × n. */
  readonly A: number[][];
  /** How the input drives the state: n × 1. */
  readonly B: number[][];
  /** How the state shows in the output: 1 × n. */
  readonly C: number[][];
  /** How much of the input goes straight to the output: 1 × 1. */
  readonly D: number[][];
}

/** A state-space system as an argument: matrices as arrays of rows. With one input and one output, B and C may be vectors, and D a number. */
export interface StateSpaceInput {
  /** The state matrix. */
  readonly A: readonly RealInput[];
  /** The input matrix, with a column for each input. */
  readonly B: readonly RealInput[] | RealInput;
  /** The output matrix, with a row for each output. */
  readonly C: readonly RealInput[] | RealInput;
  /** The direct path, with a row for each output and a column for each input. */
  readonly D: readonly RealInput[] | RealInput | number;
}

/** Which path to take through a system with several inputs or outputs. */
export interface PathOptions {
  /** The index of the input, from 0. */
  input?: number;
  /** The index of the output, from 0. */
  output?: number;
}

/** One input and one output. */
export interface Path {
  readonly A: number[][];
  readonly B: number[];
  readonly C: number[];
  readonly D: number;
}

/** The matrices take the square of this in memory, and their eigenvalues its cube in time. */
const MAX_STATES = 2048;

function readRows(fn: string, name: string, value: unknown): number[][] {
  if (isChannels(value)) return value.map((row, i) => Array.from(finiteVector(fn, `${name}[${i}]`, row)));
  if (name === "D" && typeof value === "number") return readRows(fn, name, [value]);
  if (!isList(value)) fail(fn, `${name} must be an array of rows, not ${describe(value)}`);
  const values = Array.from(finiteVector(fn, name, value));
  return name === "A" || name === "B" ? values.map((entry) => [entry]) : [values];
}

export function readStateSpace(fn: string, ss: unknown, opts?: PathOptions): Path {
  if (!isOptions(ss)) fail(fn, `the system must be { A, B, C, D }, not ${describe(ss)}`);
  const [A, B, C, D] = ["A", "B", "C", "D"].map((name) => readRows(fn, name, ss[name]));
  const [n, outputs, inputs] = [whole(fn, "the size of A", A.length, 0, MAX_STATES), D.length, D[0].length];
  const checkSize = (name: string, rows: number[][], height: number, width: number): void => {
    const odd = rows.find((row) => row.length !== width);
    if (rows.length !== height || odd) {
      const size = `${rows.length} × ${(odd ?? rows[0])?.length ?? 0}`;
      fail(
        fn,
        `${name} is ${size}, but must be ${height} × ${width} to fit A with ${n} rows and D of ${outputs} × ${inputs}`,
      );
    }
  };
  checkSize("A", A, n, n);
  checkSize("B", B, n, inputs);
  checkSize("C", C, outputs, n);
  checkSize("D", D, outputs, inputs);
  const given = options(fn, opts, ["input", "output"]);
  const choose = (name: keyof PathOptions, count: number): number => {
    if (given[name] === undefined && count !== 1)
      fail(fn, `the system has ${count} ${name}s; it needs one, chosen with { ${name} }`);
    return whole(fn, name, given[name] ?? 0, 0, count - 1);
  };
  const [input, output] = [choose("input", inputs), choose("output", outputs)];
  return { A, B: B.map((row) => row[input]), C: C[output], D: D[output][input] };
}

function asMatrices({ A, B, C, D }: Path): StateSpace {
  return { A, B: B.map((entry) => [entry]), C: [C], D: [[D]] };
}

/** The controller canonical form of b / a, in falling powers. The first coefficient of a that is not 0 is 1. */
function controllerForm(fn: string, numerator: Float64Array, denominator: Float64Array): Path {
  const [top, a] = [numerator, denominator].map((re) =>
    re.subarray(re.some(Boolean) ? leadingZeros({ re }) : -1),
  );
  if (top.length > a.length) {
    fail(
      fn,
      `b has degree ${top.length - 1}, above the ${a.length - 1} of a; for a digital filter, pad them with eqtflength first`,
    );
  }
  whole(fn, "the order", a.length - 1, 0, MAX_STATES);
  const b = paddedInFront(top, a.length);
  const feedback = Array.from(a.subarray(1), (c) => 0 - c);
  return {
    A: feedback.map((_, i) => (i === 0 ? [...feedback] : feedback.map((_, j) => Number(j === i - 1)))),
    B: feedback.map((_, i) => Number(i === 0)),
    C: feedback.map((c, i) => b[i + 1] + b[0] * c),
    D: b[0],
  };
}

/**
 * A state-space form of b / a: the controller canonical one, whose state is the delay line of direct form
 * II. b and a are in falling powers of s or of z, so bring those of a digital filter to one length first,
 * with `eqtflength`.
 *
 * @example
 * ```ts
 * const { A, B, C, D } = tf2ss([1, 3], [1, 3, 2]);
 * A[0]; // [-3, -2]
 * C[0]; // [1, 3]
 * ```
 */
export function tf2ss(b: RealInput | number, a: RealInput | number): StateSpace {
  const pair = { b: realCoefficients("tf2ss", "b", b), a: realCoefficients("tf2ss", "a", a) };
  const [stage] = readFilter("tf2ss", pair, true).stages;
  return asMatrices(controllerForm("tf2ss", stage.b.re, stage.a.re));
}

/**
 * A state-space form of second-order sections: the controller canonical form of their product, as in
 * MATLAB. For a high order or a narrow band, `zp2ss` keeps more digits.
 *
 * @example
 * ```ts
 * sos2ss([[1, 1, 1, 1, 0, -1], [-2, 3, 1, 1, 10, 1]]).C[0]; // [21, 2, -16, -1]
 * ```
 */
export function sos2ss(sos: readonly RealInput[]): StateSpace {
  const { b, a } = multiplySections("sos2ss", sos);
  return asMatrices(controllerForm("sos2ss", b, a));
}

/** The output of `first` drives `second`. */
function inSeries(first: Path, second: Path): Path {
  return {
    A: [
      ...first.A.map((row) => [...row, ...second.B.map(() => 0)]),
      ...second.A.map((row, i) => [...first.C.map((c) => second.B[i] * c + 0), ...row]),
    ],
    B: [...first.B, ...second.B.map((b) => b * first.D + 0)],
    C: [...first.C.map((c) => second.D * c + 0), ...second.C],
    D: first.D * second.D + 0,
  };
}

/** Scales the second state of a section by its natural frequency, so that the entries of A are of a size. */
function balanced(section: Path): Path {
  const { A, B, C, D } = section;
  if (A.length < 2 || A[0][1] === 0) return section;
  const frequency = Math.sqrt(Math.abs(A[0][1]));
  return {
    A: [
      [A[0][0], A[0][1] / frequency],
      [frequency, 0],
    ],
    B,
    C: [C[0], C[1] / frequency],
    D,
  };
}

/**
 * A state-space form of zeros, poles and gain, analog or digital: sections of the first and second order
 * in series. No long polynomial is formed, so a high order keeps its accuracy. The order of the states may
 * differ from MATLAB's.
 *
 * @example
 * ```ts
 * const { z, p, k } = butter(4, 0.2);
 * zp2ss(z, p, k).A.length; // 4
 * ```
 */
export function zp2ss(z: Signal, p: Signal, k: number): StateSpace {
  const zpk = readRealZpk("zp2ss", z, p, k);
  if (zpk.z.length > zpk.p.length)
    fail(
      "zp2ss",
      `there are ${zpk.z.length} zeros and ${zpk.p.length} poles; a state-space system has no more zeros than poles`,
    );
  whole("zp2ss", "the order", zpk.p.length, 0, MAX_STATES);
  const sections = toSections("zp2ss", { ...zpk, k: 1 }, true).map((row) =>
    balanced(controllerForm("zp2ss", Float64Array.from(row.slice(0, 3)), Float64Array.from(row.slice(3)))),
  );
  return asMatrices([...sections, { A: [], B: [], C: [], D: k }].reduce(inSeries));
}
