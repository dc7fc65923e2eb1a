<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { explain } from '../../src-core/items/explain/explain.ts';
  import { disclosureWarnings } from '../../src-core/items/report/disclosure.ts';
  import { layOutReport } from '../../src-core/items/report/report.ts';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import ReportPage from '../report/ReportPage.svelte';
  import type { Negotiation } from './state/negotiation.svelte.ts';
  import { STEPS } from './state/steps.ts';

  const { negotiation }: { negotiation: Negotiation } = $props();
  const { mediation, revisited, proposal, solver } = $derived(negotiation);
</script>

{#if revisited?.state === 'current' && !solver.running}
  {@const { firm, result } = revisited}
  <ReportPage
    file={mediation.file}
    parties={mediation.parties}
    preview={(audience, letterhead) => {
      const explanation = explain(firm, result, audience, letterhead);
      return {
        document: layOutReport(explanation, letterhead),
        warnings: disclosureWarnings(firm, explanation),
      };
    }}
  />
{:else}
  <Page title="Report">
    <EmptyState
      icon={FileText}
      title={solver.running
        ? 'The search is still going'
        : proposal
          ? 'The proposal is out of date'
          : 'There is no proposal to report yet'}
    >
      {#if solver.running}
        The report appears here when it ends, or when you stop it.
      {:else if proposal}
        The case has changed since it was made, so a report of it would mislead. Solve again, or keep the
        division under the new figures.
      {:else}
        Find a division first, or type in an offer.
      {/if}
      {#snippet actions()}
        <button class="button primary" onclick={() => (mediation.step = STEPS.proposal)}>
          Go to the proposal
        </button>
      {/snippet}
    </EmptyState>
  </Page>
{/if}
