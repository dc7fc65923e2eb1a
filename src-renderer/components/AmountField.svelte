<!-- @component An amount as people type it. `oncommit` gets what the case should store: undefined for a blank. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { AmountTexts } from '../locale/amounts.ts';
  import type { Entry } from '../state/entry.ts';
  import Field from './Field.svelte';

  interface Props
    extends
      Pick<ComponentProps<typeof Field>, 'label' | 'bare' | 'placeholder' | 'hint' | 'problem'>,
      Entry<string | undefined> {
    amounts: AmountTexts;
    stored: string | undefined;
  }

  const { amounts, stored, problem, oncommit, ondraft, ...rest }: Props = $props();
</script>

<Field
  {...rest}
  numeric
  value={amounts.editable(stored)}
  shown={amounts.shown(stored)}
  problem={amounts.fault(stored) ?? problem}
  oncommit={(text) => oncommit(amounts.store(text))}
  ondraft={(text) => ondraft?.(amounts.store(text))}
/>
