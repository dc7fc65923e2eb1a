<!-- @component Locks, exclusions, sale and note of the selected rows. -->
<script lang="ts">
  import type { ItemEntry, ItemsCaseFile } from '../../../src-core/items/case/index.ts';
  import { changeItems, exclude } from '../../../src-core/items/edit/index.ts';
  import { keepingProposalsCurrent } from '../../../src-core/items/negotiate/index.ts';
  import AmountField from '../../components/AmountField.svelte';
  import PartyName from '../../components/PartyName.svelte';
  import TextArea from '../../components/TextArea.svelte';
  import { counted, partyName } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const { mediation, selected }: { mediation: Mediation; selected: readonly ItemEntry[] } = $props();
  const { open, parties, amounts } = $derived(mediation);
  const MIXED = -2;
  const NOBODY = -1;

  const things = $derived(selected.filter((item) => item.type !== 'cash'));
  const ids = $derived(things.map(({ id }) => id));
  const only = $derived(selected.length === 1 ? selected[0] : undefined);
  const holder = $derived(
    things.some((item) => item.lockedTo !== things[0].lockedTo)
      ? MIXED
      : parties.findIndex(({ id }) => id === things.at(0)?.lockedTo),
  );

  const problemAt = (key: string): string | undefined =>
    only && mediation.faults.at('items', mediation.itemIndex.get(only.id) ?? -1, key);

  function changeLocks(label: string, change: (file: ItemsCaseFile) => ItemsCaseFile): void {
    open.edit(label, (file) => keepingProposalsCurrent(file, change(file)));
  }

  function lockTo(lockedTo: string | undefined): void {
    const list = ids.map((id) => ({ id, changes: { lockedTo } }));
    changeLocks('Change a lock', (file) => changeItems(file, list));
  }
</script>

<section class="stack" aria-labelledby="item-terms">
  <h2 id="item-terms" class="clipped">
    {only
      ? only.name || 'Unnamed item'
      : selected.length > 0
        ? counted(selected.length, 'item')
        : 'Locks and sale'}
  </h2>
  {#if selected.length === 0}
    <p class="soft">Select a row to lock it to a party, keep it from one, or allow its sale.</p>
  {:else if things.length === 0}
    <p class="soft">Cash is split to even out the lots, so it has no lock and no sale price.</p>
  {:else}
    <div class="field">
      <label for="locked-to">Must go to</label>
      <select
        id="locked-to"
        value={holder}
        onchange={({ currentTarget }) => lockTo(parties[Number(currentTarget.value)]?.id)}
      >
        {#if holder === MIXED}<option value={MIXED} disabled>Various</option>{/if}
        <option value={NOBODY}>Anyone</option>
        {#each parties as party, index (index)}<option value={index}>{partyName(party, index)}</option>{/each}
      </select>
      {#if problemAt('lockedTo')}<p class="problem">{problemAt('lockedTo')}</p>{/if}
    </div>
    <fieldset class="field">
      <legend>Must not go to</legend>
      <div class="parties">
        {#each parties as party, index (index)}
          {@const barred = things.filter((item) => item.notFor?.includes(party.id)).length}
          <label class="choice">
            <input
              type="checkbox"
              checked={barred === things.length}
              indeterminate={barred > 0 && barred < things.length}
              onchange={({ currentTarget: { checked } }) =>
                changeLocks('Change an exclusion', (file) => exclude(file, ids, party.id, checked))}
            />
            <PartyName {index} name={partyName(party, index)} />
          </label>
        {/each}
      </div>
      {#if problemAt('notFor')}<p class="problem">{problemAt('notFor')}</p>{/if}
    </fieldset>
    {#if only && (only.type !== 'liability' || only.salePrice !== undefined)}
      <AmountField
        label="May be sold for"
        placeholder="Not for sale"
        hint="After the costs of selling."
        {amounts}
        stored={only.salePrice}
        problem={problemAt('salePrice')}
        {...open.entry('Change a sale price', (file, salePrice?: string) =>
          changeItems(file, [{ id: only.id, changes: { salePrice } }]),
        )}
      />
    {/if}
  {/if}
  {#if only && mediation.view.isWhole}
    <label class="field">
      <span>Note, for you alone</span>
      <!-- Typed text is unknown to Svelte, which would leave it standing for the next item without a note. -->
      {#key only.id}
        <TextArea
          rows={2}
          value={only.note ?? ''}
          {...open.entry('Change a note', (file, note: string) =>
            changeItems(file, [{ id: only.id, changes: { note: note || undefined } }]),
          )}
        />
      {/key}
    </label>
  {/if}
</section>

<style>
  .parties {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1rem 0.875rem;
  }

  .choice {
    max-width: 100%;
    gap: 0.35rem;
  }

  .field :global(textarea) {
    resize: vertical;
  }
</style>
