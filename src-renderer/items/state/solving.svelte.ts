import type { Goal, Remedy, Result, SavedProposal } from '../../../src-core/items/case/index.ts';
import { withAdviceNoted } from '../../../src-core/items/edit/index.ts';
import {
  applyRemedy,
  breaksPromise,
  current,
  itemsMoved,
  openingFrom,
  openingOf,
  workableGoal,
} from '../../../src-core/items/negotiate/index.ts';
import type { Certified } from '../../../src-core/items/result/index.ts';
import type { SolveRequest } from '../../../src-core/items/solve/index.ts';
import type { Failure } from '../../../src-main/contract/contract.ts';
import type { RunStatus } from '../../state/run.svelte.ts';
import { toasts } from '../../state/toasts.svelte.ts';
import { movesInWords } from './messages.ts';
import { ProposalTable } from './proposal-table.svelte.ts';
import { remedyNews } from './remedy-news.ts';

/** A proposal takes about this long to draw for each party and item. */
const DRAWING_MS_PER_FIGURE = 0.008;

/** In seconds. */
const LONG_SEARCH = 60;

/** Why the last solve gave nothing. The `reason` may rest on private figures, and is left out where those are. */
export interface Setback {
  readonly kind: Failure['kind'];
  readonly reason: string | undefined;
}

/** The ways in which the solver can replace the proposal. */
export class Solving {
  readonly run: RunStatus;
  /** Of the run that is going, in seconds. Undefined unless one was asked for. */
  timeLimit = $state<number>();
  private readonly table: ProposalTable;
  /** The search's latest answer, to set beside the paper's construction. */
  private searched = $state.raw<SavedProposal>();
  /** The last answer, if it is only what a solver had found when it died. */
  private salvaged = $state.raw<Result>();

  /** It stands for as long as the terms are the same. */
  readonly setback: Setback | undefined = $derived.by(() => {
    const { setback, checked } = this.table;
    if (!setback || setback.terms !== checked.terms) return undefined;
    const { kind, message } = setback.failure;
    return { kind, reason: checked.view.isWhole ? message : undefined };
  });

  private readonly rival = $derived.by(() => {
    const { searched } = this;
    const { stored } = this.table;
    const isSameQuestion = searched?.terms === stored?.terms && searched?.result.goal === stored?.result.goal;
    return isSameQuestion ? searched : undefined;
  });
  /** What the search makes of the question that the proposal answers. */
  readonly rivalExplanation = $derived.by(() =>
    this.table.explain(this.rival && this.table.revisit(this.rival)),
  );

  constructor(table: ProposalTable) {
    this.table = table;
    this.run = table.run;
  }

  /** Whoever is looking may solve, and choose the goal. */
  get isAllowed(): boolean {
    return this.table.maySolve;
  }

  /** It is allowed, and the case has all that its goal needs. */
  get isPossible(): boolean {
    return this.isAllowed && this.table.checked.goalFaults.length === 0;
  }

  /** The proposal is what a solver had found when it died. */
  get isSalvaged(): boolean {
    return this.salvaged !== undefined && this.table.proposal?.result === this.salvaged;
  }

  /** Works out the first proposal ahead, and explains it once, so that its code is compiled when it is asked for. */
  prepare(): void {
    const { firm } = this.table.checked;
    const opening = firm && openingOf(firm, this.table.workableGoal);
    if (opening) this.table.explain(current(firm, opening));
  }

  /** It stays as close to the proposal as a tie allows, unless `request` has another `from`. */
  async solve(request: SolveRequest = {}): Promise<void> {
    const found = await this.search({ from: this.table.stored?.result, ...request });
    if (found) this.table.replaceByAnswer('solve', found);
  }

  /** Takes no notice of where the proposal has the items. */
  async startAfresh(): Promise<void> {
    await this.solve({ from: undefined });
  }

  /** Does not end early. */
  async searchOn(): Promise<void> {
    await this.solve({ timeLimit: LONG_SEARCH });
  }

  chooseGoal(goal: Goal): void {
    this.table.checked.open.edit('Change the goal', (file) => ({ ...file, goal }));
  }

  /** Changes the goal and solves for it. */
  async solveFor(goal: Goal): Promise<void> {
    if (goal !== this.table.goal) this.chooseGoal(goal);
    await this.solve();
  }

  async moveFewest(): Promise<void> {
    const { table } = this;
    const before = table.carriedOver?.result;
    const found = await this.search({ closeTo: table.stored?.result });
    const { firm, amounts } = table.checked;
    if (!found || !firm || !before) return;
    const moves = movesInWords(itemsMoved(firm, before, found.result), found.result, amounts);
    const isRepaid = found.result.parties.some(({ cash }, party) => cash !== before.parties.at(party)?.cash);
    table.replace('fewest', found, [moves, ...(isRepaid ? ['The cash has been worked out afresh.'] : [])]);
  }

  /** Leaves the construction on the table, and has the search answer the same question. */
  async construct(): Promise<void> {
    await this.solve({ method: 'cake', from: undefined });
    const isConstructed = this.table.stored?.result.method === 'cake' && !this.setback;
    if (isConstructed && !this.rival) await this.searchForRival();
  }

  async searchForRival(): Promise<void> {
    const { stored, goal } = this.table;
    await this.search({ goal: stored?.result.goal ?? goal }, { isShown: false });
  }

  useRival(): void {
    if (this.rival) this.table.replace('rival', this.rival);
  }

  async takeRemedy(change: Remedy['change']): Promise<void> {
    const { checked } = this.table;
    const { open, amounts, file: before } = checked;
    open.edit('Apply a remedy', (file) => withAdviceNoted(file, applyRemedy(file, change)));
    const changed = open.file;
    const news = remedyNews(before, changed, amounts);
    // The promise was tried under the proposal's goal, whichever has been chosen since.
    const from = before.proposal?.result;
    let found = await this.search({ goal: from?.goal, from });
    if (from && found && breaksPromise(from, change, found.result, changed.currency))
      found = await this.search({ goal: from.goal });
    if (found) this.table.replaceByAnswer('remedy', found, news, open.file === changed);
    else if (news.length > 0 && checked.view.isWhole) toasts.say(news.join(' '));
  }

  /** For a case that closes in mid-search. An earlier proposal is never replaced, as no undo could bring it back. */
  keepFirstFind(): void {
    const { run, stored, shownTerms: terms } = this.table;
    if (!run.best || stored || terms === undefined) return;
    this.table.replace('solve', { result: { ...run.best, cutShort: 'stopped' }, terms });
  }

  abandon(): void {
    this.table.run.abandon();
  }

  /** With `isShown`, each better result stands in for the proposal while the search lasts. */
  private async search(request: SolveRequest, { isShown = true } = {}): Promise<SavedProposal | undefined> {
    const { table } = this;
    const { file, firm, terms } = table.checked;
    if (!firm || terms === undefined || !table.maySolve) return undefined;
    const { goal = table.goal, timeLimit, from } = request;
    if (workableGoal(firm, goal) !== goal) return undefined;
    this.timeLimit = timeLimit;
    table.setback = undefined;
    table.shownTerms = isShown ? terms : undefined;

    const isPlainSearch = request.method !== 'cake' && !request.closeTo;
    let opening: Certified | undefined;
    if (isPlainSearch) opening = from ? openingFrom(firm, goal, from) : openingOf(firm, goal);
    const ending = await table.run.start(
      file,
      { ...request, goal },
      {
        opening: opening && table.remember(firm, opening),
        drawingMs: DRAWING_MS_PER_FIGURE * file.parties.length * file.items.length,
      },
    );
    if (!ending?.result) {
      if (ending?.failure) table.setback = { failure: ending.failure, terms };
      return undefined;
    }

    const { failure } = ending;
    const result: Result = failure ? { ...ending.result, cutShort: 'stopped' } : ending.result;
    if (failure && failure.kind !== 'stopped') this.salvaged = result;
    if (isPlainSearch) this.searched = { result, terms };
    return { result, terms };
  }
}
