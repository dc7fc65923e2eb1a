<!-- @component The agreement's preview, and beside it, for the mediator, its facts or its wording. -->
<script lang="ts">
  import PenLine from '@lucide/svelte/icons/pen-line';
  import { tick } from 'svelte';
  import type { Agreement, Blank } from '../../../src-core/items/agreement/index.ts';
  import Notice from '../../components/Notice.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { counted } from '../../locale/words.ts';
  import LegalView from '../../report/LegalView.svelte';
  import { finishTyping } from '../../state/api.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import type { Papers } from '../state/papers.svelte.ts';
  import { STEPS } from '../state/steps.ts';
  import Blanks from './Blanks.svelte';
  import Facts from './Facts.svelte';
  import ItemFacts from './ItemFacts.svelte';
  import Wording from './Wording.svelte';

  const { mediation, papers, agreement }: { mediation: Mediation; papers: Papers; agreement: Agreement } =
    $props();
  const { isWhole } = $derived(mediation.view);
  const isEditing = $derived(isWhole && papers.isEditing);
  const { caution } = $derived(papers);
  const cautions = $derived(isWhole ? agreement.cautions : []);
  const PARTS = [
    { value: 'facts', label: 'Facts' },
    { value: 'items', label: 'Item details' },
    { value: 'wording', label: 'Wording' },
  ] as const;

  let part = $state<(typeof PARTS)[number]['value']>('facts');
  let preview = $state<LegalView>();
  let facts = $state<Facts>();
  let itemFacts = $state<ItemFacts>();
  let wording = $state<Wording>();

  async function startEditing(): Promise<void> {
    papers.isEditing = true;
    await tick();
    facts?.focusOn(['firm', 'name']);
  }

  async function goTo({ label, path }: Blank): Promise<void> {
    finishTyping();
    const [list, index, key] = path ?? [];
    if (!path) part = 'wording';
    else part = list === 'items' ? 'items' : 'facts';
    await tick();
    if (!path) await wording?.focusOn(label);
    else if (list === 'items') await itemFacts?.focusOn(Number(index), String(key));
    // Any other key, such as the currency, has its field in the first step.
    else if (!facts?.focusOn(path)) mediation.step = STEPS.parties;
  }
</script>

{#if isEditing}
  <div class="row">
    <Segmented label="What to edit" options={PARTS} value={part} onchange={(value) => (part = value)} />
  </div>
{:else if isWhole}
  <div class="row">
    <button class="button" onclick={startEditing}><PenLine />Fill in and reword</button>
    {#if agreement.blanks.length > 0}
      <span class="soft">
        It has {counted(agreement.blanks.length, 'blank')}, for you or the lawyers to fill in.
      </span>
    {/if}
  </div>
{/if}
{#if part === 'items'}
  <ItemFacts bind:this={itemFacts} {mediation} blanks={agreement.blanks} />
{:else}
  <div class="desk">
    {#if isEditing}
      {#key part}
        <section
          class={['panel card padded stack', part]}
          aria-label={part === 'facts' ? 'Facts' : 'Wording'}
        >
          {#if part === 'facts'}
            <Blanks {mediation} blanks={agreement.blanks} onchoose={goTo} />
            <Facts bind:this={facts} {mediation} payers={papers.instalmentPayers} blanks={agreement.blanks} />
          {:else}
            <Wording
              bind:this={wording}
              {mediation}
              {papers}
              {agreement}
              onopen={(number) => preview?.reveal(number)}
            />
          {/if}
        </section>
      {/key}
    {/if}
    <div class="stack paper">
      {#if caution ?? cautions.length > 0}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
        <section class="cautions stack" aria-label="Cautions" tabindex="0">
          {#if cautions.length > 0}<Notice tone="caution">{cautions.join(' ')}</Notice>{/if}
          {#if caution}<Notice tone="caution" title={caution.title}>{caution.text}</Notice>{/if}
        </section>
      {/if}
      <LegalView bind:this={preview} document={agreement.document} />
    </div>
  </div>
{/if}

<style>
  .desk {
    display: flex;
    flex: 1 1 0;
    gap: 0.875rem;
    min-height: 24rem;
  }

  .paper {
    flex: 1;
    gap: 0.5rem;
  }

  .cautions {
    flex: none;
    gap: 0.5rem;
    max-height: 40%;
    overflow-y: auto;
  }

  .panel {
    flex: none;
    width: min(19.5rem, 42%);
    overflow-y: auto;
  }

  .panel.wording {
    width: min(27rem, 44%);
  }

  .panel > :global(*) {
    flex-shrink: 0;
  }
</style>
