<!-- @component Blocks, drawn a part at a time so that a large case stays quick. -->
<script lang="ts">
  import type { Block } from '../../src-core/document/index.ts';
  import BlockView from './BlockView.svelte';
  import { firstRows } from './first-rows.ts';

  interface Props {
    blocks: readonly Block[];
    rowsAtATime: number;
    /** On the button that draws the next part. */
    more: string;
  }

  const { blocks, rowsAtATime, more }: Props = $props();
  let parts = $state(1);
  const { shown, isAll } = $derived(firstRows(blocks, parts * rowsAtATime));
</script>

{#each shown as block, index (index)}<BlockView {block} />{/each}
{#if !isAll}<button class="button" onclick={() => parts++}>{more}</button>{/if}
