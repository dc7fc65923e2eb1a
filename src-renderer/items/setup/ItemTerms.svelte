<!-- @component What the selected rows have beyond their cells: a sale price, who bears a cost, a range and a note. -->
<script lang="ts">
  import type { ItemEntry } from '../../../src-core/items/case/index.ts';
  import {
    changeItems,
    costBearerOf,
    fateOf,
    suits,
    withCostBearer,
    withDefaults,
    type CostBearer,
    type Fate,
  } from '../../../src-core/items/edit/index.ts';
  import AmountField from '../../components/AmountField.svelte';
  import SharedTerms from '../../components/SharedTerms.svelte';
  import TextArea from '../../components/TextArea.svelte';
  import { counted } from '../../locale/words.ts';
  import { app } from '../../state/app.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { itemName, type FateWords } from './fate-words.ts';
  import { fateProblem } from './item-columns.ts';
  import ItemRange from './ItemRange.svelte';

  interface Props {
    mediation: Mediation;
    selected: readonly ItemEntry[];
    words: FateWords;
    onfate: (fate: Fate) => void;
  }

  const { mediation, selected, words, onfate }: Props = $props();
  const { open, parties, amounts } = $derived(mediation);
  const BEARERS: [CostBearer, string][] = [
    ['all', 'Everyone, by shares'],
    ['taker', 'Whoever takes it'],
  ];

  const only = $derived(selected.length === 1 ? selected[0] : undefined);
  const openClaim = $derived(
    mediation.items.find(
      ({ name, range }) => range === undefined && /\b(claim|lawsuit|litigation|disputed?)\b/i.test(name),
    ),
  );
  const bearers = $derived(new Set(selected.flatMap((item) => costBearerOf(item, parties) ?? [])));

  /** A price that is a fault needs its field too, to be removed in. */
  const hasPriceField = (item: ItemEntry): boolean =>
    item.salePrice !== undefined || (suits(item, 'sold') && !item.sharedBy);

  function setPrice(id: string, salePrice: string | undefined): void {
    mediation.editAndTell(
      'Change a sale price',
      (file) => changeItems(file, [{ id, changes: { salePrice } }]),
      { about: [id] },
    );
  }

  function setBearer(bearer: CostBearer): void {
    const ids = selected.map(({ id }) => id);
    open.edit('Change who bears a cost', (file) => withCostBearer(file, ids, bearer));
  }
</script>

<section class="stack" aria-labelledby="item-terms">
  <h2 id="item-terms" class="clipped">
    {only ? itemName(only) : selected.length > 0 ? counted(selected.length, 'item') : 'More terms'}
  </h2>
  {#if only}
    {@const problem = fateProblem(mediation, only)}
    <p class={problem ? 'problem' : 'soft'}>{problem ?? words.meaningFor(only)}</p>
  {:else if app.isOneParty}
    <p class="soft">Select one row to see its terms.</p>
  {:else if selected.length > 0}
    <p class="soft">A choice in the column Fate goes to all of them.</p>
  {:else if openClaim}
    <p class="soft">
      “{itemName(openClaim)}” sounds unsettled. If all are to share its outcome, select it and give it a
      disputed value.
    </p>
  {:else}
    <p class="soft">Select a row to give it a sale price, or a range if its value is disputed.</p>
  {/if}
  {#if only && hasPriceField(only)}
    {@const { id } = only}
    {@const isSold = fateOf(only, parties).kind === 'sold'}
    <SharedTerms>
      <AmountField
        label={isSold ? 'Sold for' : 'May be sold for'}
        placeholder={isSold ? 'Needed' : 'Not for sale'}
        hint="After the costs of selling."
        {amounts}
        stored={only.salePrice}
        problem={mediation.faults.at('items', mediation.itemIndex.get(id) ?? -1, 'salePrice')}
        oncommit={(salePrice) => setPrice(id, salePrice)}
        ondraft={(salePrice) =>
          open.draft((file) => withDefaults(file, changeItems(file, [{ id, changes: { salePrice } }])))}
      />
      {#if only.type === 'liability'}
        <button class="button" onclick={() => onfate({ kind: 'may-be-paid' })}>
          Let it be paid off instead
        </button>
      {/if}
    </SharedTerms>
  {/if}
  {#if bearers.size > 0 && mediation.view.isWhole}
    <fieldset class="field">
      <legend>The cost of taking falls on</legend>
      {#each BEARERS as [bearer, label] (bearer)}
        <label class="choice">
          <input
            type="radio"
            name="bearer"
            checked={bearers.size === 1 && bearers.has(bearer)}
            onchange={() => setBearer(bearer)}
          />
          {label}
        </label>
      {/each}
      <p class="small soft">Under the goal Entitled. The other goals make up for either in cash.</p>
    </fieldset>
  {/if}
  {#if only}
    <!-- Typed text is unknown to Svelte, which would leave it standing for the next item without a note. -->
    {#key only.id}
      <ItemRange {mediation} item={only} />
      {#if mediation.view.isWhole}
        <label class="field">
          <span>Note, for you alone</span>
          <TextArea
            rows={2}
            value={only.note ?? ''}
            {...open.entry('Change a note', (file, note: string) =>
              changeItems(file, [{ id: only.id, changes: { note: note || undefined } }]),
            )}
          />
        </label>
      {/if}
    {/key}
  {/if}
</section>

<style>
  .field :global(textarea) {
    resize: vertical;
  }
</style>
