import { expect, test } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { caseFile, fixture } from '../support/cases.ts';

const solved = (file, goal = 'envy-free') =>
  solve(compileCase(typeof file === 'string' ? fixture(file) : file), { goal, timeLimit: 100 });
const values = (result) => result.parties.map((lot) => Number(lot.value));
const bundles = (result) => result.parties.map((lot) => lot.items);

test('an insolvent firm: the van goes with two of the loans', async () => {
  const result = await solved('one-asset-three-debts');
  expect(values(result).toSorted()).toEqual([-3000, -4000]);
  expect(result.envy).toMatchObject({ largest: '1000.00', oneRemoval: true });
});

test("one party's asset is the other's burden", async () => {
  expect(bundles(await solved('opposite-views'))).toEqual([['piano'], ['boat']]);
});

test('costs can turn an asset into a burden', async () => {
  const result = await solved('costs-turn-the-sign');
  expect(bundles(result)).toEqual([['client-list'], ['warehouse']]);
  expect(values(result)).toEqual([30000, 30000]);
});

test('worthless items are placed too', async () => {
  const result = await solved('worthless-items');
  expect(bundles(result).flat().toSorted()).toEqual(['laptop', 'old-chair', 'old-desk']);
  expect(result.envy).toMatchObject({ largest: '1000.00', edits: 1 });
});

test('groups: nobody needs two premises, and the brand stays whole', async () => {
  const result = await solved('two-premises');
  expect(bundles(result)).toContainEqual(['south-shop', 'name', 'website']);
  expect(values(result)).toEqual([35000, 35000]);
});

test('where no EQE3 division exists, the best one is given and proven', async () => {
  const result = await solved('no-eqe3', 'equitable');
  expect(result.parties[0].items).toHaveLength(4);
  expect(result).toMatchObject({ proven: true, equity: { edits: null } });
});

test('capital comes back first, with as little paid out of pocket as can be', async () => {
  const result = await solved('capital-accounts');
  expect(values(result)).toEqual([29000, 29000, 27000]);
  expect(result.parties.map((lot) => lot.cash).filter((cash) => cash.startsWith('-'))).toEqual(['-11000.00']);
});

test('the highest bidder pays the others', async () => {
  const result = await solved('five-bids');
  expect(result.parties.map((lot) => Number(lot.cash))).toEqual([16, 16, 16, -64, 16]);
});

test('a dollar among three loses no cent', async () => {
  const result = await solved('one-dollar');
  expect(values(result).toSorted()).toEqual([0.33, 0.33, 0.34]);
  expect(result.envy.edits).toBe(0);
});

test('a sale pays off the lien', async () => {
  const result = await solved('must-sell');
  expect(result.sold).toEqual(['building']);
  expect(values(result)).toEqual([90000, 90000]);
});

test('a minority partner is not stripped, and the remedy is half the envy', async () => {
  const result = await solved('minority-partner');
  expect(bundles(result)).toEqual([['premises'], ['van']]);
  expect(result.envy.largest).toBe('20000.00');
  expect(result.remedies).toEqual([
    {
      change: { kind: 'allow-payments', payers: [{ party: 'ben', amount: '10000.00' }] },
      largest: '0.00',
      meetsRequirement: true,
    },
  ]);
});

test('waste is shown beside the proposal', async () => {
  const result = await solved('selling-wastes-value');
  expect(values(result)).toEqual([80000, 80000]);
  expect(values(result.betterForAll).toSorted()).toEqual([100000, 99900]);
  expect(result.betterForAll.envy.largest).toBe('100.00');
});

test('cash keeps to the requirement, and the remedy is the least raise that ends envy', async () => {
  const result = await solved('payment-limit');
  expect(result.parties[1]).toMatchObject({ items: ['building'], cash: '-150000.00' });
  expect(result.envy).toMatchObject({ largest: '20000.00', edits: 1 });
  expect(result.remedies[0].change).toEqual({
    kind: 'raise-limits',
    payers: [{ party: 'ana', amount: '100000.00' }],
  });
});

// These optima were found independently, by a mixed-integer model.
test.each([
  ['own-figures-3x12', 163551],
  ['own-figures-4x30', 544212],
  ['insolvent-3x20', -112620],
  ['terms-4x20', 289772.55],
])('%s reaches its known optimum', async (name, total) => {
  const result = await solved(name);
  expect(result).toMatchObject({ proven: true, envy: { edits: 0 } });
  expect(sum(values(result))).toBeCloseTo(total, 2);
});

test.each([
  ['no items', {}, [0, 0]],
  [
    'one party',
    { parties: [{ id: 'ana', name: 'Ana' }], items: [{ id: 'van', name: 'Van', value: '5' }] },
    [5],
  ],
  ['only zeros', { items: ['a', 'b', 'c'].map((id) => ({ id, name: id, value: '0' })) }, [0, 0]],
  [
    'more parties than items',
    {
      parties: [...'abcdefghijklmnopqrstuvwxyz'].map((id) => ({ id, name: id })),
      items: [{ id: 'van', name: 'Van', value: '5' }],
    },
    [...Array(25).fill(0), 5],
  ],
])('a case with %s is proven', async (_, keys, expected) => {
  for (const goal of ['envy-free', 'equitable', 'efficient']) {
    const result = await solved(caseFile(keys), goal);
    expect(result.proven).toBe(true);
    expect(values(result).toSorted()).toEqual(expected);
  }
});
