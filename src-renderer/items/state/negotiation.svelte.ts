import { termsDigest } from '../../../src-core/items/case/digest.ts';
import { breachesOf, type Division } from '../../../src-core/items/case/division.ts';
import type { Goal, Remedy, Result } from '../../../src-core/items/case/result-schema.ts';
import type { ItemsCaseFile, SavedProposal, Scenario } from '../../../src-core/items/case/schema.ts';
import { explain } from '../../../src-core/items/explain/explain.ts';
import type { Explanation } from '../../../src-core/items/explain/explanation.ts';
import { hasPrivateFigures } from '../../../src-core/items/explain/private-figures.ts';
import { withLock } from '../../../src-core/items/negotiate/locks.ts';
import { openingOf } from '../../../src-core/items/negotiate/opening.ts';
import {
  addScenario,
  applyRemedy,
  freeScenarioName,
  goalOf,
  withProposal,
  withProposalKept,
} from '../../../src-core/items/negotiate/proposal.ts';
import {
  byHand,
  itemsMoved,
  revisit,
  unrestricted,
  type Revisited,
} from '../../../src-core/items/negotiate/revisit.ts';
import { DEFAULT_TIME_LIMIT } from '../../../src-core/items/solve/request.ts';
import type { Failure, ItemsRequest } from '../../../src-main/contract/contract.ts';
import { system } from '../../locale/system.ts';
import { Solver } from '../../state/solver.svelte.ts';
import { toasts } from '../../state/toasts.svelte.ts';
import { HandEdits } from './hand-edits.ts';
import type { Mediation } from './mediation.svelte.ts';
import { limitsInWords, movesInWords } from './messages.ts';

/** The ways to replace the proposal: each one's undo step, and the name under which the replaced one is kept. */
const REPLACEMENTS = {
  solve: { label: 'Find a division', keptAs: 'Before solving again' },
  fewest: { label: 'Move the fewest items', keptAs: 'Before the fewest moves' },
  remedy: { label: 'Find a division', keptAs: 'Before taking advice' },
  better: { label: 'Use the division that is better for all', keptAs: 'Before taking advice' },
  rival: { label: 'Use the search’s division', keptAs: 'The construction' },
  offer: { label: 'Type in an offer', keptAs: 'Before the offer' },
  scenario: { label: 'Use a scenario', keptAs: 'Before using a scenario' },
  rebalance: { label: 'Rebalance the cash', keptAs: 'Before rebalancing' },
};

type Replacement = keyof typeof REPLACEMENTS;

/** The proposal on the table, and all that can replace it. */
export class Negotiation {
  readonly mediation: Mediation;
  readonly solver = new Solver();
  readonly edits = new HandEdits(this);
  /** The search's latest answer, to set beside the paper's construction. */
  searched = $state.raw<SavedProposal>();
  private lastFailure = $state.raw<Failure>();
  private solvingTerms = $state('');
  private isComparing = $state(false);

  readonly goal: Goal = $derived.by(() => goalOf(this.mediation.file));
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
  /** Those that whoever is looking may see. */
  readonly scenarios: Scenario[] = $derived.by(() => {
    const { file, isMediator } = this.mediation;
    return (file.scenarios ?? []).filter(({ mediatorOnly }) => isMediator || !mediatorOnly);
  });
  readonly isAdjustable = $derived(
    !this.solver.running && (this.revisited?.state === 'current' || this.revisited?.state === 'changed'),
  );

  /** Cash that Evenhand works out shows the figures that it rests on, to whoever can choose the lots and look on. */
  readonly mayRebalance = $derived.by(() => {
    const { firm, isMediator } = this.mediation;
    return isMediator || !firm?.parties.some((party) => hasPrivateFigures(firm, party));
  });
  /** A search also takes a payment right up to its limit. */
  readonly maySolve = $derived.by(
    () => this.mayRebalance && (this.mediation.isMediator || !this.mediation.payments),
  );

  constructor(mediation: Mediation) {
    this.mediation = mediation;
  }

  revisit(saved: SavedProposal): Revisited | undefined {
    const { firm, terms } = this.mediation;
    return firm && terms ? revisit(firm, terms, saved, this.goal) : undefined;
  }

  explain(revisited: Revisited): Explanation | undefined {
    if (revisited.state === 'unfit') return undefined;
    return explain(revisited.firm, revisited.result, this.mediation.audience, { locale: system.locale });
  }

  /** For setting beside another: by the present goal's measure, whichever it was made for. */
  explainUnderGoal(revisited: Revisited): Explanation | undefined {
    if (revisited.state === 'unfit' || revisited.result.goal === this.goal) return this.explain(revisited);
    return this.explain({ ...revisited, result: byHand(revisited.firm, revisited.division, this.goal) });
  }

  /** Works out the first proposal ahead, and explains it once, so that its code is compiled when it is asked for. */
  prepare(): void {
    const { firm, audience } = this.mediation;
    const opening = firm && openingOf(firm, this.goal);
    if (opening) explain(firm, opening, audience, { locale: system.locale });
  }

  private async search(request: ItemsRequest): Promise<SavedProposal | undefined> {
    const { file, firm, terms } = this.mediation;
    if (!firm || terms === undefined || !this.maySolve) return undefined;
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

  async solve(request: ItemsRequest = {}): Promise<void> {
    const found = await this.search(request);
    if (found) this.replace('solve', found);
  }

  /** For a case that closes in mid-search. An earlier proposal is never replaced, as no undo could bring it back. */
  keepFirstFind(): void {
    const { best } = this.solver;
    if (!best || this.stored) return;
    this.replace('solve', { result: { ...best, cutShort: 'stopped' }, terms: this.solvingTerms });
  }

  async moveFewest(): Promise<void> {
    const before = this.onTheTable?.result;
    const found = await this.search({ closeTo: this.stored?.result });
    const { firm, amounts } = this.mediation;
    if (!found || !firm || !before) return;
    const moves = movesInWords(itemsMoved(firm, before, found.result), found.result, amounts);
    const isRepaid = found.result.parties.some(({ cash }, party) => cash !== before.parties.at(party)?.cash);
    const news = [moves, ...(isRepaid ? ['The cash has been worked out afresh.'] : [])];
    this.replace('fewest', found, news);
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
    const { open, amounts, file: before } = this.mediation;
    open.edit('Apply a remedy', (file) => applyRemedy(file, change));
    const changed = open.file;
    const news = limitsInWords(before, changed, amounts);
    const found = await this.search({});
    if (found) this.replace('remedy', found, news, open.file === changed);
    else if (news.length > 0 && this.mediation.isMediator) toasts.say(news.join(' '));
  }

  /**
   * Puts another division on the table, keeps the one that it replaces, and says so after any other `news`.
   * With `amends`, this is part of the last undo step.
   */
  replace(how: Replacement, next: SavedProposal, news: readonly string[] = [], amends = false): void {
    const { open, file: before, audience } = this.mediation;
    const { label, keptAs } = REPLACEMENTS[how];
    const wasSeenByAll = audience.kind === 'joint';
    const change = (file: ItemsCaseFile): ItemsCaseFile =>
      withProposal(withProposalKept(file, next.result, keptAs, !wasSeenByAll), next);
    this.lastFailure = undefined;
    if (amends) open.amend(change);
    else open.edit(label, change);

    const kept = open.file.scenarios === before.scenarios ? undefined : open.file.scenarios?.at(-1);
    // The screen may have been turned to a party while the solver ran.
    const sentences = this.maySolve ? [...news] : [];
    if (kept && audience.kind === 'party') sentences.push('What it replaced is kept for the mediator.');
    else if (kept) sentences.push(`What it replaced is under Scenarios, as “${kept.name}”.`);
    if (sentences.length > 0) toasts.say(sentences.join(' '));
  }

  /** Like `replace`, for a result that has been certified under the present terms. */
  replaceBy(how: Replacement, result: Result): void {
    const { terms } = this.mediation;
    if (terms !== undefined) this.replace(how, { result, terms });
  }

  /** Carries the proposal on, as a result that has been certified under the present terms. */
  revise(label: string, result: Result): void {
    const { open, terms } = this.mediation;
    this.lastFailure = undefined;
    if (terms !== undefined) open.edit(label, (file) => withProposal(file, { result, terms }));
  }

  /** An offer that breaks a lock or a limit cannot be the proposal. It becomes a scenario, whose id is returned. */
  takeOffer(division: Division): string | undefined {
    const { open, firm } = this.mediation;
    if (!firm) return undefined;
    if (breachesOf(firm, division).length === 0) {
      this.replaceBy('offer', byHand(firm, division, this.goal));
      return undefined;
    }
    const free = unrestricted(firm);
    const offer = { result: byHand(free, division, this.goal), terms: termsDigest(free) };
    open.edit(REPLACEMENTS.offer.label, (file) =>
      addScenario(file, freeScenarioName(file, 'The offer'), offer),
    );
    return open.file.scenarios?.at(-1)?.id;
  }

  /** Locks an item where it lies, or with no party lifts its lock. */
  lock(item: string, party: string | undefined): void {
    const { open, file: before } = this.mediation;
    open.edit(party === undefined ? 'Unlock an item' : 'Lock an item', (file) => withLock(file, item, party));
    this.edits.carryOver(before.proposal?.result, open.file.proposal?.result);
  }
}
