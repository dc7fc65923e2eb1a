import { JOINT, type Audience } from '../../src-core/common/index.ts';
import { partiesOf, reportOf } from '../../src-core/kinds.ts';
import { audienceChoices, isSameAudience } from '../shell/audiences.ts';
import { attempt } from '../state/api.ts';
import { app } from '../state/app.svelte.ts';
import { announce } from '../state/exports.ts';
import { OpenCase } from '../state/open-case.svelte.ts';
import { todaysLetterhead } from './letterhead.ts';

/** The reports of an open case that whoever is looking may see and save. */
export class Reporting {
  private readonly open: Pick<OpenCase, 'file'>;
  private chosen = $state.raw<Audience>(app.audience.kind === 'party' ? app.audience : JOINT);
  saving = $state<'pdf' | 'csv'>();

  private readonly choices = $derived.by(() =>
    audienceChoices(partiesOf(this.open.file)).filter(
      ({ audience }) => app.isMediator || audience.kind === 'joint' || isSameAudience(audience, app.audience),
    ),
  );
  private readonly report = $derived.by(() => {
    const { file } = this.open;
    return file.proposal && reportOf(file, file.proposal.result, this.chosen, todaysLetterhead(app.settings));
  });

  /** Whom a report can be for. None for a kind of case without parties, whose report is the same for all. */
  readonly readers = $derived.by(() =>
    'parties' in this.open.file ? this.choices.map(({ label }) => label) : [],
  );
  readonly reader = $derived(this.choices.findIndex(({ audience }) => isSameAudience(audience, this.chosen)));
  readonly document = $derived(this.report?.document());
  /** What the report could betray. Others than the mediator learn only that there is something. */
  readonly caution: { title?: string; text: string } | undefined = $derived.by(() => {
    if (!this.report?.warnings.length) return undefined;
    return app.isMediator
      ? { title: 'Before you hand this over:', text: this.report.warnings.join(' ') }
      : { text: 'The mediator should look over this report before it is handed out.' };
  });
  readonly offersLetterhead = $derived(app.isMediator && !app.settings.mediator && !app.settings.practice);

  /** The case must have a proposal that is up to date. */
  constructor(open: Pick<OpenCase, 'file'>) {
    this.open = open;
  }

  choose(reader: number): void {
    this.chosen = this.choices[reader].audience;
  }

  async save(format: 'pdf' | 'csv'): Promise<void> {
    if (this.saving) return;
    this.saving = format;
    const warnedOf = this.report?.warnings;
    announce(
      await attempt('export.report', { file: this.open.file, audience: this.chosen, format }),
      warnedOf,
    );
    this.saving = undefined;
  }
}
