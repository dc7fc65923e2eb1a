<!-- @component Whether and when the parties pay. It is folded away until a case needs it. -->
<script lang="ts">
  import { changePayments } from '../../../src-core/items/edit/index.ts';
  import SharedTerms from '../../components/SharedTerms.svelte';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import InsolvencyTerms from './InsolvencyTerms.svelte';
  import InstalmentTerms from './InstalmentTerms.svelte';
  import PaymentLimits from './PaymentLimits.svelte';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, parties, payments, faults } = $derived(mediation);
  const { instalments, deficiency } = $derived(mediation.view.file);
  const problem = $derived(faults.at('payments'));
  const isInUse = $derived(
    !payments ||
      (problem ?? instalments ?? deficiency) !== undefined ||
      parties.some(
        ({ insolvent, maxPayment, maxDeferred }) =>
          insolvent === true || (maxPayment ?? maxDeferred) !== undefined,
      ),
  );
  let isOpen = $state(false);

  // It opens for a term that is in use, and never closes by itself under the mediator's hand.
  $effect.pre(() => {
    if (isInUse) isOpen = true;
  });
</script>

<details class="card padded" bind:open={isOpen}>
  <summary>If a party cannot pay: limits, instalments and insolvency</summary>
  <div class="stack folded">
    <SharedTerms>
      <div>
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
    </SharedTerms>
    <PaymentLimits {mediation} limit="maxPayment" />
    <SharedTerms><InstalmentTerms {mediation} /></SharedTerms>
    <PaymentLimits {mediation} limit="maxDeferred" />
    <SharedTerms><InsolvencyTerms {mediation} /></SharedTerms>
  </div>
</details>

<style>
  .folded {
    margin-top: 0.625rem;
  }
</style>
