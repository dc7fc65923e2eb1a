<!-- @component The part of Settings about the passphrase and the code. -->
<script lang="ts">
  import { app } from '../state/app.svelte.ts';
  import { passphrase, type PassphraseTask } from '../state/passphrase.svelte.ts';
  import Unconverted from './Unconverted.svelte';

  let {
    idleMinutes = $bindable(),
    onchangecode,
  }: { idleMinutes: number | undefined; onchangecode: () => void } = $props();
  const IDLE_TIMES = [
    [2, 'After 2 minutes'],
    [5, 'After 5 minutes'],
    [15, 'After 15 minutes'],
    [30, 'After 30 minutes'],
    [60, 'After an hour'],
    [0, 'Never'],
  ] as const;
</script>

{#snippet task(name: PassphraseTask['name'], label: string)}
  <button type="button" class="button" onclick={() => (passphrase.task = { name })}>{label}</button>
{/snippet}

{#snippet share(warning = '')}
  {#if app.isOnShare}
    <p class="soft">
      They seem to be on a network drive, so only one computer can open them at a time. {warning}
    </p>
  {/if}
{/snippet}

<section class="stack" aria-labelledby="passphrase-heading">
  <h3 id="passphrase-heading">Passphrase</h3>
  {#if passphrase.isOn}
    <p class="soft">The cases and their backups are encrypted.</p>
    {@render share()}
    <div class="row">
      {@render task('change', 'Change it…')}
      {@render task('replace-recovery-key', 'New recovery key…')}
      {@render task('turn-off', 'Turn it off…')}
    </div>
    <label class="field">
      <span>Lock when unused</span>
      <select bind:value={idleMinutes}>
        {#each IDLE_TIMES as [minutes, label] (minutes)}<option value={minutes}>{label}</option>{/each}
      </select>
    </label>
    <p class="small soft">It always locks when the computer sleeps.</p>
  {:else}
    <p class="soft">There is none, so the cases are stored unencrypted.</p>
    {@render share('Whoever runs that drive can read them.')}
    <div class="row">
      {@render task('turn-on', 'Set a passphrase…')}
      {#if app.asksFor === 'code'}
        <button type="button" class="button" onclick={onchangecode}>Change the screen’s code…</button>
      {/if}
    </div>
  {/if}
  <Unconverted />
</section>

<style>
  section {
    gap: 0.625rem;
    padding-top: 0.875rem;
    border-top: 1px solid var(--rule);
  }
</style>
