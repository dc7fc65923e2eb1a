import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { listOptions } from '../../src-core/items/options/list.ts';
import { checkResult, compareOptions, compileCase, divide } from '../../src-main/library.ts';
import { evenhand, useScratchFolder } from '../cli/support.ts';
import { caseFile, faultPath, faultyCase, settlement, smallCases } from '../support/cases.ts';
import { cents } from '../support/literal-firm.ts';
import { dueCase } from './support.ts';

const byId = (options) => Object.fromEntries(options.map((option) => [option.id, option]));
const yardstickOf = (file) => listOptions(compileCase(file), 'entitled', undefined, {}, 'en-US').at(-1);
const cashIn = ({ outcome }) => outcome.lots.map(({ cash }) => cash / 100);

it('sets the least cash beside a large payment that gains little', async () => {
  const file = faultyCase('large-payment');
  const options = await compareOptions(file, { proposal: await divide(file) });
  const { proposal, 'least-cash': least } = byId(options);
  expect(Object.keys(byId(options)).join()).toBe(
    'proposal,entitled,envy-free,equitable,efficient,least-cash,sell-everything',
  );
  expect([proposal.outcome.paid, least.outcome.paid]).toEqual([300_150_00, 50_00]);
  const totalOf = ({ outcome }) => sum(outcome.lots.map(({ own }) => own));
  expect(totalOf(proposal) - totalOf(least)).toBe(100_00);
  for (const { result } of options.slice(0, -1)) expect(checkResult(compileCase(file), result)).toEqual([]);
});

it('says why an option cannot be worked out, and works out the others', async () => {
  const file = caseFile({ items: [{ id: 'van', name: 'Van', values: { ana: '5', ben: '7' } }] });
  const options = byId(await compareOptions(file));
  expect(options.entitled).toMatchObject({ outcome: null, notes: [expect.stringContaining('agreed value')] });
  expect(options['sell-everything']).toMatchObject({
    outcome: null,
    notes: [expect.stringContaining('“Van”')],
  });
  expect(options.efficient.outcome.lots[1]).toMatchObject({ own: 700, agreed: null, overSale: null });
  await expect(compareOptions(file, { goal: 'entitled' })).rejects.toThrow('Van');
  await expect(compareOptions(file, { goal: 'fair' })).rejects.toThrow(RangeError);
});

describe('selling everything', () => {
  it('can be adopted where the terms allow it', () => {
    const yardstick = yardstickOf(settlement('both-want-it'));
    expect([cashIn(yardstick), yardstick.result.sold]).toEqual([[252_500, 252_500], ['clinic']]);
    expect(yardstick.notes).toHaveLength(1);
  });

  it('names each price, lock and holding that it assumes away', () => {
    const yardstick = yardstickOf(settlement('retirement'));
    expect([cashIn(yardstick)[0], yardstick.result]).toEqual([430_200, null]);
    expect(yardstick.notes.join(' ')).toMatch(
      /no sale price for “Car”.*\$1,192,000\.00 in all.*lock on “Car”.*kept together: “Office”.*yardstick only/,
    );
  });

  it('has the others bear what an insolvent party cannot pay', () => {
    expect(cashIn(yardstickOf(settlement('cannot-pay')))).toEqual([44_000, 4_000, 0]);
    expect(cashIn(yardstickOf(settlement('cannot-pay-by-capital')))).toEqual([42_000, 6_000, 0]);
  });

  it('has a solvent party pay in, whatever the terms of payment', () => {
    const debt = { id: 'tax', name: 'Tax', type: 'liability', value: '100' };
    const yardstick = yardstickOf(dueCase({ payments: false, items: [debt] }));
    expect(cashIn(yardstick)).toEqual([-50, -50]);
    expect(yardstick.notes.join(' ')).toContain('pays in at once');
  });

  it('hands out exactly what the items fetch, less debts and liens', () => {
    fc.assert(
      fc.property(smallCases({ settlement: true }), (file) => {
        const fetched = ({ type, value, salePrice, lien }) =>
          (type === 'liability' ? -cents(value) : cents(salePrice ?? value)) - cents(lien);
        const { outcome, result } = yardstickOf(file);
        expect(sum(outcome.lots.map(({ cash }) => cash))).toBe(sum(file.items.map(fetched)));
        if (result) expect(checkResult(compileCase(file), result)).toEqual([]);
      }),
    );
  });
});

describe('the command', () => {
  useScratchFolder();
  const large = faultPath('large-payment.json');

  it('ends the mediator’s report with the options', async () => {
    const { stdout } = await evenhand(
      'divide',
      large,
      '--compare',
      '--audience',
      'mediator',
      '--locale',
      'en-US',
    );
    expect(stdout).toMatch(
      /The options compared.*no sale price for “Shop” and “Store”.*Least cash +\$50\.00/s,
    );
  });

  it.each([[[]], [['--audience', 'ana']], [['--json', '--pdf', 'joint.pdf']]])(
    'puts them in no other report: %j',
    async (flags) => {
      const { status, stdout, stderr } = await evenhand('divide', large, '--compare', ...flags);
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toContain('--audience mediator');
    },
  );

  it('adds them to a result that still passes the check', async () => {
    const { stdout } = await evenhand('divide', large, '--compare', '--json');
    expect(byId(JSON.parse(stdout).options)['least-cash'].outcome.paid).toBe('50.00');
    writeFileSync('result.json', stdout);
    expect((await evenhand('check', large, 'result.json')).status).toBe(0);
  });

  it('divides for the least cash when asked', async () => {
    const result = JSON.parse((await evenhand('divide', large, '--prefer', 'least-cash', '--json')).stdout);
    expect(result.parties.map(({ cash }) => cash)).toEqual(['-50.00', '50.00']);
    expect(result).not.toHaveProperty('options');
    expect((await evenhand('divide', large, '--prefer', 'least-cash', '--method', 'cake')).status).toBe(2);
  });

  it('tells the mediator of advice that a joint report leaves out', async () => {
    const parties = [
      { id: 'ana', name: 'Ana', maxPayment: '1' },
      { id: 'ben', name: 'Ben' },
    ];
    const items = [{ id: 'shop', name: 'Shop', value: '1000', lockedTo: 'ana' }];
    writeFileSync('case.json', JSON.stringify(dueCase({ parties, items })));
    const { stdout, stderr } = await evenhand('divide', 'case.json');
    expect(stdout).not.toContain('Raising');
    expect(stderr).toContain('Add --audience mediator');
  });
});
