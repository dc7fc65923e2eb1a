import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { expectOneOf } from '../../basics/one-of.ts';
import { Random } from '../../basics/random.ts';
import type { Progress } from '../../common/progress.ts';
import { faultAt } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { unlessStopped } from '../../paper/oracle.ts';
import type { Graph } from '../case/graph.ts';
import { MEASURES, type NetworkCaseFile, type NetworkMeasure, type NetworkResult } from '../case/schema.ts';
import { certifyPartition, toNetworkResult, type PartitionCertificate } from '../fairness/certificate.ts';
import { readGraph } from '../read/read.ts';
import { finestLevel } from './coarsen.ts';
import { guaranteedParts } from './guarantee.ts';
import { rankingFor } from './ranking.ts';
import { refine } from './refine.ts';

/** Each falls back on what the case has stored. */
export interface NetworkRequest {
  readonly parts?: number;
  readonly measure?: NetworkMeasure;
}

/** With more parts than this the construction is slow, and runs only if the refinement misses the bound. */
const MOST_PARTS_BUILT_FIRST = 64;

export function partCountOf({ names }: Graph, parts: number | string): number {
  const site = { path: ['parts'] };
  if (typeof parts === 'string' || !Number.isInteger(parts) || parts < 1) {
    throw new InputError(faultAt(site, 'parts.notWhole', { text: String(parts) }));
  }
  if (parts > names.length) {
    throw new InputError(faultAt(site, 'parts.tooMany', { parts, vertices: names.length }));
  }
  return parts;
}

/** Small networks get many short attempts, and large ones two long ones. */
function effortFor({ names, edgeCount }: Graph): { attempts: number; work: number } {
  const size = names.length + 2 * edgeCount;
  const work = Math.max(Math.min(8_000 * size, 60_000_000), Math.min(500 * size, 600_000_000));
  return { attempts: Math.max(2, Math.min(8, Math.floor(240_000_000 / work))), work };
}

function improves(candidate: PartitionCertificate, best: PartitionCertificate | null): boolean {
  if (candidate.gap > candidate.bound) return false;
  if (!best) return true;
  if (candidate.bound !== best.bound) return candidate.bound < best.bound;
  const isBetter = rankingFor(best.partOf.length, best.measure);
  return candidate.isSizeable === best.isSizeable ? isBetter(candidate, best) : candidate.isSizeable;
}

/**
 * Splits a network into nonempty parts whose densities (Theorem 1) or cuts (Theorem 2) are within the paper's
 * bound of each other. Within that it prefers, in turn: no part under half the average size, a gap within 2%
 * of the mean value, and few edges cut. The same network always gives the same parts.
 *
 * @example
 * const { graph } = readGraph('a b\nb c\nc a\nc d\nd e\ne f\nf d', 'edge-list');
 * partitionGraph(graph, 2, 'cut'); // the two triangles, with a gap of 0 and 1 edge cut
 */
export function partitionGraph(
  graph: Graph,
  parts: number,
  measure: NetworkMeasure,
  onProgress?: (progress: Progress<NetworkResult>) => void,
): NetworkResult {
  const partCount = partCountOf(graph, parts);
  let best: PartitionCertificate | null = null;
  const consider = (partOf: Int32Array, fraction: number): PartitionCertificate | null => {
    const candidate = certifyPartition(graph, partOf, partCount, measure);
    if (!improves(candidate, best)) return best;
    onProgress?.({ fraction, result: toNetworkResult(graph, candidate) });
    return candidate;
  };

  if (partCount <= MOST_PARTS_BUILT_FIRST) {
    let polls = 0;
    const built = unlessStopped(() =>
      guaranteedParts(graph, partCount, measure, { shouldStop: () => ++polls > 1_000 }),
    );
    if (built) best = consider(built, 0);
  }
  const { attempts, work } = effortFor(graph);
  const [finest, random] = [finestLevel(graph), new Random(1)];
  const hasChoice = partCount > 1 && partCount < graph.names.length;
  for (let attempt = 0; attempt < (hasChoice ? attempts : 1); attempt++) {
    const onWork = (fraction: number): void => onProgress?.({ fraction: (attempt + fraction) / attempts });
    const partOf = refine(finest, {
      partCount,
      measure,
      work: hasChoice ? work : 0,
      isRestrained: attempt % 2 === 0,
      random,
      onWork,
    });
    best = consider(partOf, (attempt + 1) / attempts);
  }
  best ??= consider(guaranteedParts(graph, partCount, measure), 1);
  if (!best) throw new Error('The construction missed the bound that it guarantees.');
  return toNetworkResult(graph, best);
}

/** `partitionGraph` for a stored case. Throws an `InputError` when the case is faulty. */
export function partitionNetwork(
  file: NetworkCaseFile,
  request: NetworkRequest = {},
  onProgress?: (progress: Progress<NetworkResult>) => void,
): NetworkResult {
  const measure = request.measure ?? file.measure;
  expectOneOf('the case’s kind', ['graph'], file.kind);
  expectOneOf('the measure', MEASURES, measure);
  const { graph } = readGraph(file.edges, file.notation);
  const parts = partCountOf(graph, request.parts ?? file.parts);
  return partitionGraph(graph, parts, measure, onProgress);
}

/** A hash of everything that bears on a partition. */
export function networkDigest({ edges, notation, parts, measure }: NetworkCaseFile): string {
  return bytesToHex(sha256(utf8ToBytes(`${notation} ${parts} ${measure}\n${edges}`)));
}
