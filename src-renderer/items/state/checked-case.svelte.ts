import { audienceAmong } from '../../../src-core/common/index.ts';
import {
  faultsUnder,
  forgottenShares,
  termsDigest,
  tryCompile,
  viewOf,
  withVersionNeeded,
  type ItemsCaseFile,
} from '../../../src-core/items/case/index.ts';
import { withDraftMarkIfDue } from '../../../src-core/items/edit/index.ts';
import { changesOnlyOwn, goalOf } from '../../../src-core/items/negotiate/index.ts';
import { AmountTexts } from '../../locale/amounts.ts';
import { system } from '../../locale/system.svelte.ts';
import { app } from '../../state/app.svelte.ts';
import { OpenCase } from '../../state/open-case.svelte.ts';

/** The case without what solving and negotiating change. */
function withoutOutcomes(file: ItemsCaseFile): ItemsCaseFile {
  const terms = { ...file };
  delete terms.goal;
  delete terms.proposal;
  delete terms.scenarios;
  return terms;
}

function hasSameValues(first: object, second: object): boolean {
  const keys = Object.keys({ ...first, ...second });
  return keys.every((key) => Reflect.get(first, key) === Reflect.get(second, key));
}

/** An open case of items with everyone's figures, compiled. It is for the other state classes, and no screen gets it. */
export class CheckedCase {
  readonly open: OpenCase<ItemsCaseFile>;
  private lastBare: ItemsCaseFile | undefined;

  /** The same object until a term changes, so that a new proposal or scenario does not compile the case again. */
  private readonly bare = $derived.by(() => {
    const next = withoutOutcomes(this.file);
    if (!this.lastBare || !hasSameValues(this.lastBare, next)) this.lastBare = next;
    return this.lastBare;
  });
  private readonly compiled = $derived(tryCompile(this.bare));
  private readonly digest = $derived(this.compiled.firm && termsDigest(this.compiled.firm));
  private readonly forgotten = $derived(forgottenShares(this.bare.parties));
  /** A blank share does not hide a proposal that was already made with it, and may have been signed. */
  private readonly awaitsShare = $derived.by(
    () => this.forgotten.length > 0 && this.file.proposal?.terms !== this.digest,
  );

  /** Undefined while the case has problems. */
  readonly firm = $derived(this.awaitsShare ? undefined : this.compiled.firm);
  readonly terms = $derived(this.firm && this.digest);
  readonly goal = $derived.by(() => goalOf(this.file));
  /** What the goal needs that the case lacks. These stop a solve, and nothing else. */
  readonly goalFaults = $derived(this.compiled.firm ? faultsUnder(this.compiled.firm, this.goal) : []);
  readonly audience = $derived(audienceAmong(app.audience, this.bare.parties));
  readonly view = $derived(
    viewOf(this.bare, this.audience, [...this.forgotten, ...this.compiled.faults, ...this.goalFaults]),
  );
  private readonly currency = $derived(this.bare.currency);
  readonly amounts = $derived(new AmountTexts(this.currency, system.locale));

  constructor(open: OpenCase<ItemsCaseFile>) {
    this.open = open;
    open.complete = (file) => withVersionNeeded(withDraftMarkIfDue(open.file, file));
    open.allows = (file) => {
      const { audience } = this;
      return audience.kind !== 'party' || changesOnlyOwn(open.file, file, audience.id);
    };
  }

  get file(): ItemsCaseFile {
    return this.open.file;
  }
}
