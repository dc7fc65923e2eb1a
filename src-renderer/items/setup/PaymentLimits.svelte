<!-- @component One kind of limit, for each party whose limits may be seen. One that advice set says so. -->
<script lang="ts">
  import { isAdvised, type LimitKey, type PartyEntry } from '../../../src-core/items/case/index.ts';
  import { changeParty } from '../../../src-core/items/edit/index.ts';
  import AmountField from '../../components/AmountField.svelte';
  import PartyName from '../../components/PartyName.svelte';
  import { partyName } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const { mediation, limit }: { mediation: Mediation; limit: LimitKey } = $props();
  const { open, parties, amounts, faults, view } = $derived(mediation);
  const WORDS = {
    maxPayment: { verb: 'can pay at closing', step: 'Change a payment limit' },
    maxDeferred: { verb: 'may owe later', step: 'Change a limit on instalments' },
  };
  const { verb, step } = $derived(WORDS[limit]);

  function applies({ insolvent }: PartyEntry): boolean {
    if (limit === 'maxPayment') return mediation.payments === true;
    return view.file.instalments !== undefined && !insolvent;
  }

  function adviceNote(party: PartyEntry): string | undefined {
    if (!isAdvised(party, limit)) return undefined;
    const given = party.beforeAdvice?.[limit];
    return `Set by advice. They gave ${given ? amounts.shown(given) : 'no limit'}.`;
  }

  /** The button leaves the page, so the keyboard's place goes to the field. */
  function agree(party: PartyEntry, button: HTMLElement): void {
    button.parentElement?.querySelector('input')?.focus();
    open.edit('Agree to a limit', (file) => changeParty(file, party.id, { [limit]: party[limit] }));
  }
</script>

<fieldset class="field">
  <legend>The most that each {verb}</legend>
  <div class="fields">
    {#each parties as party, index (index)}
      {@const problem = faults.at('parties', index, limit)}
      {@const name = partyName(party, index)}
      {@const note = adviceNote(party)}
      {#if view.confided.includes(party.id) && (applies(party) || problem)}
        <div class={{ advised: note }}>
          <div class="small" aria-hidden="true"><PartyName {index} {name} /></div>
          <AmountField
            bare
            label="The most {name} {verb}"
            placeholder={party.insolvent ? 'Nothing' : 'No limit'}
            hint={note}
            {amounts}
            stored={party[limit]}
            {problem}
            {...open.entry(step, (file, amount?: string) => changeParty(file, party.id, { [limit]: amount }))}
          />
          {#if note}
            <button class="link small" onclick={({ currentTarget }) => agree(party, currentTarget)}>
              {name} has agreed to it
            </button>
          {/if}
        </div>
      {/if}
    {/each}
  </div>
</fieldset>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr));
    gap: 0.5rem 0.75rem;
    overflow-wrap: anywhere;
  }

  fieldset:not(:has(:global(input))) {
    display: none;
  }

  .advised :global(input) {
    background: var(--caution-wash);
  }

  .link {
    min-height: 1.5rem;
  }
</style>
