<!-- @component The last step of a case that has reports alone: choose the audience, see the report, save it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Page from '../components/Page.svelte';
  import ReaderSelect from './ReaderSelect.svelte';
  import type { Reporting } from './reporting.svelte.ts';
  import ReportPreview from './ReportPreview.svelte';

  const { reporting }: { reporting: Reporting } = $props();
  const { readers, saving } = $derived(reporting);
</script>

<Page title="Report" fills>
  {#snippet actions()}
    {#if readers.length > 0}<ReaderSelect {reporting} />{/if}
    <button class="button" onclick={() => reporting.save('csv')}>
      {saving === 'csv' ? 'Saving…' : 'Save CSV…'}
    </button>
    <button class="button primary" onclick={() => reporting.save('pdf')}>
      <Download />{saving === 'pdf' ? 'Saving…' : 'Save PDF…'}
    </button>
  {/snippet}
  <ReportPreview {reporting} />
</Page>
