// The end of every report: the verdicts on fairness, who can check which claim, and the method.

import { describeMark } from '../../common/division-mark.ts';
import { NO_ADVICE, ON_TRUST } from '../../common/letterhead.ts';
import { facts, heading, note } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import { POINTS } from '../../money/currency.ts';
import { capitalised, listOf } from '../../text/wording.ts';
import type { Finding } from '../explain/explanation.ts';
import { GOAL_WORDS } from '../explain/goals.ts';
import { isMoneyOnly } from '../explain/money-only.ts';
import { markOf } from './mark.ts';
import type { Subject } from './subject.ts';

export const NO_RELEASE =
  'Assigning a debt to one partner does not release the others from it towards the creditor: only the creditor can do that.';

export const NOT_FOR_SIGNING = 'This report is not for signing: the agreement is the only paper to sign.';

const THE_TESTS =
  'Lots are compared after taking off each holder’s capital and loan, and dividing by their share. ' +
  'There is envy when, by a partner’s figures, another’s lot then stands above theirs. ' +
  'There is inequity when one lot stands above another, each by its holder’s figures. ' +
  'EFE3 (for envy) and EQE3 (for inequity) hold when every such gap would close if at most three items were, in thought, ' +
  'set aside from the two lots or added to them. Both are a floor: three items can be worth a great deal.';

const ONLY_FOR_THE_RECORD =
  'The dues, and what can be paid, explain this settlement. These tests are given for the record.';

function fairness(subject: Subject): Block[] {
  const { verdict } = subject;
  const isForTheRecord = verdict.goal === 'entitled' && isMoneyOnly(subject);
  const stated = (test: 'EFE3' | 'EQE3', finding: Finding): string =>
    `${test} ${finding.edits === null ? 'does not hold' : 'holds'}. ${finding.sentence} (${finding.term})`;
  return [
    heading('The tests of fairness'),
    ...(isForTheRecord ? [note(ONLY_FOR_THE_RECORD)] : []),
    facts({
      Envy: stated('EFE3', verdict.envy),
      Equity: stated('EQE3', verdict.equity),
      Guarantee: verdict.citesTheorem && verdict.theorem,
    }),
    note(THE_TESTS),
  ];
}

function openToAll(subject: Subject): string {
  const { accounts, creditors, transfers, claims, lots, hasPrivateFigures } = subject;
  const sums = [
    accounts ? 'each lot, each due and any difference between them' : 'each lot that has agreed values',
    creditors.paid > 0 && 'what the creditors are paid',
    transfers.length > 0 && 'that the payments give each partner their cash',
    transfers.some(({ interest }) => interest > 0) && 'the interest',
    claims.length > 0 && 'the claims that stand',
    !hasPrivateFigures && lots.length > 1 && 'both tests of fairness, since nobody gave figures of their own',
  ].filter((text) => text !== false);
  return `From this report alone: ${sums.join('; ')}.`;
}

/** Limits are named whether or not anybody has one, which would otherwise show. */
function onPrivateFigures(subject: Subject): string | false {
  const { verdict, lots, claims, transfers, particulars, hasPrivateFigures } = subject;
  const isCashByGoal = verdict.goal !== 'entitled' && verdict.method !== 'manual';
  const onFigures = [
    lots.length > 1 && 'both tests of fairness',
    isCashByGoal && lots.some(({ cash }) => cash !== 0) && 'how much cash the goal gives each partner',
  ].filter((text) => text !== false);
  const onLimits = [
    'that no payment exceeds a limit that its payer gave',
    transfers.some(({ month }) => month > 0) &&
      'that those who pay by instalments can pay no more at closing',
    claims.length > 0 && 'that those against whom a claim stands can pay no more',
  ].filter((text) => text !== false);
  const sentences = [
    hasPrivateFigures && onFigures.length > 0 && `From the partners’ private figures: ${listOf(onFigures)}.`,
    particulars.payments && `From any private limits: ${onLimits.join('; ')}.`,
  ].filter((text) => text !== false);
  return sentences.length > 0 && sentences.join(' ');
}

function onTheSearch({ verdict, hasPrivateFigures }: Subject): string | false {
  const claims = [
    verdict.proven && 'that the division is proven best',
    verdict.isOutdone && 'that another division is better for all',
  ].filter((text) => text !== false);
  const figures = hasPrivateFigures ? ', by the private figures,' : '';
  const basis = `That comes from its search of the divisions${figures} and cannot be redone from this report.`;
  return claims.length > 0 && `${capitalised(listOf(claims))}. ${basis}`;
}

function whoCanCheck(subject: Subject): Block[] {
  const { accounts } = subject;
  const given = listOf([
    'the values',
    ...(subject.sales.length > 0 ? ['the sale prices'] : []),
    ...(accounts?.partners.some(({ capital, loan }) => capital !== 0 || loan !== 0)
      ? ['the capital accounts']
      : []),
    'the shares',
  ]);
  return [
    heading('Who can check what'),
    facts({
      'Anyone can recompute': openToAll(subject),
      'The mediator’s to certify': onPrivateFigures(subject),
      'Rests on the software': onTheSearch(subject),
      'Taken as given': `${capitalised(given)}. Evenhand has not audited them.`,
    }),
  ];
}

function method(subject: Subject, version: string): Block[] {
  const { verdict, fingerprint, currency } = subject;
  const { name, aim, requires, prefers } = GOAL_WORDS[verdict.goal];
  const covered = fingerprint.covers === 'all-terms' ? 'terms and figures' : 'shared terms and agreed values';
  return [
    heading('Method'),
    facts({
      Goal: `${name}: ${aim.toLowerCase()}. It requires that ${requires}, and then prefers ${prefers}.`,
      Quality: verdict.quality,
      Amounts: `In ${currency === POINTS ? 'points' : currency}, in exact arithmetic. Where a sum does not split evenly, the largest remainders round up, the earlier first among equals.`,
      Case: `Fingerprint ${fingerprint.digest}. Reports that bear it come from the same ${covered}. No private figure can be guessed from it.`,
      Division: describeMark(markOf(subject)),
      Software: `Evenhand ${version}`,
    }),
    note([NO_RELEASE, ON_TRUST, NO_ADVICE, NOT_FOR_SIGNING].join(' ')),
  ];
}

export function appendix(subject: Subject, version: string): Block[] {
  return [...fairness(subject), ...whoCanCheck(subject), ...method(subject, version)];
}
