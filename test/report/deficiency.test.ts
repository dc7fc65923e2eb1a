// A solvent party who cannot find their part of an insolvent's shortfall.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { limitsShownBy } from '../../src-core/items/accounts/limits-shown.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { changesSince } from '../../src-core/items/explain/changes.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { divisionOf } from '../../src-core/items/result/read.ts';
import { reportOf } from '../../src-core/kinds.ts';
import { agreementOn, provisionsIn, resultOn } from '../agreement/support.ts';
import { caseFile } from '../support/cases.ts';
import { ENGLISH, JOINT } from './support.ts';

/** Cy cannot pay $39,000. By capital, Ada bears three quarters of it and Bo the rest. */
const printers = (bosLimit) =>
  caseFile({
    version: 2,
    goal: 'entitled',
    payments: true,
    deficiency: 'capital',
    parties: [
      { id: 'ada', name: 'Ada', share: '50', capital: '12000', loan: '20000' },
      { id: 'bo', name: 'Bo', share: '30', capital: '4000', maxPayment: bosLimit },
      { id: 'cy', name: 'Cy', share: '20', capital: '-30000', insolvent: true, maxPayment: '2500' },
    ],
    items: [
      { id: 'bank', name: 'Bank', type: 'cash', value: '140500' },
      { id: 'debts', name: 'Creditors', type: 'liability', value: '192000', payOff: 'must' },
    ],
  });

it('owes that part to the others, and keeps their own claim on the insolvent', async () => {
  const file = printers('6000');
  const result = await resultOn(file);
  const provisions = provisionsIn(agreementOn(file, result));
  expect(provisions['unpaid/sums'].points).toEqual([
    'Cy owes Ada $29,250.00.',
    'Cy owes Bo $9,750.00.',
    'Bo owes Ada $17,000.00.',
  ]);
  expect(provisions['unpaid/by-capital'].text).toContain('what Cy cannot pay among the other Partners');
  expect(provisions['unpaid/further-sums'].text).toMatch(/no more at Closing.*in the ratio of their capital/);
  expect(changesSince(compileCase(file), result, result, JOINT).gains.at(-1)).toContain(
    'leave out any claim between the parties',
  );
  const told = JSON.stringify(reportOf(file, result, { kind: 'party', id: 'bo' }, ENGLISH).document());
  expect(told).toContain('You still owe $17,000.00, and are owed $9,750.00.');
  expect(told).toContain('cannot pay $39,000.00 that they owe. $9,750.00 of it falls on you');
});

it('can follow the claim on them in the joint report, and each is told what a sale’s price would cost them', async () => {
  const press = { id: 'press', name: 'Press', value: '140500', notFor: ['ada', 'bo', 'cy'] };
  const sellingFor = (salePrice) => {
    const file = printers('6000');
    return { ...file, items: [{ ...press, salePrice }, file.items[1]] };
  };
  const file = sellingFor('140500');
  const result = await resultOn(file);
  const toldTo = (audience) => JSON.stringify(reportOf(file, result, audience, ENGLISH).document());
  expect(toldTo(JOINT)).toContain(
    'Bo is to bear $9,750.00 of it, and holds $7,250.00 beyond their due, so owes $17,000.00',
  );
  expect(toldTo({ kind: 'party', id: 'bo' })).toContain('35% of the difference is yours');
  expect(toldTo({ kind: 'party', id: 'ada' })).toMatch(
    /65% of the difference is yours.*you must find all of any shortfall/,
  );

  const cheaper = sellingFor('130500');
  const after = explain(compileCase(cheaper), await resultOn(cheaper), JOINT);
  expect(after.claims.find(({ from }) => from === 'bo').amount).toBe(17_000_00 + 3_500_00);
  expect(after.lots[0].cash).toBe(Number(result.parties[0].cash) * 100 - 10_000_00);
});

it('pays no more at closing on instalments either, and the other is told what she pays first', async () => {
  const press = {
    id: 'press',
    name: 'Press',
    value: '140500',
    salePrice: '140500',
    notFor: ['ada', 'bo', 'cy'],
  };
  const base = printers('6000');
  const file = { ...base, instalments: { count: 2, everyMonths: 12 }, items: [press, base.items[1]] };
  const result = await resultOn(file);
  const toldTo = (id) => JSON.stringify(reportOf(file, result, { kind: 'party', id }, ENGLISH).document());
  expect(provisionsIn(agreementOn(file, result))['payments/further-sums'].text).toContain(
    'no more at Closing',
  );
  expect(toldTo('ada')).toContain('You pay $43,000.00 at closing, and get $17,000.00 in instalments');
  expect(toldTo('ada')).toContain('you may have to advance their part');
  expect(toldTo('bo')).toContain('added to your instalments');
});

it('bears the same in the end, whatever their limit, and is warned that the claim shows it', async () => {
  const property = fc.asyncProperty(fc.oneof(fc.constant(0), fc.nat(30000)), async (limit) => {
    const firm = compileCase(printers(String(limit)));
    const result = await resultOn(firm.file);
    const { claims, lots } = explain(firm, result, JOINT);
    const claim = (from, to) => claims.find((each) => each.from === from && each.to === to)?.amount ?? 0;
    expect([claim('cy', 'ada'), claim('cy', 'bo')]).toEqual([29_250_00, 9_750_00]);
    expect(claim('bo', 'ada') - lots[1].cash).toBe(23_000_00);
    const shown = limitsShownBy(firm, divisionOf(firm, result), 'entitled').map(({ party }) => party);
    expect(shown.includes(1)).toBe(limit <= 23000);
  });
  await fc.assert(property, { numRuns: 25 });
});
