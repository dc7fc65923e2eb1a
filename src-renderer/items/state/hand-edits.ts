import { sentenceOf } from '../../../src-core/faults/index.ts';
import { breachesOf, type Division, type Firm, type Result } from '../../../src-core/items/case/index.ts';
import {
  editByHand,
  mayRebalance,
  offerFrom,
  originOf,
  payersAtTheirLimit,
  previewOffer,
  withLock,
  withOfferKept,
  type CashOrigin,
  type EditOutcome,
  type HandEdit,
  type OfferCheck,
  type OfferStart,
} from '../../../src-core/items/negotiate/index.ts';
import { byHand } from '../../../src-core/items/result/index.ts';
import type { Amount } from '../../../src-core/money/index.ts';
import { toasts } from '../../state/toasts.svelte.ts';
import { whyCashStays } from './messages.ts';
import { ProposalTable, REPLACEMENTS } from './proposal-table.svelte.ts';

/** Moves of items and cash, locks, and offers. A move returns why it was refused, if it was. */
export class HandEdits {
  private readonly table: ProposalTable;
  /** Kept with each result, so that undo takes it back too. */
  private readonly origins = new WeakMap<Result, CashOrigin>();

  constructor(table: ProposalTable) {
    this.table = table;
  }

  get arePossible(): boolean {
    return this.adjustable !== undefined;
  }

  get mayRebalance(): boolean {
    const { firm, view } = this.table.checked;
    return firm !== undefined && mayRebalance(firm, view);
  }

  move(item: string, holder: number): string | undefined {
    return reasonOf(
      this.make({ kind: 'move', item, holder }, (result) => this.table.revise('Move an item', result)),
    );
  }

  typeCash(party: number, amount: Amount): string | undefined {
    return reasonOf(
      this.make({ kind: 'cash', party, amount }, (result) => this.table.revise('Change cash', result)),
    );
  }

  rebalance(): void {
    const outcome = this.make({ kind: 'rebalance' }, (result, before) => {
      if (before.isComputed) this.table.revise('Rebalance the cash', result);
      else this.table.replaceBy('rebalance', result);
    });
    const now = this.adjustable;
    if (outcome.kind === 'refused') toasts.fail(sentenceOf(outcome.breach));
    if (outcome.kind === 'unchanged' && now) {
      const payers = payersAtTheirLimit(now.firm, now.division, this.table.checked.view);
      toasts.say(whyCashStays(now.firm.payments, payers));
    }
  }

  /** Locks an item to a party, or with no party lifts its lock. */
  lock(item: string, party: string | undefined): void {
    const { open } = this.table.checked;
    const before = open.file.proposal;
    open.edit(party === undefined ? 'Unlock an item' : 'Lock an item', (file) => withLock(file, item, party));
    // The proposal is now a copy, with the same cash.
    const origin = before && this.origins.get(before.result);
    if (origin && open.file.proposal) this.origins.set(open.file.proposal.result, origin);
  }

  /** Undefined without a proposal. */
  startOfOffer(): OfferStart | undefined {
    const { revisited, proposal, checked } = this.table;
    if (revisited && revisited.state !== 'unfit') return revisited.division;
    return checked.firm && proposal && offerFrom(checked.firm, proposal.result);
  }

  previewOffer(division: Division): OfferCheck | undefined {
    const { firm, view } = this.table.checked;
    return firm && previewOffer(firm, view, division);
  }

  /** An offer that breaks a lock or a limit becomes a scenario, whose id is returned. */
  takeOffer(division: Division): string | undefined {
    const { table } = this;
    const { open, firm } = table.checked;
    if (!firm) return undefined;
    if (breachesOf(firm, division).length === 0) {
      table.replaceBy('offer', table.remember(firm, byHand(firm, division, table.goal)));
      return undefined;
    }
    open.edit(REPLACEMENTS.offer.label, (file) => withOfferKept(file, firm, division, table.goal));
    return open.file.scenarios?.at(-1)?.id;
  }

  private get adjustable(): { firm: Firm; division: Division } | undefined {
    const { revisited, run } = this.table;
    const isShown = revisited?.state === 'current' || revisited?.state === 'changed';
    return isShown && !run.isRunning ? revisited : undefined;
  }

  private make(edit: HandEdit, adopt: (result: Result, before: CashOrigin) => void): EditOutcome {
    const { table, adjustable } = this;
    if (!adjustable || !table.stored) return { kind: 'unchanged' };
    const { firm, division } = adjustable;
    const origin = this.origins.get(table.stored.result) ?? originOf(table.stored.result);
    const outcome = editByHand(firm, table.checked.view, table.goal, { division, origin }, edit);
    if (outcome.kind === 'made') {
      const result = table.remember(firm, outcome.certified);
      this.origins.set(result, outcome.origin);
      adopt(result, origin);
    }
    return outcome;
  }
}

function reasonOf(outcome: EditOutcome): string | undefined {
  return outcome.kind === 'refused' ? sentenceOf(outcome.breach) : undefined;
}
