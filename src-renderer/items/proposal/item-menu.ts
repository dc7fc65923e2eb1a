import Banknote from '@lucide/svelte/icons/banknote';
import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
import Lock from '@lucide/svelte/icons/lock';
import LockOpen from '@lucide/svelte/icons/lock-open';
import Tag from '@lucide/svelte/icons/tag';
import { SOLD } from '../../../src-core/items/case/index.ts';
import type { MenuEntry } from '../../components/menu.ts';

/** An item of a proposal, and what can be done to it. A holder is a party's index, or `SOLD`. */
export interface MenuItem {
  readonly holder: number;
  readonly isDebt: boolean;
  readonly isFixed: boolean;
  /** It is a debt, or the case lets something be sold. */
  readonly mayLeave: boolean;
  readonly allows: (holder: number) => boolean;
  readonly move: (holder: number) => unknown;
  /** Absent for one party alone, who may not change a shared term. */
  readonly toggleLock: (() => void) | undefined;
  /** Absent for anyone but the mediator. */
  readonly askWhyNot: (() => void) | undefined;
}

function moveEntry(item: MenuItem, holder: number, names: readonly string[]): MenuEntry {
  const entry = { disabled: !item.allows(holder), run: () => item.move(holder) };
  if (holder !== SOLD) return { ...entry, label: `Give to ${names[holder]}`, party: holder };
  return item.isDebt
    ? { ...entry, label: 'Pay it off', icon: Banknote }
    : { ...entry, label: 'Sell it', icon: Tag };
}

function lockLabel({ holder, isDebt, isFixed }: MenuItem, names: readonly string[]): string {
  if (isFixed) return 'Unlock';
  if (holder !== SOLD) return `Lock to ${names[holder]}`;
  return isDebt ? 'Lock as paid off' : 'Lock as sold';
}

/** `names` are the parties'. */
export function itemMenu(item: MenuItem, names: readonly string[]): MenuEntry[] {
  const others = [...names.keys(), ...(item.mayLeave ? [SOLD] : [])].filter((other) => other !== item.holder);
  const entries = others.map((other) => moveEntry(item, other, names));
  if (item.toggleLock)
    entries.push({
      label: lockLabel(item, names),
      icon: item.isFixed ? LockOpen : Lock,
      hint: 'L',
      apart: true,
      run: item.toggleLock,
    });
  if (item.askWhyNot)
    entries.push({ label: 'Why not to another?', icon: CircleQuestionMark, hint: 'W', run: item.askWhyNot });
  return entries;
}
