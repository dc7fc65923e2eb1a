<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import Segmented from '../components/Segmented.svelte';
  import Backups from './Backups.svelte';
  import Fates from './Fates.svelte';
  import Goals from './Goals.svelte';
  import Import from './Import.svelte';
  import Keys from './Keys.svelte';
  import Networks from './Networks.svelte';
  import Papers from './Papers.svelte';
  import Passphrase from './Passphrase.svelte';
  import Strips from './Strips.svelte';
  import Terms from './Terms.svelte';
  import Verdicts from './Verdicts.svelte';
  import WhoSeesWhat from './WhoSeesWhat.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const TOPICS = {
    Goals,
    Import,
    Terms,
    Fates,
    Verdicts,
    Papers,
    'Who sees what': WhoSeesWhat,
    Passphrase,
    Backups,
    Strips,
    Networks,
    Keys,
  };
  const names = Object.keys(TOPICS) as (keyof typeof TOPICS)[];
  let chosen = $state(names[0]);
  const Topic = $derived(TOPICS[chosen]);
</script>

<Dialog title="Help" width="54rem" {onclose}>
  <div class="help">
    <Segmented
      label="Topic"
      options={names.map((value) => ({ value, label: value }))}
      value={chosen}
      onchange={(value) => (chosen = value)}
    />
    {#key chosen}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
      <article class="stack" aria-label={chosen} tabindex="0"><Topic /></article>
    {/key}
  </div>
</Dialog>

<style>
  .help {
    display: grid;
    gap: 0.875rem 1.25rem;
  }

  @media (width >= 48rem) {
    .help {
      grid-template-columns: auto minmax(0, 1fr);
      align-items: start;
    }

    .help > :global([role='radiogroup']) {
      flex-direction: column;
    }

    article {
      height: min(38rem, 100vh - 8rem);
      padding-right: 0.5rem;
      overflow-y: auto;
    }
  }

  article > :global(*) {
    flex-shrink: 0;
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
