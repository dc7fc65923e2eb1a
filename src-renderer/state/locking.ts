import type { CaseFile } from '../../src-core/kinds.ts';
import { api, finishTyping } from './api.ts';
import { app } from './app.svelte.ts';
import { OpenCase } from './open-case.svelte.ts';
import { handBack, statesToPark, type Parked } from './parking.ts';
import { toasts } from './toasts.svelte.ts';

interface ParkedPage {
  /** The whole case, since it may have edits that could not be stored. */
  readonly open?: { readonly id: string; readonly file: CaseFile; readonly isStored: boolean };
  readonly states: Parked;
}

/** Answers the event `locking`. The main process then discards the page. */
export async function park(): Promise<void> {
  finishTyping();
  document.documentElement.style.display = 'none';
  const { open } = app;
  open?.onclose?.();
  const isStored = (await open?.save()) ?? true;
  const page: ParkedPage = {
    open: open && { id: open.id, file: open.toStore, isStored },
    states: statesToPark(),
  };
  await api.call('lock.park', { parked: JSON.stringify(page) });
}

/** Brings back what was on screen, for whoever was looking. Answers with the problem, if there is one. */
export async function unlock(secret: string): Promise<string | undefined> {
  const outcome = await api.call('lock.unlock', { secret });
  if (!outcome.ok) return outcome.failure.message;
  const { parked, wasCutOff } = outcome.value;
  const { open, states }: ParkedPage = parked === null ? { states: {} } : (JSON.parse(parked) as ParkedPage);
  if (open) app.open = new OpenCase(open.id, open.file);
  if (open?.isStored === false) app.open?.amend((file) => file);
  await handBack(states, () => app.refresh());
  if (wasCutOff) toasts.warn('The window had stopped answering when Evenhand locked. Check your last edits.');
  return undefined;
}
