<!-- @component Reads all the selected rows as one kind, and tells what that did. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { ROW_KINDS, type RowKind, type SheetChoices } from '../../src-core/sheet/index.ts';
  import MenuButton from '../components/MenuButton.svelte';
  import { counted } from '../locale/words.ts';
  import type { Reading } from './reading.svelte.ts';
  import { KIND_LABELS, rowsTaking } from './row-kinds.ts';
  import type { Selection } from './selection.svelte.ts';

  const { reading, selection }: { reading: Reading; selection: Selection } = $props();
  const count = $derived(selection.rows.length);
  const inDoubt = $derived(reading.preview.rows.filter(({ kind }) => kind === null));
  const entries = ROW_KINDS.map((kind) => ({ label: KIND_LABELS[kind], run: () => readAs(kind) }));
  /** True only for as long as its choices are the present ones. */
  let outcome = $state.raw<{ readonly text: string; readonly choices: SheetChoices }>();
  let status: HTMLElement;

  function outcomeText(kind: RowKind, changed: number, spared: number): string {
    const done = `${counted(changed, 'row')} set to “${KIND_LABELS[kind]}”.`;
    if (spared === 0) return done;
    return `${done} ${counted(spared, 'total, heading or remark was', 'totals, headings or remarks were')} left alone.`;
  }

  function readAs(kind: RowKind): void {
    const keys = rowsTaking(kind, selection.rows).map(({ key }) => key);
    const text = outcomeText(kind, keys.length, count - keys.length);
    if (keys.length > 0) reading.readAs(keys, kind);
    outcome = { text, choices: reading.choices };
    clear();
  }

  /** The buttons need a selection, so the keyboard's place moves beside them. */
  function clear(): void {
    selection.clear();
    status.focus({ preventScroll: true });
  }

  function selectInDoubt(): void {
    selection.set(inDoubt, true);
    status.focus({ preventScroll: true });
  }
</script>

<div class="row bar" role="group" aria-label="Selected rows">
  <p role="status" tabindex="-1" bind:this={status}>
    {#if count > 0}
      <strong>{counted(count, 'row')} selected</strong>
    {:else if outcome?.choices === reading.choices}
      {outcome.text}
    {:else}
      <span class="small soft">Tick rows to set them together. Hold Shift for a range.</span>
    {/if}
  </p>
  {#if count > 0}
    <button class="button quiet" onclick={clear}>Select none</button>
  {:else if inDoubt.length > 1}
    <button class="button" onclick={selectInDoubt}>Select the {inDoubt.length} to be settled</button>
  {/if}
  <MenuButton label="Read the selected rows as" {entries} disabled={count === 0}>
    Read as<ChevronDown />
  </MenuButton>
</div>

<style>
  .bar {
    position: sticky;
    top: -3px;
    z-index: 2;
    margin-block: -0.5rem;
    padding-block: 0.35rem;
    background: var(--paper);
  }

  p {
    flex: 1 1 10rem;
    outline: none;
  }
</style>
