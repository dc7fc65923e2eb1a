<script lang="ts">
  import { partyNames } from '../locale/words.ts';

  interface Props {
    parties: readonly { id: string; name: string }[];
    leaver: string | undefined;
    onchange: (leaver: string) => void;
  }

  const { parties, leaver, onchange }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>Who leaves</label>
  <select {id} value={leaver ?? ''} onchange={({ currentTarget }) => onchange(currentTarget.value)}>
    {#if leaver === undefined}<option value="" disabled>Choose…</option>{/if}
    {#each partyNames(parties) as name, index (index)}<option value={parties[index].id}>{name}</option>{/each}
  </select>
</div>
