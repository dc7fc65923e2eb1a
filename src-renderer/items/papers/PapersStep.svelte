<!-- @component The last step of a case of items whose proposal is up to date. -->
<script lang="ts">
  import FolderDown from '@lucide/svelte/icons/folder-down';
  import { onDestroy } from 'svelte';
  import Page from '../../components/Page.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import ReaderSelect from '../../report/ReaderSelect.svelte';
  import type { Reporting } from '../../report/reporting.svelte.ts';
  import ReportPreview from '../../report/ReportPreview.svelte';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import type { Papers } from '../state/papers.svelte.ts';
  import AgreementDesk from './AgreementDesk.svelte';
  import SaveButtons from './SaveButtons.svelte';
  import SetDialog from './SetDialog.svelte';

  const { mediation, papers, reporting }: { mediation: Mediation; papers: Papers; reporting: Reporting } =
    $props();
  const PAPERS = [
    { value: 'agreement', label: 'Agreement' },
    { value: 'reports', label: 'Reports' },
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
    <div class="choice-of-paper">
      <Segmented
        label="Paper"
        options={PAPERS}
        value={papers.shown}
        onchange={(paper) => (papers.shown = paper)}
      />
    </div>
  {/snippet}
  {#snippet actions()}
    {#if mediation.view.isWhole}
      <button class="button primary" onclick={() => (papers.isSetAsked = true)}>
        <FolderDown />Save all papers…
      </button>
    {/if}
  {/snippet}
  {#if papers.shown === 'reports'}
    <div class="row">
      <ReaderSelect {reporting} />
      <SaveButtons
        formats={REPORT_FORMATS}
        saving={reporting.saving}
        onsave={(format) => reporting.save(format)}
      />
    </div>
    <ReportPreview {reporting} />
  {:else if papers.agreement}
    <AgreementDesk {mediation} {papers} agreement={papers.agreement} />
  {/if}
</Page>

{#if papers.isSetAsked && mediation.view.isWhole && papers.agreement}
  <SetDialog {mediation} {papers} agreement={papers.agreement} onclose={() => (papers.isSetAsked = false)} />
{/if}

<style>
  .choice-of-paper {
    flex: 1 0 auto;
  }
</style>
