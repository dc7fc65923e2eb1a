import { execFileSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { takeFigures } from '../../src-core/sheet/figures/take.ts';
import { readInput } from '../../src-main/import/read-input.ts';
import { AT_CLOSING, DECLARED, filledXlsx, FIRM, LATER } from '../support/figures.ts';
import { convert, TO } from './libreoffice.ts';

const FILE = {
  ...FIRM,
  parties: [{ ...FIRM.parties[0], maxDeferred: '100' }, FIRM.parties[1]],
  items: [
    ...FIRM.items,
    { id: '007', name: '=倉庫 "A", B', value: '1250000', lien: '300000', lockedTo: 'ben' },
  ],
};
const ANSWERS = {
  ...DECLARED,
  // The saved result is wrong, so only LibreOffice's own can pass.
  Van: [{ amount: 1, formula: '18000*1.1' }, 250],
  Saw: 0,
  '=倉庫 "A", B': 1300000.25,
  [AT_CLOSING]: 12500,
  [LATER]: 'No limit',
};

let saved;

beforeAll(async () => {
  const files = { 'ana.xlsx': await filledXlsx(FILE, 'ana', ANSWERS) };
  const each = await Promise.all([TO.xlsx, TO.csvAsShown, TO.pdf].map((target) => convert(files, target)));
  saved = Object.assign({}, ...each);
});

test.each(['ana.xlsx', 'ana-Your figures.csv'])(
  'a party’s sheet comes back from LibreOffice as %s',
  async (name) => {
    const { workbook } = await readInput(saved[name], name);
    const { party, file, declaration, notices } = takeFigures(FILE, undefined, workbook);
    expect([party, declaration.name, notices]).toEqual(['ana', 'Ana Ruiz', []]);
    expect(file.parties[0]).toEqual({ id: 'ana', name: 'Ana', maxPayment: '12500.00' });
    expect(file.items.map(({ values }) => values?.ana)).toEqual([
      '19800.00',
      '0.00',
      undefined,
      undefined,
      '1300000.25',
    ]);
    expect(file.items[0].costs).toEqual({ ana: '250.00' });
  },
);

test('LibreOffice keeps the protection and the rules for cells', () => {
  const sheet = strFromU8(unzipSync(saved['ana.xlsx'])['xl/worksheets/sheet1.xml']);
  expect(sheet).toMatch(/<sheetProtection [^>]*sheet="true"/);
  expect(sheet).toMatch(/type="decimal".*type="custom".*no limit/s);
});

test('it prints every amount in full, and no reference', () => {
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], {
    input: saved['ana.pdf'],
    encoding: 'utf8',
  });
  expect(text).toMatch(/1,250,000\.00 +300,000\.00 +1,300,000\.25/);
  expect(text).not.toContain('#');
});
