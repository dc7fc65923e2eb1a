<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { onMount } from 'svelte';
  import type { GroupEntry, ItemEntry } from '../../src-core/case/schema.ts';
  import { LIMITS } from '../../src-core/limits.ts';
  import Page from '../components/Page.svelte';
  import Search from '../components/Search.svelte';
  import { newId } from '../edits/entries.ts';
  import { changeItems, removeItems } from '../edits/items.ts';
  import { pastedTexts } from '../grid/clipboard.ts';
  import Grid from '../grid/Grid.svelte';
  import type { RowEdit } from '../grid/types.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { counted } from '../words.ts';
  import { cautionAbout } from './cautions.ts';
  import GroupDialog from './GroupDialog.svelte';
  import GroupList from './GroupList.svelte';
  import { isSheetOfItsOwn, readItemCells, type ItemKey } from './item-cells.ts';
  import { itemColumns } from './item-columns.ts';
  import ItemsSheet from './ItemsSheet.svelte';
  import ItemTerms from './ItemTerms.svelte';
  import type { Mediation } from './mediation.svelte.ts';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, items } = $derived(mediation);
  const columns = $derived(itemColumns(mediation));
  let grid: Grid<ItemEntry, ItemKey>;
  let sheet = $state<ItemsSheet>();
  let filter = $state('');
  let selected = $state.raw<ItemEntry[]>([]);
  let group = $state.raw<GroupEntry>();
  const groupable = $derived(selected.filter((item) => item.type !== 'cash').map(({ id }) => id));

  function edit(edits: RowEdit<ItemKey>[]): void {
    const read = readItemCells(edits, mediation.amounts);
    if ('refusal' in read) return toasts.fail(read.refusal);
    const added = edits.filter(({ id }) => id === undefined).length;
    if (added > 0 && items.length + added > LIMITS.items) {
      return toasts.fail(`A case holds at most ${counted(LIMITS.items, 'item')}, so nothing was added.`);
    }
    const before = items;
    const what = edits.length === 1 ? 'an item' : 'items';
    open.edit(`${added > 0 ? 'Add' : 'Change'} ${what}`, (file) => changeItems(file, read.changes));
    const caution = cautionAbout(before, items);
    if (caution) toasts.warn(caution);
  }

  function append(clipboard: string): boolean {
    if (!sheet || !isSheetOfItsOwn(pastedTexts(clipboard))) return false;
    sheet.paste(clipboard);
    return true;
  }

  function remove(rows: ItemEntry[]): void {
    if (rows.length === 0) return;
    const ids = rows.map(({ id }) => id);
    const { groups } = mediation;
    open.edit(ids.length === 1 ? 'Remove an item' : 'Remove items', (file) => removeItems(file, ids));
    const regrouped = mediation.isMediator && mediation.groups !== groups ? ', which changes a group' : '';
    toasts.say(
      `Removed ${counted(ids.length, 'item')}${regrouped}. Undo brings ${ids.length === 1 ? 'it' : 'them'} back.`,
    );
    grid.collapse();
  }

  onMount(() => {
    const [list, index, key] = mediation.takeSought();
    if (list === 'items' && typeof index === 'number') void grid.focusCell(items[index].id, String(key));
  });
</script>

<Page title="Assets and debts" lead="At agreed values; a debt at what is owed." fills>
  {#snippet actions()}
    <Search label="Filter" bind:value={filter} />
    <button class="button" onclick={() => grid.focusCell()}><Plus />Add</button>
    {#if mediation.isMediator}<ItemsSheet bind:this={sheet} {mediation} />{/if}
    <button
      class="button"
      disabled={groupable.length === 0 || (mediation.groups?.length ?? 0) >= LIMITS.groups}
      onclick={() => (group = { id: newId('group'), name: '', rule: 'together', items: groupable })}
    >
      <Link />Group…
    </button>
    <button
      class="button"
      title="Ctrl+Delete"
      disabled={selected.length === 0}
      onclick={() => remove(selected)}
    >
      <Trash />Remove
    </button>
  {/snippet}
  <div class="desk">
    <Grid
      bind:this={grid}
      label="Assets and debts"
      rows={items}
      {columns}
      {filter}
      newRow={items.length === 0 ? 'Type a name, or paste rows' : 'Add an item'}
      onedit={edit}
      onappend={append}
      onremove={remove}
      onselect={(rows) => (selected = rows)}
    />
    <div class="panel card">
      <ItemTerms {mediation} {selected} />
      <GroupList {mediation} onchoose={(chosen) => (group = chosen)} />
    </div>
  </div>
</Page>

{#if group}<GroupDialog {mediation} {group} onclose={() => (group = undefined)} />{/if}

<style>
  .desk {
    display: flex;
    flex: 1;
    gap: 0.875rem;
    min-height: 0;
  }

  .panel {
    width: clamp(14.5rem, 21vw, 19rem);
    overflow-y: auto;
  }

  .panel > :global(section) {
    padding: 0.875rem 1rem;
  }

  .panel > :global(section + section) {
    border-top: 1px solid var(--rule);
  }

  @media (width < 54rem) {
    .desk {
      flex: none;
      flex-direction: column;
      padding-bottom: 0.75rem;
    }

    .panel {
      width: auto;
    }
  }
</style>
