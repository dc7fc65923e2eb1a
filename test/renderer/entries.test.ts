import { expect, test } from 'vitest';
import { deductionsOf, keepingUnchanged } from '../../src-renderer/items/proposal/entries.ts';

const barn = { id: 'barn', name: 'Barn', net: 50, locked: false, lien: 0, cost: 0, goesWith: null };

test('an item in a lot says what was taken off its value', () => {
  const changes = [{}, { lien: 30 }, { lien: 30, cost: 5 }, { cost: 5, net: null }];
  expect(changes.map((change) => deductionsOf({ ...barn, ...change }, String))).toEqual([
    '',
    'after 30 lien',
    'after 30 lien and 5 cost',
    'with 5 cost',
  ]);
});

test.each([{ name: 'Shed' }, { net: 1 }, { locked: true }, { lien: 1 }, { cost: 1 }])(
  'an entry is kept until it changes by %j',
  (change) => {
    const steady = keepingUnchanged();
    steady([barn]);
    expect(steady([{ ...barn }])[0]).toBe(barn);
    expect(steady([{ ...barn, ...change }])).toEqual([{ ...barn, ...change }]);
  },
);
