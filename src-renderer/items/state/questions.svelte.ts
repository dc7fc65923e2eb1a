import type { Firm, Result } from '../../../src-core/items/case/index.ts';
import type { SolveRequest } from '../../../src-core/items/solve/index.ts';
import { whyNot, type WhyNotAnswer, type WhyNotQuestion } from '../../../src-core/items/why-not/index.ts';
import { system } from '../../locale/system.svelte.ts';
import { Run } from '../../state/run.svelte.ts';
import { ProposalTable } from './proposal-table.svelte.ts';

/** The search gave no division: it failed, or another took its place. */
class Unanswered extends Error {}

/** "Why not to her?", answered in the worker. Asking changes nothing, and is for the mediator alone. */
export class Questions {
  /** Why the last question has no answer. */
  failure = $state<string>();
  private readonly table: ProposalTable;
  private readonly run = new Run<'items'>();
  /** With the proposal that it is about. */
  private answered = $state.raw<{ readonly answer: WhyNotAnswer; readonly proposal: Result }>();

  /** The proposal, where it can be asked about. */
  private readonly subject = $derived.by(() => {
    const { revisited, checked, run } = this.table;
    const isShown = revisited?.state === 'current' || revisited?.state === 'changed';
    return isShown && checked.view.isWhole && !run.isRunning ? revisited : undefined;
  });

  readonly answer: WhyNotAnswer | undefined = $derived(
    this.answered?.proposal === this.subject?.result ? this.answered?.answer : undefined,
  );

  constructor(table: ProposalTable) {
    this.table = table;
  }

  get arePossible(): boolean {
    return this.subject !== undefined;
  }

  get isRunning(): boolean {
    return this.run.isRunning;
  }

  async ask(question: WhyNotQuestion): Promise<void> {
    if (!this.subject) return;
    const { firm, result: proposal } = this.subject;
    this.abandon();
    const request = { ...question, locale: system.locale };
    try {
      const answer = await whyNot(firm, proposal, request, (fixed, each) => this.solve(fixed, each));
      this.answered = { answer, proposal };
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
    }
  }

  /** Makes the answer's division the proposal, in one undo step. */
  adopt(): void {
    const result = this.answer?.result;
    if (result) this.table.replaceBy('whyNot', result);
  }

  abandon(): void {
    this.run.abandon();
    this.answered = this.failure = undefined;
  }

  private async solve({ file }: Firm, request: SolveRequest): Promise<Result> {
    const ending = await this.run.start(file, request);
    if (ending?.result && !ending.failure) return ending.result;
    if (ending) this.failure = ending.failure?.message;
    throw new Unanswered();
  }
}
