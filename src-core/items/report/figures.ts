import { sum } from '../../basics/numbers.ts';
import { heading, ledger, note, subheading } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import { capitalised } from '../../text/wording.ts';
import type { View, ViewedLot } from '../explain/lot-types.ts';
import { evenChunks } from './columns.ts';
import { cashLabel, lotTable, sharedTables, stakeLabel } from './schedules.ts';
import { whose, type Subject } from './subject.ts';

// Counted in parties times items. Line by line, the mediator's report of a large case would fill a book.
const MOST_LINE_BY_LINE = 200;
export const MOST_SIDE_BY_SIDE = 10_000;
const VIEWS_PER_TABLE = 5;

/** What leaves the firm is in no lot, but why it leaves shows only beside what keeping it would be worth. */
function departures(subject: Subject, view: View): Block[] {
  const { sales, paid, money } = subject;
  const figure = `${capitalised(whose(subject, view))} figure`;
  const taken = (amount: number): string => (amount === 0 ? '' : money(-amount));
  const table = (title: string, last: string, lines: View['sold'], brought: readonly number[]): Block[] => {
    const rows = lines.map(({ name, value, lien, cost, net }, at) => ({
      cells: [name, money(value), taken(lien), taken(cost), money(net), money(brought[at])],
    }));
    const labels = ['Item', figure, 'Lien', 'Cost', 'Net if kept', last];
    return rows.length === 0 ? [] : [subheading(title), ledger(labels, rows)];
  };
  const [proceeds, payments] = [sales.map((sale) => sale.proceeds), paid.map(({ amount }) => 0 - amount)];
  return [
    ...table('Sold', 'The sale brings', view.sold, proceeds),
    ...table('Paid off', 'Paying it off', view.paid, payments),
  ];
}

export function lineByLine(subject: Subject, view: View): Block[] {
  const judge = whose(subject, view);
  return [
    heading(`${subject.reader ? 'Private: every' : 'Every'} lot by ${judge} figures`),
    ...view.lots.flatMap((lot, ink) => [
      subheading(`${capitalised(whose(subject, lot))} lot`, ink),
      lotTable(subject, lot, `${capitalised(judge)} figure`),
    ]),
    ...sharedTables(subject, view.shared, `${capitalised(judge)} figure`),
    ...departures(subject, view),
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
      ...lot.stakes.map((stake, at) => row(stakeLabel(subject, stake), ({ stakes }) => stakes[at].net)),
      ...(adjusted
        ? [row('Rules on groups', ({ adjustments }) => sum(adjustments.map((each) => each.amount)))]
        : []),
      ...(lot.cash !== 0 ? [row(cashLabel(lot), ({ cash }) => cash)] : []),
      { ...row('Total', ({ total }) => total), role: 'total' },
    ];
  });
  const titles = { sold: 'Sold, and its worth if kept', paid: 'Paid off, and its worth if taken over' };
  for (const fate of ['sold', 'paid'] as const) {
    const lines = views[0][fate];
    if (lines.length > 0) rows.push({ cells: [titles[fate]], role: 'section' });
    lines.forEach(({ name }, at) => {
      rows.push({ cells: [name, ...views.map((view) => subject.money(view[fate][at].net))] });
    });
  }
  return ledger(['Net worth to', ...views.map((view) => view.name)], rows);
}

/** The own figures that the comparisons are made from, so that each total can be checked. */
export function ownFigures(subject: Subject): Block[] {
  const { views, lots, hasPrivateFigures } = subject;
  if (!hasPrivateFigures || views.length === 0) return [];
  const held = sum(lots.map(({ items, stakes }) => items.length + stakes.length));
  const count = views.length * (held + subject.sales.length + subject.paid.length);
  if (views.length <= 1 || count <= MOST_LINE_BY_LINE)
    return views.flatMap((view) => lineByLine(subject, view));

  const title = heading('Every lot by each partner’s figures');
  if (count > MOST_SIDE_BY_SIDE)
    return [title, note('These are too many to print. The CSV report lists them all.')];
  return [
    title,
    note(
      'Each amount is the partner’s own figure, less any lien and their cost. The CSV report lists these apart.',
    ),
    ...evenChunks(views, VIEWS_PER_TABLE).map((some) => sideBySide(subject, some)),
  ];
}
