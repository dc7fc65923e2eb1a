<!-- @component What is still to be filled in, and the mark that says the agreement is a draft. -->
<script lang="ts">
  import type { Blank } from '../../../src-core/items/agreement/index.ts';
  import { changeSection } from '../../../src-core/items/edit/index.ts';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  interface Props {
    mediation: Mediation;
    blanks: readonly Blank[];
    onchoose: (blank: Blank) => void;
  }

  const { mediation, blanks, onchoose }: Props = $props();
  const isFinal = $derived(mediation.view.file.agreement?.final === true);
  let isOpen = $state(false);

  function mark(isDraft: boolean): void {
    mediation.open.edit(isDraft ? 'Mark the agreement as a draft' : 'Lift the draft mark', (file) =>
      changeSection(file, 'agreement', { final: isDraft ? undefined : true }),
    );
  }

  /** Leaving a field fills its blank, which would move the list under the pointer before the click ends. */
  const onmousedown = (event: MouseEvent): void => event.preventDefault();
</script>

{#if blanks.length === 0}
  <p class="soft">No blanks are left.</p>
{:else}
  <details bind:open={isOpen}>
    <summary>{counted(blanks.length, 'blank')} to fill in</summary>
    <ul class="plain-list small" aria-label="Blanks">
      {#each isOpen ? blanks : [] as blank, index (index)}
        <li><button class="link" {onmousedown} onclick={() => onchoose(blank)}>{blank.label}</button></li>
      {/each}
    </ul>
  </details>
{/if}
<label class="choice">
  <input type="checkbox" checked={!isFinal} onchange={({ currentTarget }) => mark(currentTarget.checked)} />
  Mark it “Draft, subject to contract”
</label>
{#if isFinal && blanks.length > 0}
  <Notice tone="caution">
    Without the mark it may bind those who sign it, and it still has {counted(blanks.length, 'blank')}.
  </Notice>
{/if}

<style>
  summary {
    font-weight: 600;
  }

  ul {
    max-height: 11rem;
    margin-top: 0.375rem;
    padding: 3px;
    overflow-y: auto;
  }

  button {
    min-height: 1.5rem;
  }

  button::first-letter {
    text-transform: uppercase;
  }
</style>
