<!-- @component Says what the set of papers holds and could betray, saves it, and says where. -->
<script lang="ts">
  import type { Agreement } from '../../../src-core/items/agreement/index.ts';
  import type { Exported, Outcome } from '../../../src-main/contract/contract.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../locale/words.ts';
  import type { LimitWarnings } from '../state/limit-warnings.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import type { Papers } from '../state/papers.svelte.ts';

  interface Props {
    mediation: Mediation;
    papers: Papers;
    agreement: Agreement;
    limits: LimitWarnings;
    onclose: () => void;
  }

  const { mediation, papers, agreement, limits, onclose }: Props = $props();
  const { blanks, cautions } = $derived(agreement);
  const { caution } = $derived(papers);
  let isSaving = $state(false);
  let outcome = $state.raw<Outcome<Exported | null>>();
  const saved = $derived(outcome?.ok ? outcome.value : null);

  async function save(): Promise<void> {
    if (isSaving) return;
    isSaving = true;
    outcome = undefined;
    outcome = await papers.saveSet();
    isSaving = false;
  }

  /** It stays until it can say how the saving went. */
  function close(): void {
    if (!isSaving) onclose();
  }
</script>

<Dialog title="Save all papers" width="36rem" holdsWork={isSaving} onclose={close}>
  {#if saved}
    <Notice tone="good" title="Saved in"><span class="path">{saved.name}</span></Notice>
    <p>Send each recipient their own subfolder, and never the whole folder.</p>
    {#if saved.warnings.length > 0}<Notice tone="caution">{saved.warnings.join(' ')}</Notice>{/if}
  {:else}
    <p>One new folder gets a subfolder for each recipient, to be sent whole.</p>
    <dl>
      <dt>Each party</dt>
      <dd>The agreement for Word and as PDF, the joint report, the joint accounts, and their own report</dd>
      <dt>The accountant</dt>
      <dd>The joint accounts, and the joint report as CSV</dd>
      <dt>You alone</dt>
      <dd>The shared papers, and your report and accounts with everyone’s figures</dd>
    </dl>
    {#if limits.unagreed}<Notice tone="caution">{limits.unagreed}</Notice>{/if}
    {#if caution}
      <Notice tone="caution" title="Before you hand these over:">
        {caution.text}
        {#if limits.awaitsConsent}<strong>
            You have not yet marked their consent to that, under Proposal.
          </strong>{/if}
      </Notice>
    {/if}
    {#if blanks.length > 0}
      <Notice tone="caution" title="The agreement has {counted(blanks.length, 'blank')}.">
        {mediation.view.file.agreement?.final
          ? 'It is no longer marked as a draft.'
          : 'Each is highlighted, for the lawyers to fill in.'}
      </Notice>
    {/if}
    {#if cautions.length > 0}<Notice tone="caution">{cautions.join(' ')}</Notice>{/if}
    {#if outcome?.ok === false}<Notice tone="bad">{outcome.failure.message}</Notice>{/if}
  {/if}
  {#snippet actions()}
    {#if isSaving}<progress aria-label="Saving the papers"></progress>{/if}
    {#if !saved}<button class="button" disabled={isSaving} onclick={close}>Cancel</button>{/if}
    <!-- One button throughout, so that it keeps the focus. -->
    <button class="button primary" data-autofocus onclick={saved ? close : save}>
      {#if saved}Done{:else if isSaving}Saving…{:else}Choose where…{/if}
    </button>
  {/snippet}
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.375rem 1.25rem;
  }

  dt {
    font-weight: 600;
  }

  .path {
    overflow-wrap: anywhere;
  }
</style>
