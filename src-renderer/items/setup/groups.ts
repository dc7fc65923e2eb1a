import type { GroupEntry } from '../../../src-core/items/case/index.ts';
import type { AmountTexts } from '../../locale/amounts.ts';

/** A rule as the mediator picks it: `together` is offered once for a gain and once for a loss. */
export type Wording = GroupEntry['rule'] | 'apart';

/** The words before and after the amount or count. */
export const SENTENCES: Record<Wording, { before: string; after: string; example: string }> = {
  together: {
    before: 'Together these are worth',
    after: ' more.',
    example: 'A trading name and its website',
  },
  apart: {
    before: 'Together these are worth',
    after: ' less.',
    example: 'Clients with a conflict of interest',
  },
  cap: {
    before: 'To one holder these are worth at most',
    after: '.',
    example: 'More clients than one person can serve',
  },
  best: {
    before: 'To one holder only the best',
    after: ' of these count.',
    example: 'Nobody needs two premises',
  },
  overhead: {
    before: 'Holding any of these costs',
    after: ', once.',
    example: 'A licence that covers them all',
  },
};

export function wordingOf({ rule, amount }: GroupEntry): Wording {
  return rule === 'together' && amount?.startsWith('-') ? 'apart' : rule;
}

/** The amount as its sentence has it, without the sign of a loss. */
export function spokenAmount(group: GroupEntry): string | undefined {
  return wordingOf(group) === 'apart' ? group.amount?.slice(1) : group.amount;
}

export function ruleInWords(group: GroupEntry, amounts: AmountTexts): string {
  const { before, after } = SENTENCES[wordingOf(group)];
  const measure = group.rule === 'best' ? group.count?.toString() : amounts.shown(spokenAmount(group));
  return `${before} ${measure || '___'}${after}`;
}
