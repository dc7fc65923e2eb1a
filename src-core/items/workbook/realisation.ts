import { occasionOfGain } from '../report/subject.ts';
import { hasCapital, hasLoans, type Books } from './books.ts';
import { minus, plus, shareOut, type Formula } from './formula.ts';
import type { ItemsSheet } from './items.ts';
import { shareCell, type Opening } from './opening.ts';
import { Sheet } from './sheet.ts';

type Key = 'label' | 'share' | 'amount';

export interface RealisationSheet {
  readonly sheet: Sheet<Key>;
  readonly netValue: Formula;
  readonly allLots: Formula;
  readonly gain: Formula;
  /** By party. */
  readonly sharesOfGain: readonly Formula[];
}

/** Without capital accounts there is nothing to measure a gain from. */
const hasGain = (books: Books): boolean => hasCapital(books) || hasLoans(books);

/** True whichever sign a recalculation gives it. */
export function nameOfGain(books: Books): { whole: string; share: string } {
  return hasGain(books)
    ? { whole: `Gain or loss on ${occasionOfGain(books)}`, share: 'Share of the gain or loss' }
    : { whole: 'Surplus or shortfall to share', share: 'Share of the surplus or shortfall' };
}

/** The parts that the case has, added to what is `brought` down. Gives the cell of their total. */
function addition(
  sheet: Sheet<Key>,
  brought: Formula[],
  parts: [string, Formula][],
  label: string,
  style: 'subtotal' | 'total',
): Formula {
  const rows = sheet.block(() => {
    for (const [name, amount] of parts) if (amount.terms.length > 0) sheet.add({ label: name, amount });
  });
  if (rows.first === rows.end && brought.length > 0 && style === 'subtotal') return brought[0];
  return sheet.cell(
    sheet.add({ label, amount: plus(...brought, sheet.sum(rows, 'amount')) }, { style }),
    'amount',
  );
}

function shareGain(sheet: Sheet<Key>, books: Books, opening: Opening, gain: Formula): Formula[] {
  sheet.gap();
  sheet.subheader({ label: 'Carried to the partners’ accounts', share: 'Share', amount: 'Amount' });
  const first = sheet.nextRow;
  const totalRow = first + books.lots.length;
  const shares = opening.partners.map(({ share }, at) => ({
    ...share,
    cell: sheet.address(first + at, 'share'),
  }));
  const partOf = shareOut(gain, shares, sheet.address(totalRow, 'share'), books.digits);
  books.lots.forEach(({ name, share }, at) => {
    sheet.add({
      label: name,
      share: shareCell(books, share, opening.partners[at].share.cell),
      amount: partOf(at, () => sheet.sum({ first, end: first + at }, 'amount')),
    });
  });
  const share = shareCell(books, books.allShares, opening.allShares);
  sheet.add(
    { label: 'Total', share, amount: sheet.sum({ first, end: totalRow }, 'amount') },
    { style: 'total' },
  );
  return books.lots.map((_, at) => sheet.cell(first + at, 'amount'));
}

export const ROUNDING_NOTE =
  'Where shares do not divide evenly, the largest remainders are rounded up. A formula that adds or takes off half of the smallest unit does so to that end, and the last partner’s part is what the others leave.';

/** From the agreed values to the gain or loss, and each partner's share of it. */
export function realisationSheet(books: Books, items: ItemsSheet, opening: Opening): RealisationSheet {
  const name = books.particulars.carriesOn ? 'Revaluation' : 'Realisation';
  const sheet = new Sheet<Key>(name, `${name} account`, books, [
    { key: 'label', label: 'The firm at agreed values', width: 52 },
    { key: 'share', label: '' },
    { key: 'amount', label: 'Amount' },
  ]);
  sheet.subheader({ label: 'The firm at agreed values', amount: 'Amount' });
  const held: [string, Formula][] = [
    ['Assets', items.total('value', 'asset')],
    ['Cash', items.total('value', 'cash')],
    ['Debts', items.total('value', 'liability')],
    ['Debts secured on assets (liens)', items.total('lien')],
  ];
  const netValue = addition(sheet, [], held, 'Net value', 'subtotal');
  const changes: [string, Formula][] = [
    ['Gain or loss on sales', items.total('gain')],
    ['Costs of taking items', items.total('cost')],
    ['Rules on groups of items', items.total('value', 'rule')],
  ];
  const allLots = addition(sheet, [netValue], changes, 'All lots together', 'subtotal');
  const prior: [string, Formula][] = [
    ['Partners’ loans', minus(opening.loans)],
    ['Partners’ capital', minus(opening.capital)],
  ];
  const gain = addition(sheet, [allLots], prior, nameOfGain(books).whole, 'total');
  const sharesOfGain = shareGain(sheet, books, opening, gain);
  sheet.notes([
    books.estate === null && 'Some items have no agreed value, so what there is to share cannot be stated.',
    hasGain(books) &&
      'A loss has a minus sign. The gain or loss is measured in one sum, from the total of the partners’ capital and loans. So it takes in any reserves or earlier profits that were not in their accounts, and is no figure for tax.',
    books.estate !== null && ROUNDING_NOTE,
  ]);
  return { sheet, netValue, allLots, gain, sharesOfGain };
}
