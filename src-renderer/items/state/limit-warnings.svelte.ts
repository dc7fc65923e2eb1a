import { SvelteSet } from 'svelte/reactivity';
import { limitsShownBy, type ShownLimit } from '../../../src-core/items/accounts/index.ts';
import type { Firm } from '../../../src-core/items/case/index.ts';
import { hiddenLimitsShownBy, type Revisited } from '../../../src-core/items/negotiate/index.ts';
import { limitsShownInWords } from './messages.ts';
import { ProposalTable } from './proposal-table.svelte.ts';

function keyOf({ parties }: Firm, { party, limit, amount }: ShownLimit): string {
  return JSON.stringify([parties[party].id, limit, amount]);
}

/** A payment that shows a party's limit reaches the others only after the mediator has been warned of it. */
export class LimitWarnings {
  private readonly table: ProposalTable;
  private readonly warned = new SvelteSet<string>();

  /** Those that the proposal shows. None unless the mediator is looking. */
  private readonly shown = $derived.by(() => {
    const { revisited, checked, run } = this.table;
    if (!revisited || revisited.state === 'unfit' || !checked.view.isWhole || run.isRunning) return [];
    const { firm, division, result } = revisited;
    return limitsShownBy(firm, division, result.goal).map((shown) => ({
      ...shown,
      name: firm.parties[shown.party].name,
      key: keyOf(firm, shown),
    }));
  });

  readonly sentence = $derived(this.shown.length > 0 ? limitsShownInWords(this.shown) : undefined);

  constructor(table: ProposalTable) {
    this.table = table;
  }

  /** To be called while `sentence` is on the screen. */
  noteAsSeen(): void {
    for (const { key } of this.shown) this.warned.add(key);
  }

  /** Whether a division must be kept from whoever is looking. */
  holdsBack(revisited: Revisited | undefined): boolean {
    if (!revisited || revisited.state === 'unfit') return false;
    const { firm, division, result } = revisited;
    return hiddenLimitsShownBy(firm, this.table.checked.view, division, result.goal).some(
      (shown) => !this.warned.has(keyOf(firm, shown)),
    );
  }
}
