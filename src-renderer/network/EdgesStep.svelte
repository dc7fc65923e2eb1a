<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { InputError, orFault } from '../../src-core/faults/index.ts';
  import {
    notationOf,
    NOTATIONS,
    rowsOfEdgeList,
    type NetworkCaseFile,
    type Notation,
    type Rows,
  } from '../../src-core/network/index.ts';
  import { rowsOfWorkbook } from '../../src-core/sheet/index.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import TextArea from '../components/TextArea.svelte';
  import { workbookOf } from '../import/sources.ts';
  import { attempt } from '../state/api.ts';
  import { outlastLock } from '../state/parking.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import LinksPreview from './LinksPreview.svelte';
  import { STEPS, type OpenNetwork } from './open-network.svelte.ts';
  import { sizeInWords } from './words.ts';

  const { network }: { network: OpenNetwork } = $props();
  const { file, read, problem } = $derived(network);
  const NAMES: Record<Notation, string> = {
    'edge-list': 'A list of links',
    metis: 'METIS',
    'matrix-market': 'Matrix Market',
  };
  const SAMPLE = 'Ashby Farms, Birch Dairy\nBirch Dairy, Colt Stables';
  /** A text field slows the window beyond this many characters. */
  const EDITABLE = 100_000;
  const isEditable = $derived(file.edges.length <= EDITABLE);
  const isBlank = $derived(file.edges.trim() === '');
  const shown = $derived(isEditable ? file.edges : `${file.edges.slice(0, 2_000)}…`);
  let table = $state.raw<{ name: string; rows: Rows; notices?: readonly string[] }>();

  /** A file that waits for leave to replace the case's links. */
  let waiting = $state.raw<{ name: string; network: NetworkCaseFile }>();
  outlastLock(
    'file of links',
    () => ({ table, waiting }),
    (parked) => ({ table, waiting } = parked),
  );
  const replaces = $derived(isBlank ? undefined : read ? sizeInWords(read.graph) : 'links');

  function withText(now: NetworkCaseFile, edges: string): NetworkCaseFile {
    return { ...now, edges, notation: isBlank ? notationOf('', edges) : now.notation };
  }

  function preview(name: string, text: string, notices?: readonly string[]): void {
    const rows = orFault(() => rowsOfEdgeList(text));
    if (rows instanceof InputError) toasts.fail(`${name}: ${rows.message}`);
    else table = { name, rows, notices };
  }

  function take(title: string, edges: string, notation: Notation): void {
    table = waiting = undefined;
    network.change('Read a network', { edges, notation, title: file.title || title });
  }

  async function choose(): Promise<void> {
    const opened = (await attempt('files.open', { accept: 'network' }))?.value;
    if (!opened) return;
    const name = opened.name.replace(/\.[^.]*$/, '');
    if (opened.kind === 'links') preview(name, opened.text, opened.notices);
    else if (opened.kind === 'workbook') table = { name, rows: rowsOfWorkbook(workbookOf(opened)) };
    else if (opened.kind !== 'case' || opened.file.kind !== 'graph')
      toasts.fail(`${opened.name} is not a network.`);
    else if (isBlank) take(name, opened.file.edges, opened.file.notation);
    else waiting = { name, network: opened.file };
  }
</script>

<Page title="Network" lead="Who is linked to whom. Direction and weight do not count.">
  {#snippet actions()}
    {#if file.notation === 'edge-list' && !isBlank}<button
        class="button"
        onclick={() => preview(file.title, file.edges)}
      >
        Choose the columns…
      </button>{/if}
    <button class="button" onclick={choose}><FolderOpen />Read from a file…</button>
  {/snippet}
  <div class="card padded stack">
    <div class="field">
      <label for="edges">Links</label>
      <TextArea
        id="edges"
        rows={14}
        spellcheck="false"
        readonly={!isEditable}
        placeholder={SAMPLE}
        aria-invalid={problem !== undefined && !isBlank}
        aria-describedby="edges-note"
        value={shown}
        {...network.open.entry('Change the links', withText)}
      />
      <p id="edges-note" class={problem && !isBlank ? 'problem' : 'small soft'}>
        {#if problem && !isBlank}
          {problem}
        {:else if isEditable}
          Type or paste one link to a line: two names, with a comma or a tab between them.
        {:else}
          This is the start of a network too large to edit here. Change its file and read it again.
        {/if}
      </p>
    </div>
    <div class="row">
      <label for="notation" class="soft">Written as</label>
      <select
        id="notation"
        value={file.notation}
        onchange={({ currentTarget }) =>
          network.change('Change the notation', { notation: NOTATIONS[currentTarget.selectedIndex] })}
      >
        {#each NOTATIONS as each (each)}<option value={each}>{NAMES[each]}</option>{/each}
      </select>
    </div>
  </div>
  {#if read}
    <Notice title="{sizeInWords(read.graph)}.">
      {read.notices.join(' ')}
      {#snippet actions()}
        <button class="button primary" onclick={() => (network.step = STEPS.proposal)}>
          Go to the proposal
        </button>
      {/snippet}
    </Notice>
  {/if}
</Page>

{#if table}
  {@const { name } = table}
  <LinksPreview
    {...table}
    {replaces}
    onuse={(edges) => take(name, edges, 'edge-list')}
    oncancel={() => (table = undefined)}
  />
{:else if waiting}
  {@const {
    name,
    network: { edges, notation },
  } = waiting}
  <Dialog title="Replace the network?" onclose={() => (waiting = undefined)}>
    <p>“{name}” would replace the {replaces} that the case has now.</p>
    {#snippet actions()}
      <button class="button" onclick={() => (waiting = undefined)} data-autofocus>Cancel</button>
      <button class="button primary" onclick={() => take(name, edges, notation)}>Replace</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .field :global(textarea) {
    height: auto;
    padding-block: 0.5rem;
    white-space: pre;
    resize: vertical;
  }
</style>
