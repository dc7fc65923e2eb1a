import { describe, expect, test } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import {
  cakeOfItems,
  divideCakeEnvyFree,
  divideCakeEquitably,
  selectIntervals,
} from '../../src-core/paper/index.ts';
import { forRandoms, fromTable, nonnegativeTable, spreadOf, subadditiveTable } from './support.ts';

const EPSILON = 0.01;

function drawCake(random, tableOf, alike = false) {
  const itemCount = 2 + random.below(5);
  const shared = tableOf(random, itemCount);
  const valuations = range(2 + random.below(4)).map(() =>
    fromTable(alike ? shared : tableOf(random, itemCount)),
  );
  return cakeOfItems({ itemCount, valuations });
}

const envyOf = ({ valuations }, pieces) =>
  Math.max(
    ...pieces.flatMap(({ party, from, to }) =>
      pieces.map((other) => valuations[party](other.from, other.to) - valuations[party](from, to)),
    ),
  );
const inequityOf = ({ valuations }, pieces) =>
  spreadOf(pieces.map(({ party, from, to }) => valuations[party](from, to)));

function cutByLot(random, { length, valuations }) {
  const ends = [
    0,
    ...valuations
      .slice(1)
      .map(() => random.next() * length)
      .sort((a, b) => a - b),
    length,
  ];
  return valuations.map((_, party) => ({ party, from: ends[party], to: ends[party + 1] }));
}

test.each([
  ['Theorem 10: envy-free on a partly burnt cake', divideCakeEnvyFree, envyOf, subadditiveTable, false],
  [
    'Theorems 13 and 16: equitable when nonnegative',
    divideCakeEquitably,
    inequityOf,
    nonnegativeTable,
    false,
  ],
  [
    'Theorem 24: equitable when identical and σ-subadditive',
    divideCakeEquitably,
    inequityOf,
    subadditiveTable,
    true,
  ],
])('%s, where cuts by lot fail', (_, divide, gapOf, tableOf, alike) => {
  let failures = 0;
  forRandoms(100, (random) => {
    const cake = drawCake(random, tableOf, alike);
    const { pieces, gap } = divide(cake, EPSILON);
    expect([...pieces.map((piece) => piece.from), cake.length]).toEqual([
      0,
      ...pieces.map((piece) => piece.to),
    ]);
    const order = pieces.map((piece) => piece.party);
    expect(divide === divideCakeEquitably ? order : order.toSorted()).toEqual(range(cake.valuations.length));
    expect(gapOf(cake, pieces)).toBe(gap);
    expect(gap).toBeLessThanOrEqual(EPSILON);
    if (gapOf(cake, cutByLot(random, cake)) > EPSILON) failures++;
  });
  expect(failures).toBeGreaterThan(90);
});

describe('Algorithms 4 and 5', () => {
  test('interval selection finds a chain exactly when there is one, empty intervals included', () => {
    const outcomes = new Set();
    forRandoms(300, (random) => {
      const [parties, last, odds] = [1 + random.below(4), random.below(6), random.next()];
      const admitted = range(parties).map(() =>
        range(last + 1).map(() => range(last + 1).map(() => random.next() < odds)),
      );
      const admits = (party, from, to) => admitted[party][from][to];
      const exists = (party, from) =>
        party === parties
          ? from === last
          : range(last + 1).some((to) => to >= from && admits(party, from, to) && exists(party + 1, to));
      const ends = selectIntervals(parties, last, admits);
      outcomes.add(ends !== null);
      expect(ends !== null).toBe(exists(0, 0));
      if (!ends) return;
      expect([ends[0], ends[parties]]).toEqual([0, last]);
      expect(
        range(parties).every(
          (party) => ends[party] <= ends[party + 1] && admits(party, ends[party], ends[party + 1]),
        ),
      ).toBe(true);
    });
    expect(outcomes.size).toBe(2);
  });

  test('the printed grid reaches the same level, where there is only one', () =>
    forRandoms(5, (random) => {
      const [epsilon, lipschitz] = [0.1, 2];
      const valuations = range(3).map(() => {
        const tilt = 2 * random.next() - 1;
        return (from, to) => to - from + (tilt * (to ** 2 - from ** 2)) / 2;
      });
      const steps = (8 * lipschitz) / epsilon;
      const level = range((2 * lipschitz) / epsilon + 1)
        .map((step) => (step * epsilon) / 2)
        .find((level) =>
          selectIntervals(
            3,
            steps,
            (party, from, to) => Math.abs(valuations[party](from / steps, to / steps) - level) <= epsilon / 2,
          ),
        );
      const [{ from, to }] = divideCakeEquitably({ length: 1, valuations }, 1e-9).pieces;
      expect(Math.abs(valuations[0](from, to) - level)).toBeLessThanOrEqual(epsilon / 2 + 1e-6);
    }));
});

test('an ε that cannot be reached is refused', () => {
  const cake = { length: 1, valuations: [(from, to) => Math.PI * (to - from), (from, to) => to - from] };
  expect(() => divideCakeEquitably(cake, 0)).toThrow('above 0');
  expect(() => divideCakeEquitably(cake, 1e-30)).toThrow('too small');
});
