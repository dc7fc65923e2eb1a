// Why is this fair to me?

import { heading, paragraph } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import { possessive } from '../../text/wording.ts';
import { ROUNDING } from '../accounts/dues.ts';
import type { Pair } from '../explain/explanation.ts';
import { allowanceFor } from '../explain/goals.ts';
import { needsComparing } from '../explain/money-only.ts';
import { hasDebts, someNames, type PartySubject } from './subject.ts';

export const ALL_GET_THEIR_DUE = 'Every partner gets their due, by the same values and the same rule.';

/** The largest gap first. */
export function enviedBy({ envy }: PartySubject): Pair[] {
  return envy.filter(({ amount }) => amount > 0).sort((a, b) => b.amount - a.amount);
}

/** As a difference from the headline, so that the page has one total for the lot. */
function byOwnFigures({ reader: { total, ownTotal }, inputs, money }: PartySubject): string {
  if (total === null || ownTotal === null) return '';
  if (inputs.figures.length + inputs.rules.length === 0) return '';
  // Such a cost may be one that the mediator put on whoever takes the item, and no figure that the reader gave.
  const hasOnlyCosts = inputs.rules.length === 0 && inputs.figures.every(({ ownValue }) => ownValue === null);
  if (ownTotal === total) return hasOnlyCosts ? '' : 'Your own figures put your lot at its agreed value.';
  const gap = `${money(Math.abs(ownTotal - total))} ${ownTotal > total ? 'above' : 'below'}`;
  return `${hasOnlyCosts ? 'The costs that fall on you alone' : 'Your own figures'} put your lot ${gap} its agreed value.`;
}

function againstOthers(subject: PartySubject, envied: readonly Pair[]): string {
  const { lots, claims, disputes, reader, money } = subject;
  if (envied.length === 0)
    return `${disputes.length > 0 ? 'At the working values, no' : 'No'} other lot would serve you better${allowanceFor(lots)}.`;
  const names = envied.map(({ other }) => lots.find((lot) => lot.party === other)?.name ?? '');
  const preference = `You would rather have the ${names.length === 1 ? 'lot' : 'lots'} of ${someNames(names, 'other partner')}${allowanceFor(lots)}.`;
  const gap = names.length === 1 ? 'The gap' : `The largest gap, to ${possessive(names[0])},`;
  const isSkewed = claims.some(({ from, to }) => to === reader.party || from === envied[0].other);
  const unpaid = isSkewed ? ', without counting the claims that stand unpaid' : '';
  return `${preference} ${gap} is ${money(envied[0].amount)}${unpaid}.`;
}

function inMoney({ reader, accounts, lots, claims }: PartySubject): string {
  if (lots.length === 1) return 'There is no other lot to compare it with.';
  if (!accounts) return '';
  if (reader.short > 0) return 'Every due follows the same rule, but you are left short of yours.';
  if (claims.some(({ from }) => from === reader.party))
    return 'You pay what you can, and what you still owe is worked out by the same rule as every due.';
  return lots.some(({ short }) => short > 0)
    ? 'You have at least your due, though not every partner has.'
    : ALL_GET_THEIR_DUE;
}

/** The goal's own verdict, where the reader's comparison leaves something to answer or is not what the goal is about. */
function bestThatCanBeSaid({ verdict }: PartySubject, envied: readonly Pair[]): string {
  const { sentence, term } = verdict.headline;
  return envied.length > 0 || verdict.goal === 'equitable' ? `${sentence} (${term})` : '';
}

function cautions(subject: PartySubject): string[] {
  const { verdict, lots } = subject;
  const sentences = [
    verdict.outcome === 'short' && verdict.goal !== 'entitled' && 'The division falls short of its goal.',
    verdict.isOutdone && 'But another division is better for all: somebody would gain, and nobody lose.',
    hasDebts(subject) && 'Whoever takes a debt, you may stay liable for it until its creditor releases you.',
  ].filter((text) => text !== false);
  return lots.length > 1 ? sentences : [];
}

export function ownFairness(subject: PartySubject, isBrief: boolean): Block[] {
  const { reader } = subject;
  const isCompared = needsComparing(subject);
  const envied = enviedBy(subject);
  const isBelowOwn =
    reader.entitlement !== null && (reader.ownTotal ?? 0) < reader.entitlement.total - ROUNDING;
  const isInDoubt = reader.short > 0 || isBelowOwn || (isCompared && envied.length > 0);
  // A stake can be worth less to its holder than its agreed value, even where no lots are compared.
  const sentences = [
    inMoney(subject),
    isCompared || reader.stakes.length > 0 ? byOwnFigures(subject) : '',
    isCompared ? againstOthers(subject, envied) : '',
    isCompared && !isBrief ? bestThatCanBeSaid(subject, envied) : '',
    ...cautions(subject),
  ];
  return [
    heading(isInDoubt ? 'Is this fair to you?' : 'Why is this fair to you?'),
    paragraph(sentences.filter(Boolean).join(' ')),
  ];
}
