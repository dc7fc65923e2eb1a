import type { Sight } from '../../common/audience.ts';
import { fault, type Fault } from '../../faults/fault.ts';
import type { Amount } from '../../money/amount.ts';
import { breachesOf, type Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { byHand, type Certified } from '../result/write.ts';
import { settleCash } from '../solve/instant.ts';
import { withCashTyped, withItemMoved } from './cash.ts';
import { breachFor, hiddenLimitsShownBy, withoutHiddenLimits } from './secrets.ts';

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
function edited(
  firm: Firm,
  seen: Firm,
  goal: Goal,
  { division, origin }: Adjusted,
  edit: HandEdit,
): Adjusted {
  switch (edit.kind) {
    case 'move': {
      const item = firm.items.findIndex(({ id }) => id === edit.item);
      const followsDues = goal === 'entitled' && origin.isComputed;
      return {
        division: followsDues
          ? settleCash(seen, division.holders.with(item, edit.holder), goal)
          : withItemMoved(firm, division, item, edit.holder, seen),
        origin: { ...origin, typed: [] },
      };
    }
    case 'cash': {
      const ids = firm.parties.map(({ id }) => id);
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

/** Moves an item or cash, and certifies the outcome. It is refused if it would break the case's terms. */
export function editByHand(
  firm: Firm,
  sight: Sight,
  goal: Goal,
  before: Adjusted,
  edit: HandEdit,
): EditOutcome {
  const known = hiddenLimitsShownBy(firm, sight, before.division, goal);
  // A lot that stands above its due tells the room that its holder pays all they can.
  const exhausted = known
    .map(({ party }) => party)
    .filter((party) => goal === 'entitled' && before.division.cash[party] === firm.parties[party].leastCash);
  const { division, origin } = edited(firm, withoutHiddenLimits(firm, sight, exhausted), goal, before, edit);
  const breach = breachesOf(firm, division).at(0);
  if (breach) return { kind: 'refused', breach: breachFor(sight, firm, breach) };

  // Whoever defers pays exactly their limit at closing, so no refusal at the limit keeps it hidden.
  const exposed = (firm.instalments ? hiddenLimitsShownBy(firm, sight, division, goal) : []).find(
    ({ party, limit }) => !known.some((each) => each.party === party && each.limit === limit),
  );
  if (exposed) {
    return {
      kind: 'refused',
      breach: fault('breach.showsLimit', { party: firm.parties[exposed.party].name }),
    };
  }
  if (isSame(division, before.division)) return { kind: 'unchanged' };
  return { kind: 'made', certified: byHand(firm, division, goal), origin };
}
