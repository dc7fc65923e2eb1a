import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { constructDivision } from '../../src-core/items/construction/construct.ts';
import { coverageOf } from '../../src-core/items/construction/coverage.ts';
import { certify, meetsRequirement } from '../../src-core/items/fairness/certificate.ts';
import { caseFile, drawCase, fixture, RULES } from '../support/cases.ts';
import { literalWorth } from '../support/definitions.ts';

const tableOf = (firm, party) =>
  range(2 ** firm.items.length).map((mask) =>
    literalWorth(
      party,
      range(firm.items.length).filter((item) => mask & (1 << item)),
    ),
  );
const isNonnegative = (table) => table.every((value) => value >= 0);
const isSubadditive = (table) =>
  table.at(-1) >= 0 &&
  table.every((a, first) => table.every((b, second) => first & second || table[first | second] <= a + b));

const CONDITIONS = {
  'Theorem 11': (tables) => tables.every(isSubadditive),
  'Theorem 12': (tables) => tables.every(isNonnegative),
  'Theorem 14': (tables) => tables.every(isNonnegative),
  'Corollary 23': (tables) =>
    tables.every((table) => isSubadditive(table) && table.join() === tables[0].join()),
};

/** Half the cases have goods only, with costs that their rewards cover, so that the groups decide the class. */
function drawFirm(seed) {
  const random = new Random(seed);
  const file = drawCase(seed, { maxParties: 4, maxItems: 6, rules: RULES });
  if (random.next() < 0.5) {
    file.items = file.items.map(({ id, name, value }) => ({
      id,
      name,
      value,
      cost: String(random.below(Number(value) + 1)),
    }));
  }
  if (random.next() < 0.5)
    file.items.push({ id: 'bank', name: 'Bank', type: 'cash', value: (random.below(999) / 100).toFixed(2) });
  return compileCase({ ...file, payments: random.next() < 0.3 });
}

test('a theorem is cited only when its conditions hold, and then the construction meets the requirement', () => {
  const cited = new Set();
  fc.assert(
    fc.property(fc.noBias(fc.nat()).map(drawFirm), (firm) => {
      for (const goal of ['envy-free', 'equitable']) {
        const { theorem, sentence, reason } = coverageOf(firm, goal);
        cited.add(theorem);
        expect(sentence).not.toMatch(/\d|Party/);
        if (theorem === null) {
          expect(() => constructDivision(firm, goal)).toThrow(reason);
          continue;
        }
        expect(CONDITIONS[theorem](firm.parties.map((party) => tableOf(firm, party)))).toBe(true);
        expect(meetsRequirement(certify(firm, constructDivision(firm, goal).division), goal)).toBe(true);
      }
    }),
    { numRuns: 1500 },
  );
  expect(cited).toEqual(new Set([...Object.keys(CONDITIONS), null]));
});

test.each([
  ['own-figures-10x200', 'envy-free', 'Theorem 11'],
  ['two-premises', 'envy-free', 'Theorem 12'],
  ['one-dollar', 'equitable', 'Theorem 14'],
  ['agreed-3x25', 'equitable', 'Corollary 23'],
])('%s under %s is built by %s, with a piece of the line for each party', (name, goal, theorem) => {
  const firm = compileCase(fixture(name));
  const { division, line } = constructDivision(firm, goal);
  expect(coverageOf(firm, goal).theorem).toBe(theorem);
  expect(meetsRequirement(certify(firm, division), goal)).toBe(true);
  expect([...line.pieces.map((piece) => piece.from), line.items.length]).toEqual([
    0,
    ...line.pieces.map((piece) => piece.to),
  ]);
  division.holders.forEach((holder, item) => {
    const { from, to } = line.pieces.find((piece) => piece.party === firm.parties[holder].id);
    expect(from < item + 1 && item < to).toBe(true);
  });
});

describe('the reason names the condition and the party', () => {
  const van = { id: 'van', name: 'Van', value: '10' };
  const withBen = (terms) => ({
    parties: [
      { id: 'ana', name: 'Ana' },
      { id: 'ben', name: 'Ben', ...terms },
    ],
  });
  const debt = { id: 'loan', name: 'Loan', type: 'liability', value: '1' };
  test.each([
    [withBen({ share: '2' }), 'envy-free', /equal shares, and Ben’s differs/],
    [withBen({ capital: '5' }), 'envy-free', /equal capital, and Ben’s differs/],
    [{ items: [{ ...van, lockedTo: 'ben' }] }, 'envy-free', /"Van" is locked to Ben/],
    [{ items: [{ ...van, notFor: ['ben'] }] }, 'equitable', /"Van" is not for Ben/],
    [{ items: [{ ...van, salePrice: '8' }] }, 'envy-free', /"Van" has a sale price/],
    [
      { items: [{ ...van, values: { ben: '-1' } }] },
      'envy-free',
      /for Ben, the assets and debts.*for Ben, "Van"/,
    ],
    [
      { items: [{ ...van, values: { ben: '9' } }, debt] },
      'equitable',
      /"Loan".*Ben and Ana value the items differently/,
    ],
    [
      {
        items: [van, debt],
        groups: [
          { id: 'g', name: 'Kit', rule: 'together', items: ['van', 'loan'], amount: '1', parties: ['ben'] },
        ],
      },
      'envy-free',
      /for Ben, the items of "Kit"/,
    ],
    [{ items: [van] }, 'efficient', /removing one item/],
  ])('%j', (keys, goal, reason) =>
    expect(coverageOf(compileCase(caseFile(keys)), goal).reason).toMatch(reason),
  );
});

test('a stopped construction gives nothing', () => {
  expect(
    constructDivision(compileCase(fixture('agreed-3x25')), 'envy-free', { shouldStop: () => true }),
  ).toBeNull();
});
