import type { Path } from '../../src-core/basics/index.ts';
import { causeOf, InputError, orFault, type Fault } from '../../src-core/faults/index.ts';
import {
  changesOnlyOwn,
  compileStrip,
  explainStrip,
  hasCurrentProposal,
  isAboutFigures,
  missingFigures,
  stripDigest,
  stripViewOf,
  type Effort,
  type StripCaseFile,
} from '../../src-core/strip/index.ts';
import { AmountTexts } from '../locale/amounts.ts';
import { system } from '../locale/system.svelte.ts';
import { Divider } from '../runs/divider.svelte.ts';
import { freshnessOf, type Freshness } from '../runs/freshness.ts';
import { app } from '../state/app.svelte.ts';
import type { Editor, OpenCase } from '../state/open-case.svelte.ts';
import type { RunStatus } from '../state/run.svelte.ts';

export const STEPS = { strip: 0, figures: 1, proposal: 2, report: 3 };

export function stepOf(fault: Fault): number {
  return isAboutFigures(fault) ? STEPS.figures : STEPS.strip;
}

/** An open divisible case as the screens have it: what whoever is looking may see, and ways to change it. */
export class OpenStrip {
  step = $state(STEPS.strip);
  /** The party whose figures the mediator has in view. */
  chosenParty = $state(0);
  private readonly whole: OpenCase<StripCaseFile>;
  private readonly divider = new Divider<'cake'>();
  readonly run: RunStatus = this.divider.run;

  private readonly compiled = $derived.by(() => {
    const strip = orFault(() => compileStrip(this.whole.file));
    const missing = missingFigures(this.whole.file);
    return strip instanceof InputError || missing.length === 0 ? strip : new InputError(missing);
  });
  private readonly strip = $derived(this.compiled instanceof InputError ? undefined : this.compiled);

  readonly view = $derived.by(() => {
    const faults = this.compiled instanceof InputError ? this.compiled.faults : [];
    return stripViewOf(this.whole.file, app.audience, faults);
  });
  readonly amounts = $derived(new AmountTexts(this.view.file.currency, system.locale));

  /** Undefined unless there is a proposal that fits the case as it is now. */
  readonly explanation = $derived.by(() => {
    const { strip } = this;
    const { proposal } = this.whole.file;
    if (!strip || !proposal || !hasCurrentProposal(strip)) return undefined;
    const explained = orFault(() => explainStrip(strip, proposal.result, app.audience, system.locale));
    return explained instanceof InputError ? undefined : explained;
  });

  constructor(open: OpenCase<StripCaseFile>) {
    this.whole = open;
    open.allows = (file) => {
      const { audience } = app;
      return audience.kind !== 'party' || changesOnlyOwn(open.file, file, audience.id);
    };
    if (this.explanation) this.step = STEPS.proposal;
  }

  get open(): Editor<StripCaseFile> {
    return this.whole;
  }

  get isComplete(): boolean {
    return this.strip !== undefined;
  }

  /** Until somebody has figures, a missing name is not yet marked. */
  get hasBegun(): boolean {
    return this.whole.file.parties.some((party) => party.segments.length > 0);
  }

  get freshness(): Freshness {
    return freshnessOf(this.whole.file.proposal !== undefined, this.explanation !== undefined);
  }

  /** Why the last run gave nothing. Why one was refused can betray a party's figures. */
  get setback(): { reason: string; mayTryLonger: boolean } | undefined {
    const { failure } = this.divider;
    if (!failure) return undefined;
    if (failure.kind === 'input' && !this.view.isWhole)
      return { reason: 'The mediator can see why.', mayTryLonger: false };
    return { reason: failure.message, mayTryLonger: failure.faults.at(0)?.path[0] === 'effort' };
  }

  /** The cause alone, for showing beside the field that it is about. */
  problemAt(...path: Path): string | undefined {
    const fault = this.view.faults.find((each) => each.path.join() === path.join());
    return fault && causeOf(fault);
  }

  goTo(fault: Fault): void {
    this.step = stepOf(fault);
    if (this.step === STEPS.figures) this.chosenParty = Number(fault.path[1]);
  }

  async divide(effort: Effort = 'brief'): Promise<void> {
    const { strip } = this;
    if (!strip) return;
    const terms = stripDigest(strip);
    await this.divider.divide(
      strip.file,
      { effort },
      {
        hasProposal: () => this.freshness === 'current',
        adopt: (result) =>
          this.whole.adopt('Divide the strip', (now) => ({ ...now, proposal: { result, terms } })),
      },
    );
  }

  abandon(): void {
    this.divider.run.abandon();
  }
}
