import { heading, ledger, note, paragraph, subheading } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import { capitalised, listOf } from '../../text/wording.ts';
import type { Appraisal, Line, SharedHolding, Stake } from '../explain/lot-types.ts';
import { totalOf } from '../explain/lines.ts';
import { figure, whose, type Subject } from './subject.ts';

const LONG_LOT = 10;

export const cashLabel = ({ cash }: Appraisal): string => (cash < 0 ? 'Payment out of pocket' : 'Cash');

export function stakeLabel({ name, percent, hasFollowers }: Stake): string {
  return `${percent} of ${name}${hasFollowers ? ' and what goes with it' : ''}`;
}

/** Followers come right after their item, so the label need not name it. */
export function lineLabel({ name, type, goesWith }: Line): string {
  const marks = [
    ...(type === 'liability' ? ['debt'] : []),
    ...(goesWith === null ? [] : ['goes with the above']),
  ];
  return marks.length === 0 ? name : `${name} (${marks.join(', ')})`;
}

/** A label, and an amount for the last column. */
type Summand = readonly [label: string, amount: number | null];

/** Lines, then what else counts towards the total, with columns for liens and costs where there are any. */
function linesTable(
  subject: Subject,
  [first, valueLabel]: readonly [string, string],
  lines: readonly Line[],
  others: readonly Summand[],
  total: number | null,
): Table {
  const { money } = subject;
  const deductions = (['lien', 'cost'] as const).filter((key) => lines.some((line) => line[key] !== 0));
  const labels = deductions.length > 0 ? [valueLabel, ...deductions.map(capitalised), 'Net'] : [valueLabel];
  const row = ([label, last]: Summand): Row => ({
    cells: [label, ...labels.slice(1).map(() => ''), figure(subject, last)],
  });

  const rows: Row[] = lines.map((line) => {
    if (deductions.length === 0) return row([lineLabel(line), line.net]);
    const taken = deductions.map((key) => (line[key] === 0 ? '' : money(-line[key])));
    return { cells: [lineLabel(line), figure(subject, line.value), ...taken, figure(subject, line.net)] };
  });
  rows.push(...others.map(row));
  if (total !== null) rows.push({ ...row(['Total', total]), role: 'total' });
  return rows.every(({ cells }) => cells.slice(1).join('') === '')
    ? ledger(
        [first],
        rows.map(({ cells }) => ({ cells: cells.slice(0, 1) })),
      )
    : ledger([first, ...labels], rows);
}

function cashSummands({ lots }: Subject, lot: Appraisal): Summand[] {
  const deferred = lots.find(({ party }) => party === lot.party)?.deferred ?? 0;
  const now = lot.cash - deferred;
  const summands: Summand[] =
    deferred === 0
      ? [[cashLabel(lot), now]]
      : [
          [now < 0 ? 'Payment at closing' : 'Cash at closing', now],
          [deferred < 0 ? 'Instalments to pay' : 'Instalments to receive', deferred],
        ];
  return summands.filter(([, amount]) => amount !== 0);
}

export function lotTable(subject: Subject, lot: Appraisal, valueLabel: string): Table {
  const { items, stakes, adjustments } = lot;
  const others: Summand[] = [
    ...(items.length + stakes.length === 0 ? [['No items', null] as const] : []),
    ...stakes.map((stake): Summand => [stakeLabel(stake), stake.net]),
    ...adjustments.map(({ name, reason, amount }): Summand => [`${name}: ${reason}`, amount]),
    ...cashSummands(subject, lot),
  ];
  // A long table runs over the page, where its header has to say whose it is.
  const first =
    items.length + stakes.length > LONG_LOT ? `${capitalised(whose(subject, lot))} items` : 'Item';
  return linesTable(subject, [first, valueLabel], items, others, lot.total);
}

/** The shared items, gathered by who keeps them. */
export function byKeepers(
  { lots }: Subject,
  shared: readonly SharedHolding[],
): { keepers: string; holdings: SharedHolding[] }[] {
  const gathered = new Map<string, SharedHolding[]>();
  for (const holding of shared) {
    const keepers = listOf(
      lots.filter(({ party }) => holding.holders.includes(party)).map(({ name }) => name),
    );
    gathered.set(keepers, [...(gathered.get(keepers) ?? []), holding]);
  }
  return Array.from(gathered, ([keepers, holdings]) => ({ keepers, holdings }));
}

export function sharedTables(
  subject: Subject,
  shared: readonly SharedHolding[],
  valueLabel: string,
): Block[] {
  return byKeepers(subject, shared).flatMap(({ keepers, holdings }) => {
    const lines = holdings.flatMap((holding) => holding.lines);
    const total = totalOf(holdings.map(({ net }) => net));
    return [
      subheading(`Kept ${holdings[0].holders.length > 1 ? 'together ' : ''}by ${keepers}`),
      linesTable(subject, ['Item', valueLabel], lines, [], total),
    ];
  });
}

export function schedules(subject: Subject): Block[] {
  const { lots } = subject;
  const isUnvalued = lots.some((lot) => lot.total === null);
  return [
    heading('Each partner’s lot'),
    ...(isUnvalued
      ? [note('An item with no agreed value is listed by name, and its lot has no agreed total.')]
      : []),
    ...lots.flatMap((lot, ink) => [
      subheading(`${capitalised(whose(subject, lot))} lot`, ink),
      lotTable(subject, lot, 'Agreed value'),
    ]),
    ...sharedTables(subject, subject.shared, 'Agreed value'),
  ];
}

export function terms(subject: Subject): Block[] {
  return [heading('The case’s terms'), paragraph(subject.terms.join('\n'))];
}
