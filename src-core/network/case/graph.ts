/** Neighbours in compressed rows: vertex v's are `neighbours[starts[v]]` up to `neighbours[starts[v + 1]]`. */
export interface Adjacency {
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
}

/** Undirected, unweighted, without loops or repeated edges. */
export interface Graph extends Adjacency {
  /** As in the file. */
  readonly names: readonly string[];
  readonly edgeCount: number;
  /** Δ. */
  readonly largestDegree: number;
}

export function neighboursOf({ starts, neighbours }: Adjacency, vertex: number): Int32Array {
  return neighbours.subarray(starts[vertex], starts[vertex + 1]);
}

/** `ends` holds two vertices for each edge. Loops and repeats are dropped. */
export function graphOf(names: readonly string[], ends: readonly number[]): Graph {
  const starts = new Int32Array(names.length + 1);
  for (const vertex of ends) starts[vertex + 1]++;
  for (let vertex = 0; vertex < names.length; vertex++) starts[vertex + 1] += starts[vertex];
  const listed = new Int32Array(ends.length);
  const free = starts.slice();
  ends.forEach((vertex, at) => (listed[free[vertex]++] = ends[at ^ 1]));

  let [kept, largestDegree] = [0, 0];
  for (let vertex = 0; vertex < names.length; vertex++) {
    const row = listed.subarray(starts[vertex], starts[vertex + 1]).sort();
    starts[vertex] = kept;
    let previous = -1;
    for (const neighbour of row) {
      if (neighbour !== vertex && neighbour !== previous) listed[kept++] = neighbour;
      previous = neighbour;
    }
    largestDegree = Math.max(largestDegree, kept - starts[vertex]);
  }
  starts[names.length] = kept;
  return { names, starts, neighbours: listed.slice(0, kept), edgeCount: kept / 2, largestDegree };
}

/** Every vertex once, breadth first from `first`, so that neighbours lie near each other in the order. */
export function breadthFirst({ starts, neighbours }: Adjacency, first: number): Int32Array {
  const count = starts.length - 1;
  const order = new Int32Array(count);
  const seen = new Uint8Array(count);
  let [done, queued] = [0, 0];
  const visit = (vertex: number): void => {
    if (!seen[vertex]) order[queued++] = vertex;
    seen[vertex] = 1;
  };
  for (let offset = 0; offset < count; offset++) {
    visit((first + offset) % count);
    for (; done < queued; done++) {
      for (let at = starts[order[done]]; at < starts[order[done] + 1]; at++) visit(neighbours[at]);
    }
  }
  return order;
}
