<!-- @component Shows what a spreadsheet would become, and lets the user correct it before anything is stored. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { ItemsCaseFile, Occasion } from '../../src-core/items/case/index.ts';
  import { startedFor } from '../../src-core/items/edit/index.ts';
  import type { Workbook } from '../../src-core/sheet/index.ts';
  import CurrencySelect from '../components/CurrencySelect.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import LeaverSelect from '../components/LeaverSelect.svelte';
  import Notice from '../components/Notice.svelte';
  import OccasionChoice from '../components/OccasionChoice.svelte';
  import { AmountTexts } from '../locale/amounts.ts';
  import { system } from '../locale/system.ts';
  import { counted } from '../locale/words.ts';
  import CapitalOffer from './CapitalOffer.svelte';
  import ColumnRoles from './ColumnRoles.svelte';
  import PartyNames from './PartyNames.svelte';
  import Questions from './Questions.svelte';
  import { Reading } from './reading.svelte.ts';
  import Remarks from './Remarks.svelte';
  import RowFates from './RowFates.svelte';
  import { capitalConflicts, cautionsAboutSheet } from './sheet-cautions.ts';
  import SheetSettings from './SheetSettings.svelte';

  interface Props {
    workbook: Workbook;
    /** The case that the items will join, which settles the currency and the parties. Otherwise it is a new one. */
    into?: ItemsCaseFile;
    onimport: (file: ItemsCaseFile, replacesCapital: boolean) => void;
    oncancel: () => void;
  }

  const { workbook, into, onimport, oncancel }: Props = $props();
  const reading = untrack(() => {
    const names = into?.parties.map(({ name }) => name.trim()).filter(Boolean) ?? [];
    return new Reading(workbook, { currency: into?.currency, parties: names.length > 0 ? names : undefined });
  });
  const preview = $derived(reading.hasPreview ? reading.preview : undefined);
  const conflicts = $derived(
    into && preview
      ? capitalConflicts(into, preview.draft, new AmountTexts(into.currency, system.locale))
      : [],
  );
  let title = $state<string>();
  let replacesCapital = $state(false);
  let occasion = $state<Occasion>('separation');
  let chosenLeaver = $state<string>();
  const leaver = $derived(
    (preview?.draft.parties.find(({ id }) => id === chosenLeaver) ?? preview?.draft.parties.at(0))?.id,
  );

  onDestroy(() => reading.close());

  function accept(): void {
    const draft = reading.approved;
    if (!draft) return;
    const titled = { ...draft, title: title ?? draft.title };
    onimport(into ? titled : startedFor(titled, occasion, leaver), replacesCapital);
  }
</script>

<Dialog title="Import “{workbook.name}”" width="78rem" holdsWork={reading.canUndo} onclose={oncancel}>
  <div class="frame">
    {#if reading.failure !== undefined}
      <Notice tone="bad" title="The sheet could not be read.">
        Your choices are kept, and nothing was imported. Evenhand met a fault of its own: {reading.failure}
        {#snippet actions()}
          <button class="button" onclick={() => reading.refresh()}>Try again</button>
        {/snippet}
      </Notice>
    {/if}
    {#if preview}
      {@const { draft } = preview}
      <div class="panes" aria-busy={reading.isBusy}>
        <section class="stack" aria-label="Choices">
          {#each into ? cautionsAboutSheet(into, draft) : [] as caution (caution)}<Notice tone="caution">
              {caution}
            </Notice>{/each}
          <Questions {reading} />
          {#if !into?.parties.some(({ name }) => name.trim())}<PartyNames {reading} />{/if}
          {#if !into}
            <OccasionChoice bind:value={occasion} />
            {#if occasion === 'retirement'}
              <LeaverSelect parties={draft.parties} {leaver} onchange={(id) => (chosenLeaver = id)} />
            {/if}
            <CurrencySelect
              value={reading.pending(({ currency }) => currency) ?? draft.currency}
              onchange={(currency) => reading.choose({ currency })}
            />
          {/if}
          <CapitalOffer {reading} />
          {#if conflicts.length > 0}
            <Notice tone="caution">
              {#each conflicts as conflict, at (at)}<p>{conflict}</p>{/each}
              <label class="choice">
                <input type="checkbox" bind:checked={replacesCapital} />Replace the capital in the case
              </label>
            </Notice>
          {/if}
          <Remarks {reading} />
          {#if !into}
            <Field
              label="Title of the case"
              value={title ?? draft.title}
              oncommit={(text) => (title = text)}
            />
          {/if}
          <SheetSettings {reading} />
        </section>
        <section class="stack" aria-label="The sheet" inert={reading.showsOtherSheets}>
          <ColumnRoles {reading} />
          <RowFates {reading} />
        </section>
      </div>
    {:else if reading.isBusy}
      <p class="first soft" tabindex="-1" data-autofocus>Reading the sheet…</p>
    {/if}
  </div>

  {#snippet actions()}
    <dl class="row" aria-label="Sums" aria-busy={reading.isBusy}>
      {#if preview?.sums && preview.draft.items.length > 0}
        {@const { sums } = preview}
        {#each [['Assets', sums.assets], ['Cash', sums.cash], ['Debts', sums.debts], ['Net value', sums.net]] as const as [label, amount] (label)}
          <div>
            <dt class="small soft">{label}</dt>
            <dd class="amount">{reading.money(amount)}</dd>
          </div>
        {/each}
      {/if}
    </dl>
    <p class="status soft" role="status">
      {#if preview && reading.isBusy}<span>Reading…</span>{/if}
    </p>
    <button class="button quiet" disabled={!reading.canUndo} data-repeats onclick={() => reading.undo()}>
      Undo
    </button>
    <button class="button" onclick={oncancel}>Cancel</button>
    {#if preview}
      {@const { draft, questions } = preview}
      <button
        class="button primary"
        disabled={questions.length > 0}
        aria-disabled={!reading.approved}
        onclick={accept}
      >
        {questions.length > 0
          ? `${counted(questions.length, 'question')} open`
          : `${into ? 'Add' : 'Import'} ${counted(draft.items.length, 'item')}`}
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .frame {
    display: flex;
    flex-direction: column;
    gap: 0.875rem;
    height: calc(100vh - 12.5rem);
  }

  .panes {
    display: grid;
    flex: 1;
    grid-template-columns: 20rem minmax(0, 1fr);
    grid-template-rows: minmax(0, 1fr);
    gap: 1rem;
    min-height: 0;
  }

  .first {
    margin: auto;
    outline: none;
  }

  /* Both marks wait a moment, also where motion is reduced, so that a quick answer causes no flicker. */
  [aria-busy='true'] {
    opacity: 0.6;
    transition: opacity 0s 0.2s !important;
  }

  .status span {
    animation: unseen 0.2s !important;
  }

  @keyframes unseen {
    from,
    to {
      opacity: 0;
    }
  }

  section {
    position: relative;
    overflow-y: auto;
    padding: 2px 0.25rem 2px 2px;

    & > :global(*) {
      flex: none;
    }
  }

  dl {
    gap: 0.25rem 1.75rem;
    margin: 0 auto 0 0;
  }

  dd {
    margin: 0;
    font-weight: 600;
    text-align: start;
  }

  @media (width < 56rem) {
    .frame {
      height: auto;
    }

    .panes {
      grid-template-columns: minmax(0, 1fr);
      grid-template-rows: none;
    }
  }
</style>
