<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Sheet from '@lucide/svelte/icons/sheet';
  import { onMount, untrack } from 'svelte';
  import { figureOf, type ItemEntry } from '../../../src-core/items/case/index.ts';
  import { changeFigures, withDefaults, type FigureChange } from '../../../src-core/items/edit/index.ts';
  import { FIGURE_IS_AN_OFFER } from '../../../src-core/sheet/index.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import Page from '../../components/Page.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Grid from '../../grid/Grid.svelte';
  import RowFilter from '../../grid/RowFilter.svelte';
  import type { Column, RowEdit } from '../../grid/types.ts';
  import { partyNames } from '../../locale/words.ts';
  import { handOver } from '../../state/hand-over.svelte.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import { cautionAboutFigures } from '../state/cautions.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { STEPS } from '../state/steps.ts';
  import FiguresSheet from './FiguresSheet.svelte';
  import FiguresTable from './FiguresTable.svelte';
  import { typeName } from './item-cells.ts';
  import { amountColumn, widthFor } from './item-columns.ts';

  type Key = 'name' | 'type' | 'value' | 'lien' | 'values' | 'costs';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, amounts, view } = $derived(mediation);
  const [, soughtItem, soughtKey, soughtParty] = untrack(() => mediation.takeSought());

  const SIDE_BY_SIDE = 6;
  const choices = $derived(
    partyNames(mediation.parties)
      .map((label, party) => ({ value: mediation.parties[party].id, label, party }))
      .filter(({ value }) => view.confided.includes(value)),
  );
  let chosen = $state(soughtParty);
  let compares = $state(false);
  const party = $derived(choices.find(({ value }) => value === chosen) ?? choices.at(0));
  const rows = $derived(mediation.items.filter((item) => item.type !== 'cash'));
  const hasLiens = $derived(rows.some(({ lien }) => lien !== undefined));
  let grid = $state<Grid<ItemEntry, Key>>();
  const isCompared = $derived(compares && view.isWhole);
  const lead = $derived(
    isCompared
      ? 'Every party’s values, for you alone.'
      : `Only where a party sees things differently. A faint figure is the agreed one.${hasLiens ? ' Give a value before its lien.' : ''}`,
  );
  let filter = $state('');

  function columnsFor(id: string, name: string): Column<ItemEntry, Key>[] {
    const readonly = (): boolean => true;
    const shared = (key: 'value' | 'lien', label: string): Column<ItemEntry, Key> => ({
      ...amountColumn(mediation, [key], (item) => item[key]),
      key,
      label,
      problem: undefined,
      readonly,
    });
    const own = (
      key: 'values' | 'costs',
      agreed: 'value' | 'cost',
      label: string,
    ): Column<ItemEntry, Key> => ({
      ...amountColumn(mediation, [key, id], (item) => figureOf(item[key], id)),
      key,
      label: `${label} to ${name}`,
      width: Math.max(
        11.5,
        widthFor(mediation, (item) => figureOf(item[key], id) ?? item[agreed]),
      ),
      placeholder: (item) => amounts.shown(item[agreed]) || (agreed === 'value' ? 'Needed' : ''),
    });
    return [
      { key: 'name', label: 'Name', width: 10, grows: true, text: (item) => item.name, readonly },
      { key: 'type', label: 'Type', width: 4.5, text: typeName, readonly },
      shared('value', 'Agreed value'),
      ...(hasLiens ? [shared('lien', 'Lien')] : []),
      own('values', 'value', 'Value'),
      own('costs', 'cost', 'Cost'),
    ];
  }

  function changesIn(edits: RowEdit<Key>[]): FigureChange[] {
    return edits.map(({ id, cells }) => ({
      id,
      changes: Object.fromEntries(Object.entries(cells).map(([key, text]) => [key, amounts.store(text)])),
    }));
  }

  function edit(owner: string, edits: RowEdit<Key>[]): void {
    const list = changesIn(edits);
    mediation.editAndTell('Change own figures', (file) => changeFigures(file, owner, list));
    const caution = cautionAboutFigures(mediation.items, list);
    if (caution) toasts.warn(caution);
  }

  onMount(() => {
    const isSought = typeof soughtItem === 'number';
    if (isSought) void grid?.focusCell(mediation.items[soughtItem].id, String(soughtKey));
  });
</script>

<Page title="Own figures" {lead} fills>
  {#snippet actions()}
    {#if party && rows.length > 0 && view.isWhole}
      {#if !isCompared}<FiguresSheet {mediation} party={party.value} />{/if}
      {#if mediation.giverCount || isCompared}
        <button class="button" aria-pressed={isCompared} onclick={() => (compares = !compares)}>
          <Columns />Side by side
        </button>
      {/if}
    {/if}
  {/snippet}
  {#if !party && !view.isWhole}
    <EmptyState icon={EyeOff} title="Own figures are private">
      To enter or see a party’s figures, set “Who is looking” to that party.
    </EmptyState>
  {:else if !party || rows.length === 0}
    <EmptyState icon={Sheet} title="There is nothing to put a figure on yet">
      List the parties, and the assets and debts, first.
      {#snippet actions()}
        <button class="button primary" onclick={() => (mediation.step = party ? STEPS.items : STEPS.parties)}>
          {party ? 'List assets and debts' : 'List the parties'}
        </button>
      {/snippet}
    </EmptyState>
  {:else if isCompared}
    <div class="row"><span class="push"><RowFilter rowCount={rows.length} bind:value={filter} /></span></div>
    <FiguresTable {mediation} {rows} {filter} />
  {:else}
    {@const { value: id, label: name } = party}
    {@const columns = columnsFor(id, name)}
    <div class="row">
      {#if view.isWhole}
        {#if choices.length <= SIDE_BY_SIDE}
          <Segmented
            label="Whose figures"
            options={choices}
            value={id}
            onchange={(value) => (chosen = value)}
          />
        {:else}
          <select
            aria-label="Whose figures"
            value={id}
            onchange={({ currentTarget }) => (chosen = currentTarget.value)}
          >
            {#each choices as { value, label } (value)}<option {value}>{label}</option>{/each}
          </select>
        {/if}
        <button class="button quiet" onclick={() => handOver.ask({ kind: 'party', id })}>
          <Eye />Turn the screen to them
        </button>
      {/if}
      <span class="push"><RowFilter rowCount={rows.length} bind:value={filter} /></span>
    </div>
    {#if rows.some(({ value }) => value !== undefined)}<Notice>{FIGURE_IS_AN_OFFER}</Notice>{/if}
    {#key id}
      <Grid
        bind:this={grid}
        label="Own figures of {name}"
        {rows}
        {columns}
        {filter}
        firstColumn={columns.findIndex(({ key }) => key === 'values')}
        onedit={(edits) => edit(id, edits)}
        ondraft={(edits) =>
          open.draft((file) => withDefaults(file, changeFigures(file, id, changesIn(edits))))}
      />
    {/key}
  {/if}
</Page>
