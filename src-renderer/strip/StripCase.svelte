<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { StripCaseFile } from '../../src-core/strip/index.ts';
  import { system } from '../locale/system.svelte.ts';
  import { counted } from '../locale/words.ts';
  import { Reporting } from '../report/reporting.svelte.ts';
  import ReportPage from '../report/ReportPage.svelte';
  import { proposalStep } from '../runs/freshness.ts';
  import NoReport from '../runs/NoReport.svelte';
  import CaseShell from '../shell/CaseShell.svelte';
  import type { Step } from '../shell/StepRail.svelte';
  import type { OpenCase } from '../state/open-case.svelte.ts';
  import FiguresStep from './FiguresStep.svelte';
  import { OpenStrip, stepOf, STEPS } from './open-strip.svelte.ts';
  import ProposalStep from './ProposalStep.svelte';
  import StripStep from './StripStep.svelte';

  const { open }: { open: OpenCase<StripCaseFile> } = $props();
  const strip = new OpenStrip(untrack(() => open));
  const { view, run, freshness, step } = $derived(strip);
  const { parties, length, unit = '' } = $derived(view.file);

  function editingStep(label: string, at: number, note: string): Step {
    const count = view.faults.filter((fault) => stepOf(fault) === at).length;
    return { label, note: count > 0 ? `${count} to complete` : note, needsWork: count > 0 };
  }

  const steps = $derived([
    editingStep('Strip and parties', STEPS.strip, counted(parties.length, 'party', 'parties')),
    editingStep('Own figures', STEPS.figures, 'Private'),
    proposalStep(freshness, run.isRunning ? 'Working…' : undefined),
    { label: 'Report', note: 'PDF or CSV' },
  ]);
  const totals = $derived([{ label: 'Length', text: `${length.toLocaleString(system.locale)} ${unit}` }]);

  onMount(() => {
    if (open.solvesAtOnce) {
      strip.step = STEPS.proposal;
      void strip.divide();
    }
    return () => strip.abandon();
  });
</script>

<CaseShell {open} {parties} {steps} {totals} bind:step={strip.step}>
  {#if step === STEPS.strip}
    <StripStep {strip} />
  {:else if step === STEPS.figures}
    <FiguresStep {strip} />
  {:else if step === STEPS.proposal}
    <ProposalStep {strip} />
  {:else if freshness === 'current'}
    {@const reporting = new Reporting(open)}
    <ReportPage {reporting} />
  {:else}
    <NoReport {run} {freshness} goToProposal={() => (strip.step = STEPS.proposal)} />
  {/if}
</CaseShell>
