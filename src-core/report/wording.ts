import type { Amount } from '../money/amount.ts';
import type { Goal } from '../result/schema.ts';

/** Writes an amount for people. */
export type Money = (amount: Amount | bigint) => string;

/** Each goal in the mediator's words, with what it requires and what it prefers after that. */
export const GOAL_WORDS: Record<Goal, { name: string; aim: string; requires: string; prefers: string }> = {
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

/** `Ana`, `Ana and Ben`, `Ana, Ben and Cy`. */
export function listOf(phrases: readonly string[]): string {
  return phrases.length < 2
    ? phrases.join('')
    : `${phrases.slice(0, -1).join(', ')} and ${phrases.at(-1) ?? ''}`;
}

/** Ends a claim about lots that is true only of their standings: a larger share does bring a larger lot. */
export function allowanceFor(parties: readonly { share: number | string; capital: Amount }[]): string {
  const [first] = parties;
  const byShare = parties.some(({ share }) => share !== first.share);
  const byCapital = parties.some(({ capital }) => capital !== (byShare ? 0 : first.capital));
  const terms = [...(byShare ? ['shares'] : []), ...(byCapital ? ['capital'] : [])];
  return terms.length === 0 ? '' : `, allowing for ${listOf(terms)}`;
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export const possessive = (name: string): string => `${name}’s`;

export const quoted = (name: string): string => `“${name}”`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A change, with a plus sign when it is a gain. */
export const signed = (money: Money, amount: Amount): string => (amount > 0 ? '+' : '') + money(amount);
