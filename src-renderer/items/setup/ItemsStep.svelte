<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { onMount } from 'svelte';
  import { LIMITS } from '../../../src-core/basics/index.ts';
  import { newId } from '../../../src-core/common/index.ts';
  import type { GroupEntry, ItemEntry } from '../../../src-core/items/case/index.ts';
  import { changeItems, removeItems, type ItemChange } from '../../../src-core/items/edit/index.ts';
  import Page from '../../components/Page.svelte';
  import Search from '../../components/Search.svelte';
  import { pastedTexts } from '../../grid/clipboard.ts';
  import Grid from '../../grid/Grid.svelte';
  import type { RowEdit } from '../../grid/types.ts';
  import { counted } from '../../locale/words.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { isSheetOfItsOwn, readItemCells, type ItemKey } from './item-cells.ts';
  import { itemColumns } from './item-columns.ts';

  import GroupDialog from './GroupDialog.svelte';
  import GroupList from './GroupList.svelte';
  import ItemsSheet from './ItemsSheet.svelte';
  import ItemTerms from './ItemTerms.svelte';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, items } = $derived(mediation);
  const columns = $derived(itemColumns(mediation));
  let grid: Grid<ItemEntry, ItemKey>;
  let sheet = $state<ItemsSheet>();
  let filter = $state('');
  let selected = $state.raw<ItemEntry[]>([]);
  let group = $state.raw<GroupEntry>();
  const groupable = $derived(selected.filter((item) => item.type !== 'cash').map(({ id }) => id));

  const FOR_THE_MEDIATOR =
    'That could drop figures and rules which this view leaves out, so only the mediator can do it.';

  function changesIn(edits: RowEdit<ItemKey>[]): { changes: ItemChange[] } | { refusal: string } {
    const added = edits.filter(({ id }) => id === undefined).length;
    if (added > 0 && items.length + added > LIMITS.items) {
      return { refusal: `A case holds at most ${counted(LIMITS.items, 'item')}, so nothing was added.` };
    }
    const read = readItemCells(edits, mediation.amounts);
    if ('refusal' in read) return read;
    if (read.changes.every(({ changes }) => Object.keys(changes).length === 0)) {
      return { refusal: 'Every item has a type, so it cannot be cleared. Choose Asset, Debt or Cash.' };
    }
    const makesCash = read.changes.some(({ id, changes }) => id !== undefined && changes.type === 'cash');
    return makesCash && !mediation.view.isWhole ? { refusal: FOR_THE_MEDIATOR } : read;
  }

  function edit(edits: RowEdit<ItemKey>[]): void {
    const read = changesIn(edits);
    if ('refusal' in read) return toasts.fail(read.refusal);
    const verb = edits.some(({ id }) => id === undefined) ? 'Add' : 'Change';
    const label = `${verb} ${edits.length === 1 ? 'an item' : 'items'}`;
    mediation.editAndTell(label, (file) => changeItems(file, read.changes));
  }

  /** A type waits until it is final, since a "c" alone would drop the item's terms. */
  function draft(edits: RowEdit<ItemKey>[]): () => void {
    const read = changesIn(edits);
    const waits = 'refusal' in read || edits.some(({ cells }) => cells.type !== undefined);
    return open.draft(waits ? undefined : (file) => changeItems(file, read.changes));
  }

  function append(clipboard: string): boolean {
    if (!sheet || !isSheetOfItsOwn(pastedTexts(clipboard))) return false;
    sheet.paste(clipboard);
    return true;
  }

  function remove(rows: ItemEntry[]): void {
    if (rows.length === 0) return;
    if (!mediation.view.isWhole) return toasts.fail(FOR_THE_MEDIATOR);
    const ids = rows.map(({ id }) => id);
    const what = ids.length === 1 && rows[0].name ? `“${rows[0].name}”` : counted(ids.length, 'item');
    const label = ids.length === 1 ? 'Remove an item' : 'Remove items';
    mediation.editAndTell(label, (file) => removeItems(file, ids), `Removed ${what}.`);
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
    {#if mediation.view.isWhole}<ItemsSheet bind:this={sheet} {mediation} />{/if}
    <button
      class="button"
      disabled={groupable.length === 0 || !mediation.hasRoomForGroup}
      onclick={() => (group = { id: newId('group'), name: '', rule: 'together', items: groupable })}
    >
      <Link />Group…
    </button>
    <button
      class="button"
      title="Ctrl+Delete"
      disabled={selected.length === 0 || !mediation.view.isWhole}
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
      ondraft={draft}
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
