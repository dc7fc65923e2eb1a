<!-- @component The last step of any kind of case: choose the audience, see the report, save it. -->
<script lang="ts" module>
  import type { ReportDocument } from '../../src-core/document/document.ts';

  export interface Preview {
    readonly document: ReportDocument;
    /** What the report could betray, for the mediator's eyes. */
    readonly warnings: readonly string[];
  }
</script>

<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Audience } from '../../src-core/kind/audience.ts';
  import type { Letterhead } from '../../src-core/kind/letterhead.ts';
  import type { CaseFile } from '../../src-core/kinds.ts';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { system } from '../locale/system.ts';
  import { audienceChoices, isSameAudience } from '../shell/audiences.ts';
  import { attempt } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { announce } from '../state/exports.ts';
  import DocumentView from './DocumentView.svelte';

  interface Props {
    /** With a current proposal. */
    file: CaseFile;
    /** Absent for a kind of case whose report is the same for all. */
    parties?: readonly { id: string; name: string }[];
    preview: (audience: Audience, letterhead: Letterhead) => Preview;
  }

  const { file, parties, preview }: Props = $props();
  const JOINT: Audience = { kind: 'joint' };

  const choices = $derived(
    audienceChoices(parties ?? []).filter(
      ({ audience }) => app.isMediator || audience.kind === 'joint' || isSameAudience(audience, app.audience),
    ),
  );
  let audience = $state.raw<Audience>(app.audience.kind === 'party' ? app.audience : JOINT);
  let saving = $state<'pdf' | 'csv'>();
  const { mediator, practice } = $derived(app.settings);
  const { document, warnings } = $derived(
    preview(audience, { ...system, mediator, practice, date: new Date() }),
  );

  async function save(format: 'pdf' | 'csv'): Promise<void> {
    if (saving) return;
    saving = format;
    announce(await attempt('export.report', { file, audience, format }), warnings);
    saving = undefined;
  }
</script>

<Page title="Report" fills>
  {#snippet actions()}
    {#if parties}
      <label for="audience" class="soft">Report for</label>
      <select
        id="audience"
        value={choices.findIndex((choice) => isSameAudience(choice.audience, audience))}
        onchange={({ currentTarget }) => (audience = choices[currentTarget.selectedIndex].audience)}
      >
        {#each choices as { label }, index (index)}<option value={index}>{label}</option>{/each}
      </select>
    {/if}
    <button class="button" onclick={() => save('csv')}>{saving === 'csv' ? 'Saving…' : 'Save CSV…'}</button>
    <button class="button primary" onclick={() => save('pdf')}>
      <Download />{saving === 'pdf' ? 'Saving…' : 'Save PDF…'}
    </button>
  {/snippet}
  {#if warnings.length > 0 && app.isMediator}
    <Notice tone="caution" title="Before you hand this over:">{warnings.join(' ')}</Notice>
  {:else if warnings.length > 0}
    <Notice tone="caution">The mediator should look over this report before it is handed out.</Notice>
  {/if}
  {#key audience}<DocumentView {document} />{/key}
  {#if !mediator && !practice && app.isMediator}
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
