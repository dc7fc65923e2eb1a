<script lang="ts">
  import type { Fate } from '../../src-core/items/edit/index.ts';

  const FATES: Record<Fate['kind'], [name: string, meaning: string]> = {
    any: ['Any party', 'Evenhand decides who takes it. For cash this reads “Paid out”.'],
    party: ['To a party', 'It must go to that party. Locking an item in a proposal does the same.'],
    'not-for': ['Not to…', 'It must not go to the parties that you tick.'],
    sold: ['Sold', 'No party takes it. Its price, less any lien, goes into the firm’s cash.'],
    paid: [
      'Paid off',
      'The debt is paid at closing. The parties pay in what the firm’s cash does not cover.',
    ],
    'may-be-paid': ['May be paid off', 'The debt is paid at closing, or a party takes it over.'],
    shared: [
      'Kept together by…',
      'Those parties hold it in the ratio of their shares. It suits a business that carries on, an open lawsuit, or bills still to collect.',
    ],
    follows: ['Goes with…', 'It follows another item, as a mortgage follows its building.'],
  };
</script>

<p>
  A fate says what becomes of an item. Select one row or many, and press Enter in the column Fate. Until you
  choose, the fate follows from what is happening to the firm.
</p>
<dl>
  {#each Object.values(FATES) as [name, meaning] (name)}
    <dt>{name}</dt>
    <dd>{meaning}</dd>
  {/each}
</dl>
