<script lang="ts">
  import type { CaseSummary, Outcome } from '../../src-main/contract/contract.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { moment, titleOf } from '../locale/words.ts';
  import { api } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import PurgeDialog from './PurgeDialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  let cases = $state.raw<CaseSummary[]>();
  let doomed = $state.raw<{ summary: CaseSummary; damagedCopies: string[] }>();
  let failure = $state<string>();

  async function load(): Promise<void> {
    const outcome = await api.call('cases.list', { deleted: true });
    if (outcome.ok) cases = outcome.value;
    else failure = outcome.failure.message;
  }

  async function askToPurge(summary: CaseSummary): Promise<void> {
    const outcome = await api.call('backups.damagedCopies');
    if (outcome.ok) doomed = { summary, damagedCopies: outcome.value };
    else failure = outcome.failure.message;
  }

  async function change(work: Promise<Outcome<unknown>>): Promise<void> {
    doomed = undefined;
    // Its Undo may be for this very case.
    toasts.clear();
    const outcome = await work;
    failure = outcome.ok ? undefined : outcome.failure.message;
    app.revision++;
    await load();
  }

  void load();
</script>

<Dialog title="Deleted cases" width="38rem" {onclose}>
  {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
  {#if cases?.length}
    <ul class="plain-list card">
      {#each cases as summary (summary.id)}
        <li class="row">
          <div>
            <p class="clipped"><strong>{titleOf(summary)}</strong></p>
            <p class="small soft">Deleted {moment(summary.deletedAt ?? summary.changedAt)}</p>
          </div>
          <button class="button" onclick={() => change(api.call('cases.undelete', { id: summary.id }))}>
            Bring back
          </button>
          <button class="button danger" onclick={() => askToPurge(summary)}>Delete for good…</button>
        </li>
      {/each}
    </ul>
  {:else if cases}
    <p class="soft">There are none. A case that you delete waits here until you delete it for good.</p>
  {/if}
</Dialog>

{#if doomed}
  {@const { summary, damagedCopies } = doomed}
  <PurgeDialog
    title={titleOf(summary)}
    {damagedCopies}
    onpurge={(withDamagedCopies) => change(api.call('cases.purge', { id: summary.id, withDamagedCopies }))}
    onclose={() => (doomed = undefined)}
  />
{/if}

<style>
  li {
    padding: 0.5rem 0.75rem;
  }

  li + li {
    border-top: 1px solid var(--rule);
  }

  li div {
    flex: 1 1 10rem;
    min-width: 0;
  }
</style>
