<!-- @component Who is in each part. Long lists come a stretch at a time, and can be searched. -->
<script lang="ts">
  import PartyName from '../components/PartyName.svelte';
  import Search from '../components/Search.svelte';
  import { foldForSearch } from '../grid/arrange.ts';
  import { counted } from '../locale/words.ts';

  const { parts }: { parts: readonly { vertices: readonly string[] }[] } = $props();

  const PARTS_AT_A_TIME = 24;
  const FIRST_NAMES = 60;
  const NAMES_AT_A_TIME = 1000;
  const collator = new Intl.Collator(undefined, { numeric: true });
  let search = $state('');
  let partsShown = $state(PARTS_AT_A_TIME);
  const namesShown = $state<Partial<Record<number, number>>>({});

  const sorted = $derived(parts.map(({ vertices }) => vertices.toSorted(collator.compare)));
  const found = $derived.by(() => {
    const sought = foldForSearch(search);
    const isSought = (name: string): boolean => sought === '' || foldForSearch(name).includes(sought);
    return sorted
      .map((names, part) => ({ part, names: names.filter(isSought) }))
      .filter(({ names }) => names.length > 0);
  });
</script>

<section class="stack" aria-labelledby="members">
  <div class="row">
    <h2 id="members">Who is in which part</h2>
    <span class="push"><Search label="Find a client" bind:value={search} /></span>
  </div>
  {#each found.slice(0, partsShown) as { part, names } (part)}
    {@const count = namesShown[part] ?? FIRST_NAMES}
    <div class="card padded stack" role="group" aria-label="Part {part + 1}">
      <div class="row">
        <h3><PartyName index={part} name="Part {part + 1}" /></h3>
        <span class="small soft">{counted(sorted[part].length, 'client')}</span>
      </div>
      <ul class="plain-list">
        {#each names.slice(0, count) as name (name)}<li class="clipped" title={name}>{name}</li>{/each}
      </ul>
      {#if names.length > count}
        <p>
          <button class="link" data-repeats onclick={() => (namesShown[part] = count + NAMES_AT_A_TIME)}>
            Show more of the other {counted(names.length - count, 'client')}
          </button>
        </p>
      {/if}
    </div>
  {:else}
    <p class="soft" role="status">No client matches.</p>
  {/each}
  {#if found.length > partsShown}
    <button class="button" data-repeats onclick={() => (partsShown += PARTS_AT_A_TIME)}>
      Show more parts
    </button>
  {/if}
</section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9rem, 1fr));
    gap: 0.15rem 1rem;
  }
</style>
