<!-- @component What stands in for the cases when their database cannot be used. -->
<script lang="ts">
  import type { DatabaseState, Outcome } from '../../src-main/contract/contract.ts';
  import Notice from '../components/Notice.svelte';
  import { counted, moment } from '../locale/words.ts';
  import { api } from '../state/api.ts';

  const {
    database,
    onrecovered,
  }: { database: Exclude<DatabaseState, { status: 'ready' | 'locked' }>; onrecovered: () => void } = $props();
  const TITLES = {
    damaged: 'Your cases need recovering',
    newer: 'Your cases need a newer Evenhand',
    unavailable: 'Your cases cannot be opened',
  };
  let isBusy = $state(false);
  let failure = $state<string>();

  async function recover(work: Promise<Outcome<unknown>>): Promise<void> {
    isBusy = true;
    const outcome = await work;
    isBusy = false;
    if (outcome.ok) onrecovered();
    else failure = outcome.failure.message;
  }
</script>

<main class="card stack">
  <h1>{TITLES[database.status]}</h1>
  <p>{database.message}</p>
  {#if database.status === 'damaged'}
    {@const backup = database.newestBackup}
    <p>
      {#if backup}
        The newest good backup is from {moment(backup.madeAt)} and holds {counted(
          backup.cases.length,
          'case',
        )}. Changes made after it are not in it.
        {backup.isLocked ? 'It is encrypted, so Evenhand will ask for the passphrase next.' : ''}
      {:else}
        There is no good backup. Case files that you have saved can be imported again.
      {/if}
    </p>
    {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
    <div class="row">
      {#if backup}
        <button
          class="button primary"
          disabled={isBusy}
          onclick={() => recover(api.call('backups.restore', { id: backup.id }))}
        >
          Restore that backup
        </button>
      {/if}
      <button class="button" disabled={isBusy} onclick={() => recover(api.call('backups.startEmpty'))}>
        Start with no cases
      </button>
    </div>
    <p class="small soft">
      {backup?.isLocked
        ? 'Starting with no cases leaves no passphrase.'
        : 'If the cases had a passphrase, they will have none.'}
      Set one again under Settings.
    </p>
  {:else}
    <p class="soft">Nothing has been changed. Once that is put right, start Evenhand again.</p>
  {/if}
</main>

<style>
  main {
    max-width: min(36rem, 100vw - 2rem);
    margin: auto;
    padding: 2rem;
  }
</style>
