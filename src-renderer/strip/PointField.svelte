<!-- @component A length, or a point along the strip. -->
<script lang="ts">
  import Field from '../components/Field.svelte';
  import { system } from '../locale/system.svelte.ts';
  import type { Entry } from '../state/entry.ts';
  import { editablePoint, storedPoint } from './points.ts';

  interface Props extends Entry<number | string> {
    label: string;
    bare?: boolean;
    stored: number | string;
    problem: string | undefined;
  }

  const { stored, problem, oncommit, ondraft, ...rest }: Props = $props();
</script>

<Field
  {...rest}
  numeric
  value={editablePoint(stored, system.locale)}
  problem={stored === '' ? 'Type a number.' : problem}
  oncommit={(text) => oncommit(storedPoint(text, system.locale))}
  ondraft={(text) => ondraft?.(storedPoint(text, system.locale))}
/>
