import { range, sum } from '../../basics/numbers.ts';
import { fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { neighboursOf, type Graph } from '../case/graph.ts';
import type { NetworkMeasure, NetworkResult } from '../case/schema.ts';

/** The gap that the refinement aims for, as a fraction of the parts' mean value. */
export const GAP_AIM = 0.02;

/** Theorem 1 states the first. The paper's argument gives the second for parts that are not empty. */
const DENSITY_BOUNDS = { stated: 4, argued: 6 };

export interface PartitionCertificate {
  readonly measure: NetworkMeasure;
  /** By vertex. */
  readonly partOf: Int32Array;
  readonly sizes: readonly number[];
  readonly values: readonly number[];
  readonly mean: number;
  readonly gap: number;
  readonly bound: number;
  readonly edgesCut: number;
  /** No part is under half the average size. */
  readonly isSizeable: boolean;
  /** The gap is within `GAP_AIM`. */
  readonly isClose: boolean;
}

/** Half the average, rounded up. */
export function leastSize(vertexCount: number, partCount: number): number {
  return Math.ceil(vertexCount / (2 * partCount));
}

/** Counts everything afresh. It shares no code with the refinement. */
export function certifyPartition(
  graph: Graph,
  partOf: Int32Array,
  partCount: number,
  measure: NetworkMeasure,
): PartitionCertificate {
  const [sizes, endsInside, leaving] = range(3).map(() => Array<number>(partCount).fill(0));
  partOf.forEach((part, vertex) => {
    sizes[part]++;
    for (const neighbour of neighboursOf(graph, vertex))
      (partOf[neighbour] === part ? endsInside : leaving)[part]++;
  });
  const values =
    measure === 'cut' ? leaving : endsInside.map((ends, part) => ends / 2 / Math.max(1, sizes[part]));
  const gap = values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  const mean = sum(values) / partCount;
  const densityBound = gap <= DENSITY_BOUNDS.stated ? DENSITY_BOUNDS.stated : DENSITY_BOUNDS.argued;
  return {
    measure,
    partOf,
    sizes,
    values,
    mean,
    gap,
    bound: measure === 'cut' ? 5 * graph.largestDegree + 1 : densityBound,
    edgesCut: sum(leaving) / 2,
    isSizeable: sizes.every((size) => size >= leastSize(partOf.length, partCount)),
    isClose: gap <= GAP_AIM * mean,
  };
}

export function toNetworkResult({ names }: Graph, certificate: PartitionCertificate): NetworkResult {
  const { measure, partOf, sizes, values, gap, bound, edgesCut } = certificate;
  const parts = values.map((value, part) => ({ vertices: Array<string>(), size: sizes[part], value }));
  partOf.forEach((part, vertex) => parts[part].vertices.push(names[vertex]));
  return { format: 'evenhand-result', version: 1, kind: 'graph', measure, parts, gap, bound, edgesCut };
}

/** Certifies a result's parts, whatever it claims. Throws an `InputError` unless they partition the graph. */
export function certifyNetworkResult(graph: Graph, { parts, measure }: NetworkResult): PartitionCertificate {
  const indexOf = new Map(graph.names.map((name, vertex) => [name, vertex]));
  const partOf = new Int32Array(graph.names.length).fill(-1);
  parts.forEach(({ vertices }, part) => {
    if (vertices.length === 0) throw new InputError(fault('partition.emptyPart', { part: part + 1 }));
    for (const name of vertices) {
      const vertex = indexOf.get(name);
      if (vertex === undefined)
        throw new InputError(fault('partition.unknownVertex', { part: part + 1, name }));
      if (partOf[vertex] >= 0) throw new InputError(fault('partition.placedTwice', { name }));
      partOf[vertex] = part;
    }
  });
  const missing = partOf.indexOf(-1);
  if (missing >= 0) throw new InputError(fault('partition.notPlaced', { name: graph.names[missing] }));
  return certifyPartition(graph, partOf, parts.length, measure);
}
