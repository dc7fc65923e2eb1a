// The case as the goal `entitled` first sees it: at agreed values.
import { sum } from '../../../basics/numbers.ts';
import { mayHold, proceedsOf, SOLD } from '../../case/division.ts';
import type { Firm, Valuation } from '../../case/model.ts';

function agreedValuesOf({ agreed }: Firm): Valuation {
  if (!agreed) throw new RangeError('Expected an agreed value for every item.');
  return agreed;
}

/** Everyone sees a stake alike, so it can come off the capital. A group that binds only some then binds nobody. */
export function atAgreedValues(firm: Firm): Firm {
  const agreed = agreedValuesOf(firm);
  const stakes = agreed.stakes.map(() => 0);
  return {
    ...firm,
    parties: firm.parties.map((party, index) => ({
      ...party,
      ...agreed,
      stakes,
      capital: party.capital - agreed.stakes[index],
    })),
    groups: firm.groups.map((group) => (group.bindsAll ? group : { ...group, parties: [] })),
  };
}

/** Whether every party who may take the item values it below what it would fetch. */
function isUnwanted({ items, parties }: Firm, item: number): boolean {
  const entry = items[item];
  return (
    mayHold(entry, SOLD) &&
    parties.every(
      ({ rewards, costs }, party) =>
        !mayHold(entry, party) || rewards[item] - costs[item] < proceedsOf(entry),
    )
  );
}

/** As a standing at the average share. Groups do not enter it. */
export function dueLevelOf(firm: Firm): number {
  const { rewards, costs, stakes } = agreedValuesOf(firm);
  const worths = firm.items.map((entry, item) =>
    isUnwanted(firm, item) ? proceedsOf(entry) : rewards[item] - costs[item],
  );
  const capital = sum(firm.parties.map((party) => party.capital));
  return (firm.cash + sum(worths) + sum(stakes) - capital) / firm.parties.length;
}
