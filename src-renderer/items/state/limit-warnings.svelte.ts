import { SvelteSet } from 'svelte/reactivity';
import { advisedPaymentsIn, limitsShownBy, type ShownLimit } from '../../../src-core/items/accounts/index.ts';
import { isAdvised, type Firm } from '../../../src-core/items/case/index.ts';
import { hiddenLimitsShownBy, type Revisited } from '../../../src-core/items/negotiate/index.ts';
import { advisedPaymentsInWords, limitsShownInWords } from './messages.ts';
import { ProposalTable } from './proposal-table.svelte.ts';

function keyOf({ parties }: Firm, { party, limit, amount }: ShownLimit): string {
  return JSON.stringify([parties[party].id, limit, amount]);
}

/** A payment that shows a party's limit reaches the others only after the mediator has been warned of it. */
export class LimitWarnings {
  private readonly table: ProposalTable;
  private readonly warned = new SvelteSet<string>();

  /** The proposal, once no search is going. Undefined unless the mediator is looking. */
  private readonly watched = $derived.by(() => {
    const { revisited, checked, run } = this.table;
    return revisited?.state === 'unfit' || !checked.view.isWhole || run.isRunning ? undefined : revisited;
  });

  /** Those that the proposal shows. */
  private readonly shown = $derived.by(() => {
    if (!this.watched) return [];
    const { firm, division, result } = this.watched;
    return limitsShownBy(firm, division, result.goal).map((shown) => ({
      ...shown,
      name: firm.parties[shown.party].name,
      key: keyOf(firm, shown),
      isTheirOwn: !isAdvised(firm.file.parties[shown.party], shown.limit),
    }));
  });

  readonly sentence = $derived.by(() => {
    const secrets = this.shown.filter(({ isTheirOwn }) => isTheirOwn);
    return secrets.length > 0 ? limitsShownInWords(secrets) : undefined;
  });

  /** Says who pays more than they have offered to, because advice set their limit. */
  readonly unagreed = $derived.by(() => {
    if (!this.watched) return undefined;
    const { firm, division } = this.watched;
    const payments = advisedPaymentsIn(firm, division.cash).map((payment) => ({
      ...payment,
      name: firm.parties[payment.party].name,
    }));
    return payments.length > 0 ? advisedPaymentsInWords(payments, this.table.checked.amounts) : undefined;
  });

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
