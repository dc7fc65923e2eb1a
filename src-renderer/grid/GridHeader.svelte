<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Sort } from './arrange.ts';
  import type { Column } from './types.ts';

  interface Props {
    columns: readonly Column<Row>[];
    sort: Sort | undefined;
    onsort: (key: string) => void;
  }

  const { columns, sort, onsort }: Props = $props();
</script>

<div role="row" aria-rowindex={1} class="grid-row grid-header">
  <div role="columnheader" class="grid-cell number"><span class="unseen">Row</span></div>
  {#each columns as { key, label, numeric } (key)}
    {@const order = sort?.key !== key ? undefined : sort.descending ? 'descending' : 'ascending'}
    <div role="columnheader" class="grid-cell" aria-sort={order}>
      <button
        type="button"
        class={{ numeric }}
        tabindex="-1"
        title="Sort (Alt+S)"
        data-repeats
        onclick={() => onsort(key)}
      >
        <span class="clipped">{label}</span>
        {#if order === 'ascending'}<ArrowUp />{:else if order}<ArrowDown />{/if}
      </button>
    </div>
  {/each}
</div>
