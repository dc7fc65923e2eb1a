<!-- @component An agreement, numbered as on paper, with its blanks highlighted. -->
<script lang="ts">
  import {
    letterOf,
    numbersIn,
    SIGNING,
    textOfSpan,
    type LegalDocument,
    type Span,
  } from '../../src-core/document/index.ts';
  import { unbroken } from '../locale/words.ts';
  import BlockList from './BlockList.svelte';
  import PaperView from './PaperView.svelte';

  const { document }: { document: LegalDocument } = $props();
  const numbers = $derived(numbersIn(document));
  const headings: Partial<Record<string, HTMLElement>> = $state({});

  /** Scrolls to the clause with this number. */
  export function reveal(number: string): void {
    headings[number]?.scrollIntoView({ block: 'start' });
  }
</script>

{#snippet words(spans: readonly Span[])}
  {#each spans as span, index (index)}
    {@const text = unbroken(textOfSpan(span, numbers))}
    {#if typeof span === 'string' || span.kind === 'reference'}
      {text}
    {:else if span.kind === 'term'}
      <strong>{text}</strong>
    {:else}
      <mark>{text}</mark>
    {/if}
  {/each}
{/snippet}

<PaperView {document}>
  <p class="notice soft">{document.notice}</p>
  {#each document.clauses as { id, title, provisions }, at (at)}
    <h3 class="numbered" bind:this={headings[at + 1]}><span>{numbers.get(id)}</span> {title}</h3>
    {#each provisions as provision, index (index)}
      <p class="numbered">
        <span>{numbers.get(provision.id)}</span> <span>{@render words(provision.text)}</span>
      </p>
      {#each provision.points as point, letter (letter)}
        <p class="numbered point"><span>({letterOf(letter)})</span> <span>{@render words(point)}</span></p>
      {/each}
    {/each}
  {/each}
  <h3>{document.signatures.title}</h3>
  <p>{document.signatures.statement}</p>
  {#each document.signatures.signers as signer, index (index)}
    <div class="signing small">
      <div>
        <p>{SIGNING.signer.lead} <strong>{signer}</strong></p>
        {#each SIGNING.signer.lines as line, at (at)}<p class="line soft">{line}</p>{/each}
      </div>
      <div>
        <p>{SIGNING.witness.lead}</p>
        {#each SIGNING.witness.lines as line, at (at)}<p class="line soft">{line}</p>{/each}
      </div>
    </div>
  {/each}
  {#each document.schedules as { id, title, blocks } (id)}
    {@const name = `Schedule ${numbers.get(id)}`}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <section class="schedule stack" aria-label={name} tabindex="0">
      <h3>{name}: {title}</h3>
      <BlockList {blocks} rowsAtATime={60} more="Show more of {name}" />
    </section>
  {/each}
</PaperView>

<style>
  .notice {
    padding-left: 0.75rem;
    border-left: 3px solid var(--rule);
  }

  h3 {
    margin-top: 0.75rem;
    color: var(--accent);
    font-size: 0.9375rem;
    scroll-margin-top: 1rem;
  }

  .numbered {
    display: grid;
    grid-template-columns: 2.5rem minmax(0, 1fr);
    white-space: pre-line;
  }

  .point {
    margin: -0.375rem 0 0 2.5rem;
  }

  /* A wide table scrolls by itself, and leaves the clauses their width. */
  .schedule {
    contain: inline-size;
    overflow-x: auto;
  }

  .signing {
    display: grid;
    grid-template-columns: 1fr 1fr;
    column-gap: 2rem;
  }

  .line {
    height: 1.75rem;
    padding-top: 0.625rem;
    border-bottom: 1px solid var(--rule-strong);
  }
</style>
