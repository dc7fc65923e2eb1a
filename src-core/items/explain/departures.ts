// What leaves the firm, by sale or by being paid off, and what becomes of the other debts.

import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { proceedsOfArticle, SOLD, type Division } from '../case/division.ts';
import type { Firm } from '../case/model.ts';
import type { Explanation } from './explanation.ts';
import type { Line } from './lot-types.ts';
import type { Creditors, PaidDebt, Sale } from './money-types.ts';
import { AGREED, linesOf, totalOf, type Figures } from './lines.ts';

const isDebt = ({ type }: Line): boolean => type === 'liability';

/** The lines of all that leaves the firm, in the order of `Explanation.sales` and `Explanation.paid`. */
export function linesLeaving<Figure extends Amount | null>(
  { items }: Firm,
  { holders }: Division,
  figures: Figures<Figure>,
): Record<'sold' | 'paid', Line<Figure>[]> {
  const lines = items.flatMap((item, index) => (holders[index] === SOLD ? linesOf(item, figures) : []));
  return { sold: lines.filter((line) => !isDebt(line)), paid: lines.filter(isDebt) };
}

/** The value, not the cost of taking it: nobody takes a debt that is paid. */
function owedOn({ type, value, lien }: Line): Amount | null {
  if (type !== 'liability') return lien;
  return value === null ? null : lien - value;
}

export function departuresOf(firm: Firm, division: Division): { sales: Sale[]; paid: PaidDebt[] } {
  const { sold, paid } = linesLeaving(firm, division, AGREED);
  const fetched = linesLeaving(firm, division, (article) => ({
    value: proceedsOfArticle(article) + article.lien,
    cost: 0,
  })).sold;
  return {
    sales: sold.map(({ id, name, type, goesWith, value, lien }, at) => ({
      id,
      name,
      type,
      goesWith,
      agreedValue: value,
      price: fetched[at].value,
      lien,
      proceeds: fetched[at].net,
    })),
    paid: paid.map((line) => {
      const { id, name, goesWith, lien } = line;
      return { id, name, goesWith, amount: owedOn(line) ?? 0, lien };
    }),
  };
}

/** A debt with a minus sign is owed to the firm, and has no creditor. */
export function owedToCreditors(lines: readonly Line[]): Amount | null {
  return totalOf(lines.map(owedOn).filter((owed) => owed === null || owed > 0));
}

export function creditorsOf({
  lots,
  shared,
  sales,
  paid,
}: Pick<Explanation, 'lots' | 'shared' | 'sales' | 'paid'>): Creditors {
  return {
    paid: sum(paid.map(({ amount }) => Math.max(0, amount))) + sum(sales.map(({ lien }) => lien)),
    takenOver: owedToCreditors(lots.flatMap(({ items }) => items)),
    keptTogether: owedToCreditors(shared.flatMap(({ lines }) => lines)),
  };
}
