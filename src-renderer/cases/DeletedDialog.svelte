<script lang="ts">
  import type { CaseSummary } from '../../src-main/api/contract.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { api } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { moment, titleOf } from '../words.ts';

  const { onclose }: { onclose: () => void } = $props();
  let cases = $state.raw<CaseSummary[]>();
  let doomed = $state.raw<CaseSummary>();
  let failure = $state<string>();

  async function load(): Promise<void> {
    const outcome = await api.call('cases.list', { deleted: true });
    if (outcome.ok) cases = outcome.value;
    else failure = outcome.failure.message;
  }

  async function change(name: 'cases.undelete' | 'cases.purge', id: string): Promise<void> {
    doomed = undefined;
    // Its Undo may be for this very case.
    toasts.clear();
    const outcome = await api.call(name, { id });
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
          <button class="button" onclick={() => change('cases.undelete', summary.id)}>Bring back</button>
          <button class="button danger" onclick={() => (doomed = summary)}>Delete for good…</button>
        </li>
      {/each}
    </ul>
  {:else if cases}
    <p class="soft">There are none. A case that you delete waits here until you delete it for good.</p>
  {/if}
</Dialog>

{#if doomed}
  {@const { id } = doomed}
  <Dialog title="Delete it for good?" width="26rem" onclose={() => (doomed = undefined)}>
    <p>
      “{titleOf(doomed)}” will be removed from this computer’s cases and from every backup. This cannot be
      undone.
    </p>
    <p class="soft">Reports and case files that you have saved are not touched.</p>
    {#snippet actions()}
      <button class="button" onclick={() => (doomed = undefined)} data-autofocus>Keep it</button>
      <button class="button danger" onclick={() => change('cases.purge', id)}>Delete for good</button>
    {/snippet}
  </Dialog>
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
