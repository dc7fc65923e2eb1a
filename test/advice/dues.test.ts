import { describe, expect, it } from 'vitest';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { applyRemedy } from '../../src-core/items/negotiate/remedy.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { settlement } from '../support/cases.ts';
import { adviceOn, dueCase, partiesWith, shortIn, solved, solvedAfter } from './support.ts';

const shop = { id: 'shop', name: 'Shop', value: '1000', lockedTo: 'ana' };
const instalments = { count: 2, everyMonths: 6, interest: '4' };
const sentencesOn = async (file, audience) =>
  (await adviceOn(file, audience)).remedies.map(({ sentence }) => sentence);

describe('a party who is short of their due', () => {
  it('by a trifle is advised a payment, and no instalments', async () => {
    const file = settlement('no-needless-sale');
    const { remedies } = await solved(file);
    expect(remedies).toMatchObject([
      { change: { kind: 'allow-payments', payers: [{ amount: '50.00' }] }, short: '0.00' },
    ]);
    const after = await solvedAfter(file, remedies[0]);
    expect([shortIn(after), after.sold]).toEqual([0, []]);
  });

  it('is advised instalments, a higher limit, or to let another take the item', async () => {
    expect(
      await sentencesOn(dueCase({ parties: partiesWith({ maxPayment: '100' }), items: [shop] })),
    ).toEqual([
      'Allowing instalments would give everyone their due.',
      'Raising Ana’s payment limit by $400.00 would give everyone their due.',
      'Lifting the lock on “Shop” would give everyone their due.',
    ]);
  });

  it('is advised a higher limit on instalments that are allowed already', async () => {
    const parties = partiesWith({ maxPayment: '100', maxDeferred: '150' });
    const file = dueCase({ parties, instalments, items: [shop] });
    const [{ change }] = (await solved(file)).remedies;
    expect(applyRemedy(file, change)).toEqual({
      ...file,
      parties: partiesWith({ maxPayment: '100', maxDeferred: '400.00' }),
    });
  });

  it('pays nothing at closing under instalments, where nobody was to pay at all', async () => {
    const file = dueCase({ version: 1, goal: undefined, payments: false, items: [shop] });
    const remedy = (await solved(file, 'entitled')).remedies.find(({ change }) => change.instalments);
    const { schedule } = await solvedAfter(file, remedy, 'entitled');
    expect(schedule.map(({ month }) => month)).toEqual([12, 24, 36]);
  });

  it('gets no advice that an insolvent party should pay', async () => {
    expect((await solved(settlement('cannot-pay'))).remedies).toBeUndefined();
  });

  it('is told what an insolvent party would still leave lacking', async () => {
    const parties = [
      ...partiesWith({ maxPayment: '0' }),
      { id: 'cai', name: 'Cai', capital: '-800', insolvent: true },
    ];
    const [sentence] = await sentencesOn(dueCase({ parties, items: [shop] }));
    expect(sentence).toBe(
      'Allowing instalments would cut the parties’ total shortfall from $600.00 to $200.00.',
    );
  });

  it('is advised to lift the lock that causes it', async () => {
    const items = [shop, { ...shop, id: 'yard', name: 'Yard' }];
    expect(await sentencesOn(dueCase({ payments: false, items }))).toContain(
      'Lifting the lock on “Yard” would give everyone their due.',
    );
  });
});

describe('a wanted asset that is sold at a loss', () => {
  const saleable = { id: 'shop', name: 'Shop', value: '1000', salePrice: '800' };

  it('is kept if payments are allowed', async () => {
    const [sentence] = await sentencesOn(dueCase({ payments: false, items: [saleable] }));
    expect(sentence).toMatch(/to pay \$500\.00 out of pocket would keep “Shop” from being sold at a loss\.$/);
  });

  it('for the creditors needs cash at closing, which instalments cannot bring', async () => {
    const debt = { id: 'tax', name: 'Tax', type: 'liability', value: '700', payOff: 'must' };
    const parties = partiesWith({ maxPayment: '100' }, { maxPayment: '100' });
    const file = dueCase({ parties, instalments, items: [saleable, debt] });
    const { sold, remedies } = await solved(file);
    expect(sold).toEqual(['shop']);
    expect(remedies).toMatchObject([
      { change: { kind: 'raise-limits', payers: [{ amount: '500.00' }] }, kept: ['shop'] },
    ]);
  });

  it('is no matter for advice if the sale is fixed and harms nobody’s due', async () => {
    const { remedies } = await solved(dueCase({ items: [{ ...saleable, notFor: ['ana', 'ben'] }] }));
    expect(remedies).toBeUndefined();
  });
});

it('keeps advice that rests on a limit from the parties, even where all figures are agreed', async () => {
  const limited = dueCase({ parties: partiesWith({ maxPayment: '100' }), items: [shop] });
  expect(await sentencesOn(limited, JOINT)).toEqual([]);
  expect(await sentencesOn(limited, { kind: 'party', id: 'ben' })).toEqual([]);
  expect(await sentencesOn(settlement('no-needless-sale'), JOINT)).toHaveLength(1);
});

it('promises no more than is possible when there was no time to prove the trial', async () => {
  const items = [{ ...shop, lockedTo: undefined, values: { ana: '1200', ben: '1100' } }];
  const firm = compileCase(dueCase({ items }));
  const result = await solve(firm);
  const unproven = { ...result, remedies: [{ ...result.remedies[0], proven: false }] };
  expect(explain(firm, unproven, MEDIATOR).advice.remedies[0].sentence).toContain(
    'would make it possible to end all envy',
  );
  expect((await solve(firm, { timeLimit: 0 })).remedies).toMatchObject([{ largest: '0.00' }]);
});

it('bounds the worst lot at agreed values, and only while somebody is short', async () => {
  const boundsOn = async (file) => {
    const claimed = { ...(await solved(file)), proven: false, bound: { worstOff: '500.00' } };
    return explain(compileCase(file), claimed, MEDIATOR, { locale: 'en-US' }).advice.bounds;
  };
  expect(await boundsOn(dueCase({ items: [shop] }))).toEqual([]);
  expect(await boundsOn(dueCase({ items: [shop], payments: false }))).toEqual([
    'At agreed values, and counting up to their due, no division gives whoever is worst off more than $500.00.',
  ]);
});
