<script lang="ts">
  import { api, isDialogOpen, onMenu } from '../state/api.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { intake } from './intake.svelte.ts';

  let isHovering = $state(false);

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

  $effect(() => onMenu({ import: () => intake.choose() }));
  $effect(() => api.on('opened', (outcome) => void intake.receive(outcome)));
</script>

<svelte:window
  {ondragover}
  {ondrop}
  ondragleave={({ relatedTarget }) => (isHovering &&= relatedTarget !== null)}
/>

{#if isHovering}<p class="target" role="status">Drop the file to import it as a new case</p>{/if}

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
