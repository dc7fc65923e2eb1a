import { Stopped, type Stoppable } from './oracle.ts';

/**
 * Picks a piece of the division whose ends are `ends`, from 0 to the grid's size. The piece must have a
 * length: that is Sperner's condition. `owner` is the party whose turn it is to choose.
 */
export type Labelling = (ends: Float64Array, owner: number) => number;

/** A cell of the triangulation in which every piece is picked at one vertex, each by a different owner. */
export interface Cell {
  /** Throughout the cell, cut j lies between `cuts[j]` and `cuts[j] + 1`. */
  readonly cuts: number[];
  /** By piece. */
  readonly owners: number[];
}

interface Vertex {
  readonly ends: Float64Array;
  readonly owner: number;
  readonly label: number;
}

/** `shouldStop` may read a clock, so it is not asked at every pivot. */
const PIVOTS_PER_POLL = 256;

/** Passes one grid step from a piece to the next, the last passing to the first; `sign` −1 takes it back. */
function shrink(ends: Float64Array, piece: number, sign: 1 | -1): void {
  const last = ends.length - 2;
  if (piece < last) ends[piece + 1] -= sign;
  else for (let cut = 1; cut <= last; cut++) ends[cut] += sign;
}

function cellOf(vertices: readonly Vertex[]): Cell {
  return {
    cuts: vertices.slice(1).map((_, cut) => Math.min(...vertices.map(({ ends }) => ends[cut + 1]))),
    owners: vertices.toSorted((a, b) => a.label - b.label).map((vertex) => vertex.owner),
  };
}

/**
 * Walks through Kuhn's triangulation from the grid point `start` to a fully labelled cell, by van der Laan
 * and Talman's variable-dimension method: pieces that are picked shrink until the others are picked too.
 * As it can start anywhere, a coarse grid's answer is a short walk from a finer one's.
 * Null when `maxPivots` were not enough.
 */
export function walkToCell(
  start: readonly number[],
  labelOf: Labelling,
  { shouldStop, maxPivots = Infinity }: Stoppable & { readonly maxPivots?: number } = {},
): Cell | null {
  const count = start.length - 1;
  const vertexAt = (ends: Float64Array, owner: number): Vertex => ({
    ends,
    owner,
    label: labelOf(ends, owner),
  });
  // Each step passes the turn on, so the vertices of a cell all have different owners.
  const beside = (vertex: Vertex, piece: number, sign: 1 | -1, ends: Float64Array): Vertex => {
    ends.set(vertex.ends);
    shrink(ends, piece, sign);
    return vertexAt(ends, (vertex.owner + sign + count) % count);
  };

  // Shrinking `order[i]` leads from `vertices[i]` to `vertices[i + 1]`; `shrunk` leads from the start to the first.
  const vertices = [vertexAt(Float64Array.from(start), 0)];
  const order: number[] = [];
  const shrunk = new Float64Array(count);
  let newest = vertices[0];

  for (let pivots = 0; pivots < maxPivots; pivots++) {
    if (pivots % PIVOTS_PER_POLL === 0 && shouldStop?.()) throw new Stopped();
    const { label } = newest;
    if (!order.includes(label)) {
      if (vertices.length === count) return cellOf(vertices);
      newest = beside(vertices[order.length], label, 1, new Float64Array(count + 1));
      vertices.push(newest);
      order.push(label);
      continue;
    }
    let leaving = vertices.findIndex((vertex) => vertex.label === label && vertex !== newest);
    while (leaving === order.length && shrunk[order[leaving - 1]] === 0) {
      // That piece is back at its starting length, so the walk drops a dimension.
      const restored = order.pop();
      vertices.pop();
      leaving = vertices.findIndex((vertex) => vertex.label === restored);
    }
    const spare = vertices[leaving].ends;
    if (leaving === 0) {
      const [piece] = order.splice(0, 1);
      shrunk[piece]++;
      newest = beside(vertices[vertices.length - 1], piece, 1, spare);
      order.push(piece);
      vertices.shift();
      vertices.push(newest);
    } else if (leaving === order.length) {
      const [piece] = order.splice(-1);
      shrunk[piece]--;
      newest = beside(vertices[0], piece, -1, spare);
      order.unshift(piece);
      vertices.pop();
      vertices.unshift(newest);
    } else {
      [order[leaving - 1], order[leaving]] = [order[leaving], order[leaving - 1]];
      newest = beside(vertices[leaving - 1], order[leaving - 1], 1, spare);
      vertices[leaving] = newest;
    }
  }
  return null;
}
