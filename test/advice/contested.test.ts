import fc from 'fast-check';
import { expect, it } from 'vitest';
import { JOINT } from '../../src-core/common/audience.ts';
import { roundFigureBetween } from '../../src-core/items/solve/advice/round-figure.ts';
import { settlement } from '../support/cases.ts';
import { adviceOn, dueCase, partiesWith, solved } from './support.ts';

const van = (keys) => ({ id: 'van', name: 'Van', value: '1000', ...keys });

async function advised(items, keys = {}) {
  const { remedies } = await adviceOn(dueCase({ items, ...keys }));
  return remedies.find(({ change }) => change.kind === 'revalue');
}

it('advises a round value between the two bids, with what each party would gain', async () => {
  expect((await solved(settlement('both-want-it'))).remedies).toMatchObject([
    {
      change: { kind: 'revalue', values: [{ item: 'clinic', value: '590000.00' }] },
      largest: '0.00',
      gains: [
        { party: 'ana', amount: '-25000.00' },
        { party: 'ben', amount: '25000.00' },
      ],
    },
  ]);
  expect(await adviceOn(settlement('both-want-it'), JOINT)).toBeNull();
});

it.each([
  ['two put it higher', { values: { ana: '1400', ben: '1200' } }, 1300, 'Ana and Ben put it higher'],
  ['all put it lower', { values: { ana: '600', ben: '800' } }, 700, 'Every party puts it lower'],
  ['it would sell for more', { values: { ana: '1400' }, salePrice: '1200' }, 1300, 'It would sell for more'],
  [
    'a lien takes from every bid',
    { values: { ana: '1400', ben: '1200' }, lien: '500' },
    1300,
    'Ana and Ben put it higher',
  ],
  [
    'own costs lower the bids',
    { values: { ana: '1700', ben: '1600' }, costs: { ana: '500', ben: '200' } },
    1300,
    'Ana and Ben put it higher',
  ],
  [
    'its range ends between the bids',
    { values: { ana: '1900', ben: '1200' }, range: { low: '900', high: '1400' } },
    1300,
    'Ana and Ben put it higher',
  ],
  [
    'its range ends below the bids',
    { values: { ana: '1400', ben: '1200' }, range: { low: '900', high: '1150' } },
    1150,
    'Ana and Ben put it higher',
  ],
  [
    'two put a debt lower',
    { type: 'liability', values: { ana: '600', ben: '800' } },
    700,
    'Ana and Ben put it lower',
  ],
  [
    'all put a debt higher',
    { type: 'liability', values: { ana: '1400', ben: '1200' } },
    1300,
    'Every party puts it higher',
  ],
])('finds the value contested where %s', async (_, keys, value, reason) => {
  expect((await advised([van(keys)])).values).toMatchObject([
    { to: value * 100, reason, isOwnFigure: false },
  ]);
});

it.each([
  ['one party alone puts it higher', { values: { ana: '1400' } }],
  ['one party alone puts it lower', { values: { ana: '600' } }],
  ['the only party who may take it puts it lower', { values: { ana: '600' }, lockedTo: 'ana' }],
  ['it is sold', { values: { ana: '600', ben: '700' }, salePrice: '900' }],
  ['taking it costs anyone the same', { costs: { ana: '100', ben: '100' } }],
  ['it is kept together', { values: { ana: '1400', ben: '1200' }, sharedBy: ['ana', 'ben'] }],
])('leaves the value alone where %s', async (_, keys) => {
  expect(await advised([van(keys)])).toBeUndefined();
});

it('changes the value of the follower that the parties differ over', async () => {
  const trailer = {
    id: 'trailer',
    name: 'Trailer',
    value: '100',
    values: { ana: '400', ben: '200' },
    goesWith: 'van',
  };
  const { values, sentence } = await advised([van(), trailer]);
  expect(values).toMatchObject([{ id: 'trailer', to: 30_000 }]);
  expect(sentence).toBe('Agreeing $300.00 for “Trailer” would end all envy.');
});

it('names all the contested items at once, though the bids cancel out and leave no envy', async () => {
  const saw = { id: 'saw', name: 'Saw', value: '1000', values: { ana: '1200', ben: '1400' } };
  const { brief, sentence } = await advised([van({ values: { ana: '1400', ben: '1200' } }), saw]);
  expect(brief).toBe('Contested values: “Van” and “Saw”');
  expect(sentence).toMatch(/and keep the division envy-free\.$/);
});

it('warns when equal bids leave only a party’s own figure to advise', async () => {
  const { values, notes } = await advised([van({ values: { ana: '1234', ben: '1234' } })]);
  expect(values).toMatchObject([{ to: 123_400, isOwnFigure: true }]);
  expect(notes[0]).toContain('is a party’s own figure');
});

it('says so when the taker could not pay the new value in full', async () => {
  const parties = partiesWith({ maxPayment: '620' }, { maxPayment: '0' });
  const { sentence } = await advised([van({ values: { ana: '1400', ben: '1200' } })], { parties });
  expect(sentence).toContain('would then be $30.00 short of their dues');
});

it('finds a figure strictly inside any interval that has room, and none that is taken', () => {
  const amounts = fc.integer({ min: -1e9, max: 1e9 });
  fc.assert(
    fc.property(amounts, fc.nat(2000), fc.boolean(), (low, width, isUpward) => {
      const high = low + width;
      const near = isUpward ? low - 1 : high + 1;
      const first = roundFigureBetween(low, high, near, []);
      const second = roundFigureBetween(low, high, near, [first]);
      expect([first !== null, second !== null]).toEqual([width > 1, width > 2]);
      if (second === null) return;
      expect(second).not.toBe(first);
      for (const figure of [first, second]) expect(low < figure && figure < high).toBe(true);
    }),
  );
});
