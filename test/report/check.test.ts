import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { checkResult, parseResult } from '../../src-core/items/result/check.ts';
import { caseFile } from '../support/cases.ts';
import { dividedCases, resultOf } from './support.ts';

describe('checking a result', () => {
  const firm = compileCase(
    caseFile({
      items: [
        { id: 'van', name: 'Van', value: '1000', values: { ben: '1100' } },
        { id: 'saw', name: 'Saw', value: '500', salePrice: '0' },
        { id: 'mop', name: 'Mop', value: '10' },
      ],
    }),
  );
  const lots = { ana: [['van', 'mop']], ben: [['saw']] };
  const faultsAfter = (change) => {
    const result = resultOf(firm, lots);
    change(result, result.envy.pairs[0]);
    return checkResult(firm, result).join('\n');
  };

  it('refutes a proof under entitled whose cash does not follow the dues', () => {
    const firm = compileCase(
      caseFile({ version: 2, payments: true, items: [{ id: 'van', name: 'Van', value: '1000' }] }),
    );
    const faults = (cash, proven) =>
      checkResult(
        firm,
        resultOf(firm, { ana: [['van'], `-${cash}`], ben: [[], cash] }, { goal: 'entitled', proven }),
      );
    expect(faults('400', true)[1]).toBe(
      'The goal "entitled" gives Ben 500.00 in cash, not 400.00, so the result is not "proven".',
    );
    expect([faults('400', false), faults('500.01', true)]).toEqual([[], []]);
  });

  it('accepts every certified result', () => {
    fc.assert(
      fc.property(
        dividedCases,
        ({ firm, result }) => void expect(checkResult(firm, parseResult(result))).toEqual([]),
      ),
    );
  });

  it('accepts another shortest edit, another order and another spelling of an amount', () => {
    const faults = faultsAfter((result, pair) => {
      Object.assign(pair, { amount: '610', edits: [{ bundle: 'ben', action: 'add', item: 'van' }] });
      result.parties.reverse();
    });
    expect(faults).toBe('');
  });

  const edit = (bundle, action, item) => ({ bundle, action, item });
  it.each([
    ["Ana's lot is 1010.00, but the result says 1010.01", (result) => (result.parties[0].value = '1010.01')],
    ['"Saw" is placed 2 times', (result) => result.sold.push('saw')],
    ['"Mop" is not placed', (result) => result.parties[0].items.pop()],
    ['cash adds up to', (result) => (result.parties[0].cash = '1')],
    ['"envy.edits" is 1, but the result says 0', (result) => (result.envy.edits = 0)],
    ['"equity.oneRemoval" is true', (result) => (result.equity.oneRemoval = false)],
    ['largest inequity is 510.00', (result) => (result.equity.largest = '610.00')],
    ["Ben's envy towards Ana is missing", (result) => result.envy.pairs.pop()],
    ['lists a pair twice', (result, pair) => result.envy.pairs.push(pair)],
    [
      'where there is no envy',
      (result, pair) => result.envy.pairs.push({ ...pair, party: 'ana', other: 'ben' }),
    ],
    ["Ben's envy towards Ana is 610.00", (_, pair) => (pair.amount = '600')],
    ['is 1, but the result says more than 3', (_, pair) => (pair.edits = null)],
    ['is 1, but the result says 2', (_, pair) => pair.edits.push(edit('ana', 'remove', 'mop'))],
    ['do not end', (_, pair) => (pair.edits = [edit('ana', 'remove', 'mop')])],
    ['do not end', (_, pair) => (pair.edits = [edit('ana', 'add', 'van')])],
    ['beats "bound.total"', (result) => (result.bound = { total: '1509.99' })],
    ['some party better off and none worse', (result) => (result.betterForAll = resultOf(firm, lots))],
  ])('finds: %s', (fault, change) => {
    expect(faultsAfter(change)).toContain(fault);
  });

  it('checks the claims of the division that is better for all', () => {
    const betterForAll = resultOf(firm, lots);
    const result = resultOf(firm, { ana: [['van', 'mop']], ben: [[]] }, { sold: ['saw'], betterForAll });
    expect(checkResult(firm, result)).toEqual([]);
    betterForAll.envy.largest = '0';
    expect(checkResult(firm, result)).toEqual([
      'In "betterForAll": The largest envy is 610.00, but the result says 0.',
    ]);
  });
});
