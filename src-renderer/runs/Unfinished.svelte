<!-- @component What stands between a case and its division, each with the way there. -->
<script lang="ts">
  import { sentenceOf, type Fault } from '../../src-core/faults/index.ts';
  import Notice from '../components/Notice.svelte';
  import { counted } from '../locale/words.ts';

  interface Props {
    /** What is to be divided: "case" or "strip". */
    noun: string;
    /** Those in view, which may be none. */
    faults: readonly Fault[];
    goTo: (fault: Fault) => void;
  }

  const { noun, faults, goTo }: Props = $props();
  const SHOWN = 8;
</script>

<Notice tone="caution" title="The {noun} cannot be divided yet.">
  {#if faults.length === 0}
    The mediator has something to complete that this view leaves out.
  {:else}
    <ul>
      {#each faults.slice(0, SHOWN) as fault, index (index)}
        <li><button class="link" onclick={() => goTo(fault)}>{sentenceOf(fault)}</button></li>
      {/each}
    </ul>
    {#if faults.length > SHOWN}<p>And {counted(faults.length - SHOWN, 'more', 'more')}.</p>{/if}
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
