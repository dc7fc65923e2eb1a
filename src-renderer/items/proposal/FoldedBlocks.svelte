<!-- @component A part of the report, on a card. It is worked out only while it is open, to keep a move quick. -->
<script lang="ts">
  import type { Block } from '../../../src-core/document/index.ts';
  import BlockView from '../../report/BlockView.svelte';

  interface Props {
    title: string;
    blocks: () => readonly Block[];
    isOpen?: boolean;
  }

  let { title, blocks, isOpen = $bindable(false) }: Props = $props();
</script>

<details class="card" bind:open={isOpen}>
  <summary><h2>{title}</h2></summary>
  {#if isOpen}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <section class="stack" aria-label={title} tabindex="0">
      {#each blocks() as block, index (index)}
        {#if block.kind === 'heading'}<h3>{block.text}</h3>{:else}<BlockView {block} />{/if}
      {/each}
    </section>
  {/if}
</details>

<style>
  summary {
    width: auto;
    padding: 0.625rem 1.125rem;
  }

  h2 {
    display: inline;
    color: var(--ink);
  }

  section {
    padding: 0 1.125rem 1rem;
    overflow-x: auto;
  }
</style>
