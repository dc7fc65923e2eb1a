import { expect, test } from 'vitest';
import { entitlementsOf } from '../../src-core/items/accounts/entitlement.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { readCase } from '../../src-main/import/read-case.ts';
import { caseFile } from '../support/cases.ts';

const withShares = (shares) =>
  caseFile({
    parties: shares.map((share, index) => ({ id: `p${index}`, name: `Party ${index}`, share })),
    items: [{ id: 'bank', name: 'Bank', type: 'cash', value: '9000000' }],
  });

test.each([
  [
    ['1/3', '2/3'],
    [3, 6],
  ],
  [
    ['33 1/3', '66 2/3'],
    [3, 6],
  ],
  [
    ['50', '33 1/3', '16 2/3'],
    [4.5, 3, 1.5],
  ],
  [
    ['0.5', '1/3', '1/6'],
    [4.5, 3, 1.5],
  ],
])('shares of %j divide nine million to the cent', (shares, millions) => {
  const dues = entitlementsOf(compileCase(withShares(shares))).map(({ total }) => total);
  expect(dues).toEqual(millions.map((part) => part * 1e8));
});

test.each([
  [['1/0', '1'], 'must be a number above zero'],
  [['0/3', '1'], 'must be a number above zero'],
  [['50', '1/4', '1/4'], 'stands beside percentages'],
  [['1/999999937', '1/999999929', '1'], 'beyond the limit of a billion'],
])('shares of %j are refused', (shares, cause) => {
  expect(() => compileCase(withShares(shares))).toThrow(cause);
});

test.each([
  [['50', '35', undefined], 1],
  [['1/3', undefined, undefined], 2],
  [['0.6', undefined], 1],
  [['2', undefined], 0],
  [[undefined, undefined], 0],
])('of the shares %j, %i look forgotten', async (shares, count) => {
  const { notices } = await readCase(Buffer.from(JSON.stringify(withShares(shares))), 'case.json');
  expect(notices).toEqual(Array(count).fill(expect.stringContaining('the share is blank')));
});
