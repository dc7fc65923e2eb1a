<!-- @component What the agreement's schedules say of each item. -->
<script lang="ts">
  import { given, type Blank } from '../../../src-core/items/agreement/index.ts';
  import type { ItemEntry, ItemsCaseFile } from '../../../src-core/items/case/index.ts';
  import { changeItems } from '../../../src-core/items/edit/index.ts';
  import Grid from '../../grid/Grid.svelte';
  import RowFilter from '../../grid/RowFilter.svelte';
  import type { Column, RowEdit } from '../../grid/types.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const LABELS = {
    creditor: 'Creditor',
    reference: 'Reference',
    valueSource: 'Source of value',
    consent: 'Needs the consent of',
  };
  type Fact = keyof typeof LABELS;
  type Key = Fact | 'name';

  const { mediation, blanks }: { mediation: Mediation; blanks: readonly Blank[] } = $props();
  const { open, items, itemIndex } = $derived(mediation);
  const wanted = $derived(new Set(blanks.map(({ path }) => path?.join('/'))));
  let grid: Grid<ItemEntry, Key>;
  let filter = $state('');

  const isWanted = ({ id }: ItemEntry, key: Fact): boolean => wanted.has(`items/${itemIndex.get(id)}/${key}`);
  const hasNoCreditor = (item: ItemEntry): boolean =>
    item.type !== 'liability' && (item.lien ?? item.creditor) === undefined && !isWanted(item, 'creditor');

  const columns: Column<ItemEntry, Key>[] = [
    { key: 'name', label: 'Item', width: 14, grows: true, text: ({ name }) => name, readonly: () => true },
    ...(Object.keys(LABELS) as Fact[]).map((key): Column<ItemEntry, Key> => ({
      key,
      label: LABELS[key],
      width: 9,
      grows: true,
      text: (item) => given(item[key]) ?? '',
      placeholder: (item) => (isWanted(item, key) ? 'To fill in' : ''),
      isMarked: (item) => isWanted(item, key),
      readonly: (item) => key === 'creditor' && hasNoCreditor(item),
    })),
  ];

  export function focusOn(index: number, key: string): Promise<void> {
    return grid.focusCell(items[index].id, key);
  }

  function changed(edits: readonly RowEdit<Key>[]): (file: ItemsCaseFile) => ItemsCaseFile {
    const list = edits.map(({ id, cells }) => ({
      id,
      changes: Object.fromEntries(
        Object.entries(cells).map(([key, text]) => [key, text.trim() || undefined]),
      ),
    }));
    return (file) => changeItems(file, list);
  }
</script>

<Grid
  bind:this={grid}
  label="Item details"
  rows={items}
  {columns}
  {filter}
  firstColumn={items.length > 0 && hasNoCreditor(items[0]) ? 2 : 1}
  onedit={(edits) => open.edit('Change item details', changed(edits))}
  ondraft={(edits) => open.draft(changed(edits))}
/>
<div class="row">
  <p class="small soft">
    Every party sees these. A debt or a lien has a creditor. A reference is a title, registration or account
    number.
  </p>
  <RowFilter rowCount={items.length} bind:value={filter} />
</div>

<style>
  p {
    flex: 1 1 16rem;
  }
</style>
