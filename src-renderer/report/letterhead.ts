import type { Letterhead } from '../../src-core/common/index.ts';
import type { Settings } from '../../src-main/contract/contract.ts';
import { system } from '../locale/system.svelte.ts';

/** What the main process puts on a report that is saved today. */
export function todaysLetterhead({ mediator, practice }: Settings): Letterhead {
  return { version: system.version, locale: system.locale, mediator, practice, date: new Date() };
}
