import { problemOf, type Problem } from '../../../src-core/faults/input-error.ts';
import type { Path } from '../../../src-core/faults/place.ts';
import { tryCompile } from '../../../src-core/items/case/compile.ts';
import { termsDigest } from '../../../src-core/items/case/digest.ts';
import type { ItemsCaseFile } from '../../../src-core/items/case/schema.ts';
import { forgottenShares } from '../../../src-core/items/case/shares.ts';
import { positionsOf } from '../../../src-core/items/edit/entries.ts';
import { audienceAmong, type Audience } from '../../../src-core/kind/audience.ts';
import { AmountTexts } from '../../locale/amounts.ts';
import { system } from '../../locale/system.ts';
import { app } from '../../state/app.svelte.ts';
import type { OpenCase } from '../../state/open-case.svelte.ts';
import { toasts } from '../../state/toasts.svelte.ts';
import { sideEffectsOf } from './cautions.ts';
import { Problems, stepOf } from './problems.ts';
import { STEPS } from './steps.ts';

/** An open case of items, with what all its steps work out from it. */
export class Mediation {
  readonly open: OpenCase<ItemsCaseFile>;
  step: number;
  /** A field that the next step to be shown should go to. */
  sought: Path | undefined;

  // Each part is derived apart, so that a new proposal or scenario does not compile the case again.
  readonly parties = $derived.by(() => this.file.parties);
  readonly items = $derived.by(() => this.file.items);
  readonly groups = $derived.by(() => this.file.groups);
  readonly currency = $derived.by(() => this.file.currency);
  readonly payments = $derived.by(() => this.file.payments);
  private readonly title = $derived.by(() => this.file.title);
  private readonly salt = $derived.by(() => this.file.salt);
  private readonly bare = $derived.by((): ItemsCaseFile => {
    const { title, currency, payments, parties, items, groups, salt } = this;
    return {
      format: 'evenhand-case',
      version: 1,
      kind: 'items',
      title,
      currency,
      payments,
      parties,
      items,
      groups,
      salt,
    };
  });
  private readonly compiled = $derived(tryCompile(this.bare));

  private readonly digest = $derived(this.compiled.firm && termsDigest(this.compiled.firm));
  private readonly forgotten = $derived(forgottenShares(this.parties));
  /** A blank share does not hide a proposal that was already made with it, and may have been signed. */
  private readonly awaitsShare = $derived.by(
    () => this.forgotten.length > 0 && this.file.proposal?.terms !== this.digest,
  );
  /** Undefined while the case has problems. */
  readonly firm = $derived(this.awaitsShare ? undefined : this.compiled.firm);
  readonly terms = $derived(this.firm && this.digest);
  readonly audience: Audience = $derived(audienceAmong(app.audience, this.parties));
  readonly problems = $derived(
    new Problems(this.bare, [...this.forgotten, ...this.compiled.faults].map(problemOf), this.audience),
  );
  readonly amounts = $derived(new AmountTexts(this.currency, system.locale));
  readonly itemIndex = $derived(positionsOf(this.items));

  constructor(open: OpenCase<ItemsCaseFile>) {
    this.open = open;
    const { proposal, items, parties } = open.file;
    const isBegun = items.length > 0 && parties.length > 0;
    this.step = $state(
      proposal || open.solvesAtOnce ? STEPS.proposal : isBegun ? STEPS.items : STEPS.parties,
    );
  }

  get file(): ItemsCaseFile {
    return this.open.file;
  }

  get isMediator(): boolean {
    return this.audience.kind === 'mediator';
  }

  get isProposalCurrent(): boolean {
    return this.terms !== undefined && this.file.proposal?.terms === this.terms;
  }

  /** The problem beside an amount. The reader of typed amounts knows best why it turned one down. */
  amountProblem(stored: string | undefined, ...path: Path): string | undefined {
    const problem = this.problems.at(...path);
    return problem && (this.amounts.fault(stored) ?? problem);
  }

  /** Makes an edit, and says what it did: `done`, if given, and whatever else it changed. */
  editAndTell(label: string, change: (file: ItemsCaseFile) => ItemsCaseFile, done?: string): void {
    const before = this.file;
    this.open.edit(label, change);
    const effects = sideEffectsOf(before, this.file);
    const message = [done, ...effects, 'Undo takes it back.'].filter(Boolean).join(' ');
    if (effects.length > 0) toasts.warn(message);
    else if (done) toasts.say(message);
  }

  goTo(problem: Problem): void {
    this.sought = problem.path;
    this.step = stepOf(problem);
  }

  takeSought(): Path {
    const { sought = [] } = this;
    this.sought = undefined;
    return sought;
  }
}
