import { InputError } from '../../faults/input-error.ts';
import { orFault } from '../../faults/or-fault.ts';
import { tryCompile } from '../case/compile.ts';
import { termsDigest } from '../case/digest.ts';
import { breachesOf, mayHold, SOLD } from '../case/division.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { ItemsCaseFile, SavedProposal } from '../case/schema.ts';
import { changeItems } from '../edit/items.ts';
import { divisionOf } from '../result/read.ts';

export function withoutLocks(firm: Firm): Firm {
  return { ...firm, items: firm.items.map((item) => ({ ...item, lockedTo: null, notFor: [] })) };
}

function allowsNothingNew(was: Firm, now: Firm): boolean {
  const holders = [...now.parties.keys(), SOLD];
  return now.items.every((item, at) =>
    holders.every((holder) => !mayHold(item, holder) || mayHold(was.items[at], holder)),
  );
}

function obeys(firm: Firm, result: Result): boolean {
  const division = orFault(() => divisionOf(firm, result));
  return !(division instanceof InputError) && breachesOf(firm, division).length === 0;
}

/**
 * The division with its figures, and without the bounds and advice that were found under other locks.
 * With `searchHolds`, no division is allowed now that the search did not consider.
 */
function withoutAdvice(result: Result, searchHolds: boolean): Result {
  const { format, version, kind, goal, method, parties, sold, envy, equity, cutShort } = result;
  const proven = result.proven && searchHolds;
  const bare = { format, version, kind, goal, method, proven, parties, sold, envy, equity };
  return cutShort && (searchHolds || cutShort === 'stopped') ? { ...bare, cutShort } : bare;
}

/**
 * `after` differs from `before` in locks and exclusions alone. Those change no figure, so the proposal and each
 * scenario that obeys them stays current. One that does not is marked as made under no locks, which lets it be
 * recognised when they change again.
 */
export function keepingProposalsCurrent(before: ItemsCaseFile, after: ItemsCaseFile): ItemsCaseFile {
  const { proposal, scenarios } = after;
  if (!proposal && !scenarios) return after;
  const [was, now] = [tryCompile(before).firm, tryCompile(after).firm];
  if (!was || !now) return after;
  const [oldTerms, newTerms, unlockedTerms] = [was, now, withoutLocks(now)].map((firm) => termsDigest(firm));
  // A new lock only takes rivals away, so a proof outlives it.
  const isTighter = allowsNothingNew(was, now);

  const carried = <Saved extends SavedProposal>(saved: Saved): Saved => {
    if (saved.terms !== oldTerms && saved.terms !== unlockedTerms) return saved;
    const isObeyed = obeys(now, saved.result);
    const terms = isObeyed ? newTerms : unlockedTerms;
    if (terms === saved.terms) return saved;
    return { ...saved, terms, result: withoutAdvice(saved.result, isObeyed && isTighter) };
  };
  return {
    ...after,
    ...(proposal && { proposal: carried(proposal) }),
    ...(scenarios && { scenarios: scenarios.map(carried) }),
  };
}

/** Locks an item to a party, or with no party lifts its lock. */
export function withLock(file: ItemsCaseFile, item: string, party: string | undefined): ItemsCaseFile {
  return keepingProposalsCurrent(file, changeItems(file, [{ id: item, changes: { lockedTo: party } }]));
}
