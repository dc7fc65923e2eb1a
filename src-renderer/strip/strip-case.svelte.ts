import { InputError, type Problem } from '../../src-core/faults/input-error.ts';
import { orFault } from '../../src-core/faults/or-fault.ts';
import type { Path } from '../../src-core/faults/place.ts';
import { maySee } from '../../src-core/kind/audience.ts';
import { compileStrip, missingFigures, stripDigest } from '../../src-core/strip/compile.ts';
import { explainStrip } from '../../src-core/strip/explain.ts';
import type { Strip } from '../../src-core/strip/model.ts';
import { hasCurrentProposal } from '../../src-core/strip/proposal.ts';
import type { Effort, StripCaseFile } from '../../src-core/strip/schema.ts';
import { capitalised } from '../../src-core/text/wording.ts';
import { AmountTexts } from '../locale/amounts.ts';
import { system } from '../locale/system.ts';
import { api } from '../state/api.ts';
import { app } from '../state/app.svelte.ts';
import type { OpenCase } from '../state/open-case.svelte.ts';
import { Run, type Freshness } from '../state/run.svelte.ts';

export const STEPS = { strip: 0, figures: 1, proposal: 2, report: 3 };

export function stepOf({ path: [list, index, key] }: Problem): number {
  const isOwn = list === 'parties' && typeof index === 'number' && key !== 'name' && key !== 'id';
  return isOwn ? STEPS.figures : STEPS.strip;
}

/** An open divisible case, as far as whoever is looking may see it. */
export class OpenStrip {
  readonly open: OpenCase<StripCaseFile>;
  readonly run = new Run();
  step = $state(STEPS.strip);
  /** The party whose figures the mediator has in view. */
  chosenParty = $state(0);

  private readonly compiled = $derived.by(() => {
    const strip = orFault(() => compileStrip(this.file));
    const missing = missingFigures(this.file);
    return strip instanceof InputError || missing.length === 0 ? strip : new InputError(missing);
  });
  readonly amounts = $derived.by(() => new AmountTexts(this.file.currency, system.locale));

  readonly problems = $derived.by((): readonly Problem[] => {
    const all = this.compiled instanceof InputError ? this.compiled.problems : [];
    return all.filter(
      (problem) =>
        stepOf(problem) === STEPS.strip ||
        maySee(app.audience, this.file.parties[Number(problem.path[1])].id),
    );
  });

  /** Undefined unless there is a proposal that fits the case as it is now. */
  readonly explanation = $derived.by(() => {
    const { strip } = this;
    const { proposal } = this.file;
    if (!strip || !proposal || !hasCurrentProposal(strip)) return undefined;
    const explained = orFault(() => explainStrip(strip, proposal.result, app.audience, system.locale));
    return explained instanceof InputError ? undefined : explained;
  });

  constructor(open: OpenCase<StripCaseFile>) {
    this.open = open;
    if (this.explanation) this.step = STEPS.proposal;
  }

  get file(): StripCaseFile {
    return this.open.file;
  }

  get strip(): Strip | undefined {
    return this.compiled instanceof InputError ? undefined : this.compiled;
  }

  get freshness(): Freshness {
    return this.explanation ? 'current' : this.file.proposal ? 'stale' : 'none';
  }

  /** The cause alone, for showing beside the field that it is about. */
  problemAt(...path: Path): string | undefined {
    const message = this.problems.find((problem) => problem.path.join() === path.join())?.message;
    return message && capitalised(message.replace(/^(Party (".*?"|\d+)(, segment \d+)?|The length): /, ''));
  }

  goTo(problem: Problem): void {
    this.step = stepOf(problem);
    if (this.step === STEPS.figures) this.chosenParty = Number(problem.path[1]);
  }

  async divide(effort: Effort = 'brief'): Promise<void> {
    const { file, strip } = this;
    if (!strip) return;
    await this.run.start({
      call: (run) => api.call('solve.cake', { run, file, effort }),
      hasProposal: () => this.freshness === 'current',
      adopt: (result) =>
        this.open.edit('Divide the strip', (now) => ({
          ...now,
          proposal: { result, terms: stripDigest(strip) },
        })),
    });
  }
}
