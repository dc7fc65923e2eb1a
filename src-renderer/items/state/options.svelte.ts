import type { Result } from '../../../src-core/items/case/index.ts';
import {
  listOptions,
  optionRequests,
  type FoundOptions,
  type Option,
} from '../../../src-core/items/options/index.ts';
import { system } from '../../locale/system.svelte.ts';
import { Run } from '../../state/run.svelte.ts';
import { ProposalTable, REPLACEMENTS } from './proposal-table.svelte.ts';

/** The other ways to settle, solved one after another in the worker. They are for the mediator alone. */
export class Options {
  /** Why the comparison stopped before its end. */
  failure = $state<string>();
  private readonly table: ProposalTable;
  private readonly run = new Run<'items'>();
  /** With the terms that they were solved under. */
  private solved = $state.raw<{ readonly found: FoundOptions; readonly terms?: string }>({ found: {} });

  private readonly proposal: Result | undefined = $derived.by(() => {
    const { revisited } = this.table;
    return revisited?.state === 'current' || revisited?.state === 'changed' ? revisited.result : undefined;
  });

  readonly list: readonly Option[] = $derived.by(() => {
    const { firm, terms, view } = this.table.checked;
    if (!firm || !view.isWhole) return [];
    const found = this.solved.terms === terms ? this.solved.found : {};
    return listOptions(firm, this.table.workableGoal, this.proposal, found, system.locale);
  });

  constructor(table: ProposalTable) {
    this.table = table;
  }

  get isRunning(): boolean {
    return this.run.isRunning;
  }

  async compare(): Promise<void> {
    const { checked, workableGoal: goal, run: search } = this.table;
    const { file, firm, terms, view } = checked;
    if (!firm || !view.isWhole || search.isRunning) return;
    this.failure = undefined;
    this.solved = { found: {}, terms };
    for (const { option, request } of optionRequests(firm, goal, { from: this.table.stored?.result })) {
      const ending = await this.run.start(file, request);
      if (!ending?.result || ending.failure) {
        this.failure = ending?.failure?.message;
        return;
      }
      this.solved = { found: { ...this.solved.found, [option]: ending.result }, terms };
    }
  }

  abandon(): void {
    this.run.abandon();
  }

  /** The case takes on the option's goal, within the same undo step. */
  adopt(id: Option['id']): void {
    const { table } = this;
    const { open } = table.checked;
    const result = this.list.find((option) => option.id === id)?.result;
    if (!result) return;
    this.abandon();
    const isOtherGoal = result.goal !== table.goal;
    if (isOtherGoal) open.edit(REPLACEMENTS.option.label, (file) => ({ ...file, goal: result.goal }));
    table.replaceBy('option', result, isOtherGoal);
  }
}
