import { describe, expect, test } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { withVersionNeeded } from '../../src-core/items/case/version.ts';
import { checkOffer } from '../../src-core/items/result/check-offer.ts';
import { checkResult } from '../../src-core/items/result/check.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { parseCaseFile } from '../../src-core/kinds.ts';
import { caseFile } from '../support/cases.ts';

const van = (keys) => ({ id: 'van', name: 'Van', value: '100', ...keys });
const loan = (keys) => ({ id: 'loan', name: 'Loan', type: 'liability', value: '40', ...keys });
const bank = (keys) => ({ id: 'bank', name: 'Bank', type: 'cash', value: '10', ...keys });
const ana = (keys) => ({ id: 'ana', name: 'Ana', ...keys });
const ben = (keys) => ({ id: 'ben', name: 'Ben', ...keys });
const yearly = (keys) => ({ payments: true, instalments: { count: 2, everyMonths: 12, ...keys } });
const fleet = (items) => [{ id: 'fleet', name: 'Fleet', rule: 'overhead', amount: '5', items }];
const read = (keys) => compileCase(parseCaseFile(caseFile({ version: 2, ...keys })));

test.each([
  [{ version: 1, items: [loan({ payOff: 'may' })] }, 'The key "payOff" needs "version": 2'],
  [
    { version: 1, items: [loan({ salePrice: '5' })] },
    /Item "Loan": a debt cannot have a sale price.*"payOff"/,
  ],
  [{ items: [van({ goesWith: 'van' })] }, 'Item "Van": it cannot go with itself'],
  [{ items: [van({ goesWith: 'car' })] }, '"goesWith" names "car", which is no item'],
  [
    { items: [van(), loan({ goesWith: 'van' }), bank({ goesWith: 'loan' })] },
    'Item "Bank": it cannot go with "Loan", which goes with another item',
  ],
  [{ items: [bank(), loan({ goesWith: 'bank' })] }, 'it cannot go with "Bank", which is cash to hand out'],
  [
    { items: [van(), loan({ goesWith: 'van', lockedTo: 'ana' })] },
    'it goes with another item, so it cannot have a lock',
  ],
  [
    { items: [van(), loan({ goesWith: 'van' })], groups: fleet(['loan']) },
    'Group "Fleet": "Loan" goes with another item',
  ],
  [{ items: [van({ sharedBy: [] })] }, 'it is kept together, but by nobody'],
  [
    { items: [van({ sharedBy: ['ana'], salePrice: '5' })] },
    'it is kept together, so it cannot have a sale price',
  ],
  [{ items: [van({ sharedBy: ['ana'] })], groups: fleet(['van']) }, '"Van" is kept together'],
  [{ items: [van({ payOff: 'may' })] }, 'Item "Van": only a debt can be paid off'],
  [
    { items: [loan({ payOff: 'may', value: undefined, values: { ana: '1', ben: '1' } })] },
    'paid off at its agreed value, and it has none',
  ],
  [{ items: [loan({ payOff: 'must', lockedTo: 'ana' })] }, 'it must be paid off, and is also locked'],
  [
    { items: [loan({ payOff: 'must' }), van({ goesWith: 'loan' })] },
    '"Van" goes with it and has no sale price',
  ],
  [
    { items: [bank(), loan({ payOff: 'must' }), van({ salePrice: '5' })] },
    /need \$25\.00 more than can be found at closing.*Allow payments/,
  ],
  [
    {
      ...yearly(),
      parties: [ana({ maxPayment: '15' }), ben({ insolvent: true })],
      items: [loan({ payOff: 'must' })],
    },
    /need \$25\.00 more.*Raise a payment limit/,
  ],
  [
    { parties: [ana({ insolvent: true }), ben()], items: [van({ lien: '1', lockedTo: 'ana' })] },
    'locked to Ana, who is insolvent',
  ],
  [
    { parties: [ana({ insolvent: true }), ben()], items: [loan({ notFor: ['ben'] })] },
    'no party may take this debt over',
  ],
  [{ parties: [ana({ maxDeferred: '-1' })] }, 'Party "Ana": the limit on instalments cannot be negative'],
  [{ parties: [ana({ loan: '1,000' })] }, 'Party "Ana": the loan "1,000"'],
  [{ ...yearly(), payments: false }, 'Instalments need payments'],
  [yearly({ count: 1.5 }), 'The number of instalments must be a whole number from 1 to 360'],
  [yearly({ everyMonths: 0 }), 'The months between instalments'],
  [yearly({ interest: '6%' }), 'The interest "6%" must be a number from 0 to 100'],
  [
    { items: [van({ range: { low: '1', high: '99.99' } })] },
    'Item "Van": the value 100 lies outside its range of 1 to 99.99',
  ],
  [{ items: [van({ range: { low: '200', high: '1' } })] }, 'put the lower figure first'],
  [{ items: [van({ range: { low: '', high: '200' } })] }, 'the low end of the range'],
])('bad input %# names the place and the cause', (keys, message) => {
  expect(() => read(keys)).toThrow(message);
});

test('an item without an agreed value stops the goal entitled, and no other', async () => {
  const firm = read({ goal: 'entitled', items: [van({ value: undefined, values: { ana: '1', ben: '2' } })] });
  await expect(solve(firm)).rejects.toThrow(
    'Item "Van": it has no agreed value, which the goal "entitled" needs',
  );
  const result = await solve(firm, { goal: 'envy-free' });
  expect([result.version, result.parties[0].due, checkResult(firm, result)]).toEqual([2, undefined, []]);
});

describe('the version', () => {
  test.each([
    [1, 'efficient', undefined, [1, 'envy-free']],
    [1, undefined, 'entitled', [2, 'entitled']],
    [2, 'efficient', undefined, [2, 'efficient']],
    [2, undefined, undefined, [2, 'envy-free']],
  ])(
    '%i, with the goal %s in the file and %s asked for, gives %j',
    async (version, stored, goal, expected) => {
      const result = await solve(read({ version, goal: stored, items: [van()] }), { goal });
      expect([result.version, result.goal]).toEqual(expected);
      expect('schedule' in result).toBe(result.version === 2);
    },
  );

  test('rises only once the first release could not read the file', () => {
    const changes = [
      { goal: 'efficient' },
      { goal: 'entitled' },
      { parties: [ana({ loan: '1' })] },
      { scenarios: [{ result: { version: 2 } }] },
    ];
    expect(changes.map((keys) => withVersionNeeded(caseFile(keys)).version)).toEqual([1, 2, 2, 2]);
  });
});

describe('an offer', () => {
  const firm = read({
    ...yearly(),
    parties: [ana({ maxPayment: '0' }), ben()],
    items: [van(), loan({ goesWith: 'van' }), bank({ sharedBy: ['ana'] })],
  });
  const offer = (first, second) =>
    checkOffer(firm, {
      sold: [],
      parties: [
        { id: 'ana', items: first, cash: '0' },
        { id: 'ben', items: second, cash: '0' },
      ],
    });

  test('may name the leader alone', () => {
    expect(offer(['van'], []).parties[0].items).toEqual(['van', 'loan']);
  });

  test('cannot part a follower from it, or place what is shared', () => {
    expect(() => offer(['van'], ['loan'])).toThrow('"Loan" must go with "Van"');
    expect(() => offer(['van', 'bank'], [])).toThrow('"Bank" is kept together');
  });
});

describe('with a payer who has nothing at closing and creditors to pay', async () => {
  const firm = read({
    ...yearly({ interest: '10' }),
    goal: 'entitled',
    parties: [ana({ maxPayment: '0' }), ben()],
    items: [loan({ payOff: 'must' })],
  });
  const result = await solve(firm);

  test('the other advances the whole debt, and is repaid with interest', () => {
    expect(result.schedule).toEqual([
      { from: 'ben', to: null, month: 0, amount: '40.00' },
      { from: 'ana', to: 'ben', month: 12, amount: '10.00', interest: '2.00' },
      { from: 'ana', to: 'ben', month: 24, amount: '10.00', interest: '1.00' },
    ]);
    expect(checkResult(firm, result)).toEqual([]);
  });

  test.each([
    [(said) => (said.parties[0].due = '-19.99'), "Ana's due is -20.00"],
    [(said) => delete said.parties[1].agreed, "Ben's lot at agreed values is -20.00"],
    [(said) => delete said.schedule, '"schedule" is missing'],
    [(said) => said.schedule.pop(), 'The schedule gives Ana -10.00 in all'],
    [(said) => (said.schedule[1].interest = '2.01'), 'from Ana to Ben do not follow'],
    [(said) => (said.schedule[2].month = 36), 'from Ana to Ben do not follow'],
    [(said) => (said.schedule[1].month = 0), 'The schedule gives Ana -10.00 at closing'],
    [(said) => (said.schedule[0].month = 12), 'the firm’s cash pay or receive after closing'],
    [(said) => (said.schedule[0].to = 'cy'), 'Entry 1 of "schedule"'],
    [(said) => Object.assign(said, { sold: said.paid, paid: [] }), '"Loan" is a debt'],
    [(said) => (said.version = 1), 'needs "version": 2'],
  ])('check finds false claim %#', (tamper, message) => {
    const said = structuredClone(result);
    tamper(said);
    expect(checkResult(firm, said)).toContainEqual(expect.stringContaining(message));
  });
});
