<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { totalsOf } from '../../src-core/items/accounts/index.ts';
  import type { ItemsCaseFile } from '../../src-core/items/case/index.ts';
  import { changesFinalSettlement } from '../../src-core/items/edit/index.ts';
  import { returnedSheets } from '../import/returned-sheets.svelte.ts';
  import { counted } from '../locale/words.ts';
  import { Reporting } from '../report/reporting.svelte.ts';
  import { proposalStep } from '../runs/freshness.ts';
  import CaseShell from '../shell/CaseShell.svelte';
  import type { Step } from '../shell/StepRail.svelte';
  import { onMenu } from '../state/api.ts';
  import type { OpenCase } from '../state/open-case.svelte.ts';
  import { outlastLock } from '../state/parking.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import PapersStep from './papers/PapersStep.svelte';
  import NoReport from './proposal/NoReport.svelte';
  import ProposalStep from './proposal/ProposalStep.svelte';
  import FiguresReview from './setup/FiguresReview.svelte';
  import FiguresStep from './setup/FiguresStep.svelte';
  import ItemsStep from './setup/ItemsStep.svelte';
  import PartiesStep from './setup/PartiesStep.svelte';
  import { CheckedCase } from './state/checked-case.svelte.ts';
  import { Negotiation } from './state/negotiation.svelte.ts';
  import { Papers } from './state/papers.svelte.ts';
  import { STEPS } from './state/steps.ts';

  const { open }: { open: OpenCase<ItemsCaseFile> } = $props();
  const checked = new CheckedCase(untrack(() => open));
  const negotiation = new Negotiation(checked);
  const papers = new Papers(checked);
  const { mediation, solving } = negotiation;
  const { parties, items, currency, faults, amounts, step } = $derived(mediation);

  function editingStep(label: string, at: number, note: string): Step {
    const count = faults.countIn(at);
    return count > 0 ? { label, note: `${count} to complete`, needsWork: true } : { label, note };
  }

  const figuresNote = $derived(
    mediation.giverCount ? `From ${mediation.giverCount} of ${parties.length}` : 'Optional',
  );
  const steps = $derived([
    editingStep('Parties', STEPS.parties, counted(parties.length, 'party', 'parties')),
    editingStep('Assets and debts', STEPS.items, counted(items.length, 'item')),
    editingStep('Own figures', STEPS.figures, figuresNote),
    proposalStep(negotiation.freshness, solving.run.isRunning ? 'Searching…' : undefined),
    { label: 'Papers', note: 'Agreement, reports' },
  ]);
  const { hasPapers } = $derived(negotiation);

  const totals = $derived.by(() => {
    const { assets, debts, unvalued } = totalsOf({ items, currency });
    if (unvalued > 0 && unvalued === items.length) return [{ label: 'Agreed values', text: 'None' }];
    const hasLoans = parties.some(({ loan }) => loan !== undefined);
    return [
      ...(unvalued > 0 ? [{ label: 'Not counted', text: counted(unvalued, 'item') }] : []),
      {
        label: items.some(({ type }) => type === 'cash') ? 'Assets and cash' : 'Assets',
        text: amounts.money(assets),
      },
      {
        label: items.some(({ lien }) => lien !== undefined) ? 'Debts and liens' : 'Debts',
        text: amounts.money(debts),
      },
      { label: hasLoans ? 'Net, before partners’ loans' : 'Net value', text: amounts.money(assets - debts) },
    ];
  });

  $effect(() => onMenu({ 'export-report': () => (papers.shown = 'reports') }));

  outlastLock(
    'returned sheet',
    () => returnedSheets.waiting,
    (parked) => parked && returnedSheets.receive(parked.workbook, parked.party),
  );

  outlastLock(
    'consents',
    () => negotiation.limits.consents,
    (parked) => negotiation.limits.restore(parked),
  );

  // The proposal's step says it for itself.
  $effect(() => {
    const { news } = negotiation.trials;
    untrack(() => {
      if (news && step !== STEPS.proposal) toasts.warn(news);
    });
  });

  let previous = checked.file;
  $effect(() => {
    const { file } = checked;
    if (!file.agreement?.final && changesFinalSettlement(previous, file))
      untrack(() =>
        toasts.warnAlso('The settlement has changed, so the agreement is marked as a draft again.'),
      );
    previous = file;
  });

  onMount(() => {
    open.onclose = () => solving.keepFirstFind();
    if (open.solvesAtOnce) void solving.solve();
    return () => solving.abandon();
  });
</script>

<CaseShell
  {open}
  {parties}
  {steps}
  {totals}
  bind:step={mediation.step}
  onsaveall={() => (papers.isSetAsked = hasPapers)}
>
  {#if step === STEPS.parties}
    <PartiesStep {mediation} />
  {:else if step === STEPS.items}
    <ItemsStep {mediation} />
  {:else if step === STEPS.figures}
    <FiguresStep {mediation} />
  {:else if step === STEPS.proposal}
    <ProposalStep {negotiation} />
  {:else if hasPapers}
    {@const reporting = new Reporting(open)}
    <PapersStep {mediation} {papers} {reporting} limits={negotiation.limits} />
  {:else}
    <NoReport {negotiation} />
  {/if}
</CaseShell>
{#if returnedSheets.waiting}
  {#key returnedSheets.waiting}<FiguresReview {mediation} sheet={returnedSheets.waiting} />{/key}
{/if}
