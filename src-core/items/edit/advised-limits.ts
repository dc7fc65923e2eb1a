// A limit that advice set is the mediator's proposal, and must not pass for what the party said.
import { withoutTrailingZeros } from '../../money/stored.ts';
import { isAdvised, LIMIT_KEYS, type LimitKey } from '../case/limits.ts';
import type { ItemsCaseFile, PartyEntry } from '../case/schema.ts';
import { withVersionNeeded } from '../case/version.ts';

function noted(before: PartyEntry, after: PartyEntry): PartyEntry {
  // After a second piece of advice, what the party gave is still the first figure.
  const keys = LIMIT_KEYS.filter((key) => after[key] !== before[key] && !isAdvised(before, key));
  if (keys.length === 0) return after;
  const beforeAdvice = { ...after.beforeAdvice };
  for (const key of keys) {
    const given = before[key];
    beforeAdvice[key] = given === undefined ? null : withoutTrailingZeros(given);
  }
  return { ...after, beforeAdvice };
}

/** `after` is `before` with a remedy's change made. Each limit that it changed remembers what the party gave. */
export function withAdviceNoted(before: ItemsCaseFile, after: ItemsCaseFile): ItemsCaseFile {
  const parties = after.parties.map((party, at) => noted(before.parties[at], party));
  if (parties.every((party, at) => party === after.parties[at])) return after;
  return withVersionNeeded({ ...after, parties });
}

/** What is left of a party's `beforeAdvice` once they have given these limits themselves. */
export function stillAdvised(party: PartyEntry, given: readonly LimitKey[]): PartyEntry['beforeAdvice'] {
  const left = LIMIT_KEYS.filter((key) => isAdvised(party, key) && !given.includes(key));
  if (left.length === 0) return undefined;
  return Object.fromEntries(left.map((key) => [key, party.beforeAdvice?.[key]]));
}
