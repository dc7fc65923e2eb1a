import { sum } from '../../../src-core/basics/index.ts';
import { changesSince } from '../../../src-core/items/explain/index.ts';
import { isSameDivision, passedOverIn, statusOf } from '../../../src-core/items/negotiate/index.ts';
import { system } from '../../locale/system.svelte.ts';
import { freshnessOf } from '../../runs/freshness.ts';
import { CheckedCase } from './checked-case.svelte.ts';
import { HandEdits } from './hand-edits.ts';
import { LimitWarnings } from './limit-warnings.svelte.ts';
import { Mediation } from './mediation.svelte.ts';
import { Options } from './options.svelte.ts';
import { ProposalTable } from './proposal-table.svelte.ts';
import { Questions } from './questions.svelte.ts';
import { Scenarios } from './scenarios.svelte.ts';
import { Solving } from './solving.svelte.ts';
import type { Trials } from './trials.svelte.ts';

/** The proposal as the screens have it: explained to whoever is looking, with all that can replace it. */
export class Negotiation {
  readonly mediation: Mediation;
  readonly solving: Solving;
  readonly edits: HandEdits;
  readonly scenarios: Scenarios;
  readonly limits: LimitWarnings;
  readonly trials: Pick<Trials, 'news' | 'note'>;
  readonly options: Options;
  readonly questions: Questions;
  private readonly table: ProposalTable;

  readonly goal = $derived.by(() => this.table.goal);
  readonly hasProposal = $derived.by(() => this.table.proposal !== undefined);
  /** Of the stored proposal. */
  readonly freshness = $derived.by(() => {
    const { stored, checked } = this.table;
    return freshnessOf(stored !== undefined, stored?.terms === checked.terms);
  });
  /** The proposal is the best so far of a search that is still going. */
  readonly isProvisional = $derived.by(() => this.table.proposal !== this.table.stored);
  /** The proposal could show a limit that whoever is looking may not know. */
  readonly isHeldBack = $derived.by(() => this.table.isHeldBack);
  /** What is shown is the trial of the party who is looking. */
  readonly isTrial = $derived.by(() => this.table.trials.onTable !== undefined);
  /** Papers are of the case's proposal, and never of a trial. */
  readonly hasPapers = $derived.by(() => {
    const { table } = this;
    const { proposal } = table.checked.file;
    if (!proposal || table.run.isRunning) return false;
    const revisited = this.isTrial ? table.revisit(proposal) : table.revisited;
    return revisited?.state === 'current' && !table.holdsBack(proposal, revisited);
  });
  /** For showing the lots, even of a proposal that breaks the terms. Undefined while it is held back. */
  readonly appraisal = $derived.by(() =>
    this.isHeldBack ? undefined : this.table.explain(this.table.revisited),
  );
  /** The same, but undefined unless the proposal keeps to the terms, as its verdict would mislead. */
  readonly explanation = $derived.by(() =>
    this.table.revisited?.state === 'breaks' ? undefined : this.appraisal,
  );
  /** Advice is offered to the mediator alone, even where it rests on nothing private. */
  readonly advice = $derived.by(() => (this.mediation.view.isWhole ? this.explanation?.advice : undefined));
  /** The scenario with the goal's own division, while the proposal is the one that is better for all than it. */
  readonly passedOver = $derived.by(() => {
    const { table } = this;
    const isShown =
      this.mediation.view.isWhole && table.revisited?.state === 'current' && !this.isProvisional;
    const scenario = isShown ? passedOverIn(table.checked.file) : undefined;
    const better = scenario && table.explain(table.revisit(scenario))?.advice?.betterForAll;
    if (!scenario || !better) return undefined;
    const gains = better.comparison.parties.map(({ ownGain }) => ownGain ?? 0);
    return { id: scenario.id, goal: scenario.result.goal, leastGain: Math.min(...gains), gain: sum(gains) };
  });
  /** What the last solve changed, for as long as its division is on the table. */
  readonly changes = $derived.by(() => {
    const { succession, revisited, checked, run } = this.table;
    if (!succession || revisited?.state !== 'current' || run.isRunning || this.isHeldBack) return undefined;
    const { firm, result } = revisited;
    if (!isSameDivision(result, succession.after)) return undefined;
    return changesSince(firm, succession.before, result, checked.audience, { locale: system.locale });
  });
  /** The cuts of the paper's construction, which rest on everyone's figures. */
  readonly line = $derived.by(() => {
    const { revisited } = this.table;
    return this.mediation.view.isWhole && revisited?.state === 'current' ? revisited.result.line : undefined;
  });
  /** Undefined without a proposal in sight, and while the case has problems. */
  readonly status = $derived.by(() => {
    const { revisited, checked } = this.table;
    if (this.isHeldBack) return undefined;
    return revisited && checked.firm && statusOf(revisited, checked.firm, checked.view);
  });

  constructor(checked: CheckedCase) {
    this.mediation = new Mediation(checked);
    this.table = new ProposalTable(checked);
    this.solving = new Solving(this.table);
    this.edits = new HandEdits(this.table);
    this.limits = new LimitWarnings(this.table);
    this.scenarios = new Scenarios(this.table);
    this.trials = this.table.trials;
    this.options = new Options(this.table);
    this.questions = new Questions(this.table);
  }

  /** Makes a proposal for earlier figures one for today's. */
  keepAsItIs(): void {
    const { shown } = this.table;
    if (shown?.state === 'changed') this.table.revise('Keep the division', shown.result);
  }

  dismissChanges(): void {
    this.table.succession = undefined;
  }

  useBetterForAll(): void {
    const better = this.advice?.betterForAll;
    if (better) this.table.replaceBy('better', better.result);
  }
}
