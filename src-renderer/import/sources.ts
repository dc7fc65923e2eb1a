import { InputError } from '../../src-core/faults/index.ts';
import { workbookFromText, type Workbook } from '../../src-core/sheet/index.ts';
import { attempt } from '../state/api.ts';
import { toasts } from '../state/toasts.svelte.ts';

export function workbookOf({ json }: { json: string }): Workbook {
  return JSON.parse(json) as Workbook;
}

/** Undefined when the user cancels, or has been told why the file cannot be read. */
export async function chooseWorkbook(): Promise<Workbook | undefined> {
  const opened = (await attempt('files.open', { accept: 'sheet' }))?.value;
  return opened?.kind === 'workbook' ? workbookOf(opened) : undefined;
}

/** Undefined when the user has been told why the text cannot be read. */
export function pastedWorkbook(text: string): Workbook | undefined {
  try {
    return workbookFromText(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    toasts.fail(error.message);
    return undefined;
  }
}
