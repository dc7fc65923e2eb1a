// All firms and people are fictional.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { itemsOf, messagesOf, preview } from './support.ts';

const ITEMS =
  `Total station, Cash register, Cash, Bank, Loan, Depreciation, Less depreciation, Capital, Capital - Ana, Equity, Assets,
  Liabilities, Debts, Sales, Net worth, Notes, Source code, Item, Value, Creditors, Of which, Memo, 1984, Cost, Drawings, Total Gym,
  #1 press, (old) van, Amounts in thousands, Prepared meals, Retained earnings, Passiva, Bad debt provision`.split(
    /,\s+/,
  );
const PARTIES =
  `Ana, Ben, Max, Miles, Art, Loan, Lien, Page, Ana Price, Ben Price, Max Weber, Tom Gross, Mr Worth, Dr Roth, Ewert, Ask, Nil,
  May, June, BOB, AMD, Zoe, Zoë, 李明, Value Partners LLP, Smith & Co, Partner 1, A, B, O'Neil, Dare, Ron`.split(
    /,\s+/,
  );

test('comes in as written, whatever its items and parties are called', () => {
  const sheets = fc
    .uniqueArray(fc.constantFrom(...PARTIES), { minLength: 2, maxLength: 4 })
    .chain((parties) => {
      const figures = fc.array(fc.integer({ min: -3000, max: 3000 }), {
        minLength: parties.length,
        maxLength: parties.length,
      });
      return fc.tuple(
        fc.constant(parties),
        fc.array(fc.tuple(fc.constantFrom(...ITEMS), figures), { minLength: 1, maxLength: 6 }),
      );
    });
  fc.assert(
    fc.property(sheets, ([parties, rows]) => {
      const text = [['Item', ...parties], ...rows.map((row) => row.flat())].join('\n');
      const { draft, questions } = preview(text, { parties: undefined });
      expect([messagesOf(questions), draft.currency]).toEqual(['', 'XXX']);
      expect(draft.parties.map(({ name }) => name)).toEqual(parties);
      expect(
        draft.items.map(({ name, type, value, values }) => [
          name,
          type,
          value,
          draft.parties.map(({ id }) => Number(values[id])),
        ]),
      ).toEqual(rows.map(([name, figures]) => [name, 'asset', undefined, figures]));
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 400) },
  );
});

test.each([
  ['Item,1,2\nVan,1,2\nSaw,5,6', 'Van 1=1 2=2; Saw 1=5 2=6'],
  ['Item,A,B\nVan,1,2\nSaw,2,2\nTotal station,3,4', 'Van a=1 b=2; Saw a=2 b=2; Total station a=3 b=4'],
  ['Item,A,B\nVan,1,2\nSubtotal,1,2\nSaw,2,2\nTotal,3,4', 'Van a=1 b=2; Saw a=2 b=2'],
  ['Item,A,B\nVan,1,2\nSaw,2,2\nSum,3,5', 'Van a=1 b=2; Saw a=2 b=2; Sum a=3 b=5'],
  [
    'Item,A,B\nVan,9,8\nTotal assets,9,8\nTimber,2,3\nTotal liabilities,2,3',
    'Van a=9 b=8; Timber owes a=2 b=3',
  ],
])('%j', (text, items) => {
  const read = preview(text);
  expect([messagesOf(read.questions), itemsOf(read)]).toEqual(['', items]);
});

test.each(['Total', 'Net total', 'Total equipment'])(
  'a "%s" that is not every party’s sum is a question',
  (name) => {
    expect(messagesOf(preview(`Item,A,B\nVan,1,2\nSaw,2,2\n${name},3,9`).questions)).toMatch(
      /Row 4.*not the sum/,
    );
  },
);

test.each(['Ana,Max', 'Jan,Feb,Mar', 'Low,High'])('parties called %s get a warning', (names) => {
  const { notices } = preview(`Item,${names}\nVan,${names.replace(/\w+/g, '7')}`);
  expect(messagesOf(notices.filter(({ warning }) => warning))).toContain('Taken as the name of a party');
});
