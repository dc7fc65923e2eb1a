<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { notationOf } from '../../src-core/graph/read/index.ts';
  import { NOTATIONS, type Notation } from '../../src-core/graph/schema.ts';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { attempt } from '../state/api.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { counted } from '../words.ts';
  import { STEPS, type Network } from './network-case.svelte.ts';

  const { network }: { network: Network } = $props();
  const { file, read, problem } = $derived(network);
  const NAMES: Record<Notation, string> = {
    'edge-list': 'Edge list',
    metis: 'METIS',
    'matrix-market': 'Matrix Market',
  };
  const SAMPLE = 'Ashby Farms, Birch Dairy\nBirch Dairy, Colt Stables';
  /** A text field slows the window beyond this many characters. */
  const EDITABLE = 100_000;
  const isEditable = $derived(file.edges.length <= EDITABLE);
  const isBlank = $derived(file.edges.trim() === '');
  const shown = $derived(isEditable ? file.edges : `${file.edges.slice(0, 2_000)}…`);
  let text = $derived(shown);

  function commit(): void {
    if (text === shown) return;
    network.change('Change the edges', {
      edges: text,
      notation: isBlank ? notationOf('', text) : file.notation,
    });
  }

  async function choose(): Promise<void> {
    const opened = (await attempt('files.open', { accept: 'network' }))?.value;
    if (!opened) return;
    if (!('file' in opened) || opened.file.kind !== 'graph')
      return toasts.fail(`${opened.name} is not a network.`);
    const { edges, notation, title } = opened.file;
    network.change('Read a network', { edges, notation, title: file.title || title });
  }
</script>

<Page title="Network" lead="Who is linked to whom. Direction and weight do not count.">
  {#snippet actions()}
    <button class="button" onclick={choose}><FolderOpen />Read from a file…</button>
  {/snippet}
  <div class="card padded stack">
    <div class="field">
      <label for="edges">Edges</label>
      <textarea
        id="edges"
        rows="14"
        spellcheck="false"
        readonly={!isEditable}
        placeholder={SAMPLE}
        aria-invalid={problem !== undefined && !isBlank}
        aria-describedby="edges-note"
        data-settled={text === shown ? '' : undefined}
        bind:value={text}
        onblur={commit}></textarea>
      <p id="edges-note" class={problem && !isBlank ? 'problem' : 'small soft'}>
        {#if problem && !isBlank}
          {problem}
        {:else if isEditable}
          Type or paste one edge to a line: two names, with a comma or a tab between them.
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
    <Notice
      title="{counted(read.graph.names.length, 'vertex', 'vertices')} and {counted(
        read.graph.edgeCount,
        'edge',
      )}."
    >
      {read.notices.join(' ')}
      {#snippet actions()}
        <button class="button primary" onclick={() => (network.step = STEPS.proposal)}>
          Go to the proposal
        </button>
      {/snippet}
    </Notice>
  {/if}
</Page>

<style>
  textarea {
    height: auto;
    padding-block: 0.5rem;
    white-space: pre;
    resize: vertical;
  }
</style>
