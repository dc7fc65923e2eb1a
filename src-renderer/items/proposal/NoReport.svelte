<!-- @component Stands where the papers would be, and says what to do. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import EmptyState from '../../components/EmptyState.svelte';
  import Page from '../../components/Page.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import { STEPS } from '../state/steps.ts';

  const { negotiation }: { negotiation: Negotiation } = $props();

  const [title, advice] = $derived.by(() => {
    if (negotiation.solving.run.isRunning)
      return ['The search is still going', 'The papers appear here when it ends, or when you stop it.'];
    if (!negotiation.hasProposal)
      return ['There is no proposal to report yet', 'Find a division first, or type in an offer.'];
    if (negotiation.isHeldBack)
      return [
        'The mediator should look at the proposal first',
        'A payment in it could show something private.',
      ];
    return [
      'The proposal is out of date',
      'The case has changed since it was made, so its papers would mislead. Solve again, or keep the division under the new figures.',
    ];
  });
</script>

<Page title="Papers">
  <EmptyState icon={FileText} {title}>
    {advice}
    {#snippet actions()}
      <button class="button primary" onclick={() => (negotiation.mediation.step = STEPS.proposal)}>
        Go to the proposal
      </button>
    {/snippet}
  </EmptyState>
</Page>
