import type { Bundle } from '../case/worth.ts';
import type { Gap } from './gap.ts';
import { MAX_EDITS, type Reach } from './reach.ts';

/** A thought experiment: an item added to or removed from the bundle of the party `bundle`. */
export interface Edit {
  readonly bundle: number;
  readonly action: 'add' | 'remove';
  readonly item: number;
}

/** One of the two bundles of a pair. */
export interface Side {
  readonly party: number;
  readonly bundle: Bundle;
  readonly reach: Reach;
}

function editOf({ party, bundle }: Side, item: number): Edit {
  return { bundle: party, action: bundle.has(item) ? 'remove' : 'add', item };
}

/** The smallest single edit that closes the gap, among `candidates`, or else among the two bundles' own items. */
function smallestEdit(gap: Gap, own: Side, other: Side, candidates?: readonly number[]): Edit[] | null {
  let best: Edit[] | null = null;
  let smallest = Infinity;
  for (const side of [other, own]) {
    const needed = side === own ? gap.riseNeeded : gap.fallNeeded;
    if (candidates && side.reach.furthest(1, false)[1].gain < needed) continue;
    for (const item of candidates ?? side.bundle) {
      const gain = side.reach.gainOf(item);
      if (gain >= needed && gain < smallest) {
        best = [editOf(side, item)];
        smallest = gain;
      }
    }
  }
  return best;
}

function severalEdits(gap: Gap, own: Side, other: Side, count: number, removalsOnly: boolean): Edit[] | null {
  const [rises, falls] = [own, other].map((side) => side.reach.furthest(count, removalsOnly));
  for (let ownCount = 0; ownCount <= count; ownCount++) {
    const [rise, fall] = [rises[ownCount], falls[count - ownCount]];
    if (!gap.closesWith(rise.gain, fall.gain)) continue;
    return [...fall.items.map((item) => editOf(other, item)), ...rise.items.map((item) => editOf(own, item))];
  }
  return null;
}

/**
 * A shortest list of edits that closes an open gap, or null when three are not enough.
 * Removals come before additions and small items before large, as they are easier to follow.
 */
export function fewestEdits(gap: Gap, own: Side, other: Side, allItems: readonly number[]): Edit[] | null {
  let edits = smallestEdit(gap, own, other) ?? smallestEdit(gap, own, other, allItems);
  for (let count = 2; count <= MAX_EDITS; count++) {
    edits ??= severalEdits(gap, own, other, count, true) ?? severalEdits(gap, own, other, count, false);
  }
  return edits;
}
