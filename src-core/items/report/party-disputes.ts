// What a value that is not settled could do to a party: first what they end with, and then the payment.

import { sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { quoted } from '../../text/wording.ts';
import { debtorsIn, unableToPay } from '../explain/claims.ts';
import type { Dispute, Swing } from '../explain/money-types.ts';
import { howSettled } from './disputes.ts';
import { namesOf, someNames, type PartySubject } from './subject.ts';

type Swings = Dispute['parties'][number]['swing'];

function swingsFor({ reader, lots }: PartySubject, { parties }: Dispute): Swings {
  return parties[lots.findIndex(({ party }) => party === reader.party)].swing;
}

function ending(change: Amount, money: Money): string {
  if (change === 0) return 'you end no better or worse off';
  return `you end ${money(Math.abs(change))} ${change < 0 ? 'worse' : 'better'} off`;
}

function movement(change: Amount, money: Money): string {
  if (change === 0) return 'stays the same';
  return `${change < 0 ? 'falls' : 'rises'} by ${money(Math.abs(change))}`;
}

/** The two parts that add up to the gain or loss. */
function makeUp({ held, payment }: Swing, isDebt: boolean, money: Money): string {
  const verb = payment < 0 ? 'pay' : 'receive';
  if (held === 0) return payment === 0 ? '' : `: you ${verb} that sum`;
  const holding = isDebt
    ? `your part of the debt ${movement(-held, money)}`
    : `what you hold ${movement(held, money)}`;
  return `: ${holding}, and ${payment === 0 ? 'no payment changes' : `you ${verb} ${money(Math.abs(payment))}`}`;
}

function atOneEnd(subject: PartySubject, dispute: Dispute, end: 'low' | 'high'): string {
  const { reader, money } = subject;
  const swing = swingsFor(subject, dispute)[end];
  const at = `At ${money(dispute.value[end])}`;
  const parts = makeUp(swing, dispute.isDebt, money);
  if (swing.lot === swing.due) return `${at} ${ending(swing.lot, money)}${parts}.`;
  const due = `${at} your due ${movement(swing.due, money)}`;
  const isDebtor = debtorsIn(subject).some(({ party }) => party === reader.party);
  if (isDebtor && swing.payment === 0)
    return `${due}, and what you still owe ${movement(swing.lot - swing.due, money)}.`;
  const unable = unableToPay(subject).map(({ party, name }) => (party === reader.party ? 'you' : name));
  return `${due}, but if ${someNames(unable)} can pay no more ${ending(swing.lot, money)}${parts}.`;
}

/** The worse end first. */
function oneValue(subject: PartySubject, dispute: Dispute): string {
  const { name, value } = dispute;
  const { low, high } = swingsFor(subject, dispute);
  const opening = `The value of ${quoted(name)} is not settled, and is taken at ${subject.money(value.working)}.`;
  if ([low, high].every(({ due, held, lot }) => due === 0 && held === 0 && lot === 0))
    return `${opening} Your figures do not depend on it.`;
  const ends = low.due <= high.due ? (['low', 'high'] as const) : (['high', 'low'] as const);
  const told = ends
    .filter((end) => value[end] !== value.working)
    .map((end) => atOneEnd(subject, dispute, end));
  return [opening, ...told, howSettled(dispute)].join(' ');
}

/** Dues add up over several values. What somebody cannot pay does not, so it is left to the tables. */
function inBrief(subject: PartySubject): string {
  const { disputes, reader, money } = subject;
  const names = someNames(
    disputes.map(({ name }) => quoted(name)),
    'item',
  );
  const swings = disputes.map((dispute) => swingsFor(subject, dispute));
  const worse = -sum(swings.map(({ low, high }) => Math.min(low.due, high.due)));
  const better = sum(swings.map(({ low, high }) => Math.max(low.due, high.due)));
  const opening =
    disputes.length === 1 ? `The value of ${names} is not settled` : `The values of ${names} are not settled`;
  if (worse === 0 && better === 0) return `${opening}, but your due does not depend on that.`;
  const unable = unableToPay(subject).filter(({ party }) => party !== reader.party);
  const sentences = [
    `${opening}: across the range your due may fall by up to ${money(Math.abs(worse))}, or rise by up to ${money(better)}.`,
    disputes.some(({ isDebt }) => isDebt) && 'A debt counts at what is finally paid, even outside its range.',
    unable.length > 0 && `You may also bear part of what ${namesOf(unable)} cannot pay.`,
    'The later pages give the payments.',
  ];
  return sentences.filter((text) => text !== false).join(' ');
}

export function disputedValues(subject: PartySubject, isBrief: boolean): string[] {
  const { disputes } = subject;
  if (disputes.length === 0) return [];
  return [disputes.length === 1 && !isBrief ? oneValue(subject, disputes[0]) : inBrief(subject)];
}
