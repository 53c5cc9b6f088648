// Rounding scatters a root of multiplicity m over a small circle, of radius about ε^(1/m). This gathers it again.
import { magnitudes } from "./complex.js";
import { rootsOf } from "./roots.js";
import { at, cabs, cadd, cdiv, cmul, cnum, cscale, csub } from "./scalar.js";
import type { Complex, Samples } from "./vector.js";

export interface RepeatedRoot {
  readonly value: Complex;
  readonly count: number;
}

/** The first `count` Taylor coefficients of p about x, by repeated synthetic division. p has its highest power first. */
export function taylorSeries(p: Samples, x: Complex, count: number): Complex[] {
  const series = Array<Complex>(count).fill(cnum(0));
  for (let i = 0; i < p.re.length; i++) {
    for (let k = Math.min(i, count - 1); k >= 0; k--) {
      const term = k > 0 ? series[k - 1] : at(p, i);
      series[k] = k === i ? term : cadd(term, cmul(x, series[k]));
    }
  }
  return series;
}

/** The one root that a cluster stands for, if p and its derivatives vanish there to within rounding. */
function commonRoot(p: Samples, cluster: readonly Complex[]): Complex | undefined {
  const count = cluster.length;
  let root = cscale(cluster.reduce(cadd), 1 / count);
  if (!p.im && Math.abs(root.im) < 1e-12 * cabs(root)) root = cnum(root.re);
  // It is a simple root of derivative count − 1, so Newton's method makes it exact.
  for (let step = 0; step < 2; step++) {
    const [value, slope] = taylorSeries(p, root, count + 1).slice(-2);
    root = csub(root, cdiv(value, cscale(slope, count)));
  }
  const sizes = taylorSeries({ re: magnitudes(p) }, cnum(cabs(root)), count);
  const vanishes = taylorSeries(p, root, count).every((c, i) => cabs(c) <= 32 * Number.EPSILON * sizes[i].re);
  const reach = (other: Complex): number => cabs(csub(other, cluster[0]));
  return vanishes && reach(root) <= 2 * reach(cluster[count - 1]) + 1e-7 * cabs(root) ? root : undefined;
}

/** The distinct roots of p, with their multiplicities. Roots count as one only if the coefficients cannot tell them apart. */
export function distinctRoots(fn: string, p: Samples): RepeatedRoot[] {
  const left = rootsOf(fn, p);
  const found: RepeatedRoot[] = [];
  while (left.length > 0) {
    const [first] = left;
    const distance = (root: Complex): number => cabs(csub(root, first));
    left.sort((u, v) => distance(u) - distance(v));
    let best = { value: first, count: 1 };
    for (let count = 2; count <= left.length && distance(left[count - 1]) <= cabs(first); count++) {
      const standsApart = count === left.length || distance(left[count]) > 1.5 * distance(left[count - 1]);
      const value = standsApart && commonRoot(p, left.slice(0, count));
      if (value) best = { value, count };
    }
    left.splice(0, best.count);
    found.push(best);
  }
  return found;
}
