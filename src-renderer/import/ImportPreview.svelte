<!-- @component Shows what a spreadsheet would become, and lets the user correct it before anything is stored. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
  import type { Workbook } from '../../src-core/sheet/model/workbook.ts';
  import CurrencySelect from '../components/CurrencySelect.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import { AmountTexts } from '../locale/amounts.ts';
  import { system } from '../locale/system.ts';
  import { counted } from '../locale/words.ts';
  import { capitalConflicts, cautionsAboutSheet } from './add-sheet.ts';
  import CapitalOffer from './CapitalOffer.svelte';
  import ColumnRoles from './ColumnRoles.svelte';
  import PartyNames from './PartyNames.svelte';
  import Questions from './Questions.svelte';
  import { Reading } from './reading.svelte.ts';
  import Remarks from './Remarks.svelte';
  import RowFates from './RowFates.svelte';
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
  const { draft, sums, questions } = $derived(reading.preview);
  const conflicts = $derived(
    into ? capitalConflicts(into, draft, new AmountTexts(into.currency, system.locale)) : [],
  );
  let title = $state<string>();
  let replacesCapital = $state(false);
</script>

<Dialog title="Import “{workbook.name}”" width="78rem" holdsWork={reading.canUndo} onclose={oncancel}>
  <div class="panes">
    <section class="stack" aria-label="Choices">
      {#each into ? cautionsAboutSheet(into, draft) : [] as caution (caution)}<Notice tone="caution">
          {caution}
        </Notice>{/each}
      <Questions {reading} />
      {#if !into?.parties.some(({ name }) => name.trim())}<PartyNames {reading} />{/if}
      {#if !into}
        <CurrencySelect value={draft.currency} onchange={(currency) => reading.choose({ currency })} />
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
        <Field label="Title of the case" value={title ?? draft.title} oncommit={(text) => (title = text)} />
      {/if}
      <SheetSettings {reading} />
    </section>
    <section class="stack" aria-label="The sheet">
      <ColumnRoles {reading} />
      <RowFates {reading} />
    </section>
  </div>

  {#snippet actions()}
    <dl class="row" aria-label="Sums">
      {#if sums && draft.items.length > 0}
        {#each [['Assets', sums.assets], ['Cash', sums.cash], ['Debts', sums.debts], ['Net value', sums.net]] as const as [label, amount] (label)}
          <div>
            <dt class="small soft">{label}</dt>
            <dd class="amount">{reading.money(amount)}</dd>
          </div>
        {/each}
      {/if}
    </dl>
    <button class="button quiet" disabled={!reading.canUndo} data-repeats onclick={() => reading.undo()}>
      Undo
    </button>
    <button class="button" onclick={oncancel}>Cancel</button>
    <button
      class="button primary"
      disabled={questions.length > 0}
      onclick={() => onimport({ ...draft, title: title ?? draft.title }, replacesCapital)}
    >
      {questions.length > 0
        ? `${counted(questions.length, 'question')} open`
        : `${into ? 'Add' : 'Import'} ${counted(draft.items.length, 'item')}`}
    </button>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template-columns: 20rem minmax(0, 1fr);
    gap: 1rem;
    height: calc(100vh - 12.5rem);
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
    .panes {
      grid-template-columns: minmax(0, 1fr);
      height: auto;
    }
  }
</style>
