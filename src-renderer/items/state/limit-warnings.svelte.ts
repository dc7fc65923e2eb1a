import { advisedPaymentsIn, limitsShownBy } from '../../../src-core/items/accounts/index.ts';
import { isAdvised } from '../../../src-core/items/case/index.ts';
import { consentKey } from '../../../src-core/items/negotiate/index.ts';
import { advisedPaymentsInWords, limitsShownInWords } from './messages.ts';
import { ProposalTable } from './proposal-table.svelte.ts';

/** A payment that shows a party's limit reaches the others only once the mediator has that party's consent. */
export class LimitWarnings {
  private readonly table: ProposalTable;

  /** The proposal, once no search is going. Undefined unless the mediator is looking. */
  private readonly watched = $derived.by(() => {
    const { revisited, checked, run } = this.table;
    return revisited?.state === 'unfit' || !checked.view.isWhole || run.isRunning ? undefined : revisited;
  });

  /** The parties' own limits that the proposal shows. */
  private readonly shown = $derived.by(() => {
    if (!this.watched) return [];
    const { firm, division, result } = this.watched;
    const { parties } = firm.file;
    return limitsShownBy(firm, division, result.goal)
      .filter(({ party, limit }) => !isAdvised(parties[party], limit))
      .map((shown) => ({
        ...shown,
        name: firm.parties[shown.party].name,
        key: consentKey(parties[shown.party], shown.limit),
      }));
  });
  private readonly awaited = $derived.by(() => this.shown.filter(({ key }) => !this.table.consents.has(key)));

  readonly awaitsConsent = $derived(this.awaited.length > 0);
  /** While a consent is awaited, it names only those who have yet to give theirs. */
  readonly sentence = $derived.by(() => {
    if (this.awaitsConsent) return `${limitsShownInWords(this.awaited)} Held back from the others.`;
    return this.shown.length > 0 ? `${limitsShownInWords(this.shown)} The others may see them.` : undefined;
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

  /** For keeping them through a lock. */
  get consents(): string[] {
    return [...this.table.consents];
  }

  restore(consents: readonly string[]): void {
    for (const key of consents) this.table.consents.add(key);
  }

  consent(): void {
    for (const { key } of this.shown) this.table.consents.add(key);
  }

  withdraw(): void {
    for (const { key } of this.shown) this.table.consents.delete(key);
  }
}
