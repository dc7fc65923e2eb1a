import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';
import { reportOf } from '../../src-core/kinds.ts';
import { neighboursOf } from '../../src-core/network/case/graph.ts';
import { certifyPartition } from '../../src-core/network/fairness/certificate.ts';
import { checkNetworkResult } from '../../src-core/network/fairness/check.ts';
import { networkCaseOf } from '../../src-core/network/read/read.ts';
import { guaranteedParts } from '../../src-core/network/solve/guarantee.ts';
import { partitionGraph, partitionNetwork } from '../../src-core/network/solve/partition.ts';
import { anyNetwork, communities, grid, networkOf } from './networks.ts';
import { forRandoms, isPartition, spreadOf } from './support.ts';

const MEASURES = ['cut', 'density'];
const TRIANGLES = 'a b\nb c\nc a\nc d\nd e\ne f\nf d';

function literalValue(graph, part, measure) {
  const members = new Set(part);
  const ends = part.flatMap((vertex) => [...neighboursOf(graph, vertex)]);
  const inside = ends.filter((end) => members.has(end)).length;
  return measure === 'cut' ? ends.length - inside : inside / 2 / part.length;
}

const partsOf = (partOf, count) =>
  range(count).map((part) => range(partOf.length).filter((vertex) => partOf[vertex] === part));
const gapOf = (graph, parts, measure) => spreadOf(parts.map((part) => literalValue(graph, part, measure)));
const boundOf = (graph, measure) => (measure === 'cut' ? 5 * graph.largestDegree + 1 : 4);

function expectGuarantee(graph, count, measure) {
  const parts = partsOf(guaranteedParts(graph, count, measure), count);
  expect(isPartition(parts, graph.names.length) && parts.every((part) => part.length > 0)).toBe(true);
  expect(gapOf(graph, parts, measure)).toBeLessThanOrEqual(boundOf(graph, measure));
}

describe.each([
  [
    'Theorem 1',
    'density',
    () =>
      networkOf(
        240,
        range(240).flatMap((from) => range(from).map((to) => [from, to])),
      ),
  ],
  ['Theorem 2', 'cut', () => grid(60)],
])('%s', (_, measure, hard) => {
  test('holds on any network, for any number of parts', () =>
    forRandoms(150, (random) => {
      const size = 1 + random.below(80);
      expectGuarantee(
        anyNetwork(random, size),
        1 + random.below(Math.min(size, random.next() < 0.9 ? 8 : 30)),
        measure,
      );
    }));

  test('holds where a division by lot fails', () => {
    const graph = hard();
    let failures = 0;
    forRandoms(8, (random) => {
      const count = 5 + random.below(6);
      expectGuarantee(graph, count, measure);
      const drawn = partsOf(
        graph.names.map(() => random.below(count)),
        count,
      );
      if (gapOf(graph, drawn, measure) > boundOf(graph, measure)) failures++;
    });
    expect(failures).toBeGreaterThanOrEqual(6);
  });
});

describe.each(MEASURES)('refined by %s', (measure) => {
  test('every claim is true, and no part is under half the average size', () =>
    forRandoms(25, (random) => {
      const size = 1 + random.below(24);
      const [graph, count] = [anyNetwork(random, size), 1 + random.below(size)];
      const result = partitionGraph(graph, count, measure);
      const parts = result.parts.map(({ vertices }) => vertices.map(Number));
      expect(isPartition(parts, size) && parts.length === count).toBe(true);
      expect(result.parts.map(({ value }) => value)).toEqual(
        parts.map((part) => literalValue(graph, part, measure)),
      );
      expect(result).toMatchObject({
        gap: gapOf(graph, parts, measure),
        bound: boundOf(graph, measure),
        edgesCut: sum(parts.map((part) => literalValue(graph, part, 'cut'))) / 2,
      });
      expect(Math.min(...parts.map((part) => part.length))).toBeGreaterThanOrEqual(size / count / 2);
    }));

  test('comes within 2% whenever brute force can', () =>
    forRandoms(12, (random) => {
      const graph = anyNetwork(random, 8);
      const canBeHad = range(3 ** 8).some((code) => {
        const partOf = Int32Array.from(range(8), (vertex) => Math.floor(code / 3 ** vertex) % 3);
        const { isClose, isSizeable } = certifyPartition(graph, partOf, 3, measure);
        return isClose && isSizeable;
      });
      const { gap, parts } = partitionGraph(graph, 3, measure);
      expect(gap <= (0.02 * sum(parts.map(({ value }) => value))) / 3).toBe(canBeHad);
    }));

  test.each([
    ['a grid', () => grid(33), 0.12],
    ['communities', () => communities(new Random(1), 1200, 4000), 0.4],
  ])('%s: within 2%, and far fewer edges cut than by a scatter', (_, draw, share) => {
    const graph = draw();
    const reported = [];
    const { gap, parts, edgesCut } = partitionGraph(graph, 4, measure, (progress) => reported.push(progress));
    expect(gap).toBeLessThanOrEqual((0.02 * sum(parts.map(({ value }) => value))) / 4);
    expect(edgesCut).toBeLessThan(share * graph.edgeCount * (3 / 4));
    // A stop at any moment keeps a result within the bound.
    expect(reported[0]).toMatchObject({ fraction: 0, result: { kind: 'graph' } });
    expect(reported.flatMap(({ result }) => (result ? checkNetworkResult(graph, result) : []))).toEqual([]);
  });

  test('hundreds of parts keep to the bound', () => {
    const graph = grid(17);
    for (const count of [140, 289])
      expect(checkNetworkResult(graph, partitionGraph(graph, count, measure))).toEqual([]);
  });
});

test('two triangles come apart at their bridge, and are reported so', () => {
  const file = networkCaseOf('pair.edges', TRIANGLES);
  const result = partitionNetwork(file);
  expect(result.parts.map(({ vertices }) => vertices.join('')).sort()).toEqual(['abc', 'def']);
  expect(result).toMatchObject({ gap: 0, bound: 16, edgesCut: 1 });
  const report = reportOf(file, { ...result, gap: 9 }, { kind: 'joint' }, { version: '1' });
  expect(report.document().blocks[0].text).toBe('Every part has the same cut.');
  expect(
    report
      .rows()
      .slice(1)
      .map(([name]) => name)
      .sort(),
  ).toEqual([...'abcdef']);
});

test.each([
  [7, 'more parts (7) than clients: the network has 6'],
  [0, 'at least 1, not "0"'],
  [2.5, 'not "2.5"'],
  ['many', 'not "many"'],
])('%s parts are refused', (parts, message) => {
  expect(() => partitionNetwork({ ...networkCaseOf('', TRIANGLES), parts })).toThrow(message);
});

test('check finds each false claim', () => {
  const graph = grid(2);
  const result = partitionGraph(graph, 2, 'cut');
  const [first, second] = result.parts;
  const faults = (changes) => checkNetworkResult(graph, { ...result, ...changes }).join(' ');
  for (const key of ['gap', 'bound', 'edgesCut']) expect(faults({ [key]: 99 })).toContain('given as 99');
  expect(faults({ parts: [{ ...first, value: 99 }, second] })).toContain('value of part 1');
  expect(faults({ parts: [first] })).toContain('is in no part');
  expect(faults({ parts: [first, first] })).toContain('placed twice');
  expect(faults({ parts: [first, second, { ...first, vertices: [] }] })).toContain('Part 3 is empty');
  expect(faults({ parts: [{ ...first, vertices: ['x'] }] })).toContain('not in the network');
});
