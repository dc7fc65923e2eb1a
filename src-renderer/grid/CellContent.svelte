<script lang="ts" generics="Row">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { Column } from './types.ts';

  const { row, column }: { row: Row; column: Column<Row> } = $props();
  const text = $derived((column.shown ?? column.text)(row));
  const problem = $derived(column.problem?.(row));
</script>

{#if problem}<span class="fault" role="img" aria-label={problem} title={problem}><CircleAlert /></span>{/if}
<span
  title={column.grows ? text : undefined}
  class={['text clipped', { soft: !text, wraps: column.grows && !column.numeric, amount: column.numeric }]}
>
  {text || column.placeholder?.(row)}
</span>
{#each column.badges?.(row) ?? [] as { icon: Icon, label } (label)}
  <span class="badge" role="img" aria-label={label} title={label}><Icon /></span>
{/each}

<style>
  .text {
    flex: 1;
  }

  /* A row has room for two lines, and names often differ only at their ends. */
  .wraps {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    /* Room for descenders. */
    padding-bottom: 1px;
    overflow-wrap: anywhere;
    line-height: 14px;
    white-space: normal;
  }

  .soft {
    font-weight: 300;
  }

  .fault,
  .badge {
    display: flex;
    color: var(--ink-soft);
    font-size: var(--text-small);
  }

  .fault {
    color: var(--bad);
  }
</style>
