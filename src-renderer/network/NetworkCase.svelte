<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { NetworkCaseFile } from '../../src-core/network/index.ts';
  import { system } from '../locale/system.svelte.ts';
  import { counted } from '../locale/words.ts';
  import { Reporting } from '../report/reporting.svelte.ts';
  import ReportPage from '../report/ReportPage.svelte';
  import { proposalStep } from '../runs/freshness.ts';
  import NoReport from '../runs/NoReport.svelte';
  import CaseShell from '../shell/CaseShell.svelte';
  import type { OpenCase } from '../state/open-case.svelte.ts';
  import EdgesStep from './EdgesStep.svelte';
  import { OpenNetwork, STEPS } from './open-network.svelte.ts';
  import PartsStep from './PartsStep.svelte';

  const { open }: { open: OpenCase<NetworkCaseFile> } = $props();
  const network = new OpenNetwork(untrack(() => open));
  const { run, read, freshness, step } = $derived(network);

  const steps = $derived([
    {
      label: 'Network',
      note: read ? counted(read.graph.names.length, 'client') : 'To complete',
      needsWork: !read,
    },
    proposalStep(freshness, run.isRunning ? 'Working…' : undefined),
    { label: 'Report', note: 'PDF or CSV' },
  ]);
  const totals = $derived(
    Object.entries(read ? { Clients: read.graph.names.length, Links: read.graph.edgeCount } : {}).map(
      ([label, count]) => ({ label, text: count.toLocaleString(system.locale) }),
    ),
  );

  onMount(() => {
    if (open.solvesAtOnce) {
      network.step = STEPS.proposal;
      void network.divide();
    }
    return () => run.abandon();
  });
</script>

<CaseShell {open} {steps} {totals} bind:step={network.step}>
  {#if step === STEPS.network}
    <EdgesStep {network} />
  {:else if step === STEPS.proposal}
    <PartsStep {network} />
  {:else if freshness === 'current'}
    {@const reporting = new Reporting(open)}
    <ReportPage {reporting} />
  {:else}
    <NoReport {run} {freshness} goToProposal={() => (network.step = STEPS.proposal)} />
  {/if}
</CaseShell>
