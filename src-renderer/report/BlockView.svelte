<script lang="ts">
  import { sum } from '../../src-core/basics/index.ts';
  import { colourOf, type Block, type Ink, type Table } from '../../src-core/document/index.ts';
  import BarChart from '../components/BarChart.svelte';
  import { unbroken } from '../locale/words.ts';
  import DrawingView from './DrawingView.svelte';

  const { block }: { block: Block } = $props();

  /** Undefined leaves the width to the browser. A column of figures then shrinks to fit them. */
  function widthOf({ columns }: Table, index: number): string | undefined {
    const texts = columns.filter(({ figures }) => !figures);
    if (columns[index].figures || texts.every(({ weight }) => weight === undefined)) return undefined;
    return `${(100 * (columns[index].weight ?? 1)) / sum(texts.map(({ weight = 1 }) => weight))}%`;
  }
</script>

{#snippet swatch(ink: Ink | undefined)}
  {#if ink !== undefined}<span class="swatch" style:background={colourOf(ink)}></span>{/if}
{/snippet}

{#snippet text(cell: string, isBlank = false)}
  {#if isBlank}<mark>{cell}</mark>{:else}{cell}{/if}
{/snippet}

{#if block.kind === 'heading'}
  <svelte:element this={block.level === 1 ? 'h3' : 'h4'}>
    {@render swatch(block.ink)}{block.text}
  </svelte:element>
{:else if block.kind === 'paragraph'}
  <p class={{ 'small soft': block.note }}>{unbroken(block.text)}</p>
{:else if block.kind === 'callout'}
  <div class="callout" style:border-color={colourOf(block.ink)} style:background={colourOf('wash')}>
    <p class="lead">{unbroken(block.text)}</p>
    {#each block.details as detail, index (index)}<p class="soft">{unbroken(detail)}</p>{/each}
  </div>
{:else if block.kind === 'facts'}
  <dl>
    {#each block.facts as { label, text }, index (index)}
      <dt class="soft">{label}</dt>
      <dd>{unbroken(text)}</dd>
    {/each}
  </dl>
{:else if block.kind === 'table'}
  <table class="table">
    <thead>
      <tr>
        {#each block.columns as { label, figures }, index (index)}
          <svelte:element this={label ? 'th' : 'td'} class={{ figures }} style:width={widthOf(block, index)}>
            {label}
          </svelte:element>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each block.rows as { cells, role, ink, blanks }, row (row)}
        <tr class={role}>
          {#each cells as cell, index (index)}
            <td
              class={{ amount: block.columns[index].figures }}
              colspan={role === 'section' ? block.columns.length : 1}
            >
              {@render swatch(index === 0 ? ink : undefined)}{@render text(cell, blanks?.includes(index))}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
{:else if block.kind === 'bars'}
  <figure>
    <figcaption class="small soft">{block.caption}</figcaption>
    <BarChart label={block.caption} bars={block.bars.map((bar) => ({ ...bar, colour: colourOf(bar.ink) }))} />
  </figure>
{:else if block.kind === 'drawing'}
  <DrawingView drawing={block} />
{:else if block.kind === 'signatures'}
  <p>{block.statement}</p>
  <div class="signatures">
    {#each block.names as name, index (index)}<p class="small">{name}</p>{/each}
  </div>
{:else}
  <hr />
{/if}

<style>
  h3 {
    margin-top: 0.75rem;
    color: var(--accent);
    font-size: 1rem;
  }

  h4 {
    margin-top: 0.25rem;
  }

  p,
  dd,
  td:not(.amount) {
    white-space: pre-line;
  }

  .swatch {
    display: inline-block;
    width: 0.6em;
    height: 0.6em;
    margin-right: 0.5em;
  }

  .callout {
    padding: 0.625rem 0.875rem;
    border-left: 3px solid;
  }

  .lead {
    font-size: 0.9375rem;
    font-weight: 600;
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(30%) 1fr;
    gap: 0.25rem 1.25rem;
  }

  .table :is(th, td) {
    padding: 0.25rem 0.4rem;
  }

  .table :is(th, td):first-child {
    min-width: 7rem;
  }

  .table .figures {
    text-align: right;
    overflow-wrap: normal;
  }

  .section,
  .total {
    font-weight: 600;
  }

  .section {
    background: var(--desk);
  }

  .signatures {
    display: grid;
    grid-template-columns: 1fr 1fr;
    column-gap: 2rem;
  }

  .signatures p {
    margin-top: 2.5rem;
    border-top: 1px solid var(--ink);
  }

  hr {
    width: 100%;
    margin: 1rem 0 0;
    border: 0;
    border-top: 1px dashed var(--rule-strong);
  }
</style>
