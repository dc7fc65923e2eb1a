import type { Fault } from '../../../src-core/faults/index.ts';
import type { SavedProposal } from '../../../src-core/items/case/index.ts';
import type { Explanation } from '../../../src-core/items/explain/index.ts';
import {
  addScenario,
  breachFor,
  isSameDivision,
  scenariosInSight,
  underGoal,
  type Revisited,
} from '../../../src-core/items/negotiate/index.ts';
import { LimitWarnings } from './limit-warnings.svelte.ts';
import { ProposalTable } from './proposal-table.svelte.ts';

/** The id under which the proposal itself can be compared. */
export const THE_PROPOSAL = '';

interface Named {
  readonly id: string;
  readonly name: string;
}

export interface ListedScenario extends Named {
  readonly mediatorOnly: boolean;
  readonly state: Revisited['state'];
}

export interface ComparedScenario extends Named {
  /** The first of today's terms that it breaks. */
  readonly breach: Fault | undefined;
  /** Its cash has been worked out again, and would show a private limit. */
  readonly isHeldBack: boolean;
  /** Undefined when it is held back, or is for other items or parties. */
  readonly explanation: Explanation | undefined;
}

/** The scenarios that whoever is looking may see. */
export class Scenarios {
  private readonly table: ProposalTable;
  private readonly limits: LimitWarnings;

  private readonly inSight = $derived.by(() => {
    const { file, view } = this.table.checked;
    return scenariosInSight(file.scenarios ?? [], view);
  });
  private readonly comparable: (SavedProposal & Named)[] = $derived.by(() => {
    const proposal = this.table.carriedOver;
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
      state: this.table.revisit(scenario)?.state ?? 'unfit',
    })),
  );
  /** What can be compared: the scenarios, and then the proposal. */
  readonly choices: Named[] = $derived(this.comparable.map(({ id, name }) => ({ id, name })));

  constructor(table: ProposalTable, limits: LimitWarnings) {
    this.table = table;
    this.limits = limits;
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
    const { carriedOver: proposal, checked } = this.table;
    if (proposal) checked.open.edit('Save a scenario', (file) => addScenario(file, name, proposal));
  }

  use(id: string): void {
    const scenario = this.inSight.find((each) => each.id === id);
    if (scenario) this.table.replace('scenario', scenario);
  }

  private compared(choice: SavedProposal & Named): ComparedScenario | undefined {
    const { table } = this;
    const { firm, view } = table.checked;
    const revisited = table.revisit(choice);
    if (!firm || !revisited) return undefined;
    // The mediator chose to show each scenario, with the cash that it had then.
    const isUnchosen = choice.id === THE_PROPOSAL || (revisited.state === 'changed' && revisited.isRepaid);
    const isHeldBack = isUnchosen && this.limits.holdsBack(revisited);
    return {
      id: choice.id,
      name: choice.name,
      breach: revisited.state === 'breaks' ? breachFor(view, firm, revisited.breaches[0]) : undefined,
      isHeldBack,
      explanation: isHeldBack ? undefined : table.explain(underGoal(revisited, table.workableGoal)),
    };
  }
}
