<!-- @component A document's head and foot around its body, on white paper whatever the theme. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ReportDocument } from '../../src-core/document/index.ts';

  const { document, children }: { document: Omit<ReportDocument, 'blocks'>; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section aria-label="Preview" tabindex="0">
  <article>
    <p class="label"><span>{document.label}</span><span class="marking">{document.marking}</span></p>
    <h2>{document.title}</h2>
    <p class="soft byline">{document.byline.join(' · ')}</p>
    {@render children()}
    <p class="small soft">{document.footer}</p>
  </article>
</section>

<style>
  section {
    flex: 1 1 0;
    min-width: 0;
    min-height: 14rem;
    padding: 1.25rem 1rem;
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: var(--shade);
    overflow: auto;
    container-type: inline-size;
  }

  article {
    display: flex;
    flex-direction: column;
    gap: 0.75rem;
    max-width: 48rem;
    min-width: min-content;
    margin-inline: auto;
    padding: 2.75rem min(3.25rem, 5cqw);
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

  article :global(mark) {
    background: #fff1a8;
    color: inherit;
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
