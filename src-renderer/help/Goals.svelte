<script lang="ts">
  import { GOAL_WORDS } from '../../src-core/items/explain/index.ts';
  import { EXAMPLE, EXAMPLE_OF_DUES } from './example.ts';

  const { entitled, ...others } = GOAL_WORDS;
  const { agreed, figures, benPays } = EXAMPLE_OF_DUES;
</script>

<h3>{entitled.aim} ({entitled.name.toLowerCase()})</h3>
<p>
  A new case starts on this goal. A party’s due is their loan and capital, plus their share of the rest at
  agreed values. Own figures decide who gets what, and agreed values decide what they pay for it.
</p>
<p>It requires that {entitled.requires}. Then it prefers {entitled.prefers}.</p>
<p>
  Ana and Ben, both fictional, have equal shares in a van agreed at {agreed}. She puts it at {figures.Ana},
  and he at
  {figures.Ben}. Ben takes it and pays her {benPays}, so each has their due. His higher figure costs him
  nothing. But had both put it above
  {agreed}, you would be advised to raise the agreed value: such a figure is an offer to take the item at up
  to that price.
</p>
<h3>The other goals set the cash by own figures, so a lot can end below its due</h3>
<dl>
  {#each Object.values(others) as { name, aim, requires, prefers } (name)}
    <dt>{aim} ({name.toLowerCase()})</dt>
    <dd>It requires that {requires}. Then it prefers {prefers}.</dd>
  {/each}
</dl>
<p>For example, Ana and Ben have no cash, no payments and no agreed values. These are their own figures.</p>
<div class="card">
  <table class="table">
    <thead>
      <tr>
        <th scope="col">Worth to</th>
        {#each EXAMPLE.items as item (item)}<th scope="col" class="amount">{item}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each Object.entries(EXAMPLE.figures) as [name, own] (name)}
        <tr>
          <th scope="row">{name}</th>
          {#each own as figure, item (item)}<td class="amount">{figure}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#each Object.entries(EXAMPLE.answers) as [goal, { story }] (goal)}
  <p><strong>{GOAL_WORDS[goal as keyof typeof GOAL_WORDS].name}:</strong> {story}</p>
{/each}
