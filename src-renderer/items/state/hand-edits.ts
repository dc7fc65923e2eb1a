import { sentenceOf } from '../../../src-core/faults/index.ts';
import {
  SOLD,
  termsDigest,
  tryCompile,
  type Division,
  type Firm,
  type ItemsCaseFile,
  type Result,
} from '../../../src-core/items/case/index.ts';
import {
  addScenario,
  addTrial,
  editByHand,
  freeScenarioName,
  hasComputedCash,
  markedIfAtDues,
  mayRebalance,
  mustLeave,
  offerAtDues,
  offerFrom,
  offerToKeep,
  payersAtTheirLimit,
  previewOffer,
  trialName,
  withLeavingFixed,
  withLeavingOpen,
  withLock,
  withoutHiddenLimits,
  withPayOffAllowed,
  withProposal,
  type CashOrigin,
  type EditOutcome,
  type HandEdit,
  type OfferCheck,
  type OfferStart,
} from '../../../src-core/items/negotiate/index.ts';
import { byHand } from '../../../src-core/items/result/index.ts';
import type { Amount } from '../../../src-core/money/index.ts';
import { SHARED_TERMS_ARE_FIXED } from '../../locale/words.ts';
import { toasts } from '../../state/toasts.svelte.ts';
import { whoMayTake, whyCashStays } from './messages.ts';
import { ProposalTable, REPLACEMENTS } from './proposal-table.svelte.ts';

/** Moves of items and cash, locks, and offers. A move returns why it was refused, if it was. */
export class HandEdits {
  private readonly table: ProposalTable;
  /** Kept with each result, so that undo takes it back too. */
  private readonly origins = new WeakMap<Result, CashOrigin>();
  /** By item: whom it was not for, before its sale was fixed. */
  private readonly exclusions = new Map<string, string[] | undefined>();

  constructor(table: ProposalTable) {
    this.table = table;
  }

  get arePossible(): boolean {
    return this.adjustable !== undefined;
  }

  get mayRebalance(): boolean {
    const { firm, view } = this.table.checked;
    return firm !== undefined && mayRebalance(firm, view, this.table.workableGoal);
  }

  /** Under `entitled`, whether a move brings the lots back to their dues, or leaves the cash as it was typed. */
  get cashRule(): 'follows-dues' | 'typed' | undefined {
    if (this.table.workableGoal !== 'entitled') return undefined;
    return this.origin?.isComputed === false ? 'typed' : 'follows-dues';
  }

  /** The cash has been worked out from the dues, and not for another goal. */
  get isAtDues(): boolean {
    return this.cashRule === 'follows-dues' && this.table.proposal?.result.goal === 'entitled';
  }

  move(item: string, holder: number): string | undefined {
    const moved = this.adjustable?.firm.items.find(({ id }) => id === item);
    if (holder === SOLD && moved?.type === 'liability' && moved.payOff === null) return this.payOffAnew(item);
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
      toasts.say(whyCashStays(this.table.workableGoal, now.firm.payments, payers));
    }
  }

  /** Locks an item to a party, or with no party lifts its lock. */
  lock(item: string, party: string | undefined): void {
    const label = party === undefined ? 'Unlock an item' : 'Lock an item';
    this.changeFate(label, (file) => withLock(file, item, party));
  }

  /** Makes an item's sale or paying-off hold in the next solve. */
  fixLeaving(item: string): void {
    const entry = this.table.checked.file.items.find(({ id }) => id === item);
    this.exclusions.set(item, entry?.notFor);
    const label = entry?.type === 'liability' ? 'Lock a debt as paid off' : 'Lock a sale';
    this.changeFate(label, (file) => withLeavingFixed(file, item));
  }

  /** Lifts an item's lock, or its fixed sale or paying-off. */
  release(item: string): void {
    const { firm, file } = this.table.checked;
    const fixed = firm?.items.find(({ id }) => id === item);
    if (!fixed || !mustLeave(fixed, file.parties.length)) {
      this.lock(item, undefined);
      return;
    }
    const stillBarred = this.exclusions
      .get(item)
      ?.filter((id) => file.parties.some((party) => party.id === id));
    const notFor = stillBarred?.length && stillBarred.length < file.parties.length ? stillBarred : undefined;
    this.changeFate('Unlock an item', (before) => withLeavingOpen(before, item, notFor));
    if (this.table.checked.file !== file) toasts.say(whoMayTake(this.table.checked.file, item));
  }

  /** Undefined without a proposal in sight. */
  startOfOffer(): OfferStart | undefined {
    const { revisited, proposal, checked, sight, isHeldBack } = this.table;
    if (isHeldBack) return undefined;
    if (revisited && revisited.state !== 'unfit') return revisited.division;
    return checked.firm && proposal && offerFrom(withoutHiddenLimits(checked.firm, sight), proposal.result);
  }

  /** Undefined where there are no dues. */
  offerAtDues(holders: readonly number[]): Division | undefined {
    const { checked, sight } = this.table;
    return checked.firm?.agreed ? offerAtDues(checked.firm, sight, holders) : undefined;
  }

  previewOffer(division: Division): OfferCheck | undefined {
    const { checked, sight, shown } = this.table;
    return checked.firm && previewOffer(checked.firm, sight, division, shown?.result);
  }

  /** An offer that may break a lock or a limit becomes a scenario. Its id is returned if it is in sight. */
  takeOffer(division: Division): string | undefined {
    const { table } = this;
    const { open, firm } = table.checked;
    const check = this.previewOffer(division);
    if (!firm || !check) return undefined;
    const { breaches, request } = check;
    if (breaches.length === 0 && !request) {
      table.replaceBy('offer', table.remember(firm, byHand(firm, division, table.workableGoal)));
      return undefined;
    }
    const offer = offerToKeep(firm, division, table.workableGoal);
    const { author } = table.trials;
    open.edit(REPLACEMENTS.offer.label, (file) =>
      author
        ? addTrial(file, author, trialName(file, author, 'offer'), offer)
        : addScenario(file, freeScenarioName(file, 'The offer'), offer, request !== undefined),
    );
    if (author || !request) return open.file.scenarios?.at(-1)?.id;
    toasts.say(`${sentenceOf(request)} The offer is kept for the mediator, under Scenarios.`);
    return undefined;
  }

  private get adjustable(): { firm: Firm; division: Division; result: Result } | undefined {
    const { shown, run } = this.table;
    return run.isRunning ? undefined : shown;
  }

  private get origin(): CashOrigin | undefined {
    const { stored } = this.table;
    if (!stored) return undefined;
    const known = this.origins.get(stored.result);
    return { isComputed: hasComputedCash(stored) || known?.isComputed === true, typed: known?.typed ?? [] };
  }

  private changeFate(label: string, change: (file: ItemsCaseFile) => ItemsCaseFile): void {
    const { open } = this.table.checked;
    const { origin } = this;
    open.edit(label, change);
    // The proposal is now a copy, with the same cash.
    if (origin && open.file.proposal) this.origins.set(open.file.proposal.result, origin);
  }

  /** Pays off a debt that the case had left for a party to take over. The case changes only if that can be done. */
  private payOffAnew(item: string): string | undefined {
    const { open, file } = this.table.checked;
    if (this.table.trials.author) return SHARED_TERMS_ARE_FIXED;
    const allowed = withPayOffAllowed(file, item);
    const { firm, faults } = tryCompile(allowed);
    if (!firm) return sentenceOf(faults[0]);
    const adopt = (result: Result): void =>
      open.edit('Pay off a debt', () =>
        withProposal(allowed, markedIfAtDues(firm, { result, terms: termsDigest(firm) })),
      );
    return reasonOf(this.make({ kind: 'move', item, holder: SOLD }, adopt, firm));
  }

  /** `under` stands in for the case, and has the same items and parties. */
  private make(
    edit: HandEdit,
    adopt: (result: Result, before: CashOrigin) => void,
    under?: Firm,
  ): EditOutcome {
    const { table, adjustable, origin } = this;
    if (!adjustable || !origin) return { kind: 'unchanged' };
    const firm = under ?? adjustable.firm;
    const before = { division: adjustable.division, result: adjustable.result, origin };
    const outcome = editByHand(firm, table.sight, table.workableGoal, before, edit);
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
