<!-- @component What stands between a case and its division, each with the way there. -->
<script lang="ts">
  import { sentenceOf } from '../../src-core/faults/index.ts';
  import Notice from '../components/Notice.svelte';
  import type { Mediation } from '../items/state/mediation.svelte.ts';
  import { counted } from '../locale/words.ts';

  const { mediation }: { mediation: Mediation } = $props();
  const { list } = $derived(mediation.faults);
  const SHOWN = 8;
</script>

<Notice tone="caution" title="The case cannot be divided yet.">
  {#if list.length === 0}
    The mediator has something to complete that this view leaves out.
  {:else}
    <ul>
      {#each list.slice(0, SHOWN) as fault, index (index)}
        <li><button class="link" onclick={() => mediation.goTo(fault)}>{sentenceOf(fault)}</button></li>
      {/each}
    </ul>
    {#if list.length > SHOWN}<p>And {counted(list.length - SHOWN, 'more', 'more')}.</p>{/if}
  {/if}
</Notice>

<style>
  ul {
    padding: 0;
    list-style: none;
  }

  .link {
    padding-block: 0.2rem;
  }
</style>
