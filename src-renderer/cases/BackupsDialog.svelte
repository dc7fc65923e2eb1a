<script lang="ts">
  import type { Backup, BackupReason, CaseSummary } from '../../src-main/contract/contract.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { counted, moment } from '../locale/words.ts';
  import SecretDialog from '../privacy/SecretDialog.svelte';
  import { api, problemOf } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { passphrase } from '../state/passphrase.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import BackupContents from './BackupContents.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const LABELS: Record<BackupReason, string> = {
    routine: '',
    'before-restore': 'Before a restore',
    'before-update': 'Before an update',
  };
  const listing = api.call('backups.list');
  let present = $state.raw<CaseSummary[]>();
  let chosen = $state.raw<Backup>();
  let isBusy = $state(false);
  let asksForSecret = $state(false);
  let failure = $state<string>();

  /** Answers with the problem, if there is one. */
  async function restore({ id, madeAt }: Backup, secret?: string): Promise<string | undefined> {
    if (!(await app.closeCase())) return undefined;
    const problem = await problemOf('backups.restore', { id, secret });
    if (problem) return problem;
    app.revision++;
    await app.refresh();
    void app.loadSettings();
    void passphrase.load();
    toasts.say(`Restored the backup of ${moment(madeAt)}.`);
    onclose();
    return undefined;
  }

  async function confirm(backup: Backup): Promise<void> {
    asksForSecret = backup.isLocked;
    if (asksForSecret) return;
    isBusy = true;
    failure = await restore(backup);
    isBusy = false;
  }

  void api.call('cases.list', {}).then((outcome) => (present = outcome.ok ? outcome.value : undefined));
</script>

<Dialog title="Backups" width="52rem" {onclose}>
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
      <div class="panes">
        <fieldset class="card" aria-label="Backups">
          {#each outcome.value as backup (backup.id)}
            <label class="choice">
              <input type="radio" name="backup" onchange={() => (chosen = backup)} />
              {moment(backup.madeAt)}
              {#if LABELS[backup.reason]}<span class="tag">{LABELS[backup.reason]}</span>{/if}
              {#if backup.isLocked}<span class="tag">Other passphrase</span>{/if}
              <span class="push soft count">{counted(backup.cases.length, 'case')}</span>
            </label>
          {/each}
        </fieldset>
        {#if chosen}
          <BackupContents backup={chosen} {present} />
        {:else}
          <p class="soft">Choose a backup to see what it holds.</p>
        {/if}
      </div>
    {/if}
  {/await}
  {#if failure}
    <Notice tone="bad">{failure}</Notice>
  {:else if chosen}
    <Notice tone="caution">
      Restoring replaces all cases, and your settings and kept wording too. The present ones are first saved
      in a backup marked “Before a restore”, which stays in this list.
    </Notice>
  {/if}
  {#snippet actions()}
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={!chosen || isBusy} onclick={() => chosen && confirm(chosen)}>
      Restore
    </button>
  {/snippet}
</Dialog>
{#if asksForSecret && chosen}
  {@const backup = chosen}
  <SecretDialog
    title="The backup’s passphrase"
    action="Restore"
    onsecret={(secret) => restore(backup, secret)}
    onclose={() => (asksForSecret = false)}
  >
    <p>
      Type the passphrase that the cases had when this backup was made, or its recovery key. Once restored,
      they are
      {passphrase.isOn ? 'under your present passphrase' : 'stored unencrypted, until you set a passphrase'}.
    </p>
  </SecretDialog>
{/if}

<style>
  .panes {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    align-items: start;
    gap: 1rem;
  }

  .panes > :global(*) {
    max-height: 18rem;
    overflow-y: auto;
  }

  .choice {
    padding: 0.5rem 0.75rem;
  }

  .choice + .choice {
    border-top: 1px solid var(--rule);
  }

  .count {
    white-space: nowrap;
  }
</style>
