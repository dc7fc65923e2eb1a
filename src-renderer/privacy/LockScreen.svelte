<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { tick } from 'svelte';
  import { app } from '../state/app.svelte.ts';
  import { unlock } from '../state/locking.ts';
  import { passphrase } from '../state/passphrase.svelte.ts';
  import SecretField from './SecretField.svelte';
  import { Submission } from './submission.svelte.ts';

  const submission = new Submission();
  let usesRecoveryKey = $state(false);
  let secret = $state('');
  let form: HTMLFormElement;

  async function open(): Promise<string | undefined> {
    const typed = secret;
    const isRecovery = usesRecoveryKey;
    if (typed === '') return isRecovery ? 'Type the recovery key.' : 'Type the passphrase.';
    const problem = await unlock(typed);
    // A slip in a long key is easier to mend than to type again.
    if (problem && !isRecovery) secret = '';
    if (!problem && isRecovery && app.isMediator) passphrase.task ??= { name: 'change', recoveryKey: typed };
    return problem;
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void submission.run(open);
  }

  $effect(() => {
    void usesRecoveryKey;
    secret = '';
    submission.problem = undefined;
    void tick().then(() => form.querySelector('input')?.focus());
  });
</script>

<main class="card">
  <form class="stack" bind:this={form} {onsubmit}>
    <h1><Lock />Evenhand is locked</h1>
    <SecretField
      label={usesRecoveryKey ? 'Recovery key' : 'Passphrase'}
      isShown={usesRecoveryKey}
      bind:value={secret}
    />
    {#if submission.problem}<p class="problem" role="alert">{submission.problem}</p>{/if}
    <div class="row">
      <button class="button primary" aria-disabled={submission.isBusy}>
        {submission.isBusy ? 'Unlocking…' : 'Unlock'}
      </button>
      <button type="button" class="link push" onclick={() => (usesRecoveryKey = !usesRecoveryKey)}>
        {usesRecoveryKey ? 'Use the passphrase' : 'Use the recovery key'}
      </button>
    </div>
    {#if usesRecoveryKey}
      <p class="small soft">
        It is on the sheet that you printed when you set the passphrase. Without either, nobody can open the
        cases.
      </p>
    {/if}
  </form>
</main>

<style>
  main {
    width: min(28rem, 100vw - 2rem);
    margin: auto;
    padding: 2rem;
  }

  h1 {
    display: flex;
    align-items: center;
    gap: 0.6rem;
  }
</style>
