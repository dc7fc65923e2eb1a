import type { Sight } from '../../common/audience.ts';
import type { Fault } from '../../faults/fault.ts';
import type { Amount } from '../../money/amount.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm, Item } from '../case/model.ts';
import { mustLeave } from './locks.ts';
import type { Revisited } from './revisit.ts';
import { breachFor } from './secrets.ts';

/** How the proposal stands to the case as it is now. It holds no private figure. */
export type ProposalStatus =
  | { readonly state: 'current'; readonly goal: Goal; readonly wasStopped: boolean }
  /** `poolChange` is what the cash to hand out has gained since. With `isRepaid`, the cash has followed the dues. */
  | { readonly state: 'changed'; readonly poolChange: Amount; readonly isRepaid: boolean }
  | {
      readonly state: 'breaks';
      /** The first of the terms that it breaks. */
      readonly breach: Fault;
      /** The id of the item, if `breach` is of its lock, fixed sale or fixed paying-off. */
      readonly liftable: string | undefined;
      /** The ids of all the items that may not be where they are. */
      readonly misplaced: readonly string[];
    }
  | { readonly state: 'unfit' };

function itemOf({ path: [list, index] }: Fault, { items }: Firm): Item | undefined {
  return list === 'holders' ? items[Number(index)] : undefined;
}

export function statusOf(revisited: Revisited, firm: Firm, sight: Sight): ProposalStatus {
  switch (revisited.state) {
    case 'current': {
      const { goal, cutShort } = revisited.result;
      return { state: 'current', goal, wasStopped: cutShort === 'stopped' };
    }
    case 'changed':
      return { state: 'changed', poolChange: revisited.poolChange, isRepaid: revisited.isRepaid };
    case 'breaks': {
      const [breach] = revisited.breaches;
      const item = itemOf(breach, firm);
      const isFixed = item && (item.lockedTo !== null || mustLeave(item, firm.parties.length));
      return {
        state: 'breaks',
        breach: breachFor(sight, firm, breach),
        liftable: isFixed ? item.id : undefined,
        misplaced: revisited.breaches.flatMap((each) => itemOf(each, firm)?.id ?? []),
      };
    }
    case 'unfit':
      return { state: 'unfit' };
  }
}
