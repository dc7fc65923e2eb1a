<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import Segmented from '../components/Segmented.svelte';
  import Goals from './Goals.svelte';
  import Import from './Import.svelte';
  import Keys from './Keys.svelte';
  import Papers from './Papers.svelte';
  import Privacy from './Privacy.svelte';
  import Terms from './Terms.svelte';
  import Verdicts from './Verdicts.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const TOPICS = { Goals, Import, Terms, Verdicts, Papers, Privacy, Keys };
  const names = Object.keys(TOPICS) as (keyof typeof TOPICS)[];
  let chosen = $state(names[0]);
  const Topic = $derived(TOPICS[chosen]);
</script>

<Dialog title="Help" width="44rem" {onclose}>
  <Segmented
    label="Topic"
    options={names.map((value) => ({ value, label: value }))}
    value={chosen}
    onchange={(value) => (chosen = value)}
  />
  <article class="stack" aria-label={chosen}><Topic /></article>
</Dialog>

<style>
  article {
    min-height: 33rem;
  }

  article :global(dd + dt) {
    margin-top: 0.625rem;
  }

  article :global(dt) {
    font-weight: 600;
  }

  article :global(:is(th, td)) {
    padding-block: 0.3rem;
  }
</style>
