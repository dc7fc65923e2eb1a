<!-- @component Adds the rows of a file or a pasted sheet to the open case, by way of the import's preview. -->
<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import { LIMITS } from '../../../src-core/basics/index.ts';
  import type { ItemsCaseFile } from '../../../src-core/items/case/index.ts';
  import { withSheet, type Stake } from '../../../src-core/items/edit/index.ts';
  import { findFiguresSheet, type Workbook } from '../../../src-core/sheet/index.ts';
  import ImportPreview from '../../import/ImportPreview.svelte';
  import { returnedSheets } from '../../import/returned-sheets.svelte.ts';
  import { chooseWorkbook, pastedWorkbook } from '../../import/sources.ts';
  import { counted } from '../../locale/words.ts';
  import { outlastLock } from '../../state/parking.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const { mediation }: { mediation: Mediation } = $props();
  let workbook = $state.raw<Workbook>();
  outlastLock(
    'sheet to add',
    () => workbook,
    (parked) => (workbook = parked),
  );

  /** A party's sheet would add again the items that the case has. */
  function take(cells: Workbook | undefined): void {
    if (cells && findFiguresSheet(cells)) returnedSheets.receive(cells);
    else workbook = cells;
  }

  export function paste(text: string): void {
    take(pastedWorkbook(text));
  }

  function add(sheet: ItemsCaseFile, replaced: readonly Stake[]): void {
    const next = withSheet(mediation.view.file, sheet, replaced);
    const excess = (['items', 'parties'] as const).find((list) => next[list].length > LIMITS[list]);
    if (excess)
      return toasts.fail(
        `A case holds at most ${counted(LIMITS[excess], '', excess)}, so nothing was added.`,
      );
    mediation.editAndTell('Add items from a sheet', (file) => withSheet(file, sheet, replaced), {
      done: `Added ${counted(sheet.items.length, 'item')}.`,
    });
    workbook = undefined;
  }
</script>

<button class="button" onclick={async () => take(await chooseWorkbook())}>
  <FileInput />From a sheet…
</button>

{#if workbook}
  <ImportPreview
    {workbook}
    into={mediation.view.file}
    onimport={add}
    oncancel={() => (workbook = undefined)}
  />
{/if}
