import { sum } from '../../basics/numbers.ts';
import { limitsRewards } from '../case/compile-groups.ts';
import type { Firm, Group, Valuation } from '../case/model.ts';
import { worthOf } from '../case/worth.ts';

// Each test answers null when the class follows from the rules, and otherwise says what stands in the way.
// They are sufficient, not exact: deciding a class exactly would mean looking at every bundle.

function rewardsCompany({ rule, amount, items }: Group): boolean {
  return (rule === 'together' || rule === 'overhead') && amount > 0 && items.length > 1;
}

/** σ-subadditive, with all the items together worth at least zero. */
export function obstacleToSubadditive(valuation: Valuation): string | null {
  const group = valuation.groups.find(rewardsCompany);
  if (group) return `the items of "${group.name}" can be worth more together than apart`;
  const whole = worthOf(valuation, new Set(valuation.rewards.keys()));
  return whole < 0 ? 'the assets and debts, cash aside, add up to less than nothing' : null;
}

/** Whether rewards that still count under a cap or a count always pay for the costs of all the items held. */
function coversItsCosts({ rule, items, amount, count }: Group, { rewards, costs }: Valuation): boolean {
  if (rule === 'cap') return sum(items.map((item) => costs[item]).filter((cost) => cost > 0)) <= amount;
  // The last item to count is the one that must pay for all those ranked below it.
  let below = 0;
  const rising = items.toSorted((a, b) => rewards[a] - rewards[b]);
  return rising.slice(0, Math.max(0, items.length - count + 1)).every((item) => {
    const pays = rewards[item] - costs[item] >= below;
    below += Math.max(0, costs[item]);
    return pays;
  });
}

/** Takes a group's penalty out of what its items have to spare. False when they have too little. */
function absorbsPenalty({ rule, items, amount }: Group, spare: Float64Array): boolean {
  if (rule === 'overhead') return items.every((item) => (spare[item] -= amount) >= 0);
  let owed = Math.max(0, -amount);
  for (const item of items) {
    const paid = Math.min(owed, spare[item]);
    spare[item] -= paid;
    owed -= paid;
  }
  return owed === 0;
}

/** No bundle is worth less than nothing. */
export function obstacleToNonnegative(firm: Firm, valuation: Valuation): string | null {
  const spare = valuation.rewards.map((reward, item) => reward - valuation.costs[item]);
  const burden = spare.findIndex((worth) => worth < 0);
  if (burden >= 0) return `"${firm.items[burden].name}" is worth less than nothing`;
  const limits = valuation.groups.filter(limitsRewards);
  for (const group of limits) for (const item of group.items) spare[item] = 0;
  const group =
    limits.find((each) => !coversItsCosts(each, valuation)) ??
    valuation.groups.find((each) => !limitsRewards(each) && !absorbsPenalty(each, spare));
  return group ? `the rule of "${group.name}" may leave a bundle worth less than nothing` : null;
}

/** The same worth for every bundle. */
export function valuesAlike(a: Valuation, b: Valuation): boolean {
  const limited = new Set(a.groups.filter(limitsRewards).flatMap((group) => group.items));
  return (
    a.groups.length === b.groups.length &&
    a.groups.every((group, index) => group === b.groups[index]) &&
    a.rewards.every(
      (reward, item) =>
        reward - a.costs[item] === b.rewards[item] - b.costs[item] &&
        (reward === b.rewards[item] || !limited.has(item)),
    )
  );
}
