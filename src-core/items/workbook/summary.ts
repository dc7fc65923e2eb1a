// The rest of the first sheet, once the other sheets are written.
import { sum } from '../../basics/numbers.ts';
import { listOf, quoted } from '../../text/wording.ts';
import { footerOf } from '../report/mark.ts';
import { howKept } from '../report/subject.ts';
import type { Books } from './books.ts';
import type { CashSheet } from './cash.ts';
import type { CreditorsSheet } from './creditors.ts';
import { minus, NIL, plus, type Formula } from './formula.ts';
import type { PartnersSheet, Sources } from './partners.ts';
import { nameOfGain } from './realisation.ts';

export interface Written extends Sources {
  readonly partners: PartnersSheet;
  readonly cash: CashSheet | null;
  readonly creditors: CreditorsSheet | null;
}

const MOST_UNVALUED_NAMED = 5;
/** In minor units. A spreadsheet keeps 15 digits, and a share needs two below the unit. */
const LARGEST_EXACT = 1e13;

type Figures = readonly (readonly [label: string, amount: Formula])[];

function resultsOf(books: Books, { realisation, creditors, payments, partners }: Written): Figures {
  return [
    ['Net value of the firm, at agreed values', realisation.netValue],
    [nameOfGain(books).whole, realisation.gain],
    ['Paid to creditors at closing', creditors?.paid ?? NIL],
    ['Debts and liens taken over by partners', creditors?.takenOver ?? NIL],
    [`Debts and liens kept ${howKept(books)}`, creditors?.keptTogether ?? NIL],
    ['Owed between partners, by instalments', payments.totals.instalments],
    ['Interest on those instalments', payments.totals.interest],
    ['Not paid: claims that stand between partners', payments.totals.claims],
    ['Short of the dues, if the partners accept it', partners.forgone],
  ];
}

function checksOf({ items, realisation, partners, cash, creditors }: Written): Figures {
  const placed = plus(partners.inKind, cash?.pool ?? NIL);
  return [
    ['Balances left on the partners’ accounts', partners.unsettled],
    ['Cash left in the firm', cash?.balance ?? NIL],
    ['The dues, less all lots together', plus(partners.allDues, minus(realisation.allLots))],
    [
      'All items after sales, less what is handed out',
      plus(items.total('net'), items.total('gain'), minus(placed)),
    ],
    [
      'Owed to creditors at closing, less cash paid to them',
      plus(creditors?.paid ?? NIL, minus(cash?.toCreditors ?? NIL)),
    ],
  ];
}

function unvaluedNote({ file }: Books): string {
  const names = file.items.filter(({ value }) => value === undefined).map(({ name }) => quoted(name));
  const some = names.length > MOST_UNVALUED_NAMED ? `${names.length} items` : listOf(names);
  return `No value is agreed for ${some}. So the net value, the gain or loss and the dues cannot be stated. Who takes what, and every payment, are as settled.`;
}

function isBeyondPrecision({ opening, items }: Written, books: Books): boolean {
  const figures = [
    ...books.file.items.flatMap(({ id }) =>
      (['value', 'lien', 'cost', 'price'] as const).map((key) => items.figure(id, key)),
    ),
    ...opening.partners.flatMap(({ capital, loan }) => [capital, loan]),
    ...books.transfers,
  ];
  return sum(figures.map(({ amount }) => Math.abs(amount ?? 0))) > LARGEST_EXACT;
}

export function finishSummary(books: Books, written: Written): void {
  const { sheet, rows } = written.opening;
  const { dues } = written.partners;
  dues.forEach((due, party) => sheet.fill(rows.first + party, 'amount', due));
  sheet.fill(rows.end, 'amount', sheet.sum(rows, 'amount'));

  const table = (label: string, figures: Figures, isCheck: boolean): void => {
    const stated = figures.filter(
      ([, { amount, terms }]) => terms.length > 0 && !(isCheck && amount === null),
    );
    if (stated.length === 0) return;
    sheet.gap();
    sheet.subheader({ label, amount: isCheck ? 'Difference' : 'Amount' });
    for (const [name, amount] of stated) sheet.add({ label: name, amount }, { isCheck });
  };
  table('The outcome', resultsOf(books, written), false);
  if (books.estate === null) sheet.line(unvaluedNote(books), 'strong');
  table('Checks, each of which should be nil', checksOf(written), true);
  sheet.notes([
    'Figures in blue come from the case or the settlement, and totals are formulas. A change here does not change the settlement.',
    books.estate !== null &&
      'If a value on the sheet “Items” is changed, the dues follow. The payments stay as settled, so the difference shows in the checks, in red.',
    isBeyondPrecision(written, books) &&
      'These amounts are near the 15 digits that a spreadsheet keeps, so a recalculation may differ in the last of them. The report has the exact figures.',
    'These accounts rest on the figures given, and are not audited. They are not legal or tax advice.',
    footerOf(books),
  ]);
}
