<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import FileLock from '@lucide/svelte/icons/file-lock';
  import Trash from '@lucide/svelte/icons/trash';
  import type { CaseFile } from '../../src-core/kinds.ts';
  import type { CaseSummary } from '../../src-main/contract/contract.ts';
  import MenuButton from '../components/MenuButton.svelte';
  import { AmountTexts } from '../locale/amounts.ts';
  import { system } from '../locale/system.svelte.ts';
  import { moment, titleOf } from '../locale/words.ts';
  import { attempt } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { exportCase } from '../state/exports.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { KIND_WORDS } from './kind-words.ts';

  const { cases }: { cases: readonly CaseSummary[] } = $props();

  async function change(
    name: 'cases.duplicate' | 'cases.delete' | 'cases.undelete',
    id: string,
  ): Promise<boolean> {
    const isDone = (await attempt(name, { id })) !== undefined;
    app.revision++;
    return isDone;
  }

  async function remove(summary: CaseSummary): Promise<void> {
    if (!(await change('cases.delete', summary.id))) return;
    toasts.say(`Deleted “${titleOf(summary)}”.`, {
      label: 'Undo',
      run: () => change('cases.undelete', summary.id),
    });
  }

  async function saveAsFile(id: string, save: (file: CaseFile) => unknown): Promise<void> {
    const loaded = await attempt('cases.load', { id });
    if (loaded) save(loaded.value.file);
  }
</script>

<div class="card scrolls">
  <table class="table">
    <thead>
      <tr>
        <th scope="col">Case</th>
        <th scope="col" class="amount net">Net value</th>
        <th scope="col" class="amount changed">Last changed</th>
        <th scope="col" class="last"><span class="unseen">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each cases as summary (summary.id)}
        {@const { id, kind, parties, net, changedAt } = summary}
        <tr>
          <th scope="row">
            <div class="title">
              <button class="open clipped" onclick={() => app.openCase(id)}>{titleOf(summary)}</button>
              {#if kind !== 'items'}<span class="tag">{KIND_WORDS[kind].tag}</span>{/if}
            </div>
            <p class="soft clipped">{parties.filter(Boolean).join(', ')}</p>
          </th>
          <td class="amount">{net ? new AmountTexts(net.currency, system.locale).shown(net.amount) : '–'}</td>
          <td class="amount soft">{moment(changedAt)}</td>
          <td class="last">
            <MenuButton
              label="More for {titleOf(summary)}"
              entries={[
                { label: 'Duplicate', icon: Copy, run: () => change('cases.duplicate', id) },
                { label: 'Save as a case file…', icon: Download, run: () => saveAsFile(id, exportCase) },
                {
                  label: 'Save under a passphrase…',
                  icon: FileLock,
                  run: () => saveAsFile(id, (file) => (app.toEncrypt = file)),
                },
                { label: 'Delete', icon: Trash, apart: true, run: () => remove(summary) },
              ]}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  table {
    min-width: 34rem;
    table-layout: fixed;
  }

  tbody tr {
    position: relative;
  }

  tbody tr:hover {
    background: var(--accent-wash);
  }

  th:first-child {
    padding: 0.6rem 1.125rem;
  }

  .title {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  .open {
    font: 600 0.9375rem / 1.5 var(--sans);
  }

  /* The whole row opens the case. */
  .open::after {
    position: absolute;
    inset: 0 3.25rem 0 0;
    content: '';
  }

  .net {
    width: 10rem;
  }

  .changed {
    width: 12.5rem;
  }

  .last {
    width: 3.25rem;
    padding-inline: 0.5rem;
  }
</style>
