<!-- @component Undo and redo, by button, menu and key. -->
<script lang="ts" generics="File extends CaseFile">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { CaseFile } from '../../src-core/kinds.ts';
  import { api, isDialogOpen } from '../state/api.ts';
  import type { OpenCase } from '../state/open-case.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';

  const { open }: { open: OpenCase<File> } = $props();

  function travel(way: 'undo' | 'redo'): void {
    const label = open[`${way}Label`];
    if (label === undefined) return;
    open[way]();
    toasts.say(`${way === 'undo' ? 'Undone' : 'Redone'}: ${label.toLowerCase()}.`);
  }

  /** Text that is still being typed has a history of its own. */
  function command(way: 'undo' | 'redo'): void {
    const isTyping = document.activeElement?.matches(':read-write:not([data-settled])');
    if (isTyping) document.execCommand(way);
    else if (!isDialogOpen()) travel(way);
  }

  function onkeydown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    command(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  $effect(() => api.on('menu', (name) => (name === 'undo' || name === 'redo') && command(name)));
</script>

<svelte:window {onkeydown} />

{#each [['undo', 'Undo', Undo], ['redo', 'Redo', Redo]] as const as [way, verb, Icon] (way)}
  {@const label = open[`${way}Label`]}
  {@const title = label ? `${verb}: ${label.toLowerCase()}` : verb}
  <!-- It keeps the focus when nothing is left to undo, which a disabled button would not. -->
  <button
    class="button quiet icon"
    aria-label={title}
    {title}
    aria-disabled={!label}
    data-repeats
    onclick={() => travel(way)}
  >
    <Icon />
  </button>
{/each}
