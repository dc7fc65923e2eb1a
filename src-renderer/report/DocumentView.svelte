<!-- @component A report on white paper, whatever the theme. -->
<script lang="ts">
  import type { Block, ReportDocument } from '../../src-core/document/index.ts';
  import BlockView from './BlockView.svelte';

  const { document }: { document: ReportDocument } = $props();
  const ROWS_AT_A_TIME = 600;
  let rowsWanted = $state(ROWS_AT_A_TIME);

  const sizeOf = (block: Block): number =>
    block.kind === 'table' ? block.rows.length : block.kind === 'bars' ? block.bars.length : 1;
  const blocks = $derived.by(() => {
    let rows = 0;
    return document.blocks.filter((block) => (rows += sizeOf(block)) - sizeOf(block) < rowsWanted);
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section aria-label="Preview" tabindex="0">
  <article>
    <p class="label"><span>{document.label}</span><span class="marking">{document.marking}</span></p>
    <h2>{document.title}</h2>
    <p class="soft byline">{document.byline.join(' · ')}</p>
    {#each blocks as block, index (index)}<BlockView {block} />{/each}
    {#if blocks.length < document.blocks.length}
      <button class="button" onclick={() => (rowsWanted += ROWS_AT_A_TIME)}>Show more of the report</button>
    {/if}
    <p class="small soft">{document.footer}</p>
  </article>
</section>

<style>
  section {
    flex: 1 1 0;
    min-height: 14rem;
    padding: 1.25rem 1rem;
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: var(--shade);
    overflow: auto;
  }

  article {
    display: flex;
    flex-direction: column;
    gap: 0.75rem;
    max-width: 48rem;
    min-width: min-content;
    margin-inline: auto;
    padding: 2.75rem min(3.25rem, 5vw);
    background: var(--paper);
    color: var(--ink);
    color-scheme: light;
    font-size: 0.8125rem;
    overflow-wrap: anywhere;
    box-shadow: 0 1px 4px rgb(0 0 0 / 18%);
  }

  .label {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    color: var(--accent);
    font-size: var(--text-small);
    font-weight: 600;
  }

  .marking {
    color: var(--bad);
  }

  h2 {
    font-size: 1.5rem;
    line-height: 1.2;
  }

  .byline {
    margin-top: -0.5rem;
  }
</style>
