import { expect, it } from 'vitest';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { advisedPaymentsIn } from '../../src-core/items/accounts/advised-payments.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { withAdviceNoted } from '../../src-core/items/edit/advised-limits.ts';
import { changeParty } from '../../src-core/items/edit/parties.ts';
import { withChange } from '../../src-core/items/edit/remedy.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { reportOf } from '../../src-core/kinds.ts';
import { caseFile } from '../support/cases.ts';

const given = caseFile({
  version: 2,
  goal: 'entitled',
  payments: true,
  parties: [
    { id: 'ana', name: 'Ana', maxPayment: '123' },
    { id: 'ben', name: 'Ben', maxPayment: '70' },
  ],
  items: [{ id: 'van', name: 'Van', value: '900', lockedTo: 'ana' }],
});

const advised = (file, change) => withAdviceNoted(file, withChange(file, change));
const raised = (file, amount) => advised(file, { kind: 'raise-limits', payers: [{ party: 'ana', amount }] });

it('remembers what a party gave, through any number of raises, and dates no proposal', () => {
  const twice = raised(raised(given, '100.00'), '227.00');
  expect(twice.parties).toEqual([
    { id: 'ana', name: 'Ana', maxPayment: '450.00', beforeAdvice: { maxPayment: '123' } },
    given.parties[1],
  ]);
  const agreed = changeParty(twice, 'ana', { maxPayment: '450.00' });
  expect(agreed.parties[0]).toEqual({ id: 'ana', name: 'Ana', maxPayment: '450.00' });
  expect(termsDigest(compileCase(agreed))).toBe(termsDigest(compileCase(twice)));
  expect(changeParty(twice, 'ana', { name: 'Anna' }).parties[0].beforeAdvice).toEqual({ maxPayment: '123' });
});

it('remembers that a party gave no limit', () => {
  const change = { kind: 'allow-payments', payers: [{ party: 'ana', amount: '450.00' }] };
  const file = advised(caseFile({ items: given.items }), change);
  expect(file).toMatchObject({ version: 2, parties: Array(2).fill({ beforeAdvice: { maxPayment: null } }) });
  expect(advisedPaymentsIn(compileCase(file), [-45000, 45000])).toEqual([
    { party: 0, limit: 'maxPayment', amount: 45000, given: null },
  ]);
});

it('warns only of a payment beyond what the party gave', () => {
  const firm = compileCase(raised(given, '327.00'));
  expect(advisedPaymentsIn(firm, [-12300, 12300])).toEqual([]);
  expect(advisedPaymentsIn(firm, [-12301, 12301])).toMatchObject([{ amount: 12301, given: 12300 }]);
});

it('tells the party and the mediator in their reports, and nobody else', async () => {
  const file = raised(given, '327.00');
  const result = await solve(compileCase(file), { goal: 'entitled' });
  const textFor = (audience) => JSON.stringify(reportOf(file, result, audience, {}).document());
  expect(textFor({ kind: 'party', id: 'ana' })).toContain('the mediator’s proposal: you gave $123.00');
  expect(textFor(MEDIATOR)).toContain('The mediator proposed the limit at closing, and Ana has yet to agree');
  for (const audience of [JOINT, { kind: 'party', id: 'ben' }])
    expect(textFor(audience)).not.toMatch(/\$123\.00|mediator’s proposal|mediator proposed/);
});
