<!-- @component What must be settled before the import, a few at a time. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import { counted } from '../locale/words.ts';
  import { otherQuestions, otherWarnings } from './differences.ts';
  import type { Reading } from './reading.svelte.ts';

  const SHOWN = 3;

  interface Props {
    reading: Reading;
    onshow: (row: string) => void;
  }

  const { reading, onshow }: Props = $props();
  const questions = $derived(otherQuestions(reading.questions));
  const warnings = $derived(otherWarnings(reading.preview));
  let list: HTMLElement | null = null;

  function catchFocus(): void {
    if (document.activeElement === document.body) list?.focus();
  }

  /** An answered question leaves the page, and would take the keyboard's place with it. */
  async function settle(answer: () => void): Promise<void> {
    answer();
    await reading.settled();
    await tick();
    catchFocus();
  }

  // A large sheet's questions arrive after the dialog has opened.
  onMount(catchFocus);
</script>

<div
  class="stack"
  role="group"
  aria-label="Questions"
  tabindex="-1"
  bind:this={list}
  inert={reading.showsOtherSheets}
  data-autofocus
>
  <!-- Keyed by row, so that a field keeps what is being typed when an earlier question leaves. -->
  {#each questions.slice(0, SHOWN) as { message, answers, row, cell }, at (`${row ? `row ${row}` : at} ${message}`)}
    <Notice tone={answers.length > 0 ? 'caution' : 'bad'}>
      <div class="stack">
        <p>
          {message}
          {#if row}<button class="link" onclick={() => onshow(row)}>Show row {row}</button>{/if}
        </p>
        {#if row && cell}
          <Field
            label="The amount for row {row}"
            numeric
            value={reading.pending(({ corrections }) => corrections?.[row]?.[cell.column]) ?? cell.text}
            oncommit={(text) => settle(() => reading.correct(row, cell.column, text))}
          />
        {/if}
        {#if answers.length > 0}
          <div class="row">
            {#each answers as { label, choices } (JSON.stringify(choices))}
              <button class="button" onclick={() => settle(() => reading.choose(choices))}>{label}</button>
            {/each}
          </div>
        {/if}
      </div>
    </Notice>
  {/each}
  {#if questions.length > SHOWN}
    <p class="soft">And {counted(questions.length - SHOWN, 'more question')}.</p>
  {/if}
  {#each warnings.slice(0, 20) as message, at (at)}
    <Notice tone="caution" title="Check this.">{message}</Notice>
  {/each}
  {#if warnings.length > 20}<p class="soft">And {counted(warnings.length - 20, 'more warning')}.</p>{/if}
</div>

<style>
  [role='group'] {
    outline: none;

    /* Empty, it stays in the page to hold the keyboard's place, but leaves no gap. */
    &:not(:has(:global(*))) {
      margin-bottom: -0.75rem;
    }
  }

  .button {
    padding-block: 0.25rem;
    overflow-wrap: anywhere;
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
