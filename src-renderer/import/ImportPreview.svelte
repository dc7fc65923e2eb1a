<!-- @component Shows what a spreadsheet would become, and lets the user correct it before anything is stored. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { ItemsCaseFile, Occasion } from '../../src-core/items/case/index.ts';
  import { startedFor, type Stake } from '../../src-core/items/edit/index.ts';
  import type { Workbook } from '../../src-core/sheet/index.ts';
  import CurrencySelect from '../components/CurrencySelect.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import LeaverSelect from '../components/LeaverSelect.svelte';
  import Notice from '../components/Notice.svelte';
  import OccasionChoice from '../components/OccasionChoice.svelte';
  import { counted } from '../locale/words.ts';
  import { outlastLock } from '../state/parking.ts';
  import CapitalOffer from './CapitalOffer.svelte';
  import ColumnRoles from './ColumnRoles.svelte';
  import Offers from './Offers.svelte';
  import PartyNames from './PartyNames.svelte';
  import PartyShares from './PartyShares.svelte';
  import Questions from './Questions.svelte';
  import { Reading } from './reading.svelte.ts';
  import Reconciliation from './Reconciliation.svelte';
  import Remarks from './Remarks.svelte';
  import RowFates from './RowFates.svelte';
  import { cautionsAboutSheet, loansCountedTwice } from './sheet-cautions.ts';
  import SheetSettings from './SheetSettings.svelte';
  import StakeConflicts from './StakeConflicts.svelte';
  import Sums from './Sums.svelte';
  import { sharesOf, type ShareParser, type TypedShares } from './typed-shares.ts';

  interface Props {
    workbook: Workbook;
    /** The case that the items will join, which settles the currency and the parties. Otherwise it is a new one. */
    into?: ItemsCaseFile;
    /** Given for a new case, whose shares are asked for here. An open case has its own. */
    parseShare?: ShareParser;
    onimport: (file: ItemsCaseFile, replaced: readonly Stake[]) => void;
    oncancel: () => void;
  }

  const { workbook, into, parseShare, onimport, oncancel }: Props = $props();
  const reading = untrack(() => {
    const names = into?.parties.map(({ name }) => name.trim()).filter(Boolean) ?? [];
    return new Reading(workbook, { currency: into?.currency, parties: names.length > 0 ? names : undefined });
  });
  const preview = $derived(reading.hasPreview ? reading.preview : undefined);
  const cautions = $derived(
    into && preview ? [...cautionsAboutSheet(into, preview.draft), ...loansCountedTwice(into, preview)] : [],
  );
  let title = $state<string>();
  let replaced = $state.raw<Stake[]>([]);
  let occasion = $state<Occasion>('separation');
  let chosenLeaver = $state<string>();
  const leaver = $derived(
    (preview?.draft.parties.find(({ id }) => id === chosenLeaver) ?? preview?.draft.parties.at(0))?.id,
  );
  let typedShares = $state.raw<TypedShares>({});
  const shares = $derived(
    parseShare && preview?.draft.parties.length
      ? sharesOf(preview.draft.parties, typedShares, parseShare)
      : undefined,
  );
  let rowFates = $state<{ show: (row: string) => Promise<void> }>();
  let partyShares = $state<{ showProblem: () => void }>();

  onDestroy(() => reading.close());
  outlastLock(
    'choices about a sheet',
    () => ({ history: reading.history, title, replaced, occasion, chosenLeaver, typedShares }),
    (parked) => ({ history: reading.history, title, replaced, occasion, chosenLeaver, typedShares } = parked),
  );

  function showRow(row: string): void {
    void rowFates?.show(row);
  }

  function accept(): void {
    const draft = reading.approved;
    if (!draft) return;
    if (shares && !shares.parts) {
      partyShares?.showProblem();
      return;
    }
    const file = { ...draft, title: title ?? draft.title, parties: shares?.parties ?? draft.parties };
    onimport(into ? file : startedFor(file, occasion, leaver), replaced);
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
      {#if preview.rows.length > 0}<div aria-busy={reading.isBusy}>
          <Reconciliation {reading} onshow={showRow} />
        </div>{/if}
      <div class="panes" aria-busy={reading.isBusy}>
        <section class="stack" aria-label="Choices">
          {#each cautions as caution, at (at)}<Notice tone="caution">{caution}</Notice>{/each}
          {#if into}<StakeConflicts {into} sheet={draft} bind:replaced />{/if}
          <Questions {reading} onshow={showRow} />
          {#if !into?.parties.some(({ name }) => name.trim())}<PartyNames {reading} />{/if}
          {#if shares}<PartyShares {shares} bind:typed={typedShares} bind:this={partyShares} />{/if}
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
          <Offers {reading} />
          <CapitalOffer {reading} />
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
          <!-- A row's key means another row in another sheet, so the selection starts afresh. -->
          {#key JSON.stringify(preview.sheets)}<RowFates {reading} bind:this={rowFates} />{/key}
        </section>
      </div>
    {:else if reading.isBusy}
      <p class="first soft" tabindex="-1" data-autofocus>Reading the sheet…</p>
    {/if}
  </div>

  {#snippet actions()}
    <div class="sums" aria-busy={reading.isBusy}>
      {#if preview}<Sums {reading} hasEqualShares={shares?.areBlank ?? false} />{/if}
    </div>
    <p class="status soft" role="status">
      {#if preview && reading.isBusy}<span>Reading…</span>{/if}
    </p>
    <button class="button quiet" disabled={!reading.canUndo} data-repeats onclick={() => reading.undo()}>
      Undo
    </button>
    <button class="button" onclick={oncancel}>Cancel</button>
    {#if preview}
      {@const { draft } = preview}
      {@const { questions } = reading}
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
    gap: 0.75rem;
    height: calc(100vh - 11.75rem);
  }

  .panes {
    display: grid;
    flex: 1;
    grid-template-columns: clamp(20rem, 29%, 22rem) minmax(0, 1fr);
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
    /* Keeps a focused row clear of the bar and the headings that stick above the table. */
    scroll-padding-top: 5rem;
    padding: 2px 0.25rem 2px 2px;

    & > :global(*) {
      flex: none;
    }
  }

  .sums {
    flex: 1 1 20rem;
  }

  @media (width < 56rem) {
    .frame {
      height: auto;
    }

    .panes {
      grid-template-columns: minmax(0, 1fr);
      grid-template-rows: none;
    }

    .sums {
      flex-basis: 100%;
    }
  }
</style>
