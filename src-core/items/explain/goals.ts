import type { Amount } from '../../money/amount.ts';
import { listOf } from '../../text/wording.ts';
import type { Goal } from '../case/goals.ts';

/** Each goal in the mediator's words, with what it requires and what it prefers after that. */
export const GOAL_WORDS: Record<Goal, { name: string; aim: string; requires: string; prefers: string }> = {
  entitled: {
    name: 'Entitled',
    aim: 'Everyone gets their due',
    requires: 'whoever is worst off comes as near to their due as the terms allow',
    prefers: 'envy that ends within three items (EFE3), then the greatest total value, then the least envy',
  },
  'envy-free': {
    name: 'Envy-free',
    aim: 'Nobody would rather have another’s lot',
    requires: 'any envy ends once up to three items are set aside or added (EFE3)',
    prefers: 'the least envy, then the greatest total value, then the best lot for whoever is worst off',
  },
  equitable: {
    name: 'Equitable',
    aim: 'Everyone ends equally well off by their own figures',
    requires: 'any gap between two partners closes once up to three items are set aside or added (EQE3)',
    prefers: 'the best lot for whoever is worst off, then the greatest total value, then the smallest gap',
  },
  efficient: {
    name: 'Efficient',
    aim: 'Things go to whoever values them most, within one item of no envy',
    requires: 'any envy ends once a single item is set aside (EF1)',
    prefers: 'the greatest total value, then the least envy',
  },
};

/** Ends a claim about lots that is true only of their standings: a larger share does bring a larger lot. */
export function allowanceFor(
  parties: readonly { share: number | string; capital: Amount; loan: Amount }[],
): string {
  const [first] = parties;
  const byShare = parties.some(({ share }) => share !== first.share);
  const byCapital = parties.some(({ capital }) => capital !== (byShare ? 0 : first.capital));
  const byLoan = byCapital && parties.some(({ loan }) => loan !== 0);
  const terms = [
    ...(byShare ? ['shares'] : []),
    ...(byCapital ? ['capital'] : []),
    ...(byLoan ? ['loans'] : []),
  ];
  return terms.length === 0 ? '' : `, allowing for ${listOf(terms)}`;
}
