<script lang="ts">
  import type { CaseFile } from '../../src-core/kinds.ts';
  import { networkCaseOf } from '../../src-core/network/index.ts';
  import ImportPreview from '../import/ImportPreview.svelte';
  import { pastedWorkbook } from '../import/sources.ts';
  import { storedShare } from '../items/setup/shares.ts';
  import { system } from '../locale/system.svelte.ts';
  import LinksPreview from '../network/LinksPreview.svelte';
  import SecretDialog from '../privacy/SecretDialog.svelte';
  import { api, isDialogOpen, onMenu } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { outlastLock } from '../state/parking.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { intake } from './intake.svelte.ts';

  let isHovering = $state(false);
  let isStoring = false;

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files') || isDialogOpen()) return;
    event.preventDefault();
    isHovering = true;
  }

  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    isHovering = false;
    if (files.length === 0 || event.defaultPrevented) return;
    event.preventDefault();
    if (files.length === 1) void intake.drop(files[0]);
    else toasts.fail('Drop one file at a time.');
  }

  /** On the list of cases, where no field is waiting for it. */
  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    const text = clipboardData?.getData('text/plain') ?? '';
    const isFree = !app.open && app.isMediator && !isDialogOpen() && !(target instanceof HTMLInputElement);
    const workbook = isFree && text.trim() !== '' ? pastedWorkbook(text) : undefined;
    if (workbook) void intake.take(workbook);
  }

  /** The preview stays, with its corrections, if the case cannot be stored. */
  async function store(file: CaseFile): Promise<void> {
    if (isStoring) return;
    isStoring = true;
    if (await app.startCase(file)) intake.preview(undefined);
    isStoring = false;
  }

  outlastLock(
    'sheet of a new case',
    () => ({ workbook: intake.workbook, links: intake.links }),
    (parked) => Object.assign(intake, parked),
  );
  $effect(() => onMenu({ import: () => intake.choose() }));
  $effect(() => api.on('opened', (outcome) => void intake.receive(outcome)));
</script>

<svelte:window
  {ondragover}
  {ondrop}
  {onpaste}
  ondragleave={({ relatedTarget }) => (isHovering &&= relatedTarget !== null)}
/>

{#if intake.workbook}
  {#key intake.workbook}
    {#if intake.links}
      {@const { name, notices } = intake.workbook}
      <LinksPreview
        {name}
        {notices}
        rows={intake.links}
        onuse={(edges) => store(networkCaseOf(`${name}.csv`, edges))}
        onsheet={() => (intake.links = undefined)}
        oncancel={() => intake.preview(undefined)}
      />
    {:else}
      <ImportPreview
        workbook={intake.workbook}
        parseShare={(text) => storedShare(text, system.locale)}
        onimport={store}
        oncancel={() => intake.preview(undefined)}
      />
    {/if}
  {/key}
{/if}
{#if intake.encrypted}
  {@const file = intake.encrypted}
  <SecretDialog
    title="Open “{file.name}”"
    action="Open"
    onsecret={(passphrase) => intake.decrypt(file, passphrase)}
    onclose={() => (intake.encrypted = undefined)}
  >
    <p>This case file is encrypted. Whoever saved it chose its passphrase.</p>
  </SecretDialog>
{/if}
{#if isHovering}<p class="target" role="status">
    Drop a party’s sheet to read it, or another file to import it as a new case
  </p>{/if}

<style>
  .target {
    position: fixed;
    z-index: 20;
    inset: 0.75rem;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-wash) 92%, transparent);
    color: var(--accent);
    font: 600 1.375rem var(--sans);
    pointer-events: none;
  }
</style>
