<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { onMount } from 'svelte';
  import { newId } from '../../../src-core/common/index.ts';
  import type { GroupEntry, ItemEntry } from '../../../src-core/items/case/index.ts';
  import {
    isPlaced,
    removeItems,
    takersOf,
    withDefaults,
    withFate,
    type Fate,
  } from '../../../src-core/items/edit/index.ts';
  import { keepingProposalsCurrent } from '../../../src-core/items/negotiate/index.ts';
  import Page from '../../components/Page.svelte';
  import { pastedTexts } from '../../grid/clipboard.ts';
  import Grid from '../../grid/Grid.svelte';
  import RowFilter from '../../grid/RowFilter.svelte';
  import type { RowEdit } from '../../grid/types.ts';
  import { counted, SHARED_TERMS_ARE_FIXED } from '../../locale/words.ts';
  import { app } from '../../state/app.svelte.ts';
  import { outlastLock } from '../../state/parking.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { fateMenu, type OpenFate } from './fate-menu.ts';
  import { FateWords } from './fate-words.ts';
  import { isSheetOfItsOwn, typeByName, type ItemKey } from './item-cells.ts';
  import { columnOf, itemColumns } from './item-columns.ts';
  import { fateRefusal, FOR_THE_MEDIATOR, readRowEdits } from './row-edits.ts';

  import FateDialog from './FateDialog.svelte';
  import GroupDialog from './GroupDialog.svelte';
  import GroupList from './GroupList.svelte';
  import ItemsSheet from './ItemsSheet.svelte';
  import ItemTerms from './ItemTerms.svelte';
  import LienNotice from './LienNotice.svelte';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, items, parties } = $derived(mediation);
  const words = $derived(new FateWords({ items, parties, defaults: mediation.view.file.defaults }));
  const columns = $derived(
    itemColumns(mediation, words, (rows) =>
      fateMenu(rows, parties, words, {
        give: (fate) => give(rows, fate),
        ask: (kind) => (asked = { kind, rows }),
      }),
    ).map((column) => (app.isOneParty ? { ...column, readonly: () => true } : column)),
  );
  let grid: Grid<ItemEntry, ItemKey>;
  let sheet = $state<ItemsSheet>();
  let filter = $state('');
  let selected = $state.raw<ItemEntry[]>([]);
  let group = $state.raw<GroupEntry>();
  let asked = $state.raw<{ kind: OpenFate; rows: readonly ItemEntry[] }>();
  outlastLock(
    'group',
    () => group,
    (parked) => (group = parked),
  );
  const prompt = $derived(items.length === 0 ? 'Type a name, or paste rows' : 'Add an item');
  const groupable = $derived(selected.filter(isPlaced).map(({ id }) => id));

  function edit(edits: RowEdit<ItemKey>[]): void {
    const guess = typeByName(edits);
    const read = readRowEdits(guess?.edits ?? edits, mediation, words);
    if ('refusal' in read) return toasts.fail(read.refusal);
    const verb = edits.some(({ id }) => id === undefined) ? 'Add' : 'Change';
    const label = `${verb} ${edits.length === 1 ? 'an item' : 'items'}`;
    mediation.editAndTell(label, read.change, {
      about: edits.flatMap(({ id }) => id ?? []),
      done: guess?.news,
    });
  }

  /** A type or a fate waits until it is final, since a "c" alone would drop the item's terms. */
  function draft(edits: RowEdit<ItemKey>[]): () => void {
    if (edits.some(({ cells }) => (cells.type ?? cells.fate) !== undefined)) return open.draft();
    const read = readRowEdits(edits, mediation, words);
    return open.draft('refusal' in read ? undefined : (file) => withDefaults(file, read.change(file)));
  }

  function give(rows: readonly ItemEntry[], fate: Fate): void {
    const refusal = fateRefusal(fate, mediation);
    if (refusal) return toasts.fail(refusal);
    const all = rows.map(({ id }) => id);
    const ids = takersOf(mediation.view.file, all, fate).map(({ id }) => id);
    const passed = rows.length - ids.length;
    mediation.editAndTell(
      'Change a fate',
      (file) => keepingProposalsCurrent(file, withFate(file, ids, fate)),
      {
        about: ids,
        done:
          passed > 0
            ? `“${words.of(fate)}” does not suit ${counted(passed, 'item')}, so it went to the other ${ids.length}.`
            : undefined,
      },
    );
  }

  function startGroup(): void {
    const { partiesOfNewGroup } = mediation;
    group = { id: newId('group'), name: '', rule: 'together', items: groupable, parties: partiesOfNewGroup };
  }

  function append(clipboard: string): boolean {
    const readFate = words.reader();
    if (!sheet || !isSheetOfItsOwn(pastedTexts(clipboard), (text) => readFate(text) !== undefined))
      return false;
    sheet.paste(clipboard);
    return true;
  }

  function remove(rows: ItemEntry[]): void {
    if (rows.length === 0) return;
    if (!mediation.view.isWhole) return toasts.fail(FOR_THE_MEDIATOR);
    const ids = rows.map(({ id }) => id);
    const what = ids.length === 1 && rows[0].name ? `“${rows[0].name}”` : counted(ids.length, 'item');
    const label = ids.length === 1 ? 'Remove an item' : 'Remove items';
    mediation.editAndTell(label, (file) => removeItems(file, ids), { done: `Removed ${what}.` });
    grid.collapse();
  }

  onMount(() => {
    const [list, index, key] = mediation.takeSought();
    if (list === 'items' && typeof index === 'number')
      void grid.focusCell(items[index].id, columnOf(String(key)));
  });
</script>

<Page
  title="Assets and debts"
  lead={app.isOneParty ? SHARED_TERMS_ARE_FIXED : 'At agreed values; a debt at what is owed.'}
  fills
>
  {#snippet actions()}
    <RowFilter rowCount={items.length} bind:value={filter} />
    <button class="button" disabled={app.isOneParty} onclick={() => grid.focusCell()}><Plus />Add</button>
    {#if mediation.view.isWhole}<ItemsSheet bind:this={sheet} {mediation} />{/if}
    <button
      class="button"
      disabled={groupable.length === 0 || !mediation.hasRoomForGroup}
      onclick={startGroup}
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
  <LienNotice {mediation} />
  <div class="desk">
    <Grid
      bind:this={grid}
      label="Assets and debts"
      rows={items}
      {columns}
      {filter}
      newRow={app.isOneParty ? undefined : prompt}
      onedit={app.isOneParty ? undefined : edit}
      ondraft={draft}
      onappend={append}
      onremove={remove}
      onselect={(rows) => (selected = rows)}
    />
    <div class="panel card">
      <ItemTerms {mediation} {selected} {words} onfate={(fate) => give(selected, fate)} />
      <GroupList {mediation} onchoose={(chosen) => (group = chosen)} />
    </div>
  </div>
</Page>

{#if asked}
  {@const { kind, rows } = asked}
  <FateDialog
    {mediation}
    {kind}
    items={rows}
    ongive={(fate) => give(rows, fate)}
    onclose={() => (asked = undefined)}
  />
{/if}
{#if group}<GroupDialog {mediation} {group} onclose={() => (group = undefined)} />{/if}

<style>
  .desk {
    display: flex;
    flex: 1;
    gap: 0.875rem;
    min-height: 0;
  }

  .panel {
    width: clamp(13rem, 17.5vw, 19rem);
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
