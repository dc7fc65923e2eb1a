import { LIMITS, type Path } from '../../../src-core/basics/index.ts';
import { InputError, sentenceOf, type Fault } from '../../../src-core/faults/index.ts';
import { entitlementsAfterFixedSales } from '../../../src-core/items/accounts/index.ts';
import {
  figureOf,
  type CaseView,
  type GroupEntry,
  type Item,
  type ItemsCaseFile,
  type PartyEntry,
} from '../../../src-core/items/case/index.ts';
import { positionsOf, takersCostOf, withDefaults } from '../../../src-core/items/edit/index.ts';
import { isOwnRule } from '../../../src-core/items/negotiate/index.ts';
import {
  compareFigures,
  consequencesOf,
  withSheetChanges,
  type ReturnedFigures,
  type SheetChanges,
  type Workbook,
} from '../../../src-core/sheet/index.ts';
import { readFigures } from '../../import/returned-figures.ts';
import type { Editor } from '../../state/open-case.svelte.ts';
import { toasts } from '../../state/toasts.svelte.ts';
import { effectsOnFates, sideEffectsOf } from './cautions.ts';
import { CheckedCase } from './checked-case.svelte.ts';
import { Faults, stepOf } from './faults.ts';
import { STEPS } from './steps.ts';

export interface SheetReview extends Pick<ReturnedFigures, 'declaration' | 'notices'> {
  readonly changes: SheetChanges;
}

/** An open case of items as the screens have it: what whoever is looking may see, and ways to change it. */
export class Mediation {
  readonly open: Editor<ItemsCaseFile>;
  step: number;
  /** A field that the next step to be shown should go to. */
  private sought: Path | undefined;
  private readonly checked: CheckedCase;

  readonly view: CaseView = $derived.by(() => this.checked.view);
  // Each part is derived apart, so that an edit redraws only what rests on it.
  readonly parties = $derived(this.view.file.parties);
  readonly items = $derived(this.view.file.items);
  readonly groups = $derived(this.view.file.groups);
  readonly currency = $derived(this.view.file.currency);
  readonly payments = $derived(this.view.file.payments);
  readonly faults = $derived(new Faults(this.view.faults));
  /** Those of `faults` that stand in the way of the chosen goal alone. They rest on nothing private. */
  readonly goalFaults = $derived.by(() => this.checked.goalFaults);
  readonly goal = $derived.by(() => this.checked.goal);
  readonly amounts = $derived.by(() => this.checked.amounts);
  readonly itemIndex = $derived(positionsOf(this.items));
  /** The assets and debts that a division places, with their shared terms. Undefined while the case has problems. */
  readonly placeable: readonly Item[] | undefined = $derived.by(() => this.checked.firm?.items);
  readonly entitlements = $derived.by(() => {
    const { firm } = this.checked;
    return firm && this.items.length > 0 ? entitlementsAfterFixedSales(firm) : null;
  });

  /** How many parties have given own figures. Undefined where a count of only those in view would mislead. */
  readonly giverCount = $derived.by(() => {
    if (!this.view.isWhole) return undefined;
    const withOwnCosts = this.items.filter((item) => item.costs && !takersCostOf(item, this.parties));
    const hasGiven = ({ id }: PartyEntry): boolean =>
      this.items.some(({ values }) => figureOf(values, id) !== undefined) ||
      withOwnCosts.some(({ costs }) => figureOf(costs, id) !== undefined);
    return this.parties.filter(hasGiven).length;
  });

  constructor(checked: CheckedCase) {
    this.checked = checked;
    this.open = checked.open;
    const { proposal, items, parties } = checked.file;
    const firstStep = items.length > 0 && parties.length > 0 ? STEPS.items : STEPS.parties;
    this.step = $state(proposal || checked.open.solvesAtOnce ? STEPS.proposal : firstStep);
  }

  get hasRoomForGroup(): boolean {
    return (this.checked.file.groups?.length ?? 0) < LIMITS.groups;
  }

  /** Whom a new rule binds: the party who is looking, or else everyone. */
  get partiesOfNewGroup(): string[] | undefined {
    const { audience } = this.checked;
    return audience.kind === 'party' ? [audience.id] : undefined;
  }

  mayChangeGroup({ id, parties }: GroupEntry): boolean {
    const { audience, file } = this.checked;
    if (audience.kind !== 'party') return this.view.isWhole || parties === undefined;
    return file.groups?.some((group) => group.id === id && isOwnRule(group, audience.id)) ?? false;
  }

  /** How many parties a rule binds. Undefined if it binds all, or the view may leave some out. */
  partyCountOf({ parties }: GroupEntry): number | undefined {
    return this.view.isWhole ? parties?.length : undefined;
  }

  /** The problem beside an amount. The reader of typed amounts knows best why it turned one down. */
  amountProblem(stored: string | undefined, ...path: Path): string | undefined {
    const problem = this.faults.at(...path);
    return problem && (this.amounts.fault(stored) ?? problem);
  }

  /**
   * Makes an edit with the defaults that follow from it, and says what it did: `done`, if given, and whatever else
   * it changed. `about` names the items whose rows the mediator is looking at.
   */
  editAndTell(
    label: string,
    change: (file: ItemsCaseFile) => ItemsCaseFile,
    { done, about = [] }: { done?: string; about?: readonly string[] } = {},
  ): void {
    const before = this.checked.file;
    this.open.edit(label, (file) => withDefaults(file, change(file)));
    const after = this.checked.file;
    if (after === before && this.checked.audience.kind === 'party') return;
    const effects = [...sideEffectsOf(before, after), ...effectsOnFates(before, after, about)];
    const message = [done, ...effects, 'Undo takes it back.'].filter(Boolean).join(' ');
    if (effects.length > 0) toasts.warn(message);
    else if (done) toasts.say(message);
  }

  /**
   * Reads a party's sheet, and changes nothing. Undefined if by then it is no longer wanted, or someone other than
   * the mediator is looking. Throws an `InputError` that lists every problem.
   */
  async reviewSheet(
    party: string | undefined,
    workbook: Workbook,
    isWanted: () => boolean,
  ): Promise<SheetReview | undefined> {
    const fileNow = (): ItemsCaseFile | undefined =>
      isWanted() && this.view.isWhole ? this.checked.file : undefined;
    // The party that was asked for tells namesakes apart. A sheet that is plainly another's is read for its owner.
    const returned = await readFigures(fileNow, party, workbook).catch((error: unknown) => {
      const isAnothers = error instanceof InputError && error.faults.at(0)?.code === 'figures.otherOwner';
      if (!isAnothers) throw error;
      return readFigures(fileNow, undefined, workbook);
    });
    if (!returned) return undefined;
    const { declaration, notices } = returned;
    return {
      changes: compareFigures(this.checked.file, returned.file, returned.party),
      declaration,
      notices,
    };
  }

  /** What accepting a sheet would do, besides the changes that it lists. */
  effectsOfSheet(changes: SheetChanges): string[] {
    const before = this.checked.file;
    const after = withDefaults(before, withSheetChanges(before, changes));
    const { datesProposal, faults } = consequencesOf(before, after);
    return [
      ...(datesProposal ? ['The proposal will go out of date.'] : []),
      ...faults.slice(0, 1).map((fault) => `No division will be possible. ${sentenceOf(fault)}`),
      ...effectsOnFates(before, after, []),
    ];
  }

  acceptSheet(changes: SheetChanges, done: string): void {
    this.editAndTell('Accept a party’s sheet', (file) => withSheetChanges(file, changes), { done });
  }

  goTo(fault: Fault): void {
    this.sought = fault.path;
    this.step = stepOf(fault);
  }

  takeSought(): Path {
    const { sought = [] } = this;
    this.sought = undefined;
    return sought;
  }
}
