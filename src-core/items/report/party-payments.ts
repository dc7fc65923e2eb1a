// When?

import { ledger, note, paragraph } from '../../document/blocks.ts';
import type { Block, Row } from '../../document/document.ts';
import { listOf } from '../../text/wording.ts';
import { owedToCreditors } from '../explain/departures.ts';
import type { Transfer } from '../explain/money-types.ts';
import { monthsOf } from '../explain/payments.ts';
import { amountsOf } from './instalments.ts';
import { namesOf, type PartySubject } from './subject.ts';

/** A row for each payment, for each date, or for closing and for all that follows it. */
export type PaymentRows = 'each' | 'by-date' | 'in-two';

/** The reader's side of a transfer: what they pay is negative. */
interface OwnPayment extends Pick<Transfer, 'month' | 'amount' | 'interest'> {
  readonly other: string | null;
}

function ownPayments({ transfers, reader }: PartySubject): OwnPayment[] {
  return transfers.flatMap(({ from, to, month, amount, interest }) => {
    if (to === reader.party) return { other: from, month, amount, interest };
    return from === reader.party ? { other: to, month, amount: 0 - amount, interest: 0 - interest } : [];
  });
}

function grouped(payments: readonly OwnPayment[], form: PaymentRows): OwnPayment[][] {
  if (form === 'each') return payments.map((payment) => [payment]);
  const keyOf = ({ month }: OwnPayment): number => (form === 'by-date' ? month : Math.min(1, month));
  return [...new Set(payments.map(keyOf))].map((key) => payments.filter((each) => keyOf(each) === key));
}

function whenOf({ dayOf }: PartySubject, payments: readonly OwnPayment[]): string {
  const months = [...new Set(payments.map(({ month }) => month))];
  const [first, last] = [months[0], months[months.length - 1]];
  if (last === 0) return dayOf ? `${dayOf(0)} (closing)` : 'At closing';
  if (first === last) return dayOf?.(last) ?? `After ${monthsOf(last)}`;
  const span = dayOf ? `${dayOf(first)} to ${dayOf(last)}` : `months ${first} to ${last}`;
  return `On ${months.length} dates, ${span}`;
}

function withWhom({ lots }: PartySubject, payments: readonly OwnPayment[]): string {
  const partners = lots.filter(({ party }) => payments.some(({ other }) => other === party));
  const names = [
    ...(payments.some(({ other }) => other === null) ? ['the firm’s cash'] : []),
    ...(partners.length > 1 ? [namesOf(partners)] : partners.map(({ name }) => name)),
  ];
  return `${payments.some(({ amount }) => amount < 0) ? 'you pay' : 'from'} ${listOf(names)}`;
}

function debtsToPay({ reader, shared, money }: PartySubject): string[] {
  const held = shared.filter(({ holders }) => holders.includes(reader.party));
  const owed = owedToCreditors([...reader.items, ...held.flatMap(({ lines }) => lines)]);
  if (owed === 0) return [];
  const isShared = held.some(({ holders, lines }) => holders.length > 1 && owedToCreditors(lines) !== 0);
  const debts = owed === null ? 'debts' : `debts of ${money(owed)}`;
  return [
    `${isShared ? 'Alone or with others, you bear' : 'Your lot includes'} ${debts}, to pay as they fall due.`,
  ];
}

function stillOwed({ reader, claims }: PartySubject): string[] {
  return claims.some(({ from }) => from === reader.party) ? ['No date is set for what you still owe.'] : [];
}

function keptByAll({ shared, lots }: PartySubject): string[] {
  const isAny = lots.length > 1 && shared.some(({ holders }) => holders.length === lots.length);
  return isAny
    ? ['What all keep together has no date: your part follows what it in fact brings in or costs.']
    : [];
}

export function ownSchedule(subject: PartySubject, form: PaymentRows): Block[] {
  const { reader, dayOf } = subject;
  const payments = ownPayments(subject);
  const hasThings = reader.items.length + reader.stakes.length > 0;
  const awaited = [...stillOwed(subject), ...debtsToPay(subject), ...keptByAll(subject)];
  if (payments.length === 0) {
    const things = hasThings ? `Your lot is yours at closing${dayOf ? `, on ${dayOf(0)}` : ''}. ` : '';
    return [
      paragraph(`${things}No money passes to or from you.`),
      ...(awaited.length > 0 ? [note(awaited.join(' '))] : []),
    ];
  }
  const hasInterest = payments.some(({ interest }) => interest !== 0);
  const groups = grouped(payments, form);
  const rows: Row[] = groups.map((group) => ({
    cells: [
      `${whenOf(subject, group)}: ${withWhom(subject, group)}`,
      ...amountsOf(subject, group, hasInterest),
    ],
  }));
  if (rows.length > 1)
    rows.push({ cells: ['All your payments', ...amountsOf(subject, payments, hasInterest)], role: 'total' });
  const remarks = [
    hasThings && `Items pass at closing${dayOf && payments[0].month > 0 ? `, on ${dayOf(0)}` : ''}.`,
    ...awaited,
    !dayOf && 'No closing date is set yet.',
    hasInterest && 'Interest is on top of your lot.',
    groups.length < payments.length && '“Cash and payments” lists every payment.',
  ].filter((text) => text !== false);
  return [
    ledger(['Your payments', 'Amount', ...(hasInterest ? ['Interest', 'With interest'] : [])], rows),
    ...(remarks.length > 0 ? [note(remarks.join(' '))] : []),
  ];
}
