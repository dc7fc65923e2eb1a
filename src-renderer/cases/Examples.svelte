<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import fourPartners from '../../examples/four-partners.json';
  import insolventFirm from '../../examples/insolvent-firm.json';
  import retirement from '../../examples/retirement.json';
  import twoPartners from '../../examples/two-partners.json';
  import { parseCaseFile } from '../../src-core/kinds.ts';
  import { app } from '../state/app.svelte.ts';

  const EXAMPLES = [
    {
      name: 'Two partners',
      about: 'Agreed values only. The creditors are paid, and each gets their due.',
      json: twoPartners,
    },
    {
      name: 'Four partners',
      about: 'Own figures, unequal shares, a mortgage and limits on payment.',
      json: fourPartners,
    },
    {
      name: 'A retirement',
      about: 'One leaves and is paid in instalments. The others carry on.',
      json: retirement,
    },
    { name: 'An insolvent firm', about: 'Three partners who owe more than they own.', json: insolventFirm },
  ];
</script>

<section class="stack" aria-labelledby="examples">
  <div>
    <h2 id="examples">Worked examples</h2>
    <p class="soft">Each opens as a case of its own, with a finished proposal. The firms are fictional.</p>
  </div>
  <div class="cards">
    {#each EXAMPLES as { name, about, json } (name)}
      <button class="card padded" onclick={() => app.addCase(parseCaseFile(json), { solves: true })}>
        <span class="name">{name}<ArrowRight /></span>
        <span class="soft">{about}</span>
      </button>
    {/each}
  </div>
</section>

<style>
  section {
    margin-top: 1rem;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
    gap: 0.75rem;
  }

  button {
    display: grid;
    align-content: start;
    gap: 0.25rem;
  }

  button:hover {
    border-color: var(--accent);
  }

  .name {
    display: flex;
    align-items: center;
    justify-content: space-between;
    color: var(--accent);
    font: 600 0.9375rem var(--sans);
  }
</style>
