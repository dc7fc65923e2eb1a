<!-- @component The heading and body of one step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    lead?: string;
    /** Keeps the page to the window's height, for a body that scrolls by itself. */
    fills?: boolean;
    /** Controls that take up the room between the title and the actions. */
    bar?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, lead, fills, bar, actions, children }: Props = $props();
</script>

<div class={['page', { fills }]}>
  <div class="heading">
    <div class={['words', { brief: bar }]}>
      <h1 tabindex="-1">{title}</h1>
      {#if lead}<p class="soft">{lead}</p>{/if}
    </div>
    {@render bar?.()}
    {#if actions}<div class="row">{@render actions()}</div>{/if}
  </div>
  {@render children()}
</div>

<style>
  .page {
    display: flex;
    flex-direction: column;
    gap: 0.875rem;
    max-width: 100rem;
    margin-inline: auto;
    padding: 1.25rem 1.5rem;
  }

  .fills {
    height: 100%;
    min-height: 28rem;
    padding-bottom: 0.75rem;
  }

  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 1.5rem;
  }

  .words {
    display: grid;
    flex: 1 1 12rem;
    gap: 0.25rem;
  }

  .brief {
    flex: none;
  }

  @media (width < 48rem) {
    .page {
      padding: 0.75rem;
    }
  }
</style>
