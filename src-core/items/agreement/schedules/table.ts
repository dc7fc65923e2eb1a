import type { Row, Table } from '../../../document/document.ts';
import type { Span } from '../../../document/legal.ts';
import { textOfSpan } from '../../../document/numbering.ts';
import type { Amount } from '../../../money/amount.ts';
import { totalOf } from '../../explain/lines.ts';
import type { Deal } from '../deal/deal.ts';
import { given } from '../deal/facts.ts';

const NOT_AGREED = 'Not agreed';

interface Words<Entry> {
  readonly label: string;
  readonly weight?: number;
  readonly words: (entry: Entry) => Span;
}

interface Amounts<Entry> {
  readonly label: string;
  /** Null for an amount that is not agreed. */
  readonly amount: (entry: Entry) => Amount | null;
}

/** One that is `ifAny` is left out where all its cells are empty or zero. */
export type Column<Entry> = (Words<Entry> | Amounts<Entry>) & { readonly ifAny?: boolean };

/** A row for each entry, and a total under the amounts of several. */
export function tableOf<Entry>(
  { money }: Deal,
  entries: readonly Entry[],
  offered: readonly Column<Entry>[],
): Table {
  const isEmpty = (column: Column<Entry>): boolean =>
    entries.every((entry) => ('words' in column ? column.words(entry) === '' : column.amount(entry) === 0));
  const columns = offered.filter((column) => !(column.ifAny && isEmpty(column)));
  const figure = (amount: Amount | null): string => (amount === null ? NOT_AGREED : money(amount));

  const rows = entries.map((entry): Row => {
    const spans = columns.map((column) =>
      'words' in column ? column.words(entry) : figure(column.amount(entry)),
    );
    return {
      cells: spans.map((span) => textOfSpan(span, new Map())),
      blanks: spans.flatMap((span, at) => (typeof span === 'string' ? [] : at)),
    };
  });
  if (entries.length > 1 && columns.some((column) => 'amount' in column)) {
    const totals = columns.map((column) =>
      'words' in column ? '' : figure(totalOf(entries.map(column.amount))),
    );
    rows.push({ cells: totals.with(0, 'Total'), role: 'total' });
  }
  return {
    kind: 'table',
    columns: columns.map((column) =>
      'words' in column
        ? { label: column.label, weight: column.weight }
        : { label: column.label, figures: true },
    ),
    rows,
  };
}

/** What identifies an item and backs its value. */
export function detailsOf({ facts, disputes }: Deal, id: string, goesWith: string | null): string {
  const { reference, valueSource } = facts.item(id);
  const source = given(valueSource);
  const details = [
    given(reference),
    goesWith === null ? undefined : `Goes with ${facts.item(goesWith).name}`,
    source && `Value from: ${source}`,
    disputes.some((dispute) => dispute.id === id) ? 'Working figure' : undefined,
  ];
  return details.filter(Boolean).join('\n');
}
