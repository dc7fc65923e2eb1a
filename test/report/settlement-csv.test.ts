import { describe, expect, it } from 'vitest';
import { csvRowsOf } from '../../src-core/items/report/csv-rows.ts';
import { faultyCase, settlement } from '../support/cases.ts';
import { solved } from './support.ts';

function csvOf(explanation) {
  const [header, ...rows] = csvRowsOf(explanation);
  return rows.map((row) => Object.fromEntries(header.map((label, at) => [label, row[at].number ?? row[at]])));
}

describe('the CSV', () => {
  it('has the released columns and rows for a case without the new terms', async () => {
    const rows = csvOf(await solved(faultyCase('below-own')));
    expect(Object.keys(rows[0]).join()).toBe(
      'Row,Party,Name,Paid to,Currency,Agreed value,Lien,Cost,Net,Sale price,Transfer,Entitlement',
    );
    expect(new Set(rows.map(({ Row }) => Row))).toEqual(new Set(['asset', 'cash', 'total', 'payment']));
  });

  it.each([
    [
      'retirement',
      {
        Row: 'instalment',
        Party: 'Ben',
        'Paid to': 'Ana',
        Month: '12',
        Transfer: '59622.22',
        Interest: '10732.00',
      },
    ],
    ['retirement', { Row: 'shared', Name: 'Office mortgage', 'Goes with': 'Office', Net: '-260000.00' }],
    ['retirement', { Row: 'total', Party: 'Ana', Entitlement: '430200.00', Loan: '80000.00' }],
    ['cannot-pay', { Row: 'paid', Name: 'Suppliers', 'Paid off': '15000.00' }],
    ['cannot-pay', { Row: 'claim', Party: 'Cai', 'Paid to': 'Ben', Claim: '4000.00' }],
    ['open-claim', { Row: 'range-stake', Party: 'Cai', Low: '0.00', High: '-37500.00' }],
  ])('of %s has the row %o', async (name, row) => {
    expect(csvOf(await solved(settlement(name)))).toContainEqual(expect.objectContaining(row));
  });
});
