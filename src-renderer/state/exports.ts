import type { CaseFile } from '../../src-core/kinds.ts';
import type { Exported } from '../../src-main/contract/contract.ts';
import { attempt } from './api.ts';
import { passphrase } from './passphrase.svelte.ts';
import { toasts } from './toasts.svelte.ts';

/** Says how an export went, unless the user cancelled it or has been told of its failure. */
export function announce(
  exported: { value: Exported | null } | undefined,
  warnedOf: readonly string[] = [],
): void {
  if (!exported?.value) return;
  const { name } = exported.value;
  const warnings = exported.value.warnings.filter((warning) => !warnedOf.includes(warning));
  if (warnings.length === 0) toasts.say(`Saved ${name}.`);
  else toasts.warn(`Saved ${name}. ${warnings.join(' ')}`);
}

export async function exportCase(file: CaseFile): Promise<void> {
  const exported = await attempt('export.case', { file });
  announce(exported);
  if (exported?.value && passphrase.isOn)
    toasts.warnAlso('It is not encrypted. For that, save it under a passphrase.');
}
