<script lang="ts">
  import { FIELDS } from '../../../src-core/items/agreement/index.ts';
</script>

<details class="small">
  <summary>Fields that fill themselves in</summary>
  <dl>
    {#each Object.entries(FIELDS) as [name, meaning] (name)}
      <dt>{`{${name}}`}</dt>
      <dd class="soft">{meaning}</dd>
    {/each}
  </dl>
</details>

<style>
  dl {
    display: grid;
    grid-template-columns: fit-content(50%) minmax(0, 1fr);
    gap: 0.25rem 0.75rem;
    margin-top: 0.5rem;
  }

  dt {
    font-weight: 500;
    user-select: all;
  }
</style>
