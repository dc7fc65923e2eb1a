import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src-core/basics/random.ts';
import { compileCase, tryCompile } from '../../src-core/items/case/compile.ts';
import { mayHold, SOLD } from '../../src-core/items/case/division.ts';
import { faultsUnder } from '../../src-core/items/case/goal-faults.ts';
import { OCCASIONS } from '../../src-core/items/case/schema.ts';
import {
  changeFigures,
  changeItems,
  changeParty,
  changePayments,
  costBearerOf,
  costChanges,
  farGap,
  fateOf,
  removeItems,
  removeParty,
  startedFor,
  suits,
  withCostBearer,
  withCurrency,
  withDefaults,
  withFate,
  withLeaver,
  withNewParty,
  withRangeEnd,
  withSheet,
} from '../../src-core/items/edit/index.ts';
import { parseCaseFile } from '../../src-core/kinds.ts';
import { caseFile, RULES, smallCases } from '../support/cases.ts';

const van = { id: 'van', name: 'Van', value: '100' };
const saw = { id: 'saw', name: 'Saw', value: '40' };
const loan = { id: 'loan', name: 'Loan', type: 'liability', value: '30' };
const bank = { id: 'bank', name: 'Bank', type: 'cash', value: '50' };
const three = ['Ana', 'Ben', 'Cy'].map((name) => ({ id: name.toLowerCase(), name }));

const firmOf = (...items) => caseFile({ version: 2, payments: true, items });
const kindsIn = (file) => file.items.map((item) => fateOf(item, file.parties).kind);
const named = (file) => ({ ...file, parties: file.parties.map((party) => ({ ...party, name: party.id })) });
/** An edit as the set-up screens make it. */
const edited = (file, change) => withDefaults(file, change(file));
const set = (id, changes) => (file) => changeItems(file, [{ id, changes }]);

/** Without limits or insolvency, so that no edit can leave a debt that nobody can bear. */
const settlements = smallCases({ settlement: true, rules: RULES, maxParties: 4 })
  .map((file) => ({
    ...file,
    payments: true,
    parties: file.parties.map(({ id, name, share }) => ({ id, name, share })),
  }))
  .filter(({ items }) => items.length > 1);

function drawFate(random, { parties, items }) {
  const party = parties[random.below(parties.length)].id;
  const fates = [
    ...['any', 'sold', 'paid', 'may-be-paid'].map((kind) => ({ kind })),
    { kind: 'party', party },
    { kind: 'not-for', parties: [party] },
    { kind: 'shared', parties: [party] },
    { kind: 'follows', item: items[random.below(items.length)].id },
  ];
  return fates[random.below(fates.length)];
}

describe('a fate', () => {
  test('replaces any other, and leaves no terms that contradict each other', () => {
    // The agreed value stands in for a sale price, and may be too low for one.
    const ofPrices = ['item.saleBelowLien', 'amount.negative'];
    fc.assert(
      fc.property(settlements, fc.nat(), (drawn, seed) => {
        const random = new Random(seed);
        let file = drawn;
        for (let step = 0; step < 4; step++) {
          const fate = drawFate(random, file);
          const ids = file.items.filter(() => random.next() < 0.4).map(({ id }) => id);
          file = withFate(file, ids, fate);
          expect(tryCompile(file).faults.filter(({ code }) => !ofPrices.includes(code))).toEqual([]);
          if (fate.kind === 'follows' || fate.kind === 'may-be-paid') continue;
          for (const item of file.items.filter((each) => ids.includes(each.id) && suits(each, fate.kind)))
            expect(fateOf(item, file.parties)).toEqual(fate);
        }
      }),
    );
  });

  test('passes over the rows that cannot have it', () => {
    const file = firmOf(van, loan, bank);
    const all = ['van', 'loan', 'bank'];
    expect(kindsIn(withFate(file, all, { kind: 'sold' }))).toEqual(['sold', 'any', 'any']);
    expect(kindsIn(withFate(file, all, { kind: 'paid' }))).toEqual(['any', 'paid', 'any']);
    expect(kindsIn(withFate(file, all, { kind: 'follows', item: 'van' }))).toEqual([
      'any',
      'follows',
      'follows',
    ]);
    expect(withFate(file, all, { kind: 'follows', item: 'bank' })).toBe(file);
  });

  test('of being sold keeps a price, or else starts from the agreed value, for followers too', () => {
    const file = firmOf(
      { ...van, salePrice: '90' },
      { ...saw, goesWith: 'van' },
      { ...loan, goesWith: 'van' },
    );
    const [item] = compileCase(withFate(file, ['van'], { kind: 'sold' })).items;
    expect([0, 1, SOLD].map((holder) => mayHold(item, holder))).toEqual([false, false, true]);
    expect(item.proceeds).toBe(9000 + 4000 - 3000);
  });

  test('that is lifted brings back the exclusion and the leave to pay', () => {
    const file = firmOf({ ...loan, payOff: 'may', notFor: ['ben'] });
    for (const fate of [{ kind: 'paid' }, { kind: 'party', party: 'ana' }])
      expect(withFate(withFate(file, ['loan'], fate), ['loan'], { kind: 'may-be-paid' })).toEqual(file);
  });

  test('of following takes the item’s own followers along, and takes it out of its groups', () => {
    const groups = [{ id: 'kit', name: 'Kit', rule: 'cap', items: ['van', 'saw'], amount: '5' }];
    const file = { ...firmOf(van, saw, { ...loan, goesWith: 'saw' }), groups };
    const after = withFate(file, ['saw'], { kind: 'follows', item: 'van' });
    expect(after.items.map(({ goesWith }) => goesWith)).toEqual([undefined, 'van', 'van']);
    expect(after.groups[0].items).toEqual(['van']);
  });

  test('mends a debt to which the first release allowed a sale price', () => {
    const file = caseFile({ items: [{ ...loan, salePrice: '30' }] });
    expect(() => compileCase(file)).toThrow('a debt cannot have a sale price');
    expect(compileCase(withFate(file, ['loan'], { kind: 'may-be-paid' })).items[0].proceeds).toBe(-3000);
  });
});

describe('the terms stay coherent', () => {
  test('when an item goes, or becomes an asset, a debt or cash', () => {
    fc.assert(
      fc.property(settlements, fc.nat(), (file, pick) => {
        const { id, value } = file.items[pick % file.items.length];
        const removed = removeItems(file, [id]);
        expect(JSON.stringify(removed)).not.toContain(`"${id}"`);
        compileCase(removed);
        fc.pre(Number(value) >= 0);
        // A group may refuse a burden, and a leader may need a price for its follower. Both faults say so.
        const named = ['group.holdsBurden', 'item.heldBack'];
        for (const type of ['asset', 'liability', 'cash']) {
          const { faults } = tryCompile(changeItems(file, [{ id, changes: { type } }]));
          expect(faults.filter(({ code }) => !named.includes(code))).toEqual([]);
        }
      }),
    );
  });

  test('when a party goes', () => {
    const items = [
      { ...van, sharedBy: ['ben', 'cy'] },
      { ...bank, sharedBy: ['cy'] },
    ];
    const after = removeParty({ ...firmOf(...items), parties: three }, 'cy');
    expect(after.items).toEqual([{ ...van, sharedBy: ['ben'] }, bank]);
  });

  test.each([
    ['by hand', withNewParty],
    ['by a sheet', (file) => withSheet(file, caseFile({ parties: three }))],
  ])('when a party joins %s: a sale stays fixed, and a taker’s cost stays the taker’s', (_, join) => {
    const file = firmOf(
      { ...van, salePrice: '90', notFor: ['ana', 'ben'] },
      { ...saw, costs: { ana: '5', ben: '5' }, notFor: ['ana'] },
      { ...loan, costs: { ana: '5' } },
    );
    const after = named(join(file));
    expect(kindsIn(after)).toEqual(['sold', 'not-for', 'any']);
    expect([...compileCase(after).parties[2].costs]).toEqual([0, 500, 0]);
  });

  test('when the currency loses its decimals', () => {
    const file = firmOf({ ...van, range: { low: '80.00', high: '120.00' } });
    const owed = changeParty(file, 'ana', { loan: '10.00', maxDeferred: '5.00' });
    expect(compileCase(withCurrency(owed, 'JPY')).disputes).toMatchObject([{ low: 80, high: 120 }]);
  });

  test('a file of the first release is raised only by a term that needs it', () => {
    const file = caseFile({ items: [van, loan] });
    expect(withFate(file, ['van'], { kind: 'sold' }).version).toBe(1);
    expect(changePayments(file, { payments: true }).version).toBe(1);
    expect(withFate(file, ['loan'], { kind: 'paid' }).version).toBe(2);
    expect(changeParty(file, 'ana', { insolvent: true }).version).toBe(2);
    expect(changePayments(file, { deficiency: 'capital' }).version).toBe(2);
  });

  test('a range keeps one end while the other is typed, and goes with both', () => {
    const half = withRangeEnd(firmOf(van), 'van', 'low', '80');
    expect(tryCompile(half).faults.map(({ path }) => path.join())).toEqual(['items,0,range,high']);
    expect(compileCase(withRangeEnd(half, 'van', 'high', '120')).disputes).toHaveLength(1);
    expect(withRangeEnd(half, 'van', 'low', undefined).items).toEqual([van]);
  });
});

describe('a cost of taking', () => {
  const file = firmOf({ ...van, cost: '10' });
  const onTaker = withCostBearer(file, ['van'], 'taker');

  test('leaves the agreed figures when it falls on the taker, and can come back', () => {
    const { agreed, parties } = compileCase(onTaker);
    expect([agreed, ...parties].map(({ costs }) => costs[0])).toEqual([0, 1000, 1000]);
    expect(costBearerOf(onTaker.items[0], file.parties)).toBe('taker');
    expect(withCostBearer(onTaker, ['van'], 'all')).toEqual(file);
  });

  test('keeps its bearer when it is retyped, and never replaces a party’s own cost', () => {
    expect(costChanges(onTaker.items[0], file.parties, '12')).toEqual({ costs: { ana: '12', ben: '12' } });
    const own = changeFigures(file, 'ben', [{ id: 'van', changes: { costs: '7' } }]);
    const [item] = withCostBearer(own, ['van'], 'taker').items;
    expect(item.costs).toEqual({ ana: '10', ben: '7' });
    expect(costChanges(item, file.parties, '12')).toEqual({ cost: '12' });
  });
});

describe('the defaults', () => {
  const started = (occasion, ...items) => startedFor(caseFile({ parties: three, items }), occasion);

  test('pay all the debts off while the cash covers them, and none for certain once it does not', () => {
    let file = started('separation', van, loan, bank);
    expect(file).toMatchObject({ version: 2, goal: 'entitled', payments: true });
    expect(kindsIn(file)).toEqual(['any', 'paid', 'any']);
    file = edited(file, set(undefined, { name: 'Tax', type: 'liability', value: '20.01' }));
    expect(kindsIn(file)).toEqual(['any', 'may-be-paid', 'any', 'may-be-paid']);
    file = edited(file, set('bank', { value: '50.01' }));
    expect(kindsIn(file)).toEqual(['any', 'paid', 'any', 'paid']);
  });

  test('leave a chosen fate alone, even one that was the default when it was chosen', () => {
    const file = edited(started('separation', loan, bank), (each) =>
      withFate(each, ['loan'], { kind: 'paid' }),
    );
    expect(kindsIn(edited(file, set('bank', { value: '0' })))[0]).toBe('paid');
  });

  test('leave alone a fate that was written into the file by other means', () => {
    const file = { ...started('separation', loan, bank), items: [{ ...loan, lockedTo: 'ana' }, bank] };
    expect(edited(file, set('bank', { value: '60' })).items[0]).toEqual(file.items[0]);
  });

  test('sell each asset at its value until a price is given, and have the parties pay in for the debts', () => {
    let file = started('liquidation', van, { ...saw, lien: '45' }, loan);
    expect(kindsIn(file)).toEqual(['sold', 'any', 'paid']);
    file = edited(file, set('van', { value: '110' }));
    expect(file.items[0].salePrice).toBe('110');
    expect(
      edited(file, (each) => withFate(each, ['van'], { kind: 'any' })).items[0].salePrice,
    ).toBeUndefined();
    file = edited(edited(file, set('van', { salePrice: '29' })), set('van', { value: '120' }));
    expect([file.items[0].salePrice, ...kindsIn(file)]).toEqual(['29', 'sold', 'any', 'paid']);
    expect(kindsIn(edited(file, (each) => ({ ...each, payments: false })))[2]).toBe('may-be-paid');
  });

  test('say so when all is sold and the parties cannot find what the creditors lack', () => {
    const file = started('liquidation', { ...van, value: '10' }, loan);
    const parties = file.parties.map((party) => ({ ...party, maxPayment: '0' }));
    expect(() => compileCase({ ...file, parties })).toThrow(
      /need \$20\.00 more.*let a party take a debt over/,
    );
  });

  test('give everything to those who stay, whoever they turn out to be', () => {
    let file = started('retirement', van, loan, bank, saw);
    file = edited(file, (each) => withFate(each, ['saw'], { kind: 'shared', parties: ['ana', 'ben'] }));
    file = edited(file, (each) => withFate(each, ['loan'], { kind: 'follows', item: 'van' }));
    const holders = () => file.items.map(({ sharedBy }) => sharedBy?.join());
    expect(holders()).toEqual(['ben,cy', undefined, 'ben,cy', 'ana,ben']);
    file = edited(file, (each) => withLeaver(each, 'cy'));
    expect(holders()).toEqual(['ana,ben', undefined, 'ana,ben', 'ana,ben']);
    expect(JSON.stringify(edited(file, (each) => removeParty(each, 'cy')))).not.toContain('"cy"');
  });

  test('reach the rows of a sheet that is added', () => {
    const file = edited(started('separation', bank), (each) => withSheet(each, caseFile({ items: [loan] })));
    expect(kindsIn(file)).toEqual(['any', 'paid']);
  });

  test('choose least envy for a case without agreed values, until there is a proposal', () => {
    const unvalued = { id: 'van', name: 'Van', values: { ana: '1', ben: '2', cy: '3' } };
    const file = started('separation', unvalued);
    expect(file.goal).toBe('envy-free');
    expect(edited(file, set('van', { value: '2' })).goal).toBe('entitled');
    for (const keys of [{ proposal: {} }, { goal: 'efficient' }])
      expect(edited({ ...file, ...keys }, set('van', { value: '2' })).goal).toBe(keys.goal ?? 'envy-free');
  });

  test.each(OCCASIONS)(
    'of a %s cause no fault, in whatever order a list is typed and changed',
    (occasion) => {
      fc.assert(
        fc.property(smallCases({ terms: true, maxParties: 4 }), fc.nat(), (drawn, seed) => {
          const random = new Random(seed);
          // Nobody can pay anything in, so a debt that is wrongly fixed to be paid is a fault.
          // When all is sold the parties are meant to pay in, so there they may.
          const maxPayment = occasion === 'liquidation' ? undefined : '0';
          const parties = drawn.parties.map((party) => ({
            ...party,
            maxPayment,
            insolvent: maxPayment && party.insolvent,
          }));
          let file = startedFor({ ...drawn, parties, items: [] }, occasion);
          const edit = (change) => {
            file = edited(file, change);
            expect(faultsUnder(compileCase(file), file.goal)).toEqual([]);
          };
          for (const { name, type, value, lien } of drawn.items.toSorted(() => random.next() - 0.5)) {
            edit(set(undefined, { name, type, value, lien }));
          }
          for (const { id } of file.items) {
            const changes = [{ value: `${random.below(50)}` }, { type: 'liability' }, { type: 'asset' }];
            edit(set(id, changes[random.below(3)]));
          }
          edit((each) => named(withNewParty(each)));
          edit((each) => removeParty(each, 'p0'));
          for (const { id } of file.items) edit((each) => removeItems(each, [id]));
          parseCaseFile(file);
        }),
      );
    },
  );
});

test('a figure is far from a quarter away', () => {
  const gaps = ['124.99', '125', '75', 'lots', undefined].map((figure) => farGap('100', figure, 'USD'));
  expect(gaps).toEqual([undefined, 2500, -2500, undefined, undefined]);
});
