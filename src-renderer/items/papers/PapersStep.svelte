<!-- @component The last step of a case of items whose proposal is up to date. -->
<script lang="ts">
  import FolderDown from '@lucide/svelte/icons/folder-down';
  import { onDestroy } from 'svelte';
  import Page from '../../components/Page.svelte';
  import type { Reporting } from '../../report/reporting.svelte.ts';
  import ReportPreview from '../../report/ReportPreview.svelte';
  import type { LimitWarnings } from '../state/limit-warnings.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import type { Papers } from '../state/papers.svelte.ts';
  import AgreementDesk from './AgreementDesk.svelte';
  import PaperSelect from './PaperSelect.svelte';
  import SaveButtons from './SaveButtons.svelte';
  import SetDialog from './SetDialog.svelte';

  interface Props {
    mediation: Mediation;
    papers: Papers;
    reporting: Reporting;
    limits: LimitWarnings;
  }

  const { mediation, papers, reporting, limits }: Props = $props();
  const AGREEMENT_FORMATS = [
    { format: 'docx', name: 'for Word' },
    { format: 'pdf', name: 'PDF' },
  ] as const;
  const REPORT_FORMATS = [
    { format: 'csv', name: 'CSV' },
    { format: 'xlsx', name: 'accounts' },
    { format: 'pdf', name: 'PDF' },
  ] as const;

  onDestroy(() => (papers.isSetAsked = false));
</script>

<Page title="Papers" fills>
  {#snippet bar()}
    <div class="choice-of-paper"><PaperSelect {papers} {reporting} /></div>
  {/snippet}
  {#snippet actions()}
    {#if papers.shown === 'reports'}
      <SaveButtons
        formats={REPORT_FORMATS}
        saving={reporting.saving}
        onsave={(format) => reporting.save(format)}
      />
    {:else}
      <SaveButtons
        formats={AGREEMENT_FORMATS}
        saving={papers.saving}
        onsave={(format) => papers.saveAgreement(format)}
      />
    {/if}
    {#if mediation.view.isWhole}
      <button class="button primary" onclick={() => (papers.isSetAsked = true)}>
        <FolderDown />Save all papers…
      </button>
    {/if}
  {/snippet}
  {#if papers.shown === 'reports'}
    <ReportPreview {reporting} />
  {:else if papers.agreement}
    <AgreementDesk {mediation} {papers} agreement={papers.agreement} />
  {/if}
</Page>

{#if papers.isSetAsked && mediation.view.isWhole && papers.agreement}
  <SetDialog
    {mediation}
    {papers}
    {limits}
    agreement={papers.agreement}
    onclose={() => (papers.isSetAsked = false)}
  />
{/if}

<style>
  .choice-of-paper {
    flex: 1 0 auto;
  }
</style>
