// V8's `filter`, and its `sort` with a comparison, copy a typed array into the JavaScript heap. That is slow, and for a long
// recording it ends the process. These stay in typed arrays.

/** The values that `keep` accepts. */
export function selected(x: Float64Array, keep: (value: number, index: number) => boolean): Float64Array {
  const kept = new Float64Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++) if (keep(x[i], i)) kept[count++] = x[i];
  return count === x.length ? kept : kept.slice(0, count);
}

/** The indices of the values that `keep` accepts, which must be no NaN, by rising value. Equal values keep their order. */
export function risingOrder(x: Float64Array, keep: (value: number) => boolean): Uint32Array {
  let order = new Uint32Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++) if (keep(x[i])) order[count++] = i;
  let merged = new Uint32Array(count);
  for (let run = 1; run < count; run *= 2) {
    for (let start = 0; start < count; start += 2 * run) {
      const middle = Math.min(start + run, count);
      const end = Math.min(middle + run, count);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const fromLeft = right === end || (left < middle && x[order[left]] <= x[order[right]]);
        merged[at] = order[fromLeft ? left++ : right++];
      }
    }
    [order, merged] = [merged, order];
  }
  return order.subarray(0, count);
}
