// Clauses that lawyers often ask for. Each changes the bargain, so none is in a draft until the mediator adds it.
import type { AddedClause } from '../../case/agreement-schema.ts';
import { payersOf, type Deal } from '../deal/deal.ts';
import { isRetirement } from './parties.ts';

interface Suggestion extends AddedClause {
  readonly applies: (deal: Deal) => boolean;
}

const SUGGESTIONS: readonly Suggestion[] = [
  {
    id: 'suggested-guarantee',
    title: 'Guarantee of the instalments',
    text: [
      'Each Partner who pays instalments also answers for those of every other such Partner, and shall pay on demand any that is still unpaid 14 days after written notice.',
      'A Partner who pays for another may recover the sum from them.',
    ].join('\n'),
    applies: (deal) => payersOf(deal, deal.later).length > 1,
  },
  {
    id: 'suggested-name-carried-on',
    title: 'The Firm’s name',
    text: [
      'The Firm’s name and goodwill belong to {remaining partners}, who shall not use them to suggest that {retiring partner} is still a partner.',
      '{retiring partner} shall not trade under that name, or under one that could be taken for it.',
    ].join('\n'),
    applies: isRetirement,
  },
  {
    id: 'suggested-name-ended',
    title: 'The Firm’s name',
    text: 'Unless {schedule: assets} gives it to them, no Partner may trade under the Firm’s name, or under one that could be taken for it, without the written consent of the others.',
    applies: (deal) => !isRetirement(deal),
  },
  {
    id: 'suggested-competition',
    title: 'Competition',
    text: [
      'For {period of restraint} after {dissolution date}, {retiring partner} shall not approach the Firm’s customers or staff for a competing business, or carry one on within {area of restraint}.',
      'This applies only as far as the law allows.',
    ].join('\n'),
    applies: isRetirement,
  },
];

/** Those that suit the deal, and that it does not have yet. */
export function suggestedClauses(deal: Deal): AddedClause[] {
  const added = deal.facts.file.agreement?.added ?? [];
  return SUGGESTIONS.filter(({ id, applies }) => applies(deal) && !added.some((each) => each.id === id)).map(
    ({ id, title, text }) => ({ id, title, text }),
  );
}
