import type { Fault } from '../../../src-core/faults/index.ts';
import type { Result, SavedProposal, Scenario } from '../../../src-core/items/case/index.ts';
import type { Explanation } from '../../../src-core/items/explain/index.ts';
import {
  addScenario,
  addTrial,
  breachFor,
  isOfferOnTodaysFigures,
  isSameDivision,
  revisitInSight,
  scenariosInSight,
  underGoal,
  withTrialsNoted,
  type Revisited,
} from '../../../src-core/items/negotiate/index.ts';
import { ProposalTable } from './proposal-table.svelte.ts';

/** The id under which the proposal itself can be compared. */
export const THE_PROPOSAL = '';

interface Named {
  readonly id: string;
  readonly name: string;
}

type Choice = SavedProposal & Named & Pick<Scenario, 'triedBy'>;

export interface ListedScenario extends Named {
  readonly mediatorOnly: boolean;
  /** Of one that whoever is looking may not hold against the limits, it says only that. */
  readonly state: Revisited['state'] | 'for-the-mediator';
  /** Whoever is looking may change its name. */
  readonly mayRename: boolean;
}

export interface ComparedScenario extends Named {
  /** The first of today's terms that it breaks. */
  readonly breach: Fault | undefined;
  /** Its cash could show a private limit. */
  readonly isHeldBack: boolean;
  /** Undefined when it is held back, or is for other items or parties. */
  readonly explanation: Explanation | undefined;
}

/** The scenarios that whoever is looking may see. */
export class Scenarios {
  private readonly table: ProposalTable;

  private readonly inSight = $derived.by(() => {
    const { file, view } = this.table.checked;
    return scenariosInSight(file.scenarios ?? [], view);
  });
  private readonly comparable: Choice[] = $derived.by(() => {
    const { trials, checked, isHeldBack, carriedOver } = this.table;
    // A trial is among the scenarios already, and what is held back must be judged as it was stored.
    const proposal = trials.onTable || isHeldBack ? checked.file.proposal : carriedOver;
    return proposal
      ? [...this.inSight, { ...proposal, id: THE_PROPOSAL, name: 'The proposal' }]
      : this.inSight;
  });

  readonly count = $derived(this.inSight.length);
  readonly list: ListedScenario[] = $derived(
    this.inSight.map((scenario) => ({
      id: scenario.id,
      name: scenario.name,
      mediatorOnly: scenario.mediatorOnly ?? false,
      state: this.stateOf(scenario),
      mayRename: !this.table.trials.author || this.table.trials.isOwn(scenario),
    })),
  );
  /** What can be compared: the scenarios, and then the proposal. */
  readonly choices: Named[] = $derived(this.comparable.map(({ id, name }) => ({ id, name })));

  constructor(table: ProposalTable) {
    this.table = table;
  }

  /** Two divisions by their ids. A side that is not chosen takes the last, or the latest that is not its copy. */
  compare(chosen: readonly (string | undefined)[]): ComparedScenario[] {
    const { comparable } = this;
    const last = comparable.at(-1);
    if (!last) return [];
    const other = comparable.findLast(({ result }) => !isSameDivision(result, last.result));
    const usual = [other ?? comparable.at(-2) ?? last, last];
    return usual.flatMap((fallback, side) => {
      const choice = comparable.find(({ id }) => id === chosen[side]) ?? fallback;
      return this.compared(choice) ?? [];
    });
  }

  saveProposalAs(name: string): void {
    const { carriedOver: proposal, checked, trials, isHeldBack } = this.table;
    const { author } = trials;
    if (!proposal || isHeldBack) return;
    checked.open.edit('Save a scenario', (file) =>
      author ? addTrial(file, author, name, proposal) : addScenario(file, name, proposal),
    );
  }

  use(id: string): void {
    const scenario = this.inSight.find((each) => each.id === id);
    if (!scenario || this.stateOf(scenario) === 'for-the-mediator') return;
    const offer = this.fittingOffer(scenario);
    if (offer) this.table.replaceBy('scenario', offer);
    else this.table.replace('scenario', scenario);
    const { open, view } = this.table.checked;
    // The mediator has now seen the trial, and the news that the proposal is unchanged would be false.
    if (view.isWhole && scenario.triedBy !== undefined) open.amend(withTrialsNoted);
  }

  /** An offer that was kept unchecked, and turns out to keep to the terms, is not out of date. */
  private fittingOffer(choice: Choice): Result | undefined {
    const { firm } = this.table.checked;
    if (!firm || !isOfferOnTodaysFigures(firm, choice)) return undefined;
    const revisited = this.table.revisit(choice);
    return revisited?.state === 'changed' ? revisited.result : undefined;
  }

  /** A party chose its cash, and it has not been held against today's limits. */
  private isUnchecked(choice: Choice): boolean {
    const { trials, checked } = this.table;
    return trials.isOwn(choice) && choice.terms !== checked.terms;
  }

  private stateOf(choice: Choice): ListedScenario['state'] {
    if (this.isUnchecked(choice)) return 'for-the-mediator';
    const revisited = this.table.revisit(choice);
    if (this.table.holdsBack(choice, revisited)) return 'for-the-mediator';
    return this.fittingOffer(choice) ? 'current' : (revisited?.state ?? 'unfit');
  }

  private compared(choice: Choice): ComparedScenario | undefined {
    const { table } = this;
    const { firm, view } = table.checked;
    if (!firm) return undefined;
    const isUnchecked = this.isUnchecked(choice);
    const revisited = isUnchecked
      ? revisitInSight(firm, table.sight, choice, table.goal)
      : table.revisit(choice);
    if (!revisited) return undefined;
    const isHeldBack = !isUnchecked && table.holdsBack(choice, revisited);
    const breaks = revisited.state === 'breaks' && !isHeldBack;
    return {
      id: choice.id,
      name: choice.name,
      breach: breaks ? breachFor(view, firm, revisited.breaches[0]) : undefined,
      isHeldBack,
      explanation: isHeldBack ? undefined : table.explain(underGoal(revisited, table.workableGoal)),
    };
  }
}
