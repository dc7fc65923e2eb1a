<!-- @component The last step of any kind of case: choose the audience, see the report, save it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { app } from '../state/app.svelte.ts';
  import DocumentView from './DocumentView.svelte';
  import type { Reporting } from './reporting.svelte.ts';

  const { reporting }: { reporting: Reporting } = $props();
  const { readers, reader, document, caution, saving } = $derived(reporting);
</script>

<Page title="Report" fills>
  {#snippet actions()}
    {#if readers.length > 0}
      <label for="audience" class="soft">Report for</label>
      <select
        id="audience"
        value={reader}
        onchange={({ currentTarget }) => reporting.choose(currentTarget.selectedIndex)}
      >
        {#each readers as label, index (index)}<option value={index}>{label}</option>{/each}
      </select>
    {/if}
    <button class="button" onclick={() => reporting.save('csv')}>
      {saving === 'csv' ? 'Saving…' : 'Save CSV…'}
    </button>
    <button class="button primary" onclick={() => reporting.save('pdf')}>
      <Download />{saving === 'pdf' ? 'Saving…' : 'Save PDF…'}
    </button>
  {/snippet}
  {#if caution}<Notice tone="caution" title={caution.title}>{caution.text}</Notice>{/if}
  {#if document}{#key reader}<DocumentView {document} />{/key}{/if}
  {#if reporting.offersLetterhead}
    <p class="small soft">
      <button class="link" onclick={() => (app.dialog = 'settings')}>
        Put your name and practice on the first page
      </button>
    </p>
  {/if}
</Page>

<style>
  select {
    max-width: 12rem;
    margin-right: 0.5rem;
  }
</style>
