import { range, sum } from '../../basics/numbers.ts';
import type { FullCell } from '../../document/workbook.ts';
import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { possessive } from '../../text/wording.ts';
import type { ViewedLot } from '../explain/lot-types.ts';
import { isAdvised, type LimitKey } from '../case/limits.ts';
import type { Books } from './books.ts';
import type { ItemsSheet } from './items.ts';
import { entered, Sheet, type Entries } from './sheet.ts';

/** A number is a place among `Explanation.views`. */
type Key = 'label' | 'agreed' | number;

const LIMITS = [
  ['maxPayment', 'Most that they can pay at closing'],
  ['maxDeferred', 'Most that they may owe in instalments'],
] as const;

class OwnFigures {
  readonly sheet: Sheet<Key>;
  private readonly books: Books;
  /** Those whose figures the audience may see. */
  private readonly views: Books['views'];
  private readonly places: number[];

  constructor(books: Books, marking: string) {
    const { audience } = books;
    this.books = books;
    this.views = books.views.filter(({ party }) => audience.kind !== 'party' || audience.id === party);
    this.places = range(this.views.length);
    this.sheet = new Sheet<Key>('Confidential', 'Own figures', books, [
      { key: 'label', label: '', width: 44 },
      { key: 'agreed', label: 'Agreed' },
      ...this.views.map(({ name }, place) => ({ key: place, label: name })),
    ]);
    this.sheet.line(marking, 'marking');
    this.sheet.header();
  }

  /** Null where none of the parties gave the figure. */
  private given(textOf: (party: string) => string | undefined, isNegated = false): Entries<number> | null {
    const amounts = this.views.map(({ party }) => amountIn(textOf(party), this.books.currency));
    if (amounts.every((amount) => amount === undefined)) return null;
    return this.sheet.each(this.places, (place) => {
      const amount = amounts[place];
      return amount === undefined ? undefined : entered(isNegated ? 0 - amount : amount);
    });
  }

  /** Says whether it had any rows. */
  private table(heading: string, rows: readonly Entries<Key>[]): boolean {
    if (rows.length === 0) return false;
    this.sheet.line(heading, 'heading');
    for (const row of rows) this.sheet.add(row);
    this.sheet.gap();
    return true;
  }

  limits(): boolean {
    const row = (label: string, key: LimitKey, ofAdvice: boolean): Entries<Key>[] => {
      const given = this.given((party) => {
        const entry = this.books.file.parties.find(({ id }) => id === party);
        return entry && isAdvised(entry, key) === ofAdvice ? entry[key] : undefined;
      });
      return given ? [{ label, ...given }] : [];
    };
    const rows = LIMITS.flatMap(([key, label]) => [
      ...row(label, key, false),
      ...row(`${label}, as the mediator proposes`, key, true),
    ]);
    return this.table('Limits on payment', rows);
  }

  figuresGiven(items: ItemsSheet): void {
    const { file, currency } = this.books;
    const ownOf = (figures: Record<string, string> = {}, party: string): string | undefined =>
      Object.hasOwn(figures, party) ? figures[party] : undefined;
    const values = file.items.flatMap(({ id, name, type, values: own }) => {
      const given = this.given((party) => ownOf(own, party), type === 'liability');
      return given ? { label: name, agreed: items.figure(id, 'value'), ...given } : [];
    });
    const costs = file.items.flatMap(({ name, cost, costs: own }) => {
      const given = this.given((party) => ownOf(own, party), true);
      const agreed: FullCell = { kind: 'amount', amount: 0 - (amountIn(cost, currency) ?? 0) };
      return given ? { label: name, agreed, ...given } : [];
    });
    this.table('Own values, where given', values);
    this.table('Own costs of taking an item, where given', costs);
  }

  lot(party: number): void {
    const { sheet, places } = this;
    const lot = this.books.lots[party];
    const seen = this.views.map((view) => view.lots[party]);
    const add = (label: string, agreed: Amount | null, of: (viewed: ViewedLot) => Amount): void => {
      sheet.add({
        label,
        agreed: entered(agreed),
        ...sheet.each(places, (place) => entered(of(seen[place]))),
      });
    };
    const rulesOf = ({ adjustments }: Pick<ViewedLot, 'adjustments'>): Amount =>
      sum(adjustments.map(({ amount }) => amount));
    sheet.line(`${possessive(lot.name)} lot, net of liens and costs`, 'heading');
    const rows = sheet.block(() => {
      lot.items.forEach(({ name, net }, at) => add(name, net, ({ items }) => items[at].net));
      lot.stakes.forEach(({ name, part, net }, at) =>
        add(`${part} of ${name}`, net, ({ stakes }) => stakes[at].net),
      );
      if ([lot, ...seen].some(({ adjustments }) => adjustments.length > 0))
        add('Rules on groups of items', rulesOf(lot), rulesOf);
      add('Cash, with any instalments', lot.cash, ({ cash }) => cash);
    });
    sheet.add(
      { label: 'Total', ...sheet.each(['agreed', ...places], (key) => sheet.sum(rows, key)) },
      { style: 'subtotal' },
    );
    sheet.gap();
  }
}

/** What only this audience may see. No other sheet refers to it. Null for the joint audience, or if there is nothing. */
export function ownFiguresSheet(books: Books, items: ItemsSheet): Sheet<Key> | null {
  if (books.marking === undefined) return null;
  const figures = new OwnFigures(books, books.marking);
  const hasLimits = figures.limits();
  if (!books.hasPrivateFigures) return hasLimits ? figures.sheet : null;
  figures.figuresGiven(items);
  for (const party of books.lots.keys()) figures.lot(party);
  figures.sheet.notes([
    'Debts and costs have a minus sign. Where a partner gave no figure, the agreed one counts as theirs.',
    'No own figure enters the other sheets. The lots here are as settled, and do not follow a change made there.',
  ]);
  return figures.sheet;
}
