import { listOf } from '../../text/wording.ts';
import type { Line } from '../explain/lot-types.ts';
import { howKept } from '../report/subject.ts';
import { nameOf, someHas, type Books } from './books.ts';
import { minus, plus, type Formula } from './formula.ts';
import type { ItemsSheet } from './items.ts';
import { Sheet } from './sheet.ts';

const OUTCOMES = ['paid', 'takenOver', 'keptTogether'] as const;
type Outcome = (typeof OUTCOMES)[number];
type Key = Outcome | 'name' | 'creditor' | 'reference' | 'by';

interface Debt {
  readonly id: string;
  readonly name: string;
  readonly outcome: Outcome;
  readonly by: string;
  readonly owed: Formula;
}

export interface CreditorsSheet extends Record<Outcome, Formula> {
  readonly sheet: Sheet<Key>;
}

/** Each debt and lien. A debt with a minus sign is owed to the firm, and has no creditor. */
function debtsOf(books: Books, items: ItemsSheet): Debt[] {
  const debtOn = (
    { id, name, type }: Pick<Line, 'id' | 'name' | 'type'>,
    outcome: Outcome,
    by: string,
  ): Debt => {
    const lien = items.figure(id, 'lien');
    if (type !== 'liability') return { id, name: `Lien on ${name}`, outcome, by, owed: minus(lien) };
    return { id, name, outcome, by, owed: minus(plus(items.figure(id, 'value'), lien)) };
  };
  return [
    ...books.paid.map((debt) => debtOn({ ...debt, type: 'liability' }, 'paid', 'The firm, from its cash')),
    ...books.sales.map((sale) => debtOn(sale, 'paid', 'The firm, from the sale price')),
    ...books.lots.flatMap((lot) => lot.items.map((line) => debtOn(line, 'takenOver', lot.name))),
    ...books.shared.flatMap(({ lines, holders }) => {
      const names = listOf(holders.map((party) => nameOf(books, party)));
      return lines.map((line) => debtOn(line, 'keptTogether', names));
    }),
  ].filter(({ owed }) => owed.amount === null || owed.amount > 0);
}

/** Who is owed what, and who is to pay it. Null if the firm has no creditor. */
export function creditorsSheet(books: Books, items: ItemsSheet): CreditorsSheet | null {
  const debts = debtsOf(books, items);
  if (debts.length === 0) return null;
  const entries = debts.flatMap(({ id }) => books.entries.get(id) ?? []);
  const has = (outcome: Outcome): boolean => debts.some((debt) => debt.outcome === outcome);
  const sheet = new Sheet<Key>('Creditors', 'Creditors', books, [
    { key: 'name', label: 'Debt', width: 36 },
    { key: 'creditor', label: 'Creditor', width: 26, isShown: someHas(entries, 'creditor') },
    { key: 'reference', label: 'Reference', width: 18, isShown: someHas(entries, 'reference') },
    { key: 'by', label: 'To be paid by', width: 31 },
    { key: 'paid', label: 'Paid at closing', isShown: has('paid') },
    { key: 'takenOver', label: 'Taken over', isShown: has('takenOver') },
    { key: 'keptTogether', label: `Kept ${howKept(books)}`, isShown: has('keptTogether') },
  ]);
  sheet.header();
  const rows = sheet.block(() => {
    for (const { id, name, outcome, by, owed } of debts) {
      const entry = books.entries.get(id);
      sheet.add({ name, creditor: entry?.creditor, reference: entry?.reference, by, [outcome]: owed });
    }
  });
  const total = sheet.add(
    { name: 'Total', ...sheet.each(OUTCOMES, (key) => sheet.sum(rows, key)) },
    { style: 'total' },
  );
  if (has('takenOver') || has('keptTogether')) {
    sheet.notes([
      'A debt that is taken over or kept is not paid at closing. The settlement does not bind its creditor, who may still look to any partner who was liable for it.',
    ]);
  }
  const [paid, takenOver, keptTogether] = OUTCOMES.map((key) => sheet.cell(total, key));
  return { sheet, paid, takenOver, keptTogether };
}
