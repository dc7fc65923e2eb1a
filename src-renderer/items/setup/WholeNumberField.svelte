<!-- @component A count. A file holds a number there, so text that is none is stored as zero, which is a fault, and shown as typed. -->
<script lang="ts">
  import Field from '../../components/Field.svelte';

  interface Props {
    label: string;
    value: number;
    problem: string | undefined;
    oncommit: (value: number) => void;
  }

  const { label, value, problem, oncommit }: Props = $props();
  let unreadable = $state<string>();

  function commit(text: string): void {
    const isNumber = /^-?\d{1,9}(\.\d+)?$/.test(text.trim());
    unreadable = isNumber ? undefined : text;
    oncommit(isNumber ? Number(text) : 0);
  }
</script>

<Field
  {label}
  numeric
  value={(value === 0 ? unreadable : undefined) ?? String(value)}
  {problem}
  oncommit={commit}
/>
