// What a party is told of a value or a price that may yet change, against dividing again with it changed.
import { describe, expect, it } from 'vitest';
import { allSold, firmWith, reportFor, retiring } from './firms.ts';
import { JOINT, party, solved } from './support.ts';

const pageFor = async (file, id) => (await reportFor(file, party(id))).firstPage;

async function changesBetween(before, after) {
  const [was, now] = [await solved(before), await solved(after)];
  return now.lots.map((lot, at) => ({
    due: lot.entitlement.total - was.lots[at].entitlement.total,
    lot: lot.total - was.lots[at].total,
    payment: lot.cash - was.lots[at].cash,
  }));
}

describe('a value that is not settled', () => {
  const range = { low: '40000', high: '80000' };
  const withVan = (lockedTo) =>
    allSold({
      items: [
        ...allSold().items,
        { id: 'van', name: 'Van', value: '9000', lockedTo, range: { low: '1000', high: '13000' } },
      ],
    });

  it('gives what a partner ends with, and then the payment', async () => {
    const page = await pageFor(retiring(), 'david');
    expect(page).toContain(
      'At $90,000.00 you end $21,000.00 worse off: your part of the debt rises by $35,000.00, and you receive $14,000.00. ' +
        'At $0.00 you end $10,500.00 better off: your part of the debt falls by $17,500.00, and you pay $7,000.00.',
    );
    expect(await pageFor(retiring(), 'helen')).toContain('you end $24,000.00 worse off: you pay that sum.');
    expect((await reportFor(retiring(), JOINT)).whole).toMatch(
      /change in the due.*David +\+\$10,500.00 +-\$21,000.00/s,
    );
  });

  it('sends an asset to a valuer, and counts a debt at what is paid', async () => {
    const items = [{ id: 'van', name: 'Van', value: '60000', range, lockedTo: 'ben' }];
    expect(await pageFor(firmWith({ items }), 'ben')).toMatch(
      /\$10,000.00 worse off: what you hold falls by \$20,000.00, and you receive \$10,000.00\..*a valuer fixes it/,
    );
    const { whole } = await reportFor(retiring(), party('david'));
    expect(whole).toContain('What is finally paid counts, even outside its range.');
    expect(whole).not.toContain('valuer');
  });

  it('adds up the dues where there are several', async () => {
    const file = retiring({ id: 'van', name: 'Van', value: '60000', range, lockedTo: 'sara' });
    expect(await pageFor(file, 'david')).toContain(
      'may fall by up to $28,000.00, or rise by up to $17,500.00',
    );
  });

  it('counts what an insolvent partner would leave unpaid', async () => {
    const file = allSold({ tax: { range } });
    expect(await pageFor(file, 'brian')).toContain(
      'At $80,000.00 your due falls by $7,000.00, but if Colin can pay no more you end $8,250.00 worse off',
    );
    expect(await pageFor(file, 'colin')).toContain(
      'falls by $5,000.00, and what you still owe rises by $5,000.00',
    );
  });

  it.each([
    ['a debt that two keep', retiring()],
    ['a debt that is paid off', allSold({ tax: { range } })],
    ['the same, by shares', allSold({ tax: { range }, deficiency: 'shares' })],
    [
      'a debt so low that the insolvent partner is paid',
      allSold({ press: { salePrice: '150000' }, tax: { range } }),
    ],
    ['an asset of a solvent partner', withVan('brian')],
    ['an asset of the insolvent partner', withVan('colin')],
  ])('agrees with dividing again: %s', async (_, file) => {
    const [{ id, parties }] = (await solved(file)).disputes;
    for (const end of ['low', 'high']) {
      const items = file.items.map((item) => (item.id === id ? { ...item, value: item.range[end] } : item));
      expect(parties.map(({ swing }) => swing[end])).toMatchObject(
        await changesBetween(file, { ...file, items }),
      );
    }
  });
});

describe('a sale price', () => {
  it.each([
    ['capital', ['58.75%', '41.25%']],
    ['shares', ['about 53.33%', 'about 46.67%']],
  ])('falls on the solvent partners as dividing again by %s shows', async (deficiency, parts) => {
    const file = allSold({ deficiency });
    for (const change of [-10_000, 10_000]) {
      const changes = await changesBetween(
        file,
        allSold({ deficiency, press: { salePrice: String(28_000 + change) } }),
      );
      for (const [at, id] of ['asha', 'brian'].entries()) {
        expect(parts[at]).toContain(`${(changes[at].lot / change).toFixed(2)}%`);
        expect(await pageFor(file, id)).toContain(`expected, ${parts[at]} of the difference is yours`);
      }
      expect(changes[2]).toMatchObject({ lot: 0, due: 25 * change });
    }
    expect(await pageFor(file, 'colin')).toContain('what you owe falls or rises by 25/100 of the difference');
  });

  it('may fall further on the others if an insolvent partner owes nothing yet', async () => {
    expect(await pageFor(allSold({ press: { salePrice: '200000' } }), 'brian')).toContain(
      '35/100 of the difference is yours. You may also bear part of what Colin cannot pay.',
    );
  });
});
