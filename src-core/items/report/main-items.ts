import { sum } from '../../basics/numbers.ts';
import { note } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import type { Line } from '../explain/lot-types.ts';
import { byKeepers } from './schedules.ts';
import type { Subject } from './subject.ts';

const LINE_OF_NAMES = 80;

/** As many of the names as fit, and a count of the rest. */
function namesInBrief(names: readonly string[], room: number): string {
  let used = 0;
  const fitting = names.filter((name) => (used += name.length + 2) <= room);
  const rest = names.length - fitting.length;
  if (fitting.length === 0)
    return rest === 0 ? 'No items' : `${rest === 1 ? 'One item' : `${rest} items`}, listed below`;
  return fitting.join('; ') + (rest > 0 ? `; and ${rest} more` : '');
}

/** The room for each list of names, where what the short ones leave goes to the long ones. */
function roomForEach(lists: readonly (readonly string[])[], inAll: number): number {
  const needs = lists.map((names) => sum(names.map((name) => name.length + 2))).sort((a, b) => a - b);
  let left = inAll;
  for (const [done, need] of needs.entries()) {
    const even = left / (needs.length - done);
    if (need > even) return even;
    left -= Math.max(need, LINE_OF_NAMES);
  }
  return inAll;
}

export function nameWithBurden({ name, type, lien }: Line): string {
  if (type === 'liability') return `${name} (debt)`;
  return lien > 0 ? `${name} (with its lien)` : name;
}

function largestFirst(lines: readonly Line[]): string[] {
  return lines.toSorted((a, b) => Math.abs(b.value ?? 0) - Math.abs(a.value ?? 0)).map(nameWithBurden);
}

function labelOf(keepers: string, count: number, parties: number): string {
  if (count === 1) return `${keepers} keeps`;
  return count === parties ? 'All together' : `${keepers}, together`;
}

/** Who takes what, by name, in about `inAll` characters. */
export function mainItems(subject: Subject, inAll: number): Block[] {
  const { lots, shared, sales } = subject;
  if (inAll === 0) {
    return [
      note(
        `The following pages list each partner’s items${sales.length > 0 ? ', and those to be sold' : ''}.`,
      ),
    ];
  }
  const kept = byKeepers(subject, shared).map(({ keepers, holdings }) => ({
    label: labelOf(keepers, holdings[0].holders.length, lots.length),
    names: largestFirst(holdings.flatMap(({ lines }) => lines)),
  }));
  const sold = sales.filter(({ type }) => type !== 'cash').map(({ name }) => name);
  const isAnyTaken = lots.some(({ items }) => items.length > 0);
  const lists = [
    ...lots
      .filter(({ items, stakes }) => items.length > 0 || (isAnyTaken && stakes.length === 0))
      .map(({ name, items }) => ({ label: name, names: largestFirst(items) })),
    ...kept,
    ...(sold.length > 0 ? [{ label: 'To be sold', names: sold }] : []),
  ];
  const room = roomForEach(
    lists.map(({ names }) => names),
    inAll,
  );
  const facts = lists.map(({ label, names }) => ({ label, text: namesInBrief(names, room) }));
  return facts.length > 0 ? [{ kind: 'facts', facts }] : [];
}
