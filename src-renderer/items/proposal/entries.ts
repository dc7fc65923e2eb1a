import type { Explanation, Line } from '../../../src-core/items/explain/index.ts';
import type { Money } from '../../../src-core/money/index.ts';

const SHOWN = ['id', 'name', 'net', 'locked', 'lien', 'cost', 'goesWith'] as const;

/** What a lot's column shows of an item. */
export type Entry = Pick<Line, (typeof SHOWN)[number]>;

/** Why an item stands in its lot at less than its value. Empty if it does not. */
export function deductionsOf({ net, lien, cost }: Entry, money: Money): string {
  const parts = [lien !== 0 && `${money(lien)} lien`, cost !== 0 && `${money(cost)} cost`].filter(Boolean);
  return parts.length === 0 ? '' : `${net === null ? 'with' : 'after'} ${parts.join(' and ')}`;
}

/** Makes a function that hands back last time's entry wherever nothing differs, so that it is not drawn again. */
export function keepingUnchanged(): (entries: readonly Entry[]) => Entry[] {
  let earlier = new Map<string, Entry>();
  return (entries) => {
    const kept = entries.map((entry) => {
      const before = earlier.get(entry.id);
      return before && SHOWN.every((key) => before[key] === entry[key]) ? before : entry;
    });
    earlier = new Map(kept.map((entry) => [entry.id, entry]));
    return kept;
  };
}

/** What is sold or paid off, at what it adds to the cash, with each follower after its leader. */
export function leavingEntries(
  { sales, paid }: Pick<Explanation, 'sales' | 'paid'>,
  isFixed: (id: string) => boolean,
): Entry[] {
  const lines = [
    ...sales.map((sale) => ({ ...sale, net: sale.proceeds })),
    ...paid.map((debt) => ({ ...debt, net: 0 - debt.amount })),
  ].map(({ id, name, net, goesWith }) => ({
    id,
    name,
    net,
    goesWith,
    locked: isFixed(id),
    lien: 0,
    cost: 0,
  }));
  const followers = lines.filter(({ goesWith }) => goesWith !== null);
  return lines
    .filter(({ goesWith }) => goesWith === null)
    .flatMap((leader) => [leader, ...followers.filter(({ goesWith }) => goesWith === leader.id)]);
}
