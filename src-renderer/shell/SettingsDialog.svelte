<script lang="ts">
  import { NUMBER_FORMATS, sampleNumber } from '../../src-core/money/index.ts';
  import Dialog from '../components/Dialog.svelte';
  import { system } from '../locale/system.svelte.ts';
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
    const settings = { ...form, mediator: form.mediator.trim(), practice: form.practice.trim() };
    const outcome = await api.call('settings.save', settings);
    failure = outcome.ok ? undefined : outcome.failure.message;
    if (!outcome.ok) return;
    app.settings = settings;
    await app.refresh();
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
  <div class="formats">
    <label class="field">
      <span>Paper</span>
      <select bind:value={form.paper}><option>A4</option><option>Letter</option></select>
    </label>
    <label class="field">
      <span>Number format</span>
      <select bind:value={form.numberFormat}>
        <option value="system">This computer’s: {sampleNumber(system.ownLocale)}</option>
        {#each NUMBER_FORMATS as format (format)}<option value={format}>{sampleNumber(format)}</option>{/each}
      </select>
    </label>
  </div>
  <PrivacySettings bind:idleMinutes onchangecode={() => (changesCode = true)} />
  {#if failure}<p class="problem" role="alert">{failure}</p>{/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Save</button>
  {/snippet}
</Dialog>
{#if changesCode}<ChangeCodeDialog onclose={() => (changesCode = false)} />{/if}

<style>
  .formats {
    display: grid;
    grid-template-columns: 1fr 3fr;
    gap: 0.75rem;
  }
</style>
