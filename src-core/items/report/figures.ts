import { range, sum } from '../../basics/numbers.ts';
import { heading, ledger, note, subheading } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import { capitalised } from '../../text/wording.ts';
import type { View, ViewedLot } from '../explain/explanation.ts';
import { cashLabel, lotTable } from './schedules.ts';
import { whose, type Subject } from './subject.ts';

// Counted in parties times items. Line by line, the mediator's report of a large case would fill a book.
const MOST_LINE_BY_LINE = 200;
export const MOST_SIDE_BY_SIDE = 10_000;
const VIEWS_PER_TABLE = 4;

/** Sold items are in no lot, but why they were sold shows only beside what keeping them would be worth. */
function soldItems(subject: Subject, view: View): Block[] {
  const { sales, money } = subject;
  if (sales.length === 0) return [];
  const taken = (amount: number): string => (amount === 0 ? '' : money(-amount));
  const rows = view.sold.map(({ name, value, lien, cost, net }, at) => ({
    cells: [name, money(value), taken(lien), taken(cost), money(net), money(sales[at].proceeds)],
  }));
  const figure = `${capitalised(whose(subject, view))} figure`;
  return [
    subheading('Sold'),
    ledger(['Item', figure, 'Lien', 'Cost', 'Net if kept', 'The sale brings'], rows),
  ];
}

function lineByLine(subject: Subject, view: View): Block[] {
  const judge = whose(subject, view);
  return [
    heading(`Every lot by ${judge} figures`),
    ...view.lots.flatMap((lot, ink) => [
      subheading(`${capitalised(whose(subject, lot))} lot`, ink),
      lotTable(subject, lot, `${capitalised(judge)} figure`),
    ]),
    ...soldItems(subject, view),
  ];
}

function sideBySide(subject: Subject, views: readonly View[]): Table {
  const rows = subject.lots.flatMap((lot, index): Row[] => {
    const seen = views.map((view) => view.lots[index]);
    const row = (label: string, of: (lot: ViewedLot) => number): Row => ({
      cells: [label, ...seen.map((each) => subject.money(of(each)))],
    });
    const adjusted = seen.some(({ adjustments }) => adjustments.length > 0);
    return [
      { cells: [`${whose(subject, lot)} lot`], role: 'section', ink: index },
      ...lot.items.map(({ name }, at) => row(name, ({ items }) => items[at].net)),
      ...(adjusted
        ? [row('Rules on groups', ({ adjustments }) => sum(adjustments.map((each) => each.amount)))]
        : []),
      ...(lot.cash !== 0 ? [row(cashLabel(lot), ({ cash }) => cash)] : []),
      { ...row('Total', ({ total }) => total), role: 'total' },
    ];
  });
  if (subject.sales.length > 0) rows.push({ cells: ['Sold, and its worth if kept'], role: 'section' });
  subject.sales.forEach(({ name }, at) => {
    rows.push({ cells: [name, ...views.map(({ sold }) => subject.money(sold[at].net))] });
  });
  return ledger(['Net worth to', ...views.map((view) => view.name)], rows);
}

/** The own figures that the comparisons are made from, so that each total can be checked. */
export function ownFigures(subject: Subject): Block[] {
  const { views, lots, hasPrivateFigures } = subject;
  if (!hasPrivateFigures) return [];
  const count = views.length * (sum(lots.map((lot) => lot.items.length)) + subject.sales.length);
  if (views.length <= 1 || count <= MOST_LINE_BY_LINE)
    return views.flatMap((view) => lineByLine(subject, view));

  const title = heading('Every lot by each partner’s figures');
  if (count > MOST_SIDE_BY_SIDE)
    return [title, note('These are too many to print. The CSV report lists them all.')];
  const tables = Math.ceil(views.length / VIEWS_PER_TABLE);
  const start = (table: number): number => Math.ceil((table * views.length) / tables);
  return [
    title,
    note(
      'Each amount is the partner’s own figure, less any lien and their cost. The CSV report lists these apart.',
    ),
    ...range(tables).map((table) => sideBySide(subject, views.slice(start(table), start(table + 1)))),
  ];
}
