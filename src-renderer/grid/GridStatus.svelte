<script lang="ts">
  import { system } from '../locale/system.svelte.ts';
  import { counted } from '../locale/words.ts';

  interface Props {
    /** Of the line on keys, which describes the grid. */
    id: string;
    rows: number;
    shown: number;
    selected: number;
    isReadonly: boolean;
  }

  const { id, rows, shown, selected, isReadonly }: Props = $props();
  const part = $derived(shown < rows ? `${shown.toLocaleString(system.locale)} of ` : '');
  const selection = $derived(selected > 1 ? `, ${selected.toLocaleString(system.locale)} selected` : '');
</script>

<div class="grid-status small soft">
  <span role="status">{part}{counted(rows, 'row')}{selection}</span>
  <span {id} class="clipped">
    {isReadonly ? '' : 'Type or paste. Enter edits. '}Esc, then Tab, leaves the grid.
  </span>
</div>
