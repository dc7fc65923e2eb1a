import type { CaseFile } from '../../src-core/kinds.ts';
import type { Exported, Outcome } from '../../src-main/contract/contract.ts';
import { api } from './api.ts';
import { app } from './app.svelte.ts';
import { handOver } from './hand-over.svelte.ts';
import { passphrase } from './passphrase.svelte.ts';
import { toasts } from './toasts.svelte.ts';

export function announce({ name, warnings }: Exported, warnedOf: readonly string[] = []): void {
  const news = warnings.filter((warning) => !warnedOf.includes(warning));
  if (news.length === 0) toasts.say(`Saved ${name}.`);
  else toasts.warn(`Saved ${name}. ${news.join(' ')}`);
}

/** Makes an export, with the mediator's leave if someone else is looking. True if it was announced as saved. */
export async function saveFile(
  save: (secret?: string) => Promise<Outcome<Exported | null>>,
  warnedOf: readonly string[] = [],
): Promise<boolean> {
  const { audience } = app;
  const outcome = app.isMediator ? await save() : await handOver.withLeave(save);
  // A file's name and its warnings are for whoever asked for it.
  const isSameViewer = app.audience === audience;
  if (!outcome.ok) toasts.fail(isSameViewer ? outcome.failure.message : 'The file was not saved.');
  if (!outcome.ok || !outcome.value || !isSameViewer) return false;
  announce(outcome.value, warnedOf);
  return true;
}

export async function exportCase(file: CaseFile): Promise<void> {
  const isSaved = await saveFile(() => api.call('export.case', { file }));
  if (isSaved && passphrase.isOn)
    toasts.warnAlso('It is not encrypted. For that, save it under a passphrase.');
}
