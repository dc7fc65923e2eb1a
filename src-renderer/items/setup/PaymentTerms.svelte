<!-- @component Whether and when the parties pay, and in what currency. -->
<script lang="ts">
  import { changePayments, withCurrency } from '../../../src-core/items/edit/index.ts';
  import CurrencySelect from '../../components/CurrencySelect.svelte';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import InsolvencyTerms from './InsolvencyTerms.svelte';
  import InstalmentTerms from './InstalmentTerms.svelte';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, parties, payments, faults } = $derived(mediation);
  const isInUse = $derived(
    (mediation.view.file.instalments ?? mediation.view.file.deficiency) !== undefined ||
      parties.some(
        ({ insolvent }, index) => insolvent === true || faults.at('parties', index, 'maxDeferred'),
      ),
  );
  const problem = $derived(faults.at('payments'));
  let isOpen = $state(false);

  // It opens for a term that is in use, and never closes by itself under the mediator's hand.
  $effect.pre(() => {
    if (isInUse) isOpen = true;
  });

  function changeCurrency(currency: string): void {
    open.edit('Change the currency', (file) => withCurrency(file, currency));
    if (mediation.items.length > 0) toasts.say('The amounts keep their numbers. Nothing was converted.');
  }
</script>

<div class="stack card padded">
  <div class="terms">
    <div class="field">
      <span>Balancing payments</span>
      <label class="choice">
        <input
          type="checkbox"
          checked={payments}
          aria-invalid={problem !== undefined}
          aria-describedby={problem && 'payments-problem'}
          onchange={() =>
            open.edit('Change whether payments are allowed', (file) =>
              changePayments(file, { payments: !file.payments }),
            )}
        />
        Parties may pay each other out of pocket
      </label>
      {#if problem}<p id="payments-problem" class="problem">{problem}</p>{/if}
    </div>
    <CurrencySelect value={mediation.currency} onchange={changeCurrency} />
  </div>
  <details bind:open={isOpen}>
    <summary>If a party cannot pay: instalments and insolvency</summary>
    <div class="stack folded">
      <InstalmentTerms {mediation} />
      <InsolvencyTerms {mediation} />
    </div>
  </details>
</div>

<style>
  .card {
    gap: 0.25rem;
  }

  .terms {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 1rem 2rem;
  }

  .problem {
    max-width: 26rem;
  }

  .folded {
    gap: 1rem;
    margin-top: 0.625rem;
  }
</style>
