import type { Random } from '../../basics/random.ts';
import type { Adjacency, Graph } from '../case/graph.ts';

/** Links differ at random by up to this part, so that each attempt gathers other clusters. */
const JITTER = 0.1;

/** A link to a vertex that is already in a cluster counts this many times less, which favours pairs. */
const TAKEN_PENALTY = 2;

/** A level that keeps more than this part of the clusters is not worth annealing, so coarsening ends. */
const MOST_KEPT = 0.85;

/** A graph whose vertices are clusters. It keeps enough to measure a partition of the original exactly. */
export interface Level extends Adjacency {
  /** How many of the original's edges each entry of `neighbours` stands for. */
  readonly weights: Int32Array;
  /** By cluster: its vertices, the edges inside it, and the edges that leave it. */
  readonly sizes: Int32Array;
  readonly inner: Int32Array;
  readonly degrees: Int32Array;
  /** By cluster of the next finer level: the cluster here that it went into. */
  readonly clusterOf: Int32Array;
}

export function finestLevel({ starts, neighbours }: Graph): Level {
  const degrees = starts.slice(1).map((end, vertex) => end - starts[vertex]);
  return {
    starts,
    neighbours,
    weights: new Int32Array(neighbours.length).fill(1),
    sizes: new Int32Array(degrees.length).fill(1),
    inner: new Int32Array(degrees.length),
    degrees,
    clusterOf: new Int32Array(0),
  };
}

/** Pairs each vertex with its most tightly linked free neighbour, or else adds it to a neighbour's pair. */
function gather({ starts, neighbours, weights, sizes }: Level, largest: number, random: Random): number[][] {
  const clusters: number[][] = [];
  const clusterSizes: number[] = [];
  const clusterOf = new Int32Array(sizes.length).fill(-1);
  const add = (vertex: number, cluster: number): void => {
    clusterOf[vertex] = cluster;
    (clusters[cluster] ??= []).push(vertex);
    clusterSizes[cluster] = (clusterSizes[cluster] ?? 0) + sizes[vertex];
  };
  const sizeWith = (vertex: number): number =>
    clusterOf[vertex] < 0 ? sizes[vertex] : clusterSizes[clusterOf[vertex]];

  let lastLoner = -1;
  for (const vertex of random.order(sizes.length)) {
    if (clusterOf[vertex] >= 0) continue;
    let [mate, tightest] = [-1, 0];
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      const other = neighbours[at];
      const link = weights[at] * (1 + JITTER * random.next());
      const penalty = clusterOf[other] < 0 ? 1 : TAKEN_PENALTY;
      const tightness = link / sizeWith(other) / penalty;
      if (tightness > tightest && sizes[vertex] + sizeWith(other) <= largest)
        [mate, tightest] = [other, tightness];
    }
    // Vertices with no edges are paired with each other.
    if (starts[vertex] === starts[vertex + 1]) {
      if (lastLoner >= 0 && sizes[vertex] + sizes[lastLoner] <= largest) mate = lastLoner;
      lastLoner = mate < 0 ? vertex : -1;
    }
    if (mate >= 0 && clusterOf[mate] < 0) add(mate, clusters.length);
    add(vertex, mate < 0 ? clusters.length : clusterOf[mate]);
  }
  return clusters;
}

function contract(fine: Level, clusters: readonly number[][]): Level {
  const clusterOf = new Int32Array(fine.sizes.length);
  clusters.forEach((members, cluster) => members.forEach((vertex) => (clusterOf[vertex] = cluster)));
  const sizes = new Int32Array(clusters.length);
  const inner = new Int32Array(clusters.length);
  const degrees = new Int32Array(clusters.length);
  const neighbours = new Int32Array(fine.neighbours.length);
  const weights = new Int32Array(fine.neighbours.length);
  const starts = new Int32Array(clusters.length + 1);
  const entryOf = new Int32Array(clusters.length).fill(-1);
  let entries = 0;
  clusters.forEach((members, cluster) => {
    for (const vertex of members) {
      sizes[cluster] += fine.sizes[vertex];
      inner[cluster] += fine.inner[vertex];
      for (let at = fine.starts[vertex]; at < fine.starts[vertex + 1]; at++) {
        const other = clusterOf[fine.neighbours[at]];
        if (other === cluster) {
          if (vertex < fine.neighbours[at]) inner[cluster] += fine.weights[at];
          continue;
        }
        // An entry from before this cluster's start is another cluster's, so `entryOf` never needs clearing.
        if (entryOf[other] < starts[cluster]) {
          entryOf[other] = entries;
          neighbours[entries++] = other;
        }
        weights[entryOf[other]] += fine.weights[at];
        degrees[cluster] += fine.weights[at];
      }
    }
    starts[cluster + 1] = entries;
  });
  const kept = { neighbours: neighbours.slice(0, entries), weights: weights.slice(0, entries) };
  return { starts, ...kept, sizes, inner, degrees, clusterOf };
}

/** Ever coarser levels, the finest first, with no cluster of more than `largest` vertices. */
export function levelsOf(finest: Level, largest: number, random: Random): Level[] {
  const levels = [finest];
  let level = finest;
  for (;;) {
    const clusters = gather(level, largest, random);
    if (clusters.length > MOST_KEPT * level.sizes.length) return levels;
    level = contract(level, clusters);
    levels.push(level);
  }
}
