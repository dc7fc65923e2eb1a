import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';
import {
  allocateEFE3,
  allocateEQE3,
  allocateNearlyEqual,
  cakeOfItems,
  roundPieces,
  Stopped,
} from '../../src-core/paper/index.ts';
import { cutItemsByLevel, cutsThrough } from '../../src-core/paper/levels.ts';
import { lineOf } from '../../src-core/paper/oracle.ts';
import {
  additive,
  byLot,
  fromTable,
  holdsWithinThreeEdits,
  isPartition,
  largestMarginal,
  maskOf,
  nonnegativeTable,
  forRandoms,
  spreadOf,
  subadditiveTable,
} from './support.ts';

function drawInstance(random, tableOf, { alike = false, leastItems = 0 } = {}) {
  const itemCount = leastItems + random.below(9 - leastItems);
  const shared = tableOf(random, itemCount);
  const tables = range(1 + random.below(5)).map(() => (alike ? shared : tableOf(random, itemCount)));
  return { itemCount, tables, valuations: tables.map(fromTable) };
}

function drawPieces(random, { itemCount, valuations }) {
  const point = () => (random.next() < 0.3 ? random.below(2 * itemCount + 1) / 2 : random.next() * itemCount);
  const ends = [
    0,
    ...valuations
      .slice(1)
      .map(point)
      .sort((a, b) => a - b),
    itemCount,
  ];
  return random.order(valuations.length).map((party, at) => ({ party, from: ends[at], to: ends[at + 1] }));
}

const fractionsOf = (itemCount, from, to) =>
  range(itemCount).map((item) => Math.max(0, Math.min(to, item + 1) - Math.max(from, item)));

describe('Algorithm 1', () => {
  test('values a piece by the multilinear extension', () =>
    forRandoms(200, (random) => {
      const instance = drawInstance(random, nonnegativeTable);
      for (const { party, from, to } of drawPieces(random, instance)) {
        const fractions = fractionsOf(instance.itemCount, from, to);
        const expected = instance.tables[party].map((value, mask) =>
          fractions.reduce(
            (product, fraction, item) => product * (mask & (1 << item) ? fraction : 1 - fraction),
            value,
          ),
        );
        expect(cakeOfItems(instance).valuations[party](from, to)).toBeCloseTo(sum(expected), 8);
      }
    }));

  test('keeps σ-subadditivity (Theorem 9)', () =>
    forRandoms(200, (random) => {
      const instance = drawInstance(random, subadditiveTable);
      for (const value of cakeOfItems(instance).valuations) {
        const [a, b, c] = range(3)
          .map(() => random.next() * instance.itemCount)
          .sort((x, y) => x - y);
        expect(value(a, c)).toBeLessThanOrEqual(value(a, b) + value(b, c) + 1e-8);
      }
    }));
});

describe('Algorithm 2', () => {
  test('gives each item once, within one edit of the best corner and two of any (Lemmas 7 and 8)', () =>
    forRandoms(600, (random) => {
      const instance = drawInstance(random, subadditiveTable);
      const pieces = drawPieces(random, instance);
      const bundles = roundPieces(instance, pieces);
      expect(isPartition(bundles, instance.itemCount)).toBe(true);
      for (const { party, from, to } of pieces) {
        const fractions = fractionsOf(instance.itemCount, from, to);
        const corners = instance.tables[party]
          .map((value, mask) => ({ value, mask }))
          .filter(({ mask }) =>
            fractions.every((fraction, item) => fraction !== (mask & (1 << item) ? 0 : 1)),
          )
          .map(({ value, mask }) => ({
            value,
            edits: (mask ^ maskOf(bundles[party])).toString(2).replaceAll('0', '').length,
          }));
        const best = Math.max(...corners.map(({ value }) => value));
        expect(corners.some(({ value, edits }) => value === best && edits <= 1)).toBe(true);
        expect(corners.every(({ edits }) => edits <= 2)).toBe(true);
      }
    }));

  test('refuses pieces that leave a gap, or a party without one', () => {
    const instance = { itemCount: 2, valuations: [additive([1, 1]), additive([1, 1])] };
    const first = { party: 0, from: 0, to: 1 };
    expect(() => roundPieces(instance, [first, { party: 1, from: 1.5, to: 2 }])).toThrow('must cover 0 to 2');
    expect(() => roundPieces(instance, [first, { party: 0, from: 1, to: 2 }])).toThrow('one for each party');
  });
});

// With few items nearly any division is within three edits, so these have many, and values that a lot gets wrong.
const HARD = {
  /** Each wants a stretch of their own and would pay to be rid of most of the rest, up to a cap on the gains. */
  subadditive(random) {
    const valuations = range(3).map((party) => {
      const worths = range(24).map((item) => (Math.floor(item / 8) === party ? 20 : -10) + random.below(2));
      const [gains, burdens] = [Math.max, Math.min].map((side) =>
        additive(worths.map((worth) => side(0, worth))),
      );
      return (bundle) => Math.min(160, gains(bundle)) + burdens(bundle);
    });
    return { itemCount: 24, valuations };
  },
  /** Growing faster than the bundle, not monotone, and on scales far apart. */
  nonnegative(random) {
    const valuations = range(3).map((party) => {
      const total = additive(range(24).map(() => (random.next() < 0.1 ? -1 : 8 + random.below(3))));
      return (bundle) => total(bundle) ** 2 * 12 ** party;
    });
    return { itemCount: 24, valuations };
  },
  identical(random) {
    const value = additive(range(24).map((item) => (item % 2 ? 10 : -10) + random.below(2)));
    return { itemCount: 24, valuations: [value, value, value] };
  },
};

function byLevel(instance) {
  const ends = [0, ...cutsThrough(cutItemsByLevel(lineOf(instance))), instance.itemCount];
  return {
    bundles: roundPieces(
      instance,
      instance.valuations.map((_, party) => ({ party, from: ends[party], to: ends[party + 1] })),
    ),
  };
}

describe.each([
  ['Theorem 11: EFE3 when σ-subadditive', allocateEFE3, 'envy', subadditiveTable, {}, HARD.subadditive],
  ['Theorem 12: EFE3 when nonnegative', allocateEFE3, 'envy', nonnegativeTable, {}, HARD.nonnegative],
  ['Theorem 14: EQE3 when nonnegative', allocateEQE3, 'equity', nonnegativeTable, {}, HARD.nonnegative],
  ['Theorem 14, by level', byLevel, 'equity', nonnegativeTable, { leastItems: 1 }, HARD.nonnegative],
  [
    'Corollary 23: EQE3 when identical and σ-subadditive',
    allocateEQE3,
    'equity',
    subadditiveTable,
    { alike: true },
    HARD.identical,
  ],
  [
    'Corollary 23, by level',
    byLevel,
    'equity',
    subadditiveTable,
    { alike: true, leastItems: 1 },
    HARD.identical,
  ],
])('%s', (_, allocate, kind, tableOf, options, hard) => {
  const expectFair = (instance) => {
    const { bundles } = allocate(instance);
    expect(isPartition(bundles, instance.itemCount)).toBe(true);
    expect(holdsWithinThreeEdits(instance, bundles, kind)).toBe(true);
  };

  test('on arbitrary set functions', () =>
    forRandoms(200, (random) => expectFair(drawInstance(random, tableOf, options))));

  test('where a division by lot often fails', () => {
    let failures = 0;
    forRandoms(15, (random) => {
      const instance = hard(random);
      expectFair(instance);
      if (!holdsWithinThreeEdits(instance, byLot(random, instance), kind)) failures++;
    });
    expect(failures).toBeGreaterThanOrEqual(4);
  });
});

describe('nearly equal bundles', () => {
  function expectWithin(instance, marginal, nonempty) {
    const { bundles, gap, bound } = allocateNearlyEqual(instance, { largestMarginal: marginal, nonempty });
    expect(isPartition(bundles, instance.itemCount)).toBe(true);
    expect(bound).toBe((nonempty ? 5 : 3) * marginal + 1);
    expect(gap).toBe(spreadOf(bundles.map((bundle, party) => instance.valuations[party](bundle))));
    expect(gap).toBeLessThanOrEqual(bound);
    if (nonempty) expect(bundles.every((bundle) => bundle.length > 0)).toBe(true);
    return bound;
  }

  test.each([
    ['Theorem 17 and Remark 1', nonnegativeTable, false],
    ['Theorem 25', subadditiveTable, true],
  ])('%s, on arbitrary set functions', (_, tableOf, alike) =>
    forRandoms(200, (random) => {
      const instance = drawInstance(random, tableOf, { alike, leastItems: 5 });
      for (const nonempty of [true, false])
        expectWithin(instance, largestMarginal(instance.tables, instance.itemCount), nonempty);
    }),
  );

  const worths = (random, draw) => range(400).map(() => draw(random));
  test.each([
    [
      'Theorem 17 and Remark 1, with a party who values nothing',
      (random) => [() => 0, ...range(3).map(() => additive(worths(random, () => random.below(11))))],
    ],
    [
      'Theorem 17 and Remark 1, far from monotone',
      (random) =>
        range(4).map((party) => {
          const total = additive(worths(random, () => random.below(11) - 2 * party));
          return (bundle) => Math.abs(total(bundle));
        }),
    ],
    [
      'Theorem 3, rewards up to a cap less costs',
      (random) => {
        const rewards = worths(random, () => (random.next() < 0.55 ? 10 : 0));
        const [reward, cost] = [rewards, rewards.map((each) => (each ? 0 : 9))].map(additive);
        return Array(6).fill((bundle) => Math.min(cost(range(400)), reward(bundle)) - cost(bundle));
      },
    ],
  ])('%s, where a division by lot fails', (_, draw) => {
    let failures = 0;
    forRandoms(8, (random) => {
      const instance = { itemCount: 400, valuations: draw(random) };
      const [bound] = [true, false].map((nonempty) => expectWithin(instance, 10, nonempty));
      if (
        spreadOf(byLot(random, instance).map((bundle, party) => instance.valuations[party](bundle))) > bound
      )
        failures++;
    });
    expect(failures).toBeGreaterThanOrEqual(6);
  });

  test('Theorem 25, when setting any item aside leaves the rest below zero', () => {
    const value = ({ length }) => (length <= 30 ? length : length <= 90 ? 60 - length : length - 120);
    for (const count of [2, 3, 7, 12, 40])
      expectWithin({ itemCount: 120, valuations: Array(count).fill(value) }, 1, true);
  });

  test('asks the same questions whatever the size of the amounts', () => {
    const questions = (scale) => {
      const random = new Random(1);
      let asked = 0;
      const valuations = range(5).map(() => {
        const value = additive(range(80).map(() => scale * random.below(100)));
        return (bundle) => (asked++, value(bundle));
      });
      allocateNearlyEqual({ itemCount: 80, valuations }, { largestMarginal: 100 * scale });
      return asked;
    };
    expect(questions(1e11)).toBe(questions(1));
  });
});

describe('refusals', () => {
  const count = (bundle) => bundle.length;

  test('valuations outside the theorems never get a false answer', () => {
    const opposed = { itemCount: 12, valuations: [count, (bundle) => 0 - bundle.length] };
    expect(() => allocateEQE3(opposed)).toThrow('neither nonnegative');
    expect(() => allocateNearlyEqual(opposed, { largestMarginal: 1 })).toThrow('No bundles within 6');
  });

  test('faulty oracles and counts are named', () => {
    expect(() => allocateEFE3({ itemCount: 3, valuations: [count, () => 1] })).toThrow(
      'Valuation 1 gives the empty bundle 1',
    );
    expect(() => allocateEFE3({ itemCount: 3, valuations: [(bundle) => bundle.length && NaN] })).toThrow(
      'Valuation 0 returned NaN',
    );
    expect(() => allocateEFE3({ itemCount: 1.5, valuations: [count] })).toThrow('whole number');
    expect(() =>
      allocateNearlyEqual({ itemCount: 1, valuations: [count, count] }, { largestMarginal: 1 }),
    ).toThrow('cannot make 2');
  });

  test('a run can be stopped', () => {
    expect(() =>
      allocateEFE3({ itemCount: 9, valuations: [count, count] }, { shouldStop: () => true }),
    ).toThrow(Stopped);
  });
});
