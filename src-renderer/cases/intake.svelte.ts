import { LIMITS } from '../../src-core/limits.ts';
import type { OpenedFile, Outcome } from '../../src-main/api/contract.ts';
import { api } from '../state/api.ts';
import { app } from '../state/app.svelte.ts';
import { toasts } from '../state/toasts.svelte.ts';

/** Whatever comes in from outside: by dialog, drop, paste or a double click on a file. */
class Intake {
  async choose(): Promise<void> {
    await this.receive(await api.call('files.open', {}));
  }

  async drop(file: File): Promise<void> {
    if (file.size > LIMITS.fileBytes)
      return toasts.fail(`${file.name}: The file is beyond the limit of 20 MB.`);
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (!buffer) return toasts.fail(`${file.name}: It cannot be read. Drop one file, not a folder.`);
    await this.receive(await api.call('files.read', { name: file.name, bytes: new Uint8Array(buffer) }));
  }

  async receive(outcome: Outcome<OpenedFile | null>): Promise<void> {
    if (!outcome.ok) return toasts.fail(outcome.failure.message);
    if (outcome.value) await app.addCase(outcome.value.file);
  }
}

export const intake = new Intake();
