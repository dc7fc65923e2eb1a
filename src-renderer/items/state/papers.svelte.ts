import { JOINT, printableLocale } from '../../../src-core/common/index.ts';
import { draftAgreement, type Agreement } from '../../../src-core/items/agreement/index.ts';
import { tracesInWording } from '../../../src-core/items/edit/index.ts';
import { explain } from '../../../src-core/items/explain/index.ts';
import { reportOf } from '../../../src-core/kinds.ts';
import type { Exported, Outcome } from '../../../src-main/contract/contract.ts';
import { system } from '../../locale/system.svelte.ts';
import { cautionAbout } from '../../report/caution.ts';
import { todaysLetterhead } from '../../report/letterhead.ts';
import { api, finishTyping } from '../../state/api.ts';
import { app } from '../../state/app.svelte.ts';
import { saveFile } from '../../state/exports.ts';
import { CheckedCase } from './checked-case.svelte.ts';

/** The agreement and the whole set of papers. Ask for either only while the proposal is up to date. */
export class Papers {
  shown = $state<'agreement' | 'reports'>('agreement');
  /** The agreement's facts and wording stand beside it. They do from the start in a case that has facts. */
  isEditing: boolean;
  /** The mediator has asked to save them all. */
  isSetAsked = $state(false);
  saving = $state<'docx' | 'pdf'>();
  private readonly checked: CheckedCase;

  private readonly letterhead = $derived({
    ...todaysLetterhead(app.settings),
    locale: printableLocale(system.locale),
  });
  private readonly joint = $derived.by(() => {
    const { file } = this.checked;
    return file.proposal && reportOf(file, file.proposal.result, JOINT, this.letterhead);
  });
  /** Every shared paper could betray what the joint report could, and a party's own report no more. */
  private readonly disclosures = $derived(this.joint?.warnings ?? []);

  private readonly explanation = $derived.by(() => {
    const { firm, file } = this.checked;
    return firm && file.proposal && explain(firm, file.proposal.result, JOINT, this.letterhead);
  });

  readonly agreement: Agreement | undefined = $derived.by(() => {
    const { firm } = this.checked;
    return firm && this.explanation && draftAgreement(firm, this.explanation, this.letterhead);
  });
  /** By position. */
  readonly instalmentPayers: readonly number[] = $derived(
    this.explanation?.lots.flatMap(({ deferred }, party) => (deferred < 0 ? party : [])) ?? [],
  );
  /** The mediator reads the cautions about the wording apart. Others learn only that there is something. */
  private readonly warnings = $derived(
    app.isMediator ? this.disclosures : [...this.disclosures, ...(this.agreement?.cautions ?? [])],
  );
  readonly caution = $derived(cautionAbout('agreement', this.warnings));
  /** What the case's wording would carry to other clients. None unless the mediator is looking. */
  readonly traces: readonly string[] = $derived.by(() =>
    this.checked.view.isWhole ? tracesInWording(this.checked.file) : [],
  );

  constructor(checked: CheckedCase) {
    this.checked = checked;
    const { firm, dates } = checked.file;
    this.isEditing = $state((firm ?? dates) !== undefined);
  }

  async saveAgreement(format: 'docx' | 'pdf'): Promise<void> {
    if (this.saving) return;
    finishTyping();
    this.saving = format;
    const { file } = this.checked;
    await saveFile((secret) => api.call('export.agreement', { file, format, secret }), this.warnings);
    this.saving = undefined;
  }

  /** The answer's warnings are only those that could not be given beforehand. */
  async saveSet(): Promise<Outcome<Exported | null>> {
    const warnedOf = [...this.disclosures, ...(this.joint?.agreement?.().warnings ?? [])];
    const outcome = await api.call('export.papers', { file: this.checked.file });
    if (!outcome.ok || !outcome.value) return outcome;
    const warnings = outcome.value.warnings.filter((warning) => !warnedOf.includes(warning));
    return { ok: true, value: { ...outcome.value, warnings } };
  }
}
