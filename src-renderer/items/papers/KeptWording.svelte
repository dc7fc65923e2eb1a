<!-- @component How the case's wording stands to that which is kept for later cases, and the ways between them. -->
<script lang="ts">
  import {
    isSameWording,
    isStandard,
    textsReplacedBy,
    wordingOf,
  } from '../../../src-core/items/edit/index.ts';
  import { listOf, quoted } from '../../../src-core/text/index.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../locale/words.ts';
  import { kept } from '../../state/kept-wording.svelte.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import type { Papers } from '../state/papers.svelte.ts';
  import { changesIn } from './wording-words.ts';

  const { mediation, papers }: { mediation: Mediation; papers: Papers } = $props();
  const { file } = $derived(mediation.view);
  const own = $derived(wordingOf(file));
  const isKept = $derived(isSameWording(own, kept.wording));
  let asked = $state<'keep' | 'forget'>();
  const onclose = (): void => (asked = undefined);

  function take(): void {
    const replaced = textsReplacedBy(kept.wording, file);
    mediation.open.edit('Use the kept wording', (current) => kept.copyInto(current));
    const done = `This case now has your kept wording: ${changesIn(kept.wording)}.`;
    if (replaced === 0) toasts.say(`${done} Undo takes it back.`);
    else
      toasts.warn(`${done} It replaced ${counted(replaced, 'text')} of the case’s own. Undo takes it back.`);
  }

  async function confirm(): Promise<void> {
    const keeps = asked === 'keep';
    onclose();
    if (!(await kept.replaceBy(keeps ? own : {}))) return;
    toasts.say(`New cases will start with ${keeps ? 'this' : 'the standard'} wording.`);
  }
</script>

{#if kept.isUnreadable}
  <Notice tone="caution">Your kept wording cannot be read, so new cases start with the standard one.</Notice>
{/if}
<div class="small state">
  <p class="soft">
    {#if isStandard(own)}
      This is the standard wording. Open a clause to reword it.
    {:else}
      {isKept ? 'This is your kept wording' : 'This case has its own wording'}: {changesIn(own)}.
    {/if}
  </p>
  {#if !isStandard(own) && !isKept}
    <button class="link" onclick={() => (asked = 'keep')}>Keep it for later cases…</button>
  {/if}
  {#if kept.copyInto(file) !== file}<button class="link" onclick={take}>Use my kept wording</button>{/if}
  {#if !kept.isEmpty}<button class="link" onclick={() => (asked = 'forget')}>
      Forget my kept wording…
    </button>{/if}
</div>

{#if asked === 'keep'}
  {@const { traces } = papers}
  <Dialog title="Keep this wording for later cases" {onclose}>
    <p>New cases will start with a copy of it: {changesIn(own)}. No case that you have now will change.</p>
    {#if !kept.isEmpty}<p>It replaces what you kept before: {changesIn(kept.wording)}.</p>{/if}
    {#if traces.length > 0}
      <Notice tone="caution" title="Other clients would read {listOf(traces.map(quoted))}.">
        Take out what belongs to this case first, or put a field in its place.
      </Notice>
    {/if}
    {#snippet actions()}
      <button class="button" onclick={onclose} data-autofocus>Cancel</button>
      <button class={['button', traces.length > 0 ? 'danger' : 'primary']} onclick={confirm}>
        {traces.length > 0 ? 'Keep it anyway' : 'Keep it'}
      </button>
    {/snippet}
  </Dialog>
{:else if asked === 'forget'}
  <Dialog title="Forget your kept wording" {onclose}>
    <p>It has {changesIn(kept.wording)}. Cases that have a copy of it keep theirs.</p>
    {#snippet actions()}
      <button class="button" onclick={onclose} data-autofocus>Cancel</button>
      <button class="button danger" onclick={confirm}>Forget it</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .state {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1rem;
  }

  .state p {
    width: 100%;
  }

  .link {
    min-height: 1.5rem;
  }
</style>
