<!-- @component Undo and redo, by button, menu and key. -->
<script lang="ts" generics="File extends CaseFile">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { CaseFile } from '../../src-core/kinds.ts';
  import type { OpenCase } from '../state/open-case.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { offerUndo, type Way } from './undo.ts';

  const { open }: { open: OpenCase<File> } = $props();

  function travel(way: Way): void {
    const label = open[`${way}Label`];
    if (label === undefined) return;
    open[way]();
    toasts.say(`${way === 'undo' ? 'Undone' : 'Redone'}: ${label.toLowerCase()}.`);
  }

  $effect(() => offerUndo(travel));
</script>

{#each [['undo', 'Undo', Undo], ['redo', 'Redo', Redo]] as const as [way, verb, Icon] (way)}
  {@const label = open[`${way}Label`]}
  {@const title = label ? `${verb}: ${label.toLowerCase()}` : verb}
  <!-- It keeps the focus when nothing is left to undo, which a disabled button would not. -->
  <button
    class={['button quiet icon', way]}
    aria-label={title}
    {title}
    aria-disabled={!label}
    data-repeats
    onclick={() => travel(way)}
  >
    <Icon />
  </button>
{/each}

<style>
  /* Its place is kept, so that Undo does not move from under the pointer. */
  .redo[aria-disabled='true']:not(:focus) {
    visibility: hidden;
  }
</style>
