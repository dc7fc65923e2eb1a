import { JOINT, type Audience } from '../../src-core/common/index.ts';
import { partiesOf, reportOf } from '../../src-core/kinds.ts';
import { possessive } from '../../src-core/text/index.ts';
import { audienceChoices, isSameAudience } from '../shell/audiences.ts';
import { api } from '../state/api.ts';
import { app } from '../state/app.svelte.ts';
import { saveFile } from '../state/exports.ts';
import { OpenCase } from '../state/open-case.svelte.ts';
import { cautionAbout } from './caution.ts';
import { todaysLetterhead } from './letterhead.ts';

type Format = 'pdf' | 'csv' | 'xlsx';

/** The reports of an open case that whoever is looking may see and save. */
export class Reporting {
  private readonly open: Pick<OpenCase, 'file'>;
  private chosen = $state.raw<Audience>(app.audience.kind === 'party' ? app.audience : JOINT);
  saving = $state<Format>();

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
  /** Of the reports for `readers`. */
  readonly titles = $derived(
    this.choices.map(({ audience, label }) => {
      if (audience.kind === 'party') return `${possessive(label)} private report`;
      return audience.kind === 'joint' ? 'Joint report' : 'Mediator’s report';
    }),
  );
  readonly reader = $derived(this.choices.findIndex(({ audience }) => isSameAudience(audience, this.chosen)));
  readonly document = $derived(this.report?.document());
  readonly caution = $derived(cautionAbout('report', this.report?.warnings ?? []));
  readonly offersLetterhead = $derived(app.isMediator && !app.settings.mediator && !app.settings.practice);

  /** The case must have a proposal that is up to date. */
  constructor(open: Pick<OpenCase, 'file'>) {
    this.open = open;
  }

  choose(reader: number): void {
    this.chosen = this.choices[reader].audience;
  }

  async save(format: Format): Promise<void> {
    if (this.saving) return;
    this.saving = format;
    const order = { file: this.open.file, audience: this.chosen, format };
    await saveFile((secret) => api.call('export.report', { ...order, secret }), this.report?.warnings);
    this.saving = undefined;
  }
}
