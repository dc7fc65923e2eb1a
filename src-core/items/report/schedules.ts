import { heading, ledger, note, paragraph, subheading } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import { capitalised, listOf, quoted } from '../../text/wording.ts';
import type { Appraisal, Line, SharedHolding, Stake } from '../explain/lot-types.ts';
import { totalOf } from '../explain/lines.ts';
import type { Rule } from '../explain/particular-types.ts';
import { shareSum } from './shares.ts';
import { figure, whose, type Subject } from './subject.ts';

const LONG_LOT = 10;

export const cashLabel = ({ cash }: Appraisal): string => (cash < 0 ? 'Payment out of pocket' : 'Cash');

export function stakeLabel({ holdingOf }: Subject, { id, name, part }: Stake): string {
  const [item, ...followers] = holdingOf.get(id)?.lines ?? [];
  const stake = `${part} of ${name}${item.type === 'liability' ? ' (debt)' : ''}`;
  if (followers.length === 0) return stake;
  const areDebts = followers.every(({ type }) => type === 'liability');
  return `${stake}${areDebts ? ', less the debt that goes with it' : ' and what goes with it'}`;
}

/** Followers come right after their item, so the label need not name it. */
function lineLabel({ creditorOf }: Subject, { id, name, type, lien, goesWith }: Line): string {
  const creditor = creditorOf.get(id);
  const marks = [
    ...(type === 'liability' ? [creditor ? `debt to ${creditor}` : 'debt'] : []),
    ...(type !== 'liability' && lien > 0 && creditor ? [`lien held by ${creditor}`] : []),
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
    if (deductions.length === 0) return row([lineLabel(subject, line), line.net]);
    const taken = deductions.map((key) => (line[key] === 0 ? '' : money(-line[key])));
    return {
      cells: [lineLabel(subject, line), figure(subject, line.value), ...taken, figure(subject, line.net)],
    };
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

export function cashSummands({ lots }: Subject, lot: Appraisal): Summand[] {
  const deferred = lots.find(({ party }) => party === lot.party)?.deferred ?? 0;
  const now = lot.cash - deferred;
  const summands: Summand[] = [
    [now < 0 ? 'Payment at closing' : 'Cash at closing', now],
    [deferred < 0 ? 'Instalments to pay' : 'Instalments to receive', deferred],
  ];
  return summands.filter(([, amount]) => amount !== 0);
}

const isAllMoney = ({ items, stakes }: Appraisal): boolean => items.length + stakes.length === 0;

export function lotTable(subject: Subject, lot: Appraisal, valueLabel: string): Block {
  const { items, stakes, adjustments } = lot;
  if (isAllMoney(lot) && lot.cash === 0) return paragraph('Nothing.');
  const others: Summand[] = [
    ...stakes.map((stake): Summand => [stakeLabel(subject, stake), stake.net]),
    ...adjustments.map(({ name, reason, amount }): Summand => [`${name}: ${reason}`, amount]),
    ...cashSummands(subject, lot),
  ];
  if (isAllMoney(lot)) return linesTable(subject, ['Money only', 'Amount'], items, others, lot.total);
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

/** How each keeper's part follows from the shares. */
function stakesNote({ lots }: Subject, { id, holders }: SharedHolding): Block[] {
  const keepers = lots.filter(({ party }) => holders.includes(party));
  if (keepers.length < 2) return [];
  const fractions = keepers.map(({ name, share }) => `${name} ${share}/${shareSum(keepers)}`);
  const parts = keepers.flatMap(({ stakes }) => stakes.find((stake) => stake.id === id)?.part ?? []);
  const isRestated = parts.some((part, at) => !fractions[at].endsWith(` ${part}`));
  const restated = isRestated ? ` That is ${listOf(parts)}.` : '';
  return [note(`Each item, with what goes with it, is split by shares: ${listOf(fractions)}.${restated}`)];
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
      ...stakesNote(subject, holdings[0]),
    ];
  });
}

export function schedules(subject: Subject): Block[] {
  const { lots } = subject;
  // “Cash and payments” then says all there is to say.
  if (lots.every(isAllMoney)) return [];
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

/** Items whose agreed values come from one source share a row. */
export function valueSources({ particulars, lots, shared, sales, paid, cashItems }: Subject): Block[] {
  const held = [...lots.flatMap(({ items }) => items), ...shared.flatMap(({ lines }) => lines)];
  const names = new Map([...held, ...sales, ...paid, ...cashItems].map(({ id, name }) => [id, name]));
  const bySource = new Map<string, string[]>();
  for (const { id, text } of particulars.valueSources) {
    const items = bySource.get(text) ?? [];
    items.push(names.get(id) ?? id);
    bySource.set(text, items);
  }
  if (bySource.size === 0) return [];
  const rows = Array.from(bySource, ([source, items]) => ({ cells: [items.join('; '), source] }));
  return [
    subheading('Where the agreed values come from'),
    { kind: 'table', columns: [{ label: 'Item' }, { label: 'Source' }], rows },
  ];
}

export function ruleInWords({ name, items, effect }: Rule): string {
  return `${quoted(name)} covers ${listOf(items.map(quoted))}. ${effect}`;
}

export function terms(subject: Subject): Block[] {
  const rules = subject.particulars.rules.map((rule) => `The rule ${ruleInWords(rule)}`);
  return [heading('The case’s terms'), paragraph([...subject.terms, ...rules].join('\n'))];
}
