import { range } from '../../basics/numbers.ts';
import type { CellStyle } from '../../document/workbook.ts';
import { ROUNDING } from '../accounts/dues.ts';
import { howKept } from '../report/subject.ts';
import { hasCapital, hasLoans, type Books } from './books.ts';
import { minus, NIL, plus, type Formula } from './formula.ts';
import type { ItemsSheet } from './items.ts';
import type { Opening } from './opening.ts';
import type { PaymentsSheet } from './payments.ts';
import { nameOfGain, type RealisationSheet } from './realisation.ts';
import { entered, oneRow, Sheet, type Entry } from './sheet.ts';
import type { StakesSheet } from './stakes.ts';

/** A number is a party's place in the case. */
type Key = 'label' | 'total' | number;

export interface Sources {
  readonly opening: Opening;
  readonly items: ItemsSheet;
  readonly realisation: RealisationSheet;
  readonly stakes: StakesSheet | null;
  readonly payments: PaymentsSheet;
}

export interface PartnersSheet {
  readonly sheet: Sheet<Key>;
  /** By party. */
  readonly dues: readonly Formula[];
  readonly allDues: Formula;
  /** What some partners are to go without, other than by rounding. */
  readonly forgone: Formula;
  /** All that the partners take or keep, other than the firm's cash. */
  readonly inKind: Formula;
  /** The accounts' balances, without their signs. */
  readonly unsettled: Formula;
}

function isAccepted({ accounts }: Books): boolean {
  return accounts?.partners.some(({ accepted }) => Math.abs(accepted) > ROUNDING) ?? false;
}

function notesOf(books: Books): (string | false)[] {
  const { accounts, claims, lots } = books;
  return [
    accounts === null &&
      'Some items have no agreed value, so no due can be stated, and no account can be closed.',
    'In settling the due, what a partner receives has a minus sign, and what they pay or take on has none. Assets are net of their liens and costs.',
    lots.some(({ capital, loan }) => capital - loan < 0 || loan < 0) &&
      'Capital or a loan below zero is owed to the firm.',
    claims.length > 0 &&
      'A claim that stands is owed by the partner who could not pay, and has a minus sign for one who holds it.',
    isAccepted(books) &&
      'A difference to be accepted is what a partner gets beyond their due, or with a minus sign, what they go without. It is entered as settled, and binds nobody until they sign for it.',
  ];
}

/** Each partner's account, from their capital down to nil. */
export function partnersSheet(
  books: Books,
  { opening, items, realisation, stakes, payments }: Sources,
): PartnersSheet {
  const { lots, accounts } = books;
  const parties = range(lots.length);
  const last = lots.length - 1;
  const sheet = new Sheet<Key>('Partners', 'Partners’ accounts', books, [
    { key: 'label', label: '', width: 36 },
    ...parties.map((party) => ({ key: party, label: lots[party].name })),
    { key: 'total', label: 'Total' },
  ]);
  sheet.header();
  const add = (
    label: string,
    entryOf: (party: number) => Entry,
    style?: CellStyle,
    isCheck?: boolean,
  ): number =>
    sheet.add(
      { label, ...sheet.each(parties, entryOf), total: (row) => sheet.sum(oneRow(row), 0, last) },
      { style, isCheck },
    );
  const addIfAny = (label: string, formulaOf: (party: number) => Formula): void => {
    if (parties.some((party) => formulaOf(party).terms.length > 0)) add(label, formulaOf);
  };
  const addSum = (label: string, first: number, style: CellStyle, isCheck?: boolean): number => {
    const rows = { first, end: sheet.nextRow };
    return add(label, (party) => sheet.sum(rows, party), style, isCheck);
  };

  const first = sheet.nextRow;
  addIfAny('Opening capital', (party) => opening.partners[party].capital);
  add(nameOfGain(books).share, (party) => realisation.sharesOfGain[party]);
  const brought = hasCapital(books) && hasLoans(books) ? addSum('Closing capital', first, 'subtotal') : first;
  addIfAny('Loan to the firm', (party) => opening.partners[party].loan);
  const due = addSum('Entitled to (the due)', brought, 'subtotal');

  const inKind = sheet.block(() => {
    addIfAny('Assets taken, net', (party) => plus(minus(items.taken[party].net), items.taken[party].debts));
    addIfAny('Debts taken over', (party) => minus(items.taken[party].debts));
    addIfAny(`Stakes in what is kept ${howKept(books)}`, (party) => minus(stakes?.stakes[party] ?? NIL));
  });
  addIfAny('Cash at closing', payments.atClosing);
  addIfAny('Instalments', payments.instalments);
  addIfAny('Unpaid: a claim that stands', payments.claims);
  const accepted = accounts?.partners.map((partner) => partner.accepted) ?? [];
  const differences = sheet.block(() => {
    if (accepted.every((amount) => amount === 0)) return;
    add(isAccepted(books) ? 'Difference to be accepted' : 'Rounding', (party) => entered(accepted[party]));
  });
  const balance = addSum('Balance', due, 'total', true);
  sheet.gap();
  addIfAny('Interest on instalments, on top', payments.interest);
  sheet.notes(notesOf(books));
  return {
    sheet,
    dues: parties.map((party) => sheet.cell(due, party)),
    allDues: sheet.cell(due, 'total'),
    forgone: isAccepted(books) ? sheet.sumOfPositive(differences, 0, last) : NIL,
    inKind: minus(sheet.sum(inKind, 'total')),
    unsettled: sheet.sumOfSizes(oneRow(balance), 0, last),
  };
}
