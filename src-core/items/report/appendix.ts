import { describeMark } from '../../common/division-mark.ts';
import { NO_ADVICE, ON_TRUST } from '../../common/letterhead.ts';
import { heading, note } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import { POINTS } from '../../money/currency.ts';
import { ROUNDING } from '../accounts/dues.ts';
import type { Finding } from '../explain/explanation.ts';
import { GOAL_WORDS } from '../explain/goals.ts';
import { hasDebts, type Subject } from './subject.ts';

export const NO_RELEASE =
  'Assigning a debt to one partner does not release the others from it towards the creditor: only the creditor can do that.';

/** The note on creditors stands above the signatures where there are debts to sign for, and otherwise at the end. */
function signsForDebts(subject: Subject): boolean {
  return subject.audience.kind !== 'mediator' && hasDebts(subject);
}

/** A report with private figures is never passed round for signing, so only its reader signs it. */
export function signatures(subject: Subject): Block[] {
  const { audience, reader, lots, accounts, claims } = subject;
  if (audience.kind === 'mediator') return [];
  const differs = accounts?.partners.some(({ accepted }) => Math.abs(accepted) > ROUNDING);
  const statement = [
    `${reader ? 'I' : 'We'} agree to the division and the payments set out in this report.`,
    ...(differs
      ? [`${reader ? 'I' : 'We'} accept the differences from the dues that its accounts show.`]
      : []),
    ...(claims.length > 0 ? ['The claims that it lists are not given up.'] : []),
    ...(signsForDebts(subject) ? [NO_RELEASE] : []),
  ].join(' ');
  return [
    heading('Signatures'),
    { kind: 'signatures', statement, names: (reader ? [reader] : lots).map((lot) => lot.name) },
  ];
}

export function appendix(subject: Subject, mark: string, version: string): Block[] {
  const { verdict, advice, fingerprint, currency } = subject;
  const { name, aim, requires, prefers } = GOAL_WORDS[verdict.goal];
  const stated = ({ sentence, term }: Finding): string => `${sentence} (${term})`;
  const covered = fingerprint.covers === 'all-terms' ? 'terms and figures' : 'shared terms and agreed values';
  const facts = {
    Goal: `${name}: ${aim.toLowerCase()}. It requires that ${requires}, and then prefers ${prefers}.`,
    Envy: stated(verdict.envy),
    Equity: stated(verdict.equity),
    Guarantee: verdict.theorem + (advice?.uncovered ? ` ${advice.uncovered}` : ''),
    Quality: verdict.quality,
    Amounts: `In ${currency === POINTS ? 'points' : currency}. Every pair of lots was compared in exact arithmetic.`,
    Case: `Fingerprint ${fingerprint.digest}. Reports that bear it come from the same ${covered}. No private figure can be guessed from it.`,
    Division: describeMark(mark),
    Software: `Evenhand ${version}`,
  };
  return [
    heading('Method'),
    { kind: 'facts', facts: Object.entries(facts).map(([label, text]) => ({ label, text })) },
    note([...(signsForDebts(subject) ? [] : [NO_RELEASE]), ON_TRUST, NO_ADVICE].join(' ')),
  ];
}
