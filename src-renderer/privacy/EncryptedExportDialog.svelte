<script lang="ts">
  import type { CaseFile } from '../../src-core/kinds.ts';
  import { api } from '../state/api.ts';
  import { announce } from '../state/exports.ts';
  import NewSecretDialog from './NewSecretDialog.svelte';

  const { file, onclose }: { file: CaseFile; onclose: () => void } = $props();

  async function save(passphrase: string): Promise<string | undefined> {
    const outcome = await api.call('export.case', { file, passphrase });
    if (!outcome.ok) return outcome.failure.message;
    if (outcome.value) {
      announce(outcome.value);
      onclose();
    }
    return undefined;
  }
</script>

<NewSecretDialog title="Save under a passphrase" action="Save…" onsecret={save} {onclose}>
  <p>
    The file holds everyone’s figures. Choose a passphrase for this file alone, and tell your colleague by
    another way than the file goes. Without it, nobody can open the file.
  </p>
  <p class="soft">The file’s name is not encrypted.</p>
</NewSecretDialog>
