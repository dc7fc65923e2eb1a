<!-- @component Who is insolvent, and how the others bear what a party cannot pay. -->
<script lang="ts">
  import { changeParty, changePayments } from '../../../src-core/items/edit/index.ts';
  import PartyName from '../../components/PartyName.svelte';
  import { partyName } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, parties } = $derived(mediation);
  const { deficiency = 'shares' } = $derived(mediation.view.file);
  const RATIOS = [
    ['shares', 'Their shares'],
    ['capital', 'Their capital (the rule in Garner v Murray)'],
  ] as const;
</script>

<fieldset class="field">
  <legend>Insolvent</legend>
  <div class="row choices">
    {#each parties as party, index (index)}
      <label class="choice">
        <input
          type="checkbox"
          checked={party.insolvent}
          onchange={({ currentTarget: { checked } }) =>
            open.edit('Change who is insolvent', (file) =>
              changeParty(file, party.id, { insolvent: checked || undefined }),
            )}
        />
        <PartyName {index} name={partyName(party, index)} />
      </label>
    {/each}
  </div>
  <p class="small soft">
    An insolvent party takes no debt and nothing with a lien, pays no instalments, and pays at closing only up
    to a limit that you give. What they cannot pay stays owed.
  </p>
</fieldset>
<fieldset class="field">
  <legend>The others bear what a party cannot pay in the ratio of</legend>
  <div class="row choices">
    {#each RATIOS as [ratio, label] (ratio)}
      <label class="choice">
        <input
          type="radio"
          name="deficiency"
          checked={deficiency === ratio}
          onchange={() =>
            open.edit('Change how a deficiency is borne', (file) =>
              changePayments(file, { deficiency: ratio === 'shares' ? undefined : ratio }),
            )}
        />
        {label}
      </label>
    {/each}
  </div>
</fieldset>

<style>
  .choices {
    gap: 0.1rem 1.25rem;
  }

  .choice {
    max-width: 100%;
  }
</style>
