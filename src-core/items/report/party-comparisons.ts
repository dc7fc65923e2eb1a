import { heading, ledger, note, paragraph } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import { signed, type Amount } from '../../money/amount.ts';
import { capitalised } from '../../text/wording.ts';
import type { Lot, ViewedLot } from '../explain/lot-types.ts';
import { needsComparing } from '../explain/money-only.ts';
import { tableByParty } from './columns.ts';
import { howCompared, told } from './comparisons.ts';
import { lineByLine } from './figures.ts';
import { stakeLabel } from './schedules.ts';
import { figure, hasCapital, hasEqualShares, whose, type PartySubject } from './subject.ts';
import { enviedBy } from './party-fairness.ts';

interface Change {
  readonly label: string;
  readonly agreed: Amount;
  readonly own: Amount;
}

/** The parts of a lot on which the reader differs from the agreed values. They explain the whole of the difference. */
function changesIn(subject: PartySubject, lot: Lot, seen: ViewedLot): Change[] {
  const rules = new Map([...lot.adjustments, ...seen.adjustments].map(({ id, name }) => [id, name]));
  const effect = ({ adjustments }: Lot | ViewedLot, rule: string): Amount =>
    adjustments.find(({ id }) => id === rule)?.amount ?? 0;
  return [
    ...lot.items.map(({ name, net }, at) => ({ label: name, agreed: net ?? 0, own: seen.items[at].net })),
    ...lot.stakes.map((stake, at) => ({
      label: stakeLabel(subject, stake),
      agreed: stake.net ?? 0,
      own: seen.stakes[at].net,
    })),
    ...Array.from(rules, ([id, name]) => ({
      label: `Rule: ${name}`,
      agreed: effect(lot, id),
      own: effect(seen, id),
    })),
  ].filter(({ agreed, own }) => agreed !== own);
}

function changesTable(subject: PartySubject): Block[] {
  const { lots, view, money } = subject;
  const rows = lots.flatMap((lot, ink): Row[] => {
    const changes = changesIn(subject, lot, view.lots[ink]);
    if (changes.length === 0) return [];
    return [
      { cells: [`In ${whose(subject, lot)} lot`], role: 'section', ink },
      ...changes.map(({ label, agreed, own }) => ({
        cells: [label, money(agreed), money(own), signed(money, own - agreed)],
      })),
      { cells: ['Total', '', '', signed(money, view.lots[ink].total - (lot.total ?? 0))], role: 'total' },
    ];
  });
  const labels = ['Where your figures differ', 'Agreed, net', 'Yours, net', 'Your figures add'];
  return rows.length === 0 ? [] : [ledger(labels, rows)];
}

/** From each lot's headline total, step by step, to what it is compared by. */
function standings(subject: PartySubject, isValued: boolean): Table {
  const { lots, view, reader, money } = subject;
  const entries = view.lots.map((seen, at) => ({ ...seen, lot: lots[at] }));
  const [withCapital, withShares] = [hasCapital(subject), !hasEqualShares(subject)];
  const withOwn = isValued && entries.some(({ total, lot }) => total !== lot.total);
  return tableByParty('Lot of', entries, [
    isValued && { label: 'At agreed values', cell: ({ lot }) => figure(subject, lot.total) },
    !isValued && { label: 'By your figures', cell: ({ total }) => money(total) },
    withOwn && {
      label: 'Your figures add',
      cell: ({ total, lot }) => signed(money, total - (lot.total ?? 0)),
    },
    withCapital && { label: 'Less capital', cell: ({ lot }) => money(0 - lot.capital) },
    withShares && { label: 'Scaled', cell: ({ lot }) => `× ${reader.share} ÷ ${lot.share}` },
    (withOwn || withCapital || withShares) && { label: 'For comparing', cell: (seen) => seen.standingText },
  ]);
}

/** Every lot through the reader's eyes. */
export function ownComparisons(subject: PartySubject): Block[] {
  const { lots, view, reader } = subject;
  if (!needsComparing(subject)) return [];
  const isValued = lots.every(({ total }) => total !== null);
  const envied = enviedBy(subject);
  const table = standings(subject, isValued);
  const hasYardstick = table.columns.length > 2;
  const own = view.lots.find(({ party }) => party === reader.party)?.standing ?? 0;
  const isRounded = envied.length === 0 && view.lots.some(({ standing }) => standing > own);
  const verdict = `${isRounded ? 'but for the rounding of cash, ' : ''}no other lot stands above yours.`;
  return [
    heading('Private: how the lots compare, by your figures'),
    ...howCompared(subject),
    table,
    ...(hasYardstick ? [note('The last column serves only to compare the lots. Nobody is paid it.')] : []),
    ...(envied.length > 0 ? told(envied) : [paragraph(capitalised(verdict))]),
    ...(isValued ? changesTable(subject) : lineByLine(subject, view)),
  ];
}
