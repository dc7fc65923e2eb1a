import type { PartyEntry, SavedProposal, Scenario } from '../../../src-core/items/case/index.ts';
import {
  addTrial,
  trialName,
  withTrialRevised,
  withTrialsNoted,
} from '../../../src-core/items/negotiate/index.ts';
import { CheckedCase } from './checked-case.svelte.ts';
import { trialsInWords } from './messages.ts';

/** What a party tries alone at the screen. For them it stands in for the proposal, until their turn ends. */
export class Trials {
  private readonly checked: CheckedCase;
  /** The ids of the trials that were put on the table in one turn. Undo may have taken some out of the case. */
  private tabled = $state.raw<{ readonly turn: number; readonly ids: readonly string[] }>();

  /** The party who has the screen alone. */
  readonly author: PartyEntry | undefined = $derived.by(() => {
    const { audience, file } = this.checked;
    return audience.kind === 'party' ? file.parties.find(({ id }) => id === audience.id) : undefined;
  });
  private readonly ids = $derived.by(() =>
    this.tabled?.turn === this.checked.open.turn ? this.tabled.ids : [],
  );
  readonly onTable: Scenario | undefined = $derived.by(() =>
    this.checked.file.scenarios?.findLast((each) => this.isOwn(each) && this.ids.includes(each.id)),
  );
  /** For the mediator, until they have noted it. */
  readonly news: string | undefined = $derived.by(() => {
    const { file, view } = this.checked;
    const trials = file.scenarios?.filter(({ triedBy }) => triedBy !== undefined) ?? [];
    return view.isWhole && trials.length > 0 ? trialsInWords(trials, file.parties) : undefined;
  });

  constructor(checked: CheckedCase) {
    this.checked = checked;
  }

  isOwn({ triedBy }: Pick<Scenario, 'triedBy'>): boolean {
    return triedBy !== undefined && triedBy === this.author?.id;
  }

  /** Puts a new trial on the table. An earlier one stays among the scenarios. */
  start(author: PartyEntry, label: string, saved: SavedProposal, noun: 'trial' | 'offer' = 'trial'): void {
    const { open } = this.checked;
    open.edit(label, (file) => addTrial(file, author, trialName(file, author, noun), saved));
    const added = open.file.scenarios?.at(-1);
    if (added) this.tabled = { turn: open.turn, ids: [...this.ids, added.id] };
  }

  revise(author: PartyEntry, label: string, saved: SavedProposal): void {
    const { onTable } = this;
    if (onTable) this.checked.open.edit(label, (file) => withTrialRevised(file, onTable.id, saved));
    else this.start(author, label, saved);
  }

  note(): void {
    this.checked.open.edit('Note what a party tried', withTrialsNoted);
  }
}
