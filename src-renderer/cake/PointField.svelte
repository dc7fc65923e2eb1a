<!-- @component A length, or a point along the strip. -->
<script lang="ts">
  import Field from '../components/Field.svelte';
  import { system } from '../system.ts';
  import { editablePoint, storedPoint } from './edits.ts';

  interface Props {
    label: string;
    bare?: boolean;
    stored: number | string;
    problem: string | undefined;
    oncommit: (stored: number | string) => void;
  }

  const { stored, problem, oncommit, ...rest }: Props = $props();
</script>

<Field
  {...rest}
  numeric
  value={editablePoint(stored, system.locale)}
  problem={stored === '' ? 'Type a number.' : problem}
  oncommit={(text) => oncommit(storedPoint(text, system.locale))}
/>
