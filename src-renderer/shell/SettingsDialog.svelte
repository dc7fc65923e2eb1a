<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import ChangeCodeDialog from '../privacy/ChangeCodeDialog.svelte';
  import PrivacySettings from '../privacy/PrivacySettings.svelte';
  import { api } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { passphrase } from '../state/passphrase.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();
  const form = $state({ ...app.settings });
  let failure = $state<string>();
  let idleMinutes = $state(passphrase.state?.idleMinutes);
  let changesCode = $state(false);

  async function save(): Promise<void> {
    const settings = { mediator: form.mediator.trim(), practice: form.practice.trim(), paper: form.paper };
    const outcome = await api.call('settings.save', settings);
    failure = outcome.ok ? undefined : outcome.failure.message;
    if (!outcome.ok) return;
    app.settings = settings;
    if (idleMinutes !== undefined && passphrase.isOn) await passphrase.lockAfter(idleMinutes);
    onclose();
  }
</script>

<Dialog title="Settings" width="28rem" {onclose} onsubmit={save}>
  <p class="soft">Your name and practice go on the first page of every report.</p>
  <label class="field">
    <span>Your name</span><input bind:value={form.mediator} maxlength="200" data-autofocus />
  </label>
  <label class="field"><span>Your practice</span><input bind:value={form.practice} maxlength="200" /></label>
  <label class="field">
    <span>Paper</span>
    <select bind:value={form.paper}><option>A4</option><option>Letter</option></select>
  </label>
  <PrivacySettings bind:idleMinutes onchangecode={() => (changesCode = true)} />
  {#if failure}<p class="problem" role="alert">{failure}</p>{/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Save</button>
  {/snippet}
</Dialog>
{#if changesCode}<ChangeCodeDialog onclose={() => (changesCode = false)} />{/if}
