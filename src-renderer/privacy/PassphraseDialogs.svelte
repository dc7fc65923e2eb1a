<!-- @component The steps of turning the passphrase on or off, changing it, and replacing the recovery key. -->
<script lang="ts">
  import { api, problemOf } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { outlastLock } from '../state/parking.ts';
  import { passphrase, type PassphraseTask } from '../state/passphrase.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import NewSecretDialog from './NewSecretDialog.svelte';
  import RecoveryKeyDialog from './RecoveryKeyDialog.svelte';
  import SecretDialog from './SecretDialog.svelte';

  const { task }: { task: PassphraseTask } = $props();
  /** The first step's answer, and the recovery key that the second shows. */
  let drawn = $state.raw<{ secret: string; recoveryKey: string }>();
  outlastLock(
    'recovery key on show',
    () => drawn,
    (parked) => (drawn = parked),
  );
  const onclose = (): void => (passphrase.task = undefined);

  async function drawRecoveryKey(secret: string): Promise<string | undefined> {
    const outcome = await api.call('passphrase.drawRecoveryKey', { secret });
    if (!outcome.ok) return outcome.failure.message;
    drawn = { secret, recoveryKey: outcome.value };
    return undefined;
  }

  async function finish(work: Promise<string | undefined>, done: string): Promise<string | undefined> {
    const problem = await work;
    await app.refresh();
    await passphrase.load();
    if (problem) return problem;
    const left = passphrase.state?.unconverted ?? [];
    if (left.length === 0) toasts.say(done);
    else toasts.warn(`${done} Some files stay as they were: Settings names them.`);
    onclose();
    return undefined;
  }

  function turnOn(secret: string, recoveryKey: string): Promise<string | undefined> {
    const work = problemOf('passphrase.turnOn', { passphrase: secret, recoveryKey });
    return finish(work, 'The cases and their backups are encrypted.');
  }

  function replaceRecoveryKey(secret: string, recoveryKey: string): Promise<string | undefined> {
    const work = problemOf('passphrase.replaceRecoveryKey', { secret, recoveryKey });
    return finish(work, 'The new recovery key is in force. Destroy the old sheet.');
  }

  function change(secret: string, chosen: string): Promise<string | undefined> {
    const work = problemOf('passphrase.change', { secret, passphrase: chosen });
    return finish(work, 'The passphrase is changed, for the backups too. The recovery key stays the same.');
  }

  function turnOff(secret: string): Promise<string | undefined> {
    return finish(problemOf('passphrase.turnOff', { secret }), 'The cases are no longer encrypted.');
  }
</script>

{#if drawn}
  {@const { secret, recoveryKey } = drawn}
  {#if task.name === 'turn-on'}
    <RecoveryKeyDialog
      {recoveryKey}
      action="Encrypt the cases"
      onkept={() => turnOn(secret, recoveryKey)}
      {onclose}
    />
  {:else}
    <RecoveryKeyDialog
      {recoveryKey}
      action="Use this key"
      onkept={() => replaceRecoveryKey(secret, recoveryKey)}
      {onclose}
    />
  {/if}
{:else if task.name === 'turn-on'}
  <NewSecretDialog title="Set a passphrase" action="Continue" onsecret={drawRecoveryKey} {onclose}>
    <p>
      It encrypts every case and backup on this computer. Evenhand asks for it when it starts or has locked,
      and when you take the screen back from a party.
    </p>
  </NewSecretDialog>
{:else if task.name === 'change'}
  {@const { recoveryKey } = task}
  <NewSecretDialog
    title="Choose a new passphrase"
    action="Change it"
    asksForPresent={recoveryKey === undefined}
    onsecret={(chosen, present) => change(recoveryKey ?? present, chosen)}
    {onclose}
  >
    <p>
      {recoveryKey === undefined ? '' : 'The recovery key has opened the cases.'}
      The new passphrase will open every case and backup.
    </p>
  </NewSecretDialog>
{:else if task.name === 'replace-recovery-key'}
  <SecretDialog title="Make a new recovery key" action="Continue" onsecret={drawRecoveryKey} {onclose}>
    <p>The new key takes the place of the old one, for the cases and their backups.</p>
  </SecretDialog>
{:else}
  <SecretDialog title="Turn the passphrase off" action="Turn it off" onsecret={turnOff} {onclose}>
    <p>
      The cases and their backups will be stored unencrypted. Anyone who gets at this computer’s disk can read
      them.
    </p>
  </SecretDialog>
{/if}
