import { range } from '../../basics/numbers.ts';
import { cutLine } from '../../paper/items.ts';
import type { IntervalValue, Stoppable } from '../../paper/oracle.ts';
import { roundLine } from '../../paper/rounding.ts';
import { breadthFirst, type Graph } from '../case/graph.ts';
import type { NetworkMeasure } from '../case/schema.ts';

/** Values a run of `order` by sliding from the run it was last asked about, which is seldom far. */
function slidingValue(
  graph: Graph,
  order: Int32Array,
  places: Int32Array,
  measure: NetworkMeasure,
): IntervalValue {
  const { starts, neighbours } = graph;
  let [low, high, inner, degrees] = [0, 0, 0, 0];
  const count = (place: number, sign: 1 | -1): void => {
    const vertex = order[place];
    degrees += sign * (starts[vertex + 1] - starts[vertex]);
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      if (places[neighbours[at]] >= low && places[neighbours[at]] < high) inner += sign;
    }
  };
  return (from, to) => {
    if (from === to) return 0;
    if (from >= high || to <= low) [low, high, inner, degrees] = [from, from, 0, 0];
    while (low > from) count(--low, 1);
    while (high < to) count(high++, 1);
    while (low < from) count(low++, -1);
    while (high > to) count(--high, -1);
    return measure === 'cut' ? degrees - 2 * inner : inner / (to - from);
  };
}

/**
 * Theorems 1 and 2: each vertex's part, with no part empty and the gap within the bound. It is
 * `allocateNearlyEqual` with vertices for items, laid out breadth first and valued incrementally.
 */
export function guaranteedParts(
  graph: Graph,
  partCount: number,
  measure: NetworkMeasure,
  options: Stoppable = {},
): Int32Array {
  const order = breadthFirst(graph, 0);
  const places = new Int32Array(order.length);
  order.forEach((vertex, place) => (places[vertex] = place));
  const line = {
    length: order.length - partCount,
    valuations: range(partCount).map(() => slidingValue(graph, order, places, measure)),
  };
  const partOf = new Int32Array(order.length);
  roundLine(line, cutLine(line, 'equitable', options)).forEach((run, part) => {
    // The last `partCount` vertices were kept off the line: one for each part, so that none is empty.
    for (const place of [...run, line.length + part]) partOf[order[place]] = part;
  });
  return partOf;
}
