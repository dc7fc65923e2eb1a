<script lang="ts">
  import Notice from '../components/Notice.svelte';
  import { app } from '../state/app.svelte.ts';
  import DocumentView from './DocumentView.svelte';
  import type { Reporting } from './reporting.svelte.ts';

  const { reporting }: { reporting: Reporting } = $props();
  const { reader, document, caution } = $derived(reporting);
</script>

{#if caution}<Notice tone="caution" title={caution.title}>{caution.text}</Notice>{/if}
{#if document}{#key reader}<DocumentView {document} />{/key}{/if}
{#if reporting.offersLetterhead}
  <p class="small soft">
    <button class="link" onclick={() => (app.dialog = 'settings')}>
      Put your name and practice on the first page
    </button>
  </p>
{/if}
