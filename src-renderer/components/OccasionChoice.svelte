<!-- @component Asks what is happening to the firm. -->
<script lang="ts">
  import type { Occasion } from '../../src-core/items/case/index.ts';

  let { value = $bindable() }: { value: Occasion } = $props();
  const id = $props.id();
  const WORDS: Record<Occasion, { name: string; about: string }> = {
    separation: {
      name: 'The partners go separate ways',
      about: 'The assets go to the partners. The debts are paid off if the firm’s cash covers them.',
    },
    retirement: {
      name: 'One leaves, and the rest carry on',
      about: 'Those who stay keep the assets and debts together, and pay out the one who leaves.',
    },
    liquidation: {
      name: 'Everything is sold',
      about: 'Each asset is sold, at its agreed value until you give a price. Creditors are paid first.',
    },
  };
</script>

<div class="field">
  <label for={id}>What is happening</label>
  <select {id} bind:value aria-describedby="{id}-about">
    {#each Object.entries(WORDS) as [occasion, { name }] (occasion)}<option value={occasion}>
        {name}
      </option>{/each}
  </select>
  <p id="{id}-about" class="small soft">{WORDS[value].about} You can change this for any item.</p>
</div>
