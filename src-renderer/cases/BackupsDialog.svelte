<script lang="ts">
  import type { Backup } from '../../src-main/api/contract.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { api } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { counted, moment } from '../words.ts';

  const { onclose }: { onclose: () => void } = $props();
  const listing = api.call('backups.list');
  let chosen = $state.raw<Backup>();
  let isBusy = $state(false);
  let failure = $state<string>();

  async function restore({ id, madeAt }: Backup): Promise<void> {
    if (!(await app.closeCase())) return;
    isBusy = true;
    const outcome = await api.call('backups.restore', { id });
    isBusy = false;
    failure = outcome.ok ? undefined : outcome.failure.message;
    if (!outcome.ok) return;
    app.revision++;
    void app.loadSettings();
    toasts.say(`Restored the backup of ${moment(madeAt)}.`);
    onclose();
  }
</script>

<Dialog title="Backups" {onclose}>
  <p class="soft">
    Evenhand backs up all cases as you work, on this computer. To guard against losing the computer, save a
    case as a file.
  </p>
  {#await listing}
    <p role="status">Checking the backups…</p>
  {:then outcome}
    {#if !outcome.ok}
      <Notice tone="bad">{outcome.failure.message}</Notice>
    {:else if outcome.value.length === 0}
      <p>There is no backup yet.</p>
    {:else}
      <fieldset class="card" aria-label="Backups">
        {#each outcome.value as backup (backup.id)}
          <label class="choice">
            <input type="radio" name="backup" onchange={() => (chosen = backup)} />
            {moment(backup.madeAt)}
            <span class="push soft">{counted(backup.cases, 'case')}</span>
          </label>
        {/each}
      </fieldset>
    {/if}
  {/await}
  {#if failure}
    <Notice tone="bad">{failure}</Notice>
  {:else if chosen}
    <Notice tone="caution">
      Restoring replaces all cases. The present ones are backed up first, so you can come back to them here.
    </Notice>
  {/if}
  {#snippet actions()}
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={!chosen || isBusy} onclick={() => chosen && restore(chosen)}>
      Restore
    </button>
  {/snippet}
</Dialog>

<style>
  .choice {
    padding: 0.5rem 0.75rem;
  }

  .choice + .choice {
    border-top: 1px solid var(--rule);
  }
</style>
