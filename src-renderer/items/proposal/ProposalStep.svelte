<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import Sheet from '@lucide/svelte/icons/sheet';
  import { sentenceOf } from '../../../src-core/faults/index.ts';
  import type { Division } from '../../../src-core/items/case/index.ts';
  import { cautionsAbout } from '../../../src-core/items/explain/index.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import Page from '../../components/Page.svelte';
  import Unfinished from '../../runs/Unfinished.svelte';
  import { outlastLock } from '../../state/parking.ts';
  import LienNotice from '../setup/LienNotice.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import { STEPS } from '../state/steps.ts';
  import Advice from './Advice.svelte';
  import Changes from './Changes.svelte';
  import Construction from './Construction.svelte';
  import GoalFaults from './GoalFaults.svelte';
  import LimitCautions from './LimitCautions.svelte';
  import Lots from './Lots.svelte';
  import OfferDialog from './OfferDialog.svelte';
  import PassedOver from './PassedOver.svelte';
  import Reasons from './Reasons.svelte';
  import ScenariosDialog from './ScenariosDialog.svelte';
  import SolveBar from './SolveBar.svelte';
  import StatusNotices from './StatusNotices.svelte';
  import Verdict from './Verdict.svelte';

  const { negotiation }: { negotiation: Negotiation } = $props();
  const { mediation, solving, appraisal, explanation, advice, changes, line, hasProposal } =
    $derived(negotiation);
  const { isRunning } = $derived(solving.run);
  const scenarios = $derived(negotiation.scenarios.count);
  const otherFaults = $derived(
    mediation.faults.list.filter((fault) => !mediation.goalFaults.includes(fault)),
  );
  const isDivisible = $derived(mediation.placeable !== undefined && mediation.items.length > 0);
  let dialog = $state<'offer' | 'scenarios'>();
  outlastLock(
    'dialog of the proposal',
    () => dialog,
    (parked) => (dialog = parked),
  );
  /** The scenario that the dialog opens on. */
  let featured = $state<string>();

  function takeOffer(division: Division): void {
    const scenario = negotiation.edits.takeOffer(division);
    if (scenario === undefined) closeDialog();
    else compareWith(scenario);
  }

  function compareWith(scenario: string): void {
    featured = scenario;
    dialog = 'scenarios';
  }

  function closeDialog(): void {
    dialog = featured = undefined;
  }

  $effect(() => {
    if (!mediation.placeable || hasProposal) return;
    const idle = requestIdleCallback(() => solving.prepare());
    return () => cancelIdleCallback(idle);
  });
</script>

<Page title="Proposal">
  {#snippet bar()}
    {#if isDivisible}<SolveBar {negotiation} />{/if}
  {/snippet}
  {#snippet actions()}
    {#if isDivisible}
      <button class="button" disabled={isRunning} onclick={() => (dialog = 'offer')}>
        Type in an offer…
      </button>
      <button
        class="button"
        disabled={isRunning || (!hasProposal && scenarios === 0)}
        onclick={() => (dialog = 'scenarios')}
      >
        Scenarios{#if scenarios > 0}<span class="tag">{scenarios}</span>{/if}
      </button>
    {/if}
  {/snippet}

  {#if !mediation.placeable}
    <Unfinished noun="case" faults={mediation.faults.list} goTo={(fault) => mediation.goTo(fault)} />
  {:else if mediation.items.length === 0}
    <EmptyState icon={Sheet} title="There is nothing to divide yet">
      List what the firm owns and owes, and come back here.
      {#snippet actions()}
        <button class="button primary" onclick={() => (mediation.step = STEPS.items)}>
          List assets and debts
        </button>
      {/snippet}
    </EmptyState>
  {:else}
    <GoalFaults {negotiation} />
    <LienNotice {mediation} />
    {#each otherFaults as fault, index (index)}<Notice tone="caution">
        {sentenceOf(fault)}
      </Notice>{/each}
    <StatusNotices {negotiation} />
    {#if explanation}
      <div class="stack">
        <div class="pinned">
          <Verdict {negotiation} {explanation} />
        </div>
        {#if changes}<Changes
            {changes}
            amounts={mediation.amounts}
            ondismiss={() => negotiation.dismissChanges()}
          />{/if}
        <PassedOver {negotiation} oncompare={compareWith} />
        {#each isRunning ? [] : cautionsAbout(explanation) as caution (caution)}<Notice tone="caution">
            {caution}
          </Notice>{/each}
        {#if advice && !isRunning}<Advice {negotiation} {advice} {explanation} />{/if}
        <Lots {negotiation} {explanation} />
      </div>
      {#if line}<Construction {negotiation} {explanation} {line} />{/if}
      <Reasons {explanation} amounts={mediation.amounts} />
    {:else if appraisal}
      <LimitCautions limits={negotiation.limits} />
      <Lots {negotiation} explanation={appraisal} />
    {:else if !hasProposal}
      <EmptyState icon={Scale} title={isRunning ? 'Working out a first division' : 'No proposal yet'}>
        Choose a goal and find a division. It is checked exactly before you see it, and you can then move any
        item by hand.
      </EmptyState>
    {/if}
  {/if}
</Page>

{#if mediation.placeable && dialog === 'offer'}
  <OfferDialog {negotiation} items={mediation.placeable} onoffer={takeOffer} onclose={closeDialog} />
{:else if dialog === 'scenarios'}
  <ScenariosDialog {negotiation} {featured} onclose={closeDialog} />
{/if}

<style>
  /* The verdict stays in view for as long as the lots do, where the window has room for both. */
  @media (height >= 40rem) and (width >= 54rem) {
    .pinned {
      position: sticky;
      z-index: 1;
      top: 0;
      margin-block: -0.375rem;
      padding-block: 0.375rem;
      background: var(--desk);
    }

    .pinned ~ :global(* :is(button, input, summary)) {
      scroll-margin-top: 9rem;
    }
  }
</style>
