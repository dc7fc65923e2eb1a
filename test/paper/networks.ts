// Generated networks, as lists of edges between vertices numbered from 0.
import { range } from '../../src-core/basics/numbers.ts';
import { graphOf } from '../../src-core/network/case/graph.ts';

export const networkOf = (count, edges) => graphOf(range(count).map(String), edges.flat());

export function grid(side) {
  const edges = range(side * side).flatMap((vertex) => [
    ...((vertex + 1) % side ? [[vertex, vertex + 1]] : []),
    ...(vertex + side < side * side ? [[vertex, vertex + side]] : []),
  ]);
  return networkOf(side * side, edges);
}

/** Points in a square, joined when they are near. */
export function geometric(random, count, edgeCount) {
  const points = range(count)
    .map(() => [random.next(), random.next()])
    .sort((a, b) => a[0] - b[0]);
  const reach = Math.sqrt((2 * edgeCount) / Math.PI) / count;
  const edges = [];
  points.forEach(([x, y], from) => {
    for (let to = from + 1; to < count && points[to][0] - x < reach; to++) {
      if (Math.hypot(points[to][0] - x, points[to][1] - y) < reach) edges.push([from, to]);
    }
  });
  return networkOf(count, edges);
}

/** Communities of 200 that differ in density, each with its hubs. One edge in seven goes anywhere. */
export function communities(random, count, edgeCount) {
  const edges = range(edgeCount).map(() => {
    const from = Math.floor(count * random.next() ** 1.5);
    const near = Math.min(count - 1, from - (from % 200) + Math.floor(200 * random.next() ** 2));
    return [from, random.below(7) > 0 ? near : Math.floor(count * random.next() ** 2)];
  });
  return networkOf(count, edges);
}

/** Anything from no edges to a clique, often with a dense core, stars and isolated vertices. */
export function anyNetwork(random, count) {
  const [odds, core, hubs] = [random.next() ** 3, random.below(count), random.below(3)];
  const edges = range(count).flatMap((from) =>
    range(from)
      .filter((to) => random.next() < (from < core || to < hubs ? 0.9 : odds / 4))
      .map((to) => [from, to]),
  );
  return networkOf(count, edges);
}

export function metisText({ names, starts, neighbours, edgeCount }) {
  const rows = names.map((_, vertex) =>
    Array.from(neighbours.subarray(starts[vertex], starts[vertex + 1]), (to) => to + 1).join(' '),
  );
  return `${names.length} ${edgeCount}\n${rows.join('\n')}\n`;
}
