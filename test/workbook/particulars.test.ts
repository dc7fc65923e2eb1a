import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { exportReport, renderReport } from '../../src-main/export/report.ts';
import { JOINT, MEDIATOR, party, resultOf } from '../report/support.ts';
import { caseFile } from '../support/cases.ts';
import { accountsOf, amountsOf, cellsOf, rowOf, sheetOf, textsOf } from './support.ts';

const SECRETS = { ana: ['7111', '7222', '7333'], ben: ['8111', '8222', '8333'] };

const file = caseFile({
  version: 2,
  payments: true,
  instalments: { count: 2, everyMonths: 6, interest: '10' },
  dates: { closing: '2027-08-31' },
  parties: [
    { id: 'ana', name: 'Ana', legalName: 'Ana Example', maxPayment: '1000', maxDeferred: '7333' },
    { id: 'ben', name: 'Ben', maxPayment: '8333' },
  ],
  items: [
    {
      id: 'van',
      name: 'Van',
      value: '9000',
      lien: '1000',
      values: { ana: '7111', ben: '8111' },
      costs: { ana: '7222', ben: '8222' },
      creditor: 'Example Finance',
      reference: 'HP-17',
      note: 'For the mediator’s eyes',
    },
    { id: 'tax', name: 'Tax', type: 'liability', value: '500', payOff: 'must', creditor: 'Tax office' },
    { id: 'bank', name: 'Bank', type: 'cash', value: '500' },
  ],
});
const firm = compileCase(file);
const result = resultOf(firm, { ana: [['van'], '-4000'], ben: [[], '4000'] }, { paid: ['tax'] });
const workbook = accountsOf(firm, result);
const shown = (row) => row.map((cell) => cell?.text ?? cell?.day ?? cell?.number ?? cell?.amount ?? null);

test('the schedule has real dates, and interest apart with what it is on', () => {
  const rows = ['At closing', 'Month 6', 'Month 12'].map((when) => shown(rowOf(workbook, 'Payments', when)));
  expect(rows).toEqual([
    ['At closing', '2027-08-31', 1, 'Ana', 2, 'Ben', 100_000, null, 100_000, null],
    ['Month 6', '2028-02-29', 1, 'Ana', 2, 'Ben', 150_000, 15_000, 165_000, 300_000],
    ['Month 12', '2028-08-31', 1, 'Ana', 2, 'Ben', 150_000, 7500, 157_500, 150_000],
  ]);
  expect(amountsOf(workbook, 'Summary', 'Interest on those instalments')).toEqual([22_500]);
});

test('without a date of closing, the schedule has months alone', () => {
  const undated = accountsOf(compileCase({ ...file, dates: undefined }), result);
  expect(cellsOf(undated).filter(({ cell }) => cell.kind === 'date')).toEqual([]);
  expect(rowOf(undated, 'Payments', 'Month 6')).toBeDefined();
});

test('each debt has its creditor, its reference and whoever is to pay it', () => {
  expect(['Tax', 'Lien on Van'].map((name) => shown(rowOf(workbook, 'Creditors', name)))).toEqual([
    ['Tax', 'Tax office', null, 'The firm, from its cash', 50_000, null],
    ['Lien on Van', 'Example Finance', 'HP-17', 'Ana', null, 100_000],
  ]);
});

test('no formula holds a user’s text', () => {
  const formulas = cellsOf(accountsOf(firm, result, MEDIATOR)).flatMap(({ cell }) => cell.formula ?? []);
  expect(formulas.join()).not.toMatch(/Ana|Ben|Van|Tax|Bank|Example/);
});

test.each([
  ['joint', JOINT, []],
  ['Ana’s', party('ana'), SECRETS.ana],
  ['Ben’s', party('ben'), SECRETS.ben],
  ['mediator’s', MEDIATOR, [...SECRETS.ana, ...SECRETS.ben]],
])('the %s file holds only its own secrets, in any part', async (_, audience, allowed) => {
  const { bytes } = await exportReport(file, result, { format: 'xlsx', audience });
  const text = Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join('\n');
  const found = [...SECRETS.ana, ...SECRETS.ben].filter((figure) => new RegExp(`>-?${figure}<`).test(text));
  expect(found).toEqual(allowed);
  expect(text).not.toContain('mediator’s eyes');
  expect(text.includes('Confidential')).toBe(audience !== JOINT);
});

test('a party’s own sheet, and each printed page, says whom it is for', () => {
  const own = accountsOf(firm, result, party('ben'));
  expect(textsOf({ sheets: [sheetOf(own, 'Confidential')] })).toContain('Confidential: for Ben only');
  expect(new Set(own.sheets.map(({ marking }) => marking))).toEqual(new Set(['Confidential: for Ben only']));
});

test('amounts beyond a spreadsheet’s digits are said to be so', () => {
  const vast = compileCase(caseFile({ items: [{ id: 'land', name: 'Land', value: '900000000000.01' }] }));
  const warns = (each) => textsOf(each).some((text) => text.includes('15 digits'));
  expect(warns(accountsOf(vast, resultOf(vast, { ana: [['land']], ben: [[]] })))).toBe(true);
  expect(warns(workbook)).toBe(false);
});

test('a kind of case without accounts is refused', async () => {
  await expect(renderReport({ warnings: [] }, 'xlsx')).rejects.toThrow('no other has accounts');
});
