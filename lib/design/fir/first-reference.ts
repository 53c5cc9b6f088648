// Where the Remez exchange starts. As the order grows, the peaks of the best error spread over the bands like electric
// charge on conductors, crowding towards the edges. From that equilibrium distribution the exchange needs a few steps
// at any order, where evenly spaced points lose every digit by a few hundred taps.
import { tabulate } from "../../core/vector.js";

/** The first and last grid index of a stretch without a gap. */
export type Run = readonly [first: number, last: number];

/** At each end of the grid, the share of a step between peaks that is left empty: a half at a forced zero, and else none. */
export type Margins = readonly [low: number, high: number];

const GAP_NODES = 24;

/** `count` rising indices into the rising grid `x`. */
export function firstReference(
  x: Float64Array,
  runs: readonly Run[],
  count: number,
  margins: Margins,
): Int32Array {
  const wide = runs.filter(([first, last]) => x[last] > x[first]);
  if (runs.length > count || wide.length === 0) {
    return Int32Array.from({ length: count }, (_, i) => Math.round((i * (x.length - 1)) / (count - 1)));
  }
  const density = equilibrium(wide.flatMap(([first, last]) => [x[first], x[last]]));
  const charges = wide.map(([first, last]) => {
    const steps = 16 + Math.ceil((2 * count * (last - first)) / x.length);
    const charge = new Float64Array(steps + 1);
    for (let i = 0; i < steps; i++) {
      charge[i + 1] = charge[i] + weighedNode(density, x[first], x[last], (i + 0.5) / steps)[1] / steps;
    }
    return charge;
  });

  const chosen = runs.filter((run) => !wide.includes(run)).map(([first]) => first);
  const shares = apportion(
    charges.map((charge) => charge[charge.length - 1]),
    count - runs.length,
    margins,
  );
  wide.forEach((run, b) => {
    const own: Margins = [run === runs[0] ? margins[0] : 0, run === runs.at(-1) ? margins[1] : 0];
    chosen.push(...quantiles(x, run, charges[b], shares[b], own));
  });
  const reference = Int32Array.from(chosen).sort();
  for (let i = 1; i < count; i++) reference[i] = Math.max(reference[i], reference[i - 1] + 1);
  for (let i = 0; i < count; i++) reference[i] = Math.min(reference[i], x.length - count + i);
  return reference;
}

/** The density of charge on the intervals with these edges. It has a root in each gap, which levels the potential. */
function equilibrium(edges: readonly number[]): (x: number) => number {
  const roots = tabulate(edges.length / 2 - 1, (g) => (edges[2 * g + 1] + edges[2 * g + 2]) / 2);
  const density = (x: number, without = -1): number => {
    let value = 1 / Math.sqrt((x - edges[0]) * (edges[edges.length - 1] - x));
    for (let g = 0; g < roots.length; g++) {
      const factor = g === without ? 1 : Math.abs(x - roots[g]);
      value *= factor / Math.sqrt(Math.abs((x - edges[2 * g + 1]) * (x - edges[2 * g + 2])));
    }
    return value;
  };
  for (let sweep = 0; sweep < Math.min(roots.length ** 2, 6); sweep++) {
    for (let g = 0; g < roots.length; g++) {
      let [moment, mass] = [0, 0];
      for (let i = 0.5; i < GAP_NODES; i++) {
        const [at, weight] = weighedNode(
          (x) => density(x, g),
          edges[2 * g + 1],
          edges[2 * g + 2],
          i / GAP_NODES,
        );
        moment += at * weight;
        mass += weight;
      }
      if (mass > 0) roots[g] = moment / mass;
    }
  }
  return density;
}

/** The point a `turn` of the way round the half circle over an interval. In that variable the density is finite at the edges. */
function arcPoint(low: number, high: number, turn: number): number {
  return low + ((high - low) * (1 - Math.cos(Math.PI * turn))) / 2;
}

function weighedNode(
  density: (x: number) => number,
  low: number,
  high: number,
  turn: number,
): [number, number] {
  const x = arcPoint(low, high, turn);
  const weight = density(x) * Math.sqrt((x - low) * (high - x));
  return [x, Number.isFinite(weight) ? weight : 0];
}

/** Whole numbers that add up to `total`, in proportion to `sizes` once the margins are added to the first and the last. */
function apportion(sizes: readonly number[], total: number, [low, high]: Margins): number[] {
  let sum = 0;
  const running = sizes.map((size) => (sum += size + Number.MIN_VALUE));
  const bounds = running.map((part) =>
    Math.min(Math.max(Math.round((total + low + high) * (part / sum) - low), 0), total),
  );
  return bounds.map((bound, i) => bound - (bounds[i - 1] ?? 0));
}

/** The grid points that cut a run into `parts` of equal charge, with both its ends but for the margins; or its middle, for no parts. */
function quantiles(
  x: Float64Array,
  [first, last]: Run,
  charge: Float64Array,
  parts: number,
  [low, high]: Margins,
): number[] {
  const steps = charge.length - 1;
  let [step, index] = [0, first];
  return Array.from({ length: parts + 1 }, (_, i) => {
    const wanted = charge[steps] * (parts === 0 ? 0.5 : (low + i) / (low + parts + high));
    while (step < steps - 1 && charge[step + 1] < wanted) step++;
    const turn = (step + (wanted - charge[step]) / (charge[step + 1] - charge[step])) / steps;
    const point = arcPoint(x[first], x[last], turn);
    while (index < last && x[index] + x[index + 1] < 2 * point) index++;
    return index;
  });
}
