<!-- @component Sends out one party's blank sheet, and asks for it back. -->
<script lang="ts">
  import { returnedSheets } from '../../import/returned-sheets.svelte.ts';
  import { chooseWorkbook } from '../../import/sources.ts';
  import { api } from '../../state/api.ts';
  import { saveFile } from '../../state/exports.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const { mediation, party }: { mediation: Mediation; party: string } = $props();

  async function save(): Promise<void> {
    // What a figure does depends on the goal, which a view leaves out.
    const file = { ...mediation.view.file, goal: mediation.goal };
    await saveFile(() => api.call('export.figures', { file, party }));
  }

  async function read(): Promise<void> {
    const owner = party;
    const workbook = await chooseWorkbook();
    if (workbook) returnedSheets.receive(workbook, owner);
  }
</script>

<button class="button" onclick={save}>Save their sheet…</button>
<button class="button" onclick={read}>Read their sheet…</button>
