// Is it my due?

import { sum } from '../../basics/numbers.ts';
import { paragraph } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import { signed, type Amount } from '../../money/amount.ts';
import { listOf, quoted } from '../../text/wording.ts';
import { ROUNDING } from '../accounts/dues.ts';
import { departuresFromNet } from '../explain/accounts.ts';
import { debtorsIn, totalClaims } from '../explain/claims.ts';
import { GOAL_WORDS } from '../explain/goals.ts';
import type { PartnerAccount } from '../explain/money-types.ts';
import { disputedValues } from './party-disputes.ts';
import { salePrices } from './party-sales.ts';
import { shortfallIn } from './shortfall.ts';
import { hasCapital, namesOf, occasionOfGain, type PartySubject } from './subject.ts';

function howReached(subject: PartySubject, account: PartnerAccount, gain: Amount): string {
  const { reader, allShares, money } = subject;
  const { capital, loan, shareOfGain, due } = account;
  const whole = hasCapital(subject)
    ? `${gain < 0 ? 'loss' : 'gain'} on ${occasionOfGain(subject)}`
    : gain < 0
      ? 'that the firm lacks'
      : 'that is left to share';
  const fraction = `${reader.share}/${allShares} of the ${money(Math.abs(gain))} ${whole}`;
  const terms = [
    { amount: capital, what: capital < 0 ? 'of overdrawn capital' : 'of capital' },
    { amount: loan, what: loan < 0 ? 'that you owe the firm' : 'that you lent the firm' },
  ].filter(({ amount }) => amount !== 0);
  terms.push({ amount: shareOfGain, what: `as your ${fraction}` });
  const steps = terms.map(({ amount, what }, at) => {
    if (at === 0) return `${money(amount)} ${what}`;
    return `${amount < 0 ? 'less' : 'plus'} ${money(Math.abs(amount))} ${what}`;
  });
  const sum = terms.length === 1 ? `your ${fraction}` : steps.join(', ');
  const changes = departuresFromNet(subject).map(
    ({ label, amount }) => `${label.toLowerCase()} (${signed(money, amount)})`,
  );
  const after = changes.length > 0 ? ` What is shared allows for ${listOf(changes)}.` : '';
  return `Your due is ${money(due)}: ${sum}.${after}${due < 0 ? ' A due below zero is a sum that you must bear.' : ''}`;
}

function claimHeld(subject: PartySubject, amount: Amount): string {
  const { claims, reader, money } = subject;
  const debtors = debtorsIn(subject).filter(({ party }) =>
    claims.some(({ from, to }) => from === party && to === reader.party),
  );
  const unpaid = sum(debtors.map(({ party }) => totalClaims('from', party, claims)));
  const shortfall = shortfallIn(subject);
  const cause = debtors.every(({ isInsolvent }) => isInsolvent)
    ? `${debtors.length === 1 ? 'is' : 'are'} insolvent, and cannot pay`
    : 'cannot pay';
  const ratio =
    shortfall?.followsRatio && shortfall.bearers.length > 1 && shortfall.unpaid === unpaid
      ? `, as the others bear it in the ratio of their ${shortfall.ratio}`
      : '';
  return (
    `${namesOf(debtors)} ${cause} ${money(unpaid)} that they owe. ` +
    `${money(amount)} of it falls on you${ratio}. You keep a claim for it, with no date or security.`
  );
}

function claimOwed({ lots, claims, reader, money }: PartySubject, amount: Amount): string {
  const holders = lots.filter(({ party }) =>
    claims.some(({ from, to }) => from === reader.party && to === party),
  );
  return `The ${money(amount)} that you cannot pay is not forgiven: you owe it to ${namesOf(holders)}.`;
}

/** Another's private limit may be the whole cause, so limits are named whether or not there are any. */
function causeOfDifference({ verdict, particulars, lots, hasPrivateFigures }: PartySubject): string {
  if (verdict.method === 'manual') return 'the division was set by hand';
  const limits = particulars.payments ? ', within any limits on payment' : '';
  if (verdict.goal !== 'entitled' && hasPrivateFigures)
    return `the goal ${quoted(GOAL_WORDS[verdict.goal].name)} goes by the partners’ own figures${limits}, and not by the accounts`;
  const ahead = lots.filter(({ difference }) => (difference ?? 0) > ROUNDING);
  if (!particulars.payments && ahead.every(({ cash }) => cash === 0))
    return 'the lots are uneven, and no partner is to pay another';
  return `the cash does not make up for the uneven items${limits}`;
}

function difference(subject: PartySubject, { party, accepted }: PartnerAccount): string[] {
  const { claims, money } = subject;
  const [owed, held] = [totalClaims('from', party, claims), totalClaims('to', party, claims)];
  const onClaims = [
    ...(owed > 0 ? [claimOwed(subject, owed)] : []),
    ...(held > 0 ? [claimHeld(subject, held)] : []),
  ];
  if (accepted === 0) return onClaims;
  const size = money(Math.abs(accepted));
  if (Math.abs(accepted) <= ROUNDING) return [...onClaims, `A difference of ${size} comes from rounding.`];
  const gap = `You get ${onClaims.length === 0 ? '' : 'a further '}${size} ${accepted < 0 ? 'less' : 'more'}`;
  const outcome =
    accepted < 0
      ? 'You keep no claim for it: the agreement asks you to accept it.'
      : 'The agreement asks the others to accept that.';
  return [...onClaims, `${gap}, because ${causeOfDifference(subject)}. ${outcome}`];
}

/** “More” and “less” would mislead one who gets nothing, or a burden. */
function answerOf({ reader, claims, money }: PartySubject): string {
  const difference = reader.difference ?? 0;
  const owed = totalClaims('from', reader.party, claims);
  if (owed > 0) return `No, you still owe ${money(owed)}.`;
  if (Math.abs(difference) <= ROUNDING) return 'Yes.';
  if (difference < 0) return (reader.total ?? 0) < 0 ? 'No, you bear more.' : 'No, it is less.';
  return (reader.total ?? 0) <= 0 ? 'No, you bear less.' : 'No, it is more.';
}

const together = (sentences: readonly string[]): Block[] =>
  sentences.length > 0 ? [paragraph(sentences.join(' '))] : [];

export function ownDue(subject: PartySubject, isBrief: boolean): Block[] {
  const { accounts, reader } = subject;
  const account = accounts?.partners.find(({ party }) => party === reader.party);
  const doubts = [...disputedValues(subject, isBrief), ...salePrices(subject)];
  if (!accounts || !account)
    return [
      paragraph('No due can be stated, because not every item has an agreed value.'),
      ...together(doubts),
    ];
  const why = difference(subject, account);
  return [
    ...together([answerOf(subject), howReached(subject, account, accounts.gain)]),
    ...(isBrief ? [[...why, ...doubts]] : [why, doubts]).flatMap(together),
  ];
}
