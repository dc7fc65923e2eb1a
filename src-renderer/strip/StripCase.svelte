<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { stripReport } from '../../src-core/strip/report.ts';
  import type { StripCaseFile } from '../../src-core/strip/schema.ts';
  import { system } from '../locale/system.ts';
  import { counted } from '../locale/words.ts';
  import ReportPage from '../report/ReportPage.svelte';
  import NoReport from '../runs/NoReport.svelte';
  import CaseShell from '../shell/CaseShell.svelte';
  import type { Step } from '../shell/StepRail.svelte';
  import type { OpenCase } from '../state/open-case.svelte.ts';
  import FiguresStep from './FiguresStep.svelte';
  import ProposalStep from './ProposalStep.svelte';
  import { stepOf, STEPS, OpenStrip } from './strip-case.svelte.ts';
  import StripStep from './StripStep.svelte';

  const { open }: { open: OpenCase<StripCaseFile> } = $props();
  const strip = new OpenStrip(untrack(() => open));
  const { file, run, freshness, step } = $derived(strip);
  const { parties, proposal, length, unit = '' } = $derived(file);

  function editingStep(label: string, at: number, note: string): Step {
    const count = strip.problems.filter((problem) => stepOf(problem) === at).length;
    return { label, note: count > 0 ? `${count} to complete` : note, needsWork: count > 0 };
  }

  const steps = $derived([
    editingStep('Strip and parties', STEPS.strip, counted(parties.length, 'party', 'parties')),
    editingStep('Own figures', STEPS.figures, 'Private'),
    run.step('Proposal', freshness),
    { label: 'Report', note: 'PDF or CSV' },
  ]);
  const totals = $derived([{ label: 'Length', text: `${length.toLocaleString(system.locale)} ${unit}` }]);

  onMount(() => {
    if (open.solvesAtOnce) {
      strip.step = STEPS.proposal;
      void strip.divide();
    }
    return () => run.abandon();
  });
</script>

<CaseShell {open} {parties} {steps} {totals} bind:step={strip.step}>
  {#if step === STEPS.strip}
    <StripStep {strip} />
  {:else if step === STEPS.figures}
    <FiguresStep {strip} />
  {:else if step === STEPS.proposal}
    <ProposalStep {strip} />
  {:else if proposal && freshness === 'current'}
    <ReportPage
      {file}
      {parties}
      preview={(audience, letterhead) => {
        const report = stripReport(file, proposal.result, audience, letterhead);
        return { document: report.document(), warnings: report.warnings };
      }}
    />
  {:else}
    <NoReport {run} {freshness} goToProposal={() => (strip.step = STEPS.proposal)} />
  {/if}
</CaseShell>
