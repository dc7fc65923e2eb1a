import { sum } from '../../basics/numbers.ts';
import { heading, ledger, paragraph } from '../../document/blocks.ts';
import type { Block, Row } from '../../document/document.ts';
import type { Amount } from '../../money/amount.ts';
import type { Estate } from '../explain/explanation.ts';
import { tableByParty } from './columns.ts';
import { hasCapital, hasOverdrawnCapital, type Subject } from './subject.ts';

type Entry = readonly [label: string, amount: Amount];

/** The parts that are not zero, then their total. */
function addition({ money }: Subject, parts: readonly Entry[], label: string, total: Amount): Row[] {
  const rows = parts
    .filter(([, amount]) => amount !== 0)
    .map(([part, amount]) => ({ cells: [part, money(amount)] }));
  return [...rows, { cells: [label, money(total)], role: 'total' }];
}

export function entitlementChart({ lots, estate, money }: Subject): Block[] {
  if (!estate || lots.length < 2 || lots.every(({ total }) => total === 0)) return [];
  const bars = lots.map(({ name, total, entitlement }, ink) => ({
    label: name,
    value: total ?? 0,
    text: money(total ?? 0),
    ink,
    mark: entitlement?.total,
  }));
  return [{ kind: 'bars', caption: 'Each lot at agreed values. The tick marks the entitlement.', bars }];
}

/** What keeps the lots from adding up to the net value. */
export function departuresFromNet({ lots, sales }: Subject): Entry[] {
  const changes: Entry[] = [
    ['Costs of taking items', -sum(lots.flatMap((lot) => lot.items.map((item) => item.cost)))],
    ['Rules on groups of items', sum(lots.flatMap((lot) => lot.adjustments.map((each) => each.amount)))],
    ['Sales above or below agreed values', sum(sales.map((sale) => sale.price - (sale.agreedValue ?? 0)))],
  ];
  return changes.filter(([, amount]) => amount !== 0);
}

function reconciliation(subject: Subject, estate: Estate): Block[] {
  const changes = departuresFromNet(subject);
  if (changes.length === 0) return [];
  const total = sum(subject.lots.map((lot) => lot.total ?? 0));
  const rows = addition(subject, [['Net value', estate.net], ...changes], 'All lots together', total);
  return [ledger(['From the net value to the lots', 'Amount'], rows)];
}

export function entitlements(subject: Subject): Block[] {
  const { estate, lots, money } = subject;
  if (!estate) return [];
  const parts: Entry[] = [
    ['Assets', estate.assets],
    ['Cash', estate.cash],
    ['Debts', estate.debts],
    ['Debts secured on assets (liens)', estate.liens],
  ];
  const withCapital = hasCapital(subject);
  const rest = estate.rest < 0 ? 'Shortfall to share' : 'Left to share';
  const rule = withCapital
    ? 'Each partner is entitled to their capital, and then to their share of what is left.'
    : 'Each partner is entitled to their share of the firm’s net value.';
  const overdrawn = hasOverdrawnCapital(subject)
    ? ' Capital below zero is overdrawn, and is owed to the firm.'
    : '';
  const insolvent = estate.net < 0 ? ' The firm owes more than it owns.' : '';
  const capital = estate.capital < 0 ? 'Overdrawn capital made good' : 'Capital returned';
  return [
    heading('How the entitlements are reached'),
    paragraph(rule + overdrawn + insolvent),
    ledger(
      ['The firm at agreed values', 'Amount'],
      [
        ...addition(subject, parts, 'Net value', estate.net),
        ...(withCapital ? addition(subject, [[capital, -estate.capital]], rest, estate.rest) : []),
      ],
    ),
    tableByParty('Partner', lots, [
      { label: 'Share', cell: (lot) => `${lot.share} of ${subject.allShares}` },
      withCapital && { label: 'Capital', cell: (lot) => money(lot.capital), total: money(estate.capital) },
      withCapital && {
        label: estate.rest < 0 ? 'Share of the shortfall' : 'Share of what is left',
        cell: (lot) => money(lot.entitlement?.shareOfRest ?? 0),
        total: money(estate.rest),
      },
      { label: 'Entitled to', cell: (lot) => money(lot.entitlement?.total ?? 0), total: money(estate.net) },
    ]),
    ...reconciliation(subject, estate),
  ];
}
