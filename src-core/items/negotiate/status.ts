import type { Sight } from '../../common/audience.ts';
import type { Fault } from '../../faults/fault.ts';
import type { Amount } from '../../money/amount.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { mustLeave } from './locks.ts';
import type { Revisited } from './revisit.ts';
import { breachFor } from './secrets.ts';

/** How the proposal stands to the case as it is now. It holds no private figure. */
export type ProposalStatus =
  | { readonly state: 'current'; readonly goal: Goal; readonly wasStopped: boolean }
  /** `poolChange` is what the cash to hand out has gained since. With `isRepaid`, the cash has followed the dues. */
  | { readonly state: 'changed'; readonly poolChange: Amount; readonly isRepaid: boolean }
  /** `misplaced` is the id of an item whose lock, fixed sale or fixed paying-off it breaks. */
  | { readonly state: 'breaks'; readonly breach: Fault; readonly misplaced: string | undefined }
  | { readonly state: 'unfit' };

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
      const [list, index] = breach.path;
      const item = list === 'holders' ? firm.items[Number(index)] : undefined;
      const isFixed = item && (item.lockedTo !== null || mustLeave(item, firm.parties.length));
      const misplaced = isFixed ? item.id : undefined;
      return { state: 'breaks', breach: breachFor(sight, firm, breach), misplaced };
    }
    case 'unfit':
      return { state: 'unfit' };
  }
}
