<!-- @component Sends out one party's blank sheet of own figures, and reads it back. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { InputError } from '../../../src-core/faults/index.ts';
  import type { ItemEntry } from '../../../src-core/items/case/index.ts';
  import { muchChanged } from '../../../src-core/items/edit/index.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { chooseWorkbook } from '../../import/sources.ts';
  import { counted } from '../../locale/words.ts';
  import { attempt } from '../../state/api.ts';
  import { announce } from '../../state/exports.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { sheetChangesOf } from './figure-marks.ts';

  const { mediation, party }: { mediation: Mediation; party: string } = $props();
  const LINES_SHOWN = 50;
  let outcome = $state.raw<{ title: string; lines: readonly string[] }>();
  let isShown = true;
  onDestroy(() => (isShown = false));

  async function save(): Promise<void> {
    announce(await attempt('export.figures', { file: mediation.view.file, party }));
  }

  /** Remembers the figures that the sheet changed much, and gives a line for each. */
  function noteChanges(owner: string, before: readonly ItemEntry[]): string[] {
    const { items, currency, amounts } = mediation;
    const changes = muchChanged(before, items, owner, currency);
    if (changes.size > 0) sheetChangesOf(mediation).set(owner, changes);
    else sheetChangesOf(mediation).delete(owner);
    return items.flatMap(({ id, name }) => {
      const change = changes.get(id);
      return change
        ? `“${name}” is much changed: from ${amounts.shown(change.was)} to ${amounts.shown(change.now)}.`
        : [];
    });
  }

  async function read(): Promise<void> {
    const workbook = await chooseWorkbook();
    if (!workbook) return;
    const [owner, before] = [party, mediation.items];
    try {
      const taken = await mediation.takeFigures(owner, workbook, () => isShown);
      if (!taken)
        return toasts.warn('The sheet was still being read when you left, so nothing was taken from it.');
      const { count } = taken;
      const notices = [...noteChanges(owner, before), ...taken.notices];
      const title = `Read figures for ${counted(count, 'item')}`;
      if (notices.length > 0) outcome = { title, lines: notices };
      else toasts.say(`${title}.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcome = {
        title: `Nothing was taken from “${workbook.name}”`,
        lines: error.problems.map(({ message }) => message),
      };
    }
  }
</script>

<button class="button" onclick={save}>Save their sheet…</button>
<button class="button" onclick={read}>Read their sheet…</button>

{#if outcome}
  <Dialog title={outcome.title} width="36rem" onclose={() => (outcome = undefined)}>
    {#each outcome.lines.slice(0, LINES_SHOWN) as line, index (index)}<p>{line}</p>{/each}
    {#if outcome.lines.length > LINES_SHOWN}<p>And {outcome.lines.length - LINES_SHOWN} more.</p>{/if}
  </Dialog>
{/if}
