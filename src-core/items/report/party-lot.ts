// What do I get?

import { sum } from '../../basics/numbers.ts';
import { ledger } from '../../document/blocks.ts';
import type { Callout, Row, Table } from '../../document/document.ts';
import type { Amount } from '../../money/amount.ts';
import { countOf } from '../../text/wording.ts';
import { ROUNDING } from '../accounts/dues.ts';
import { totalClaims } from '../explain/claims.ts';
import type { Appraisal } from '../explain/lot-types.ts';
import { nameWithBurden } from './main-items.ts';
import { cashSummands, stakeLabel } from './schedules.ts';
import { valuedOn, type PartySubject } from './subject.ts';

/** In characters. The later pages give every name in full. */
const LONGEST_NAME = 48;

interface Part {
  readonly label: string;
  readonly amount: Amount;
}

function clipped(name: string): string {
  const characters = Array.from(name.replaceAll('\n', ' '));
  return characters.slice(0, LONGEST_NAME).join('') + (characters.length > LONGEST_NAME ? '…' : '');
}

/** The lot behind the report's one headline figure: at agreed values, or where it has none by the reader's own. */
function headlineLot({ reader, view }: PartySubject): Appraisal {
  return reader.total === null ? (view.lots.find(({ party }) => party === reader.party) ?? reader) : reader;
}

function againstTheDue({ reader: { party, difference }, claims, money }: PartySubject): string {
  if (difference === null) return '';
  const [owed, held] = [totalClaims('from', party, claims), totalClaims('to', party, claims)];
  if (owed > 0) return ` You still owe ${money(owed)}${held > 0 ? `, and are owed ${money(held)}` : ''}.`;
  if (Math.abs(difference) <= ROUNDING) return ' That is your due.';
  return difference < 0
    ? ` That leaves you ${money(-difference)} short of your due.`
    : ` That is ${money(difference)} better than your due.`;
}

function worthInWords(
  { reader, claims, money }: PartySubject,
  { items, stakes, cash, total }: Appraisal,
): string {
  const worth = total ?? 0;
  if (items.length + stakes.length === 0) {
    const paidNow = reader.deferred - cash;
    if (paidNow > 0 && reader.deferred > 0)
      return `You pay ${money(paidNow)} at closing, and get ${money(reader.deferred)} in instalments`;
    const owes = totalClaims('from', reader.party, claims) > 0;
    if (cash === 0) return owes ? 'You get nothing' : 'You get nothing, and pay nothing';
    return cash < 0 ? `You get nothing, and pay ${money(-cash)}` : `You get ${money(cash)} in money`;
  }
  if (worth < 0) return `You bear a net burden of ${money(-worth)}`;
  if (cash < 0) return `You get ${money(worth)}, net of what you pay`;
  return `You get ${money(worth)} net, in things${cash > 0 ? ' and money' : ''}`;
}

export function headline(subject: PartySubject): Callout {
  const { reader, verdict } = subject;
  const worth = worthInWords(subject, headlineLot(subject));
  const basis = reader.total === null ? ', by your own figures' : '';
  const ink = verdict.tone === 'good' ? 'accent' : 'caution';
  return {
    kind: 'callout',
    ink: reader.short > 0 ? 'alert' : ink,
    text: `${worth}${basis}.${againstTheDue(subject)}`,
    details: [],
  };
}

/** The largest parts by name, and the rest in up to two sums, so that no debt is lost among the assets. */
function folded(parts: readonly Part[], rows: number): Part[] {
  if (parts.length <= rows) return [...parts];
  const largest = parts.toSorted((a, b) => Math.abs(b.amount) - Math.abs(a.amount));
  const sumsNeeded = largest.slice(rows - 1).some(({ amount }) => amount < 0) ? 2 : 1;
  const named = largest.slice(0, Math.max(0, rows - sumsNeeded));
  const rest = largest.slice(named.length);
  const other = named.length > 0 ? 'other ' : '';
  const together = (some: readonly Part[], noun: string, plural: string): Part[] => {
    if (some.length <= 1) return [...some];
    const label = `${countOf(some.length, other + noun, other + plural)}, listed under “Each partner’s lot”`;
    return [{ label, amount: sum(some.map(({ amount }) => amount)) }];
  };
  const [assets, burdens] = [
    rest.filter(({ amount }) => amount >= 0),
    rest.filter(({ amount }) => amount < 0),
  ];
  return [
    ...named,
    ...together(assets, 'asset', 'assets'),
    ...together(burdens, 'debt or burden', 'debts and burdens'),
  ];
}

/** The things and the money that make up the headline, the things in about `rows` rows. One sum of money needs no table. */
export function lotInBrief(subject: PartySubject, rows: number): Table[] {
  const { reader, money } = subject;
  const lot = headlineLot(subject);
  const things = [
    ...lot.items.map((line) => ({
      label: nameWithBurden({ ...line, name: clipped(line.name) }) + (line.cost === 0 ? '' : ', after costs'),
      amount: line.net ?? 0,
    })),
    ...lot.stakes.map((stake) => ({
      label: stakeLabel(subject, { ...stake, name: clipped(stake.name) }),
      amount: stake.net ?? 0,
    })),
  ];
  const rules = sum(lot.adjustments.map(({ amount }) => amount));
  const payments = cashSummands(subject, lot).map(([label, amount]) => ({ label, amount: amount ?? 0 }));
  if (things.length === 0 && payments.length <= 1) return [];
  const isCrowded = things.length + payments.length > rows && payments.length > 1;
  const parts = [
    ...folded(things, rows),
    ...(rules === 0 ? [] : [{ label: 'Rules on groups of items', amount: rules }]),
    ...(isCrowded ? [{ label: 'Money, as set out below', amount: lot.cash }] : payments),
  ];
  const total: Row = { cells: ['Your lot', money(lot.total ?? 0)], role: 'total' };
  return [
    ledger(
      [reader.total === null ? 'By your own figures' : `At agreed values${valuedOn(subject)}`, 'Amount'],
      [...parts.map(({ label, amount }) => ({ cells: [label, money(amount)] })), total],
    ),
  ];
}
