import { breachesOf, type Division } from '../../src-core/case/division.ts';
import type { SavedProposal } from '../../src-core/case/schema.ts';
import type { Amount } from '../../src-core/money/amount.ts';
import { explain } from '../../src-core/report/explain.ts';
import type { Explanation } from '../../src-core/report/explanation.ts';
import type { Goal, Remedy, Result } from '../../src-core/result/schema.ts';
import { DEFAULT_TIME_LIMIT, type SolveRequest } from '../../src-core/solve/request.ts';
import { settleCash } from '../../src-core/solve/instant.ts';
import type { Failure } from '../../src-main/api/contract.ts';
import { withCashTyped, withItemMoved } from '../edits/division.ts';
import { applyRemedy, withLock, withProposal } from '../edits/proposal.ts';
import type { Mediation } from '../items/mediation.svelte.ts';
import { Solver } from '../state/solver.svelte.ts';
import { toasts } from '../state/toasts.svelte.ts';
import { system } from '../system.ts';
import { movesInWords } from '../words.ts';
import { openingOf } from './opening.ts';
import { breachFor, byHand, itemsMoved, revisit, withoutHiddenLimits, type Revisited } from './revisit.ts';

/** The proposal on the table, and all that can be done to it. Those that return a text return why not. */
export class Negotiation {
  readonly mediation: Mediation;
  readonly solver = new Solver();
  /** The search's latest answer, to set beside the paper's construction. */
  searched = $state.raw<SavedProposal>();
  private lastFailure = $state.raw<Failure>();
  private solvingTerms = $state('');
  private isComparing = $state(false);
  private typedCash: number[] = [];

  readonly goal: Goal = $derived.by(
    () => this.mediation.file.goal ?? this.stored?.result.goal ?? 'envy-free',
  );
  /** Why the last solve gave nothing, for as long as the terms are the same. */
  readonly failure = $derived.by(() =>
    this.solvingTerms === this.mediation.terms ? this.lastFailure : undefined,
  );
  private readonly stored = $derived.by(() => this.mediation.file.proposal);
  readonly proposal: SavedProposal | undefined = $derived(
    this.solver.best && !this.isComparing
      ? { result: this.solver.best, terms: this.solvingTerms }
      : this.stored,
  );
  readonly revisited = $derived(this.proposal && this.revisit(this.proposal));
  readonly explanation = $derived(this.revisited && this.explain(this.revisited));
  /** The proposal as it is shown: one that was made for other figures has been carried over to these. */
  readonly onTheTable: SavedProposal | undefined = $derived.by(() => {
    const [{ revisited }, { terms }] = [this, this.mediation];
    return revisited?.state === 'changed' && terms ? { result: revisited.result, terms } : this.proposal;
  });
  readonly isAdjustable = $derived(
    !this.solver.running && (this.revisited?.state === 'current' || this.revisited?.state === 'changed'),
  );

  constructor(mediation: Mediation) {
    this.mediation = mediation;
  }

  revisit(saved: SavedProposal): Revisited | undefined {
    const { firm, terms } = this.mediation;
    return firm && terms ? revisit(firm, terms, saved) : undefined;
  }

  explain(revisited: Revisited): Explanation | undefined {
    if (revisited.state === 'unfit') return undefined;
    return explain(revisited.firm, revisited.result, this.mediation.audience, { locale: system.locale });
  }

  /** Works out the first proposal ahead, and explains it once, so that its code is compiled when it is asked for. */
  prepare(): void {
    const { firm, audience } = this.mediation;
    const opening = firm && openingOf(firm, this.goal);
    if (opening) explain(firm, opening, audience, { locale: system.locale });
  }

  private async search(request: SolveRequest): Promise<SavedProposal | undefined> {
    const { file, firm, terms } = this.mediation;
    if (!firm || terms === undefined) return undefined;
    this.lastFailure = undefined;
    this.solvingTerms = terms;
    const { goal = this.goal, timeLimit = DEFAULT_TIME_LIMIT } = request;
    const isPlainSearch = request.method !== 'cake' && !request.closeTo;
    const opening = isPlainSearch ? openingOf(firm, goal) : undefined;
    const outcome = await this.solver.solve(file, { ...request, goal, timeLimit }, opening);
    if (!outcome?.ok) {
      this.lastFailure = outcome?.failure;
      return undefined;
    }
    const found = { result: outcome.value, terms };
    if (isPlainSearch) this.searched = found;
    return found;
  }

  async solve(request: SolveRequest = {}): Promise<void> {
    const found = await this.search(request);
    if (found) this.adopt('Find a division', found);
  }

  /** For a case that closes in mid-search. An earlier proposal is never replaced, as no undo could bring it back. */
  keepFirstFind(): void {
    const { best } = this.solver;
    if (!best || this.stored) return;
    this.adopt('Find a division', { result: { ...best, cutShort: 'stopped' }, terms: this.solvingTerms });
  }

  async moveFewest(): Promise<void> {
    const before = this.onTheTable?.result;
    const found = await this.search({ closeTo: this.stored?.result });
    if (!found) return;
    this.adopt('Move the fewest items', found);
    const { firm } = this.mediation;
    if (!firm || !before) return;
    const isRepaid = found.result.parties.some(({ cash }, party) => cash !== before.parties.at(party)?.cash);
    const cash = isRepaid
      ? ' The cash has been worked out afresh; Undo brings back the earlier amounts.'
      : '';
    toasts.say(movesInWords(itemsMoved(firm, before, found.result)) + cash);
  }

  /** Leaves the construction on the table, and has the search answer the same question. */
  async construct(): Promise<void> {
    await this.solve({ method: 'cake' });
    if (this.stored?.result.method === 'cake' && !this.failure && !this.rival) await this.searchForRival();
  }

  get rival(): SavedProposal | undefined {
    const { searched, stored } = this;
    return searched?.terms === stored?.terms && searched?.result.goal === stored?.result.goal
      ? searched
      : undefined;
  }

  async searchForRival(): Promise<void> {
    this.isComparing = true;
    await this.search({ goal: this.stored?.result.goal ?? this.goal });
    this.isComparing = false;
  }

  async takeRemedy(change: Remedy['change']): Promise<void> {
    const { open } = this.mediation;
    open.edit('Apply a remedy', (file) => applyRemedy(file, change));
    const changed = open.file;
    const found = await this.search({});
    if (!found) return;
    if (open.file === changed) open.amend((file) => withProposal(file, found));
    else this.adopt('Find a division', found);
    if (change.kind === 'allow-payments')
      toasts.say(
        'Payments are now allowed, and every party’s limit is set to just what that needs. Undo takes it back.',
      );
  }

  adopt(label: string, proposal: SavedProposal): void {
    this.typedCash = [];
    this.lastFailure = undefined;
    this.mediation.open.edit(label, (file) => withProposal(file, proposal));
  }

  /** Adopts a result that has been certified under the present terms. */
  adoptResult(label: string, result: Result): void {
    const { terms } = this.mediation;
    if (terms !== undefined) this.adopt(label, { result, terms });
  }

  move(item: string, holder: number): string | undefined {
    return this.adjust('Move an item', ({ firm, division }) => {
      const index = firm.items.findIndex(({ id }) => id === item);
      return withItemMoved(firm, division, index, holder);
    });
  }

  typeCash(party: number, amount: Amount): string | undefined {
    const before = this.typedCash;
    const refusal = this.adjust('Change cash', ({ firm, division }) =>
      withCashTyped(withoutHiddenLimits(firm, this.mediation.audience), division, party, amount, before),
    );
    if (refusal === undefined) this.typedCash = [...before.filter((other) => other !== party), party];
    return refusal;
  }

  rebalance(): void {
    this.adjust('Rebalance the cash', ({ firm, division }) => settleCash(firm, division.holders, this.goal));
  }

  /** Locks an item where it lies, or with no party lifts its lock. */
  lock(item: string, party: string | undefined): void {
    const label = party === undefined ? 'Unlock an item' : 'Lock an item';
    this.mediation.open.edit(label, (file) => withLock(file, item, party));
  }

  private adjust(
    label: string,
    change: (now: Exclude<Revisited, { state: 'unfit' }>) => Division,
  ): string | undefined {
    const now = this.revisited;
    if (!now || now.state === 'unfit' || !this.isAdjustable) return undefined;
    const division = change(now);
    const breach = breachesOf(now.firm, division).at(0);
    if (breach) return breachFor(this.mediation.audience, now.firm, breach);
    const isSame = (key: keyof Division): boolean =>
      division[key].every((each, at) => each === now.division[key][at]);
    if (!isSame('holders') || !isSame('cash')) this.adoptResult(label, byHand(now.firm, division, this.goal));
    return undefined;
  }
}
