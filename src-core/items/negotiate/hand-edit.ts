import type { Fault } from '../../faults/fault.ts';
import type { Amount } from '../../money/amount.ts';
import { breachesOf, type Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import { byHand, type Certified } from '../result/write.ts';
import { settleCash } from '../solve/instant.ts';
import { withCashTyped, withItemMoved } from './cash.ts';
import { askingMore, withoutHiddenLimits, type LimitSight } from './hidden-limits.ts';
import { breachFor } from './secrets.ts';

/** How a division's cash came about. */
export interface CashOrigin {
  /** Evenhand worked it out, so nobody's work is lost when it does so again. */
  readonly isComputed: boolean;
  /** The ids of the parties whose cash has been typed since the last move, oldest first. */
  readonly typed: readonly string[];
}

/** A division that is being adjusted. */
export interface Adjusted {
  readonly division: Division;
  readonly origin: CashOrigin;
}

/** An item is named by id, and takes its followers along. A party or holder is an index, or `SOLD`. */
export type HandEdit =
  | { readonly kind: 'move'; readonly item: string; readonly holder: number }
  | { readonly kind: 'cash'; readonly party: number; readonly amount: Amount }
  | { readonly kind: 'rebalance' };

export type EditOutcome =
  | { readonly kind: 'unchanged' }
  | { readonly kind: 'refused'; readonly breach: Fault }
  | { readonly kind: 'made'; readonly certified: Certified; readonly origin: CashOrigin };

/** `seen` is the firm with only those payment limits that whoever is looking knows of. */
function edited(seen: Firm, goal: Goal, { division, origin }: Adjusted, edit: HandEdit): Adjusted {
  switch (edit.kind) {
    case 'move': {
      const item = seen.items.findIndex(({ id }) => id === edit.item);
      const followsDues = goal === 'entitled' && origin.isComputed;
      return {
        division: followsDues
          ? settleCash(seen, division.holders.with(item, edit.holder), goal)
          : withItemMoved(seen, division, item, edit.holder, seen),
        origin: { ...origin, typed: [] },
      };
    }
    case 'cash': {
      const ids = seen.parties.map(({ id }) => id);
      const others = origin.typed.filter((id) => id !== ids[edit.party] && ids.includes(id));
      const typedBefore = others.map((id) => ids.indexOf(id));
      return {
        division: withCashTyped(seen, division, edit.party, edit.amount, typedBefore),
        origin: { isComputed: false, typed: [...others, ids[edit.party]] },
      };
    }
    case 'rebalance':
      return { division: settleCash(seen, division.holders, goal), origin: { isComputed: true, typed: [] } };
  }
}

function isSame(first: Division, second: Division): boolean {
  return (
    first.holders.every((holder, item) => holder === second.holders[item]) &&
    first.cash.every((amount, party) => amount === second.cash[party])
  );
}

/**
 * Moves an item or cash, and certifies the outcome. It is refused if it would break the terms in sight, or ask more
 * of a party whose limit is not. `before` must keep to the terms, and must not be held back.
 */
export function editByHand(
  firm: Firm,
  sight: LimitSight,
  goal: Goal,
  before: Adjusted & { readonly result: Result },
  edit: HandEdit,
): EditOutcome {
  const seen = withoutHiddenLimits(firm, sight);
  const { division, origin } = edited(seen, goal, before, edit);
  const breach = breachesOf(seen, division).at(0) ?? askingMore(firm, sight, division, before.result);
  if (breach) return { kind: 'refused', breach: breachFor(sight, firm, breach) };
  if (isSame(division, before.division)) return { kind: 'unchanged' };
  return { kind: 'made', certified: byHand(firm, division, goal), origin };
}
