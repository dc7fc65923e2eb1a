<!-- @component Lines of text, handed over on leaving, so that one change is one undo step. -->
<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import type { Entry } from '../state/entry.ts';

  interface Props extends Entry<string>, HTMLTextareaAttributes {
    value: string;
  }

  const { value, oncommit, ondraft, ...attributes }: Props = $props();

  const settled = $derived(value);
  let text = $derived(settled);

  $effect(() => (text === settled ? undefined : ondraft?.(text)));

  function commit(): void {
    if (text !== settled) oncommit(text);
    text = settled;
  }
</script>

<textarea {...attributes} data-settled={text === settled ? '' : undefined} bind:value={text} onblur={commit}
></textarea>
