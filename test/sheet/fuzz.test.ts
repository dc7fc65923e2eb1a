import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src-core/faults/input-error.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { parseTyped } from '../../src-core/money/typed.ts';
import { interpretSheet } from '../../src-core/sheet/interpret.ts';
import { isItemKind, withChoices } from '../../src-core/sheet/model/choices.ts';
import { readInput } from '../../src-main/import/read-input.ts';
import { WRITERS } from './formats/support.ts';
import { Tally } from './formats/tally.ts';
import { sheetBytes, xlsxOf, xlsxParts, zipOf } from './support.ts';

// Set FUZZ_RUNS for a longer search.
const numRuns = Number(process.env.FUZZ_RUNS ?? 400);
const pick = fc.constantFrom;

/** Either a refusal in words, or a preview in which every row has a fate, whichever answers are given. Says how far it got. */
async function expectAccountedFor(bytes, answer = 0) {
  const input = await readInput(bytes, 'fuzz.csv').catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (input?.kind !== 'workbook') return 'refused';
  let choices = { parties: answer % 2 ? ['Ana', 'Ben'] : [] };
  for (let round = 0; round < 4; round++) {
    const { rows, questions, draft, sheets } = interpretSheet(input.workbook, choices, 'en');
    const inSheet = input.workbook.sheets
      .filter(({ name }) => sheets.includes(name))
      .flatMap((sheet) => sheet.rows);
    expect(new Set(rows.map(({ key }) => parseInt(key)))).toEqual(
      new Set(inSheet.map(({ number }) => number)),
    );
    if (questions.length === 0) {
      expect(rows.filter(({ kind, reason }) => !isItemKind(kind) && reason === '')).toEqual([]);
      expect(draft.items).toHaveLength(rows.filter(({ kind }) => isItemKind(kind)).length);
      if (draft.parties.length > 0) compileCase(draft);
      return draft.items.length > 0 ? 'accepted' : 'empty';
    }
    for (const { answers } of questions)
      choices = withChoices(choices, answers[answer % answers.length]?.choices ?? {});
  }
  return 'asked';
}

/** Holds a property whose check is `expectAccountedFor`, and counts how far its files got. */
async function tallyOf(runs, arbitraries, check) {
  const tally = new Tally();
  const counting = async (...drawn) => tally.add(await check(...drawn));
  await fc.assert(fc.asyncProperty(...arbitraries, counting), { numRuns: runs });
  return tally;
}

const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      pick(...'",;\n-(.<>/0').map((text) => Buffer.from(text)),
    ),
  ),
  { minLength: 1, maxLength: 4 },
);

function mutate(bytes, changes) {
  return changes.reduce((earlier, [place, cut, added]) => {
    const at = place % (earlier.length + 1);
    return Buffer.concat([earlier.subarray(0, at), added, earlier.subarray(at + cut)]);
  }, Buffer.from(bytes));
}

test('damaged text files', async ({ annotate }) => {
  const samples = pick('balance-sheet.csv', 'inventar-cp1252.csv', 'typed-register.csv').map(sheetBytes);
  const tally = await tallyOf(numRuns, [samples, edits, fc.nat()], (bytes, changes, answer) =>
    expectAccountedFor(mutate(bytes, changes), answer),
  );
  await tally.expectAtLeast({ accepted: 0.7, refused: 0.02 }, annotate);
});

// Bytes that are cut or added break most workbooks. formats/mutations.test.ts changes them in place, and more get through.
test('damaged workbooks, inside and out', async ({ annotate }) => {
  const sheet = { rows: [['Item', 'Value'], ['Van', { value: 900, style: 2 }], ['Total', { value: 900, formula: 'B2' }]] }; // prettier-ignore
  const [parts, whole] = [xlsxParts([sheet]), xlsxOf(sheet)];
  const tally = await tallyOf(numRuns, [pick(null, ...Object.keys(parts)), edits], (path, changes) =>
    expectAccountedFor(
      path ? zipOf({ ...parts, [path]: mutate(parts[path], changes) }, 0) : mutate(whole, changes),
    ),
  );
  await tally.expectAtLeast({ accepted: 0.03, refused: 0.5 }, annotate);
});

test('sheets of telling words in any order, in every format', async ({ annotate }) => {
  const header = pick(
    'Item',
    'Value',
    'Type',
    'Ana',
    'Ben',
    'Debit',
    'Credit',
    'Cost',
    'Qty',
    'Lien',
    '2026',
    'Assets',
    'Liabilities',
    '',
  );
  const name = pick(
    'Van',
    '  Saw',
    'Assets',
    'Liabilities',
    'Equity',
    'Passiva',
    'Bank',
    'Cash',
    'Total',
    'Total assets',
    'Net van',
    'Less depreciation',
    'Capital - Ana',
    'Loan',
    'Debt',
    '',
  );
  const amount = pick('', '', 0, 5, '5', 10, -5, '(10)', '1.250', '2,5', '-', '$5', 'tbc');
  const row = fc
    .tuple(name, fc.array(fc.oneof({ arbitrary: amount, weight: 6 }, name), { maxLength: 3 }))
    .map((cells) => cells.flat());
  const sheet = fc
    .tuple(fc.array(header, { maxLength: 4 }), fc.array(row, { maxLength: 10 }))
    .map(([first, rows]) => [first, ...rows]);
  const tallies = new Map(Object.keys(WRITERS).map((format) => [format, new Tally(format)]));
  await fc.assert(
    fc.asyncProperty(pick(...tallies.keys()), sheet, fc.nat(), async (format, rows, answer) => {
      tallies.get(format).add(await expectAccountedFor(Buffer.from(WRITERS[format](rows)), answer));
    }),
    { numRuns: 2 * numRuns },
  );
  for (const tally of tallies.values()) await tally.expectAtLeast({ accepted: 0.4 }, annotate);
});

test('a list keeps its amounts in any dress', async () => {
  const item = fc.record({
    cents: fc.integer({ min: -1e10, max: 1e10 }),
    name: pick('Van', 'Fräse, groß', '27" screen', 'Desk; oak', 'Total station'),
  });
  const dress = fc.record({
    locale: pick('en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'nl-NL'),
    options: pick(
      {},
      { useGrouping: false },
      { style: 'currency', currency: 'EUR' },
      { style: 'currency', currency: 'EUR', currencySign: 'accounting', currencyDisplay: 'code' },
    ),
    delimiter: pick(',', ';', '\t'),
    lineEnd: pick('\n', '\r\n', '\r'),
    encoding: pick('utf8', 'utf16le'),
    titles: pick([], [['Fern Design, Ltd'], []]),
    isReversed: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(item, { minLength: 1, maxLength: 8 }),
      dress,
      async (items, { locale, options, delimiter, lineEnd, encoding, titles, isReversed }) => {
        const format = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 2 });
        const quote = (cell) =>
          cell.includes(delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
        const table = [['Item', 'Value'], ...items.map(({ name, cents }) => [name, format.format(cents / 100)])]; // prettier-ignore
        const lines = [...titles, ...table.map((cells) => (isReversed ? cells.toReversed() : cells))];
        const { workbook } = await readInput(
          Buffer.from(lines.map((cells) => cells.map(quote).join(delimiter)).join(lineEnd), encoding),
          'a.csv',
        );
        // Amounts that happen to add up would rightly make "Total station" a total.
        const rows = Object.fromEntries(
          items.flatMap(({ name, cents }, at) =>
            name === 'Total station' ? [[titles.length + at + 2, cents < 0 ? 'debt' : 'asset']] : [],
          ),
        );
        const { draft } = interpretSheet(workbook, { parties: [], rows });
        const signed = ({ type, value }) => (type === 'liability' ? -1 : 1) * Math.round(Number(value) * 100);
        expect(draft.items.map((each) => [each.name, signed(each)])).toEqual(
          items.map(({ name, cents }) => [name, cents]),
        );
      },
    ),
    { numRuns },
  );
});

test('typed text gives a whole amount or a fault', async ({ annotate }) => {
  const text = fc.string({ unit: pick(...'0011259.,,  -()$€kme+’'), maxLength: 12 });
  const tally = await tallyOf(5 * numRuns, [text, pick('.', ',')], (typed, mark) => {
    const { amount, fault } = parseTyped(typed, 'XXX', mark);
    expect(Number.isSafeInteger(amount) !== (typeof fault?.code === 'string')).toBe(true);
    return fault ? 'refused' : 'accepted';
  });
  await tally.expectAtLeast({ accepted: 0.05, refused: 0.5 }, annotate);
});
