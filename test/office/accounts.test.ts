import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { toDecimal } from '../../src-core/money/amount.ts';
import { renderXlsx } from '../../src-main/export/xlsx/render.ts';
import { MEDIATOR, resultFor } from '../report/support.ts';
import { caseFile, drawCase, drawDivision, RULES, settlement } from '../support/cases.ts';
import { accountsOf, AWKWARD_TEXTS, cellsOf, rowOf } from '../workbook/support.ts';
import { convert, TO } from './libreoffice.ts';

const thirds = (currency, value) =>
  caseFile({
    version: 2,
    goal: 'entitled',
    currency,
    payments: true,
    parties: ['Ana', 'Ben', 'Cai'].map((name) => ({ id: name.toLowerCase(), name })),
    items: AWKWARD_TEXTS.map((name, at) => ({ id: `i${at}`, name, value, lockedTo: 'ana' })),
  });

const SOLVED = {
  retirement: JSON.parse(readFileSync(new URL('../../examples/retirement.json', import.meta.url), 'utf8')),
  insolvent: settlement('cannot-pay'),
  creditors: settlement('creditors-first'),
  yen: thirds('JPY', '12345678902'),
  dinars: thirds('KWD', '1000.001'),
  points: thirds('XXX', '0.01'),
};
const DRAWN = [1, 2, 3, 4, 5, 6].map((seed) => `drawn${seed}`);

const [results, workbooks] = [{}, {}];
let saved;

/** With every saved result wrong, a right figure can only come from a recalculation. */
function spoiled(workbook) {
  const copy = structuredClone(workbook);
  for (const { cell } of cellsOf(copy)) {
    if (cell.formula) cell[cell.kind] = cell[cell.kind] + 777;
  }
  return copy;
}

const tableOf = (name, sheet) => parse(saved[`${name}-${sheet}.csv`], { relax_column_count: true });
const ungrouped = (text) => text.replaceAll(',', '');
const figuresOf = (name, sheet, label) =>
  tableOf(name, sheet)
    .find(([first]) => first === label)
    .slice(1)
    .filter(Boolean)
    .map(ungrouped);

beforeAll(async () => {
  for (const [name, file] of Object.entries(SOLVED)) {
    const firm = compileCase(file);
    results[name] = await solve(firm, { goal: 'entitled' });
    workbooks[name] = accountsOf(firm, results[name], MEDIATOR);
  }
  DRAWN.forEach((name, seed) => {
    const firm = compileCase(
      drawCase(seed, { maxParties: 10, maxItems: 20, settlement: true, wide: true, rules: RULES }),
    );
    results[name] = resultFor(firm, drawDivision(firm, seed));
    workbooks[name] = accountsOf(firm, results[name], MEDIATOR);
  });
  const changed = structuredClone(workbooks.dinars);
  rowOf(changed, 'Items', '007').find((cell) => cell?.style === 'entered').amount += 3000;

  const files = { 'changed.xlsx': (await renderXlsx(changed)).bytes };
  for (const [name, workbook] of Object.entries(workbooks))
    files[`${name}.xlsx`] = (await renderXlsx(spoiled(workbook))).bytes;
  saved = await convert(files, TO.csvAsShown);
});

describe.each([...Object.keys(SOLVED), ...DRAWN])('recalculated, the accounts of %s', (name) => {
  test('give the result’s dues', () => {
    const dues = figuresOf(name, 'Partners', 'Entitled to (the due)').slice(0, -1);
    expect(dues).toEqual(results[name].parties.map(({ due }) => due));
  });

  test('show every saved figure to the last decimal, and every text as it is', () => {
    const { sheets, digits } = workbooks[name];
    const tables = Object.fromEntries(sheets.map((sheet) => [sheet.name, tableOf(name, sheet.name)]));
    for (const { sheet, row, column, cell } of cellsOf(workbooks[name])) {
      const [text, place] = [tables[sheet][row][column], `${sheet}, row ${row + 1}`];
      if (cell.kind === 'text') expect(text, place).toBe(cell.text);
      if (cell.kind === 'number') expect(Number(ungrouped(text)), place).toBe(cell.number);
      if (cell.kind === 'amount')
        expect(ungrouped(text), place).toBe(cell.amount === null ? '' : toDecimal(cell.amount, digits));
    }
  });
});

test('the schedule shows the result’s payments, by date', () => {
  const rows = tableOf('retirement', 'Payments').filter(([when]) => /^(At closing|Month \d)/.test(when));
  expect(rows.map((row) => [ungrouped(row[6]), ungrouped(row[7]) || undefined])).toEqual(
    results.retirement.schedule.map(({ amount, interest }) => [amount, interest]),
  );
  expect(new Date(`${rows[0][1]} UTC`)).toEqual(new Date(SOLVED.retirement.dates.closing));
});

test('a changed value reaches the dues, and shows as a difference', () => {
  expect(figuresOf('changed', 'Partners', 'Entitled to (the due)').at(-1)).toBe('16003.016');
  expect(figuresOf('changed', 'Partners', 'Balance')).toEqual(['-2.000', '1.000', '1.000', '0.000']);
  expect(figuresOf('changed', 'Summary', 'Balances left on the partners’ accounts')).toEqual(['4.000']);
});
