<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { onMount, tick } from 'svelte';
  import { LIMITS, type Path } from '../../../src-core/basics/index.ts';
  import { sentenceOf } from '../../../src-core/faults/index.ts';
  import type { PartyEntry } from '../../../src-core/items/case/index.ts';
  import {
    changeParty,
    removeParty,
    withCurrency,
    withLeaver,
    withNewParty,
  } from '../../../src-core/items/edit/index.ts';
  import AmountField from '../../components/AmountField.svelte';
  import CurrencySelect from '../../components/CurrencySelect.svelte';
  import Field from '../../components/Field.svelte';
  import LeaverSelect from '../../components/LeaverSelect.svelte';
  import Notice from '../../components/Notice.svelte';
  import Page from '../../components/Page.svelte';
  import { partyColour } from '../../components/party-colour.ts';
  import SharedTerms from '../../components/SharedTerms.svelte';
  import { system } from '../../locale/system.svelte.ts';
  import { partyName, SHARED_TERMS_ARE_FIXED } from '../../locale/words.ts';
  import { app } from '../../state/app.svelte.ts';
  import type { Entry } from '../../state/entry.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import Entitlements from './Entitlements.svelte';
  import PaymentTerms from './PaymentTerms.svelte';
  import { editableShare, percentages, storedShare } from './shares.ts';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, parties, amounts, faults } = $derived(mediation);
  const percents = $derived(percentages(parties, system.locale));
  const { defaults } = $derived(mediation.view.file);
  const WITH_OWN_PLACE: Path = ['items', 'payments', 'instalments'];
  const general = $derived(
    faults.list.filter(({ path }) => !WITH_OWN_PLACE.includes(path[0]) && path.length < 3),
  );
  let showsLoans = $state(false);
  $effect.pre(() => {
    if (parties.some(({ loan }) => loan !== undefined)) showsLoans = true;
  });
  let page: HTMLElement;
  let table: HTMLElement;
  let addButton: HTMLElement;

  /** A field that sets one key of a party. */
  function entry<Value>(
    label: string,
    id: string,
    changes: (value: Value) => Partial<PartyEntry>,
  ): Entry<Value> {
    return open.entry(label, (file, value) => changeParty(file, id, changes(value)));
  }

  async function add(): Promise<void> {
    mediation.editAndTell('Add a party', withNewParty);
    await tick();
    table.querySelector<HTMLElement>('tbody tr:last-child input')?.focus();
  }

  function remove(id: string, name: string): void {
    mediation.editAndTell('Remove a party', (file) => removeParty(file, id), {
      done: `Removed ${name}, with their figures and locks.`,
    });
    addButton.focus();
  }

  async function addLoans(): Promise<void> {
    showsLoans = true;
    await tick();
    table.querySelector<HTMLElement>('.loan input')?.focus();
  }

  function setLeaver(leaver: string): void {
    mediation.editAndTell('Change who leaves', (file) => withLeaver(file, leaver));
  }

  function changeCurrency(currency: string): void {
    open.edit('Change the currency', (file) => withCurrency(file, currency));
    if (mediation.items.length > 0) toasts.say('The amounts keep their numbers. Nothing was converted.');
  }

  onMount(() => {
    const isSought = mediation.takeSought().length > 0;
    const first = page.querySelector<HTMLInputElement>(isSought ? '[aria-invalid="true"]' : 'input');
    if (isSought || first?.value === '') first?.focus();
  });
</script>

<Page
  title="Parties"
  lead={app.isOneParty ? SHARED_TERMS_ARE_FIXED : 'Who the firm is divided among, and on what terms.'}
>
  {#snippet actions()}
    <SharedTerms>
      {#if defaults?.occasion === 'retirement'}
        <div class="setting"><LeaverSelect {parties} leaver={defaults.leaver} onchange={setLeaver} /></div>
      {/if}
      <div class="setting"><CurrencySelect value={mediation.currency} onchange={changeCurrency} /></div>
    </SharedTerms>
  {/snippet}
  {#each general as fault, index (index)}<Notice tone="caution">{sentenceOf(fault)}</Notice>{/each}
  <div class="stack cards" bind:this={page}>
    <div class="card scrolls">
      <SharedTerms>
        <table class="table" bind:this={table}>
          <thead>
            <tr>
              <th scope="col">Name</th>
              <th scope="col" class="amount share">Share</th>
              <th scope="col" class="amount percent">Per cent</th>
              <th scope="col" class="amount money">Capital account</th>
              {#if showsLoans}<th scope="col" class="amount money">Loan to the firm</th>{/if}
              <th scope="col" class="last"><span class="unseen">Remove</span></th>
            </tr>
          </thead>
          <tbody>
            {#each parties as party, index (index)}
              {@const name = partyName(party, index)}
              <tr>
                <td class="name" style:--colour={partyColour(index)}>
                  <Field
                    bare
                    label="Name of party {index + 1}"
                    placeholder="Name"
                    value={party.name}
                    problem={mediation.items.length > 0 ? faults.at('parties', index, 'name') : undefined}
                    {...entry('Name a party', party.id, (text: string) => ({ name: text.trim() }))}
                    next={() => table.querySelectorAll<HTMLElement>('.name input')[index + 1] ?? addButton}
                  />
                </td>
                <td>
                  <Field
                    bare
                    numeric
                    label="Share of {name}"
                    placeholder={faults.at('parties', index, 'share') ? 'Needed' : '1'}
                    value={editableShare(party.share, system.locale)}
                    problem={faults.at('parties', index, 'share')}
                    {...entry('Change a share', party.id, (text: string) => ({
                      share: storedShare(text, system.locale),
                    }))}
                  />
                </td>
                <td class="amount plain">{percents?.[index] ?? '–'}</td>
                <td>
                  <AmountField
                    bare
                    label="Capital of {name}"
                    placeholder="None"
                    {amounts}
                    stored={party.capital}
                    problem={faults.at('parties', index, 'capital')}
                    {...entry('Change a capital account', party.id, (capital?: string) => ({ capital }))}
                  />
                </td>
                {#if showsLoans}
                  <td class="loan">
                    <AmountField
                      bare
                      label="Loan of {name}"
                      placeholder="None"
                      {amounts}
                      stored={party.loan}
                      problem={faults.at('parties', index, 'loan')}
                      {...entry('Change a loan', party.id, (loan?: string) => ({ loan }))}
                    />
                  </td>
                {/if}
                <td>
                  <button
                    class="button quiet icon"
                    aria-label="Remove {name}"
                    disabled={!mediation.view.isWhole}
                    onclick={() => remove(party.id, name)}
                  >
                    <Trash />
                  </button>
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
        <div class="row foot">
          <button
            class="button"
            bind:this={addButton}
            disabled={parties.length >= LIMITS.parties}
            onclick={add}
          >
            <Plus />Add a party
          </button>
          {#if !showsLoans}<button class="button quiet" onclick={addLoans}>Partners’ loans…</button>{/if}
          <span class="small soft push">
            Write shares as percentages, as fractions such as 1/3, or as weights such as 2 and 1.
            {#if showsLoans}A loan from the firm has a minus sign.{/if}
          </span>
        </div>
      </SharedTerms>
    </div>

    <PaymentTerms {mediation} />
  </div>

  <Entitlements {mediation} />
</Page>

<style>
  table {
    min-width: 42rem;
    table-layout: fixed;
  }

  td {
    padding: 0.4rem 0.375rem;
    vertical-align: top;
  }

  .share {
    width: clamp(5rem, 10vw, 8rem);
  }

  .percent {
    width: 5.5rem;
  }

  .money {
    width: min(11rem, 20vw);
  }

  .last {
    width: 2.875rem;
  }

  th:first-child,
  .name {
    position: relative;
    padding-left: 2.25rem;
  }

  .name::before {
    position: absolute;
    top: 1.1rem;
    left: 1.125rem;
    width: 0.55rem;
    height: 0.55rem;
    border-radius: 50%;
    background: var(--colour);
    content: '';
  }

  .plain {
    padding: 0.75rem 0.75rem 0;
  }

  .foot {
    padding: 0.6rem 1.125rem;
    border-top: 1px solid var(--rule);
  }

  .cards {
    gap: 0.875rem;
  }

  .setting {
    width: 13rem;
  }
</style>
