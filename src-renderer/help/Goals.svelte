<script lang="ts">
  import { GOAL_WORDS } from '../../src-core/items/explain/index.ts';
  import { EXAMPLE } from './example.ts';
</script>

<dl>
  {#each Object.values(GOAL_WORDS) as { name, aim, requires, prefers } (name)}
    <dt>{aim} ({name.toLowerCase()})</dt>
    <dd>It requires that {requires}. Then it prefers {prefers}.</dd>
  {/each}
</dl>
<h3>A small example</h3>
<p>Ana and Ben, both fictional, have equal shares and no cash. These are their own figures.</p>
<div class="card">
  <table class="table">
    <thead>
      <tr>
        <th scope="col">Worth to</th>
        {#each EXAMPLE.items as item (item)}<th scope="col" class="amount">{item}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each Object.entries(EXAMPLE.figures) as [name, figures] (name)}
        <tr>
          <th scope="row">{name}</th>
          {#each figures as figure, item (item)}<td class="amount">{figure}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#each Object.entries(EXAMPLE.answers) as [goal, { story }] (goal)}
  <p><strong>{GOAL_WORDS[goal as keyof typeof GOAL_WORDS].name}:</strong> {story}</p>
{/each}
