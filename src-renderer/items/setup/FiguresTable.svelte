<!-- @component Every party's own values side by side, for the mediator. -->
<script lang="ts">
  import Down from '@lucide/svelte/icons/arrow-down';
  import Up from '@lucide/svelte/icons/arrow-up';
  import Changed from '@lucide/svelte/icons/history';
  import { figureOf, type ItemEntry } from '../../../src-core/items/case/index.ts';
  import { FAR_PERCENT, farGap } from '../../../src-core/items/edit/index.ts';
  import Grid from '../../grid/Grid.svelte';
  import type { Column } from '../../grid/types.ts';
  import { partyNames } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { sheetChangesOf } from './figure-marks.ts';
  import { amountColumn, widthFor } from './item-columns.ts';

  const { mediation, rows, filter }: { mediation: Mediation; rows: readonly ItemEntry[]; filter: string } =
    $props();
  const { amounts, currency, parties } = $derived(mediation);
  const REM_FOR_MARKS = 1.5;
  const sheetChanges = $derived(sheetChangesOf(mediation));

  function marksOf(item: ItemEntry, party: string): ReturnType<NonNullable<Column<ItemEntry>['badges']>> {
    const figure = figureOf(item.values, party);
    const gap = farGap(item.value, figure, currency);
    const change = sheetChanges.get(party)?.get(item.id);
    return [
      gap !== undefined && {
        icon: gap > 0 ? Up : Down,
        label: `${amounts.money(Math.abs(gap))} ${gap > 0 ? 'above' : 'below'} the agreed value`,
      },
      change !== undefined &&
        change.now === figure && {
          icon: Changed,
          label: `${amounts.shown(change.was)} before their last sheet`,
        },
    ].filter((mark) => !!mark);
  }

  const columns: Column<ItemEntry>[] = $derived([
    { key: 'name', label: 'Name', width: 10, grows: true, text: (item) => item.name },
    {
      ...amountColumn(mediation, ['value'], (item) => item.value),
      key: 'value',
      label: 'Agreed value',
      problem: undefined,
    },
    ...partyNames(parties).map((label, index): Column<ItemEntry> => {
      const { id } = parties[index];
      const stored = (item: ItemEntry): string | undefined => figureOf(item.values, id);
      return {
        ...amountColumn(mediation, ['values', id], stored),
        key: `party-${index}`,
        label,
        width: widthFor(mediation, stored) + REM_FOR_MARKS,
        badges: (item) => marksOf(item, id),
        isMarked: (item) => marksOf(item, id).length > 0,
      };
    }),
  ]);
</script>

<Grid label="Own figures of all parties" {rows} {columns} {filter} />
<p class="row small soft">
  <span class="key"><Up /><Down />{FAR_PERCENT}% or more from the agreed value</span>
  {#if sheetChanges.size > 0}<span class="key"><Changed />Changed as much by their last sheet</span>{/if}
  <span>A blank accepts the agreed value.</span>
</p>

<style>
  p {
    gap: 0.25rem 1.25rem;
    margin-top: -0.375rem;
  }

  .key {
    display: inline-flex;
    align-items: center;
    gap: 0.25rem;
  }
</style>
