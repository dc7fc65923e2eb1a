import type { PartyEntry } from './schema.ts';

/** A party's limits: on what they pay at closing, and on what they owe in instalments. */
export const LIMIT_KEYS = ['maxPayment', 'maxDeferred'] as const;
export type LimitKey = (typeof LIMIT_KEYS)[number];

/** Advice set this limit, and the party has not yet agreed to it. */
export function isAdvised(party: PartyEntry, key: LimitKey): boolean {
  return party[key] !== undefined && party.beforeAdvice?.[key] !== undefined;
}
