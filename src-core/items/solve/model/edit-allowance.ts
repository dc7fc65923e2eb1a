import type { Aim } from './aim.ts';
import { marginOf, type Lots } from './lots.ts';
import { trialsInGroup } from './work.ts';

/** The three of EFE3 and EQE3. The certificate has its own copy, since it shares no code with the search. */
export const EDITS = 3;

/** Beyond this many trials among grouped items, the allowance found is only a lower bound. */
const MAX_TRIALS = 5_000;

/** Inserts a gain into a list of the largest few, kept in descending order. */
export function keepLargest(largest: Float64Array, gain: number): void {
  let at = largest.length;
  while (at > 0 && largest[at - 1] < gain) {
    if (at < largest.length) largest[at] = largest[at - 1];
    at--;
  }
  if (at < largest.length) largest[at] = gain;
}

/** How large a gap the requirement's edits can end. The search's own reckoning: the certificate has the last word. */
export class EditAllowance {
  /** Turns false for good once a figure may have been too low. */
  exact = true;
  trials = 0;
  private readonly lots: Lots;
  private readonly aim: Aim;

  constructor(lots: Lots, aim: Aim) {
    this.lots = lots;
    this.aim = aim;
  }

  /** The allowance for `party` towards `other`. It may stop counting at `enough`. */
  between(party: number, other: number, enough = Infinity): number {
    const { parties, weight } = this.lots.flat;
    const judge = this.aim.envy ? party : other;
    const [ownWeight, otherWeight] = [weight[other * parties + party], weight[party * parties + other]];
    const removal = Math.max(
      otherWeight * this.bestRemoval(judge, other, -1),
      ownWeight * this.bestRemoval(party, party, 1),
    );
    if (this.aim.oneRemoval || removal >= enough) return removal;
    const [rises, falls] = [this.reach(party, party, 1), this.reach(judge, other, -1)];
    return Math.max(...rises.map((rise, edits) => ownWeight * rise + otherWeight * falls[EDITS - edits]));
  }

  private bestRemoval(judge: number, holder: number, direction: number): number {
    const { bundles, counts } = this.lots;
    let best = 0;
    for (let at = 0; at < counts[holder]; at++) {
      best = Math.max(best, direction * this.change(judge, holder, bundles[holder][at]));
    }
    return best;
  }

  /** The change in the lot's worth from adding the item, or from removing it if the lot has it. */
  private change(judge: number, holder: number, item: number): number {
    const { flat, holders, heldOfGroup } = this.lots;
    const isHeld = holders[item] === holder;
    let margin = flat.net[item * flat.parties + judge];
    this.trials++;
    for (const group of flat.groupsOf[item]) {
      const held = heldOfGroup[group.index * flat.parties + holder];
      const othersHeld = isHeld ? held - 1 : held;
      margin += marginOf(flat, group, judge, holders, holder, item, othersHeld);
      this.trials += trialsInGroup(group.items.length);
    }
    return isHeld ? -margin : margin;
  }

  /** Runs `within` while the item is, in thought, added to the lot or removed from it. */
  private whileEdited(holder: number, item: number, within: () => void): void {
    const { flat, holders, heldOfGroup } = this.lots;
    const actual = holders[item];
    const step = actual === holder ? -1 : 1;
    holders[item] = actual === holder ? -1 : holder;
    for (const { index } of flat.groupsOf[item]) heldOfGroup[index * flat.parties + holder] += step;
    within();
    for (const { index } of flat.groupsOf[item]) heldOfGroup[index * flat.parties + holder] -= step;
    holders[item] = actual;
  }

  /** Entry k is how far k edits can move a lot's worth in the given direction. */
  private reach(judge: number, holder: number, direction: number): Float64Array {
    const { flat, holders } = this.lots;
    const plain = new Float64Array(EDITS);
    const grouped: { item: number; maxGain: number }[] = [];
    for (const item of flat.byImpact[judge]) {
      const least = flat.leastMargin[item * flat.parties + judge];
      const most = flat.mostMargin[item * flat.parties + judge];
      // Adding an item changes the worth by its margin, and removing it by the opposite.
      const sign = holders[item] === holder ? -direction : direction;
      const maxGain = sign > 0 ? most : -least;
      this.trials++;
      if (flat.groupsOf[item].length > 0) grouped.push({ item, maxGain });
      else keepLargest(plain, maxGain);
      // The items come largest first, so no later one can be among the best.
      if (flat.groups.length === 0 && Math.max(most, -least) <= plain[EDITS - 1]) break;
    }
    grouped.sort((a, b) => b.maxGain - a.maxGain);

    const best = new Float64Array(EDITS + 1);
    const lastTrial = this.trials + MAX_TRIALS;
    // Branch and bound over sets of grouped items. Each set is filled up with the best items outside groups.
    const extend = (from: number, used: number, gain: number): void => {
      let filled = gain;
      for (let edits = used; edits <= EDITS; edits++) {
        best[edits] = Math.max(best[edits], filled);
        if (edits < EDITS) filled += plain[edits - used];
      }
      for (let at = from; at < grouped.length; at++) {
        const { item, maxGain } = grouped[at];
        const rest = Math.max(maxGain, plain[0]);
        const couldImprove = best.some(
          (known, edits) => edits > used && gain + maxGain + (edits - used - 1) * rest > known,
        );
        if (!couldImprove) return;
        if (this.trials >= lastTrial) {
          this.exact = false;
          return;
        }
        const next = gain + direction * this.change(judge, holder, item);
        this.whileEdited(holder, item, () => extend(at + 1, used + 1, next));
      }
    };
    extend(0, 0, 0);
    return best;
  }
}
