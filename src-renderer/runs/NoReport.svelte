<script lang="ts">
  import Page from '../components/Page.svelte';
  import type { RunStatus } from '../state/run.svelte.ts';
  import type { Freshness } from './freshness.ts';
  import NoProposal from './NoProposal.svelte';

  const { run, freshness, goToProposal }: { run: RunStatus; freshness: Freshness; goToProposal: () => void } =
    $props();
</script>

<Page title="Report">
  <NoProposal {run} {freshness} about="The report appears here once there is a division.">
    {#snippet actions()}
      <button class="button primary" onclick={goToProposal}>Go to the proposal</button>
    {/snippet}
  </NoProposal>
</Page>
