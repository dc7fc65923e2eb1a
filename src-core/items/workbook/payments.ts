import type { FullCell } from '../../document/workbook.ts';
import { rateInWords } from '../explain/payments.ts';
import { isDay, monthsAfter } from '../../text/days.ts';
import type { Claim, Transfer } from '../explain/money-types.ts';
import { nameOf, numberOf, type Books } from './books.ts';
import { minus, NIL, plus, type Formula } from './formula.ts';
import { entered, Sheet, type Column, type Entries, type Rows } from './sheet.ts';

type Key = 'when' | 'date' | 'payer' | 'from' | 'payee' | 'to' | 'amount' | 'interest' | 'toPay' | 'owed';

/** By party: what they pay, less what they receive. */
type Net = (party: number) => Formula;

export interface PaymentsSheet {
  readonly sheet: Sheet<Key>;
  readonly isEmpty: boolean;
  readonly atClosing: Net;
  readonly instalments: Net;
  readonly interest: Net;
  readonly claims: Net;
  readonly totals: Record<'instalments' | 'interest' | 'claims', Formula>;
  /** The amount of the transfer with this place among those at closing. */
  closingAmount(place: number): Formula;
}

const hasInterest = ({ transfers }: Books): boolean => transfers.some(({ interest }) => interest !== 0);

function columnsOf(books: Books): Column<Key>[] {
  const isShown = hasInterest(books);
  return [
    { key: 'when', label: 'When', width: 20 },
    { key: 'date', label: 'Date', width: 14, isShown: books.dates.closing !== undefined },
    { key: 'payer', label: 'No.', width: 5 },
    { key: 'from', label: 'From', width: 22 },
    { key: 'payee', label: 'No.', width: 5 },
    { key: 'to', label: 'To', width: 22 },
    { key: 'amount', label: 'Amount' },
    { key: 'interest', label: 'Interest', isShown },
    { key: 'toPay', label: 'To pay', isShown },
    { key: 'owed', label: 'Owed till then', isShown },
  ];
}

function between(books: Books, { from, to, amount }: Transfer | Claim): Entries<Key> {
  const numberCell = (party: string | null): FullCell | undefined =>
    party === null ? undefined : { kind: 'number', number: numberOf(books, party), align: 'left' };
  return {
    payer: numberCell(from),
    from: nameOf(books, from),
    payee: numberCell(to),
    to: nameOf(books, to),
    amount: entered(amount),
  };
}

function timeOf({ dates }: Books, month: number): Entries<Key> {
  const day = dates.closing && monthsAfter(dates.closing, month).toISOString().slice(0, 10);
  return {
    when: month === 0 ? 'At closing' : `Month ${month}`,
    // No spreadsheet has a date beyond the year 9999.
    date: day && isDay(day) ? { kind: 'date', day, align: 'left' } : undefined,
  };
}

/** For each instalment: itself and all later ones between the same two partners. They will stand from row `first`. */
function outstandingOf(sheet: Sheet<Key>, later: readonly Transfer[], first: number): Formula[] {
  const nextOfPair = new Map<string, Formula>();
  const outstanding: Formula[] = [];
  for (let at = later.length - 1; at >= 0; at--) {
    const { from, to, amount } = later[at];
    const pair = JSON.stringify([from, to]);
    const owed = plus({ amount, terms: [sheet.address(first + at, 'amount')] }, nextOfPair.get(pair) ?? NIL);
    nextOfPair.set(pair, { amount: owed.amount, terms: [sheet.address(first + at, 'owed')] });
    outstanding.push(owed);
  }
  return outstanding.reverse();
}

function section(
  sheet: Sheet<Key>,
  label: string,
  entries: readonly Entries<Key>[],
  keys: readonly Key[],
): Rows {
  const rows = sheet.block(() => entries.forEach((each) => sheet.add(each)));
  if (entries.length === 0) return rows;
  sheet.add({ when: label, ...sheet.each(keys, (key) => sheet.sum(rows, key)) }, { style: 'subtotal' });
  sheet.gap();
  return rows;
}

function notesOf(books: Books): (string | false)[] {
  const { file, transfers, claims, creditors } = books;
  return [
    creditors.paid > 0 && 'The creditors who are paid at closing come before any payment to a partner.',
    transfers.some(({ month }) => month > 0) && 'Months count from closing.',
    hasInterest(books) &&
      `Interest is simple, at ${rateInWords(file.instalments?.interest ?? '0', books.locale)} a year, on what was owed till then, for the months since the last payment. It comes on top of a due, and is entered as settled.`,
    claims.length > 0 &&
      'A claim that stands is what a partner could not pay. It is not forgiven, and the settlement sets no date for it.',
    'The other sheets find a partner’s payments by the number beside their name.',
  ];
}

/** The schedule, and the claims that stand. */
export function paymentsSheet(books: Books): PaymentsSheet {
  const { transfers, claims } = books;
  const sheet = new Sheet('Payments', 'Payments to and by the partners', books, columnsOf(books));
  sheet.header();
  const entriesOf = (transfer: Transfer): Entries<Key> => ({
    ...timeOf(books, transfer.month),
    ...between(books, transfer),
    interest: transfer.month > 0 ? entered(transfer.interest) : undefined,
    toPay: (row) => plus(sheet.cell(row, 'amount'), sheet.cell(row, 'interest')),
  });
  const [now, later] = [
    transfers.filter(({ month }) => month === 0),
    transfers.filter(({ month }) => month > 0),
  ];
  const closingRows = section(sheet, 'All at closing', now.map(entriesOf), ['amount', 'toPay']);
  const outstanding = hasInterest(books) ? outstandingOf(sheet, later, sheet.nextRow) : [];
  const instalments = later.map((transfer, at) => ({ ...entriesOf(transfer), owed: outstanding.at(at) }));
  const laterRows = section(sheet, 'All instalments', instalments, ['amount', 'interest', 'toPay']);
  const standing = claims.map((claim) => ({ when: 'Claim that stands', ...between(books, claim) }));
  const claimRows = section(sheet, 'All claims', standing, ['amount']);
  sheet.notes(notesOf(books));

  const totalUnder = ({ first, end }: Rows, key: Key): Formula =>
    first === end ? NIL : sheet.cell(end, key);
  const netOf =
    (rows: Rows, key: Key): Net =>
    (party) =>
      plus(
        sheet.sumWhere(rows, key, 'payer', party + 1),
        minus(sheet.sumWhere(rows, key, 'payee', party + 1)),
      );
  return {
    sheet,
    isEmpty: transfers.length + claims.length === 0,
    atClosing: netOf(closingRows, 'amount'),
    instalments: netOf(laterRows, 'amount'),
    interest: netOf(laterRows, 'interest'),
    claims: netOf(claimRows, 'amount'),
    totals: {
      instalments: totalUnder(laterRows, 'amount'),
      interest: totalUnder(laterRows, 'interest'),
      claims: totalUnder(claimRows, 'amount'),
    },
    closingAmount: (place) => sheet.cell(closingRows.first + place, 'amount'),
  };
}
