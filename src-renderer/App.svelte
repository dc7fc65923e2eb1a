<script lang="ts">
  import CaseOfAnyKind from './CaseOfAnyKind.svelte';
  import BackupsDialog from './cases/BackupsDialog.svelte';
  import Home from './cases/Home.svelte';
  import Intake from './cases/Intake.svelte';
  import NewCaseDialog from './cases/NewCaseDialog.svelte';
  import Recovery from './cases/Recovery.svelte';
  import Toaster from './components/Toaster.svelte';
  import HelpDialog from './help/HelpDialog.svelte';
  import { titleOf } from './locale/words.ts';
  import LockScreen from './privacy/LockScreen.svelte';
  import PrivacyDialogs from './privacy/PrivacyDialogs.svelte';
  import SettingsDialog from './shell/SettingsDialog.svelte';
  import UnsavedDialog from './shell/UnsavedDialog.svelte';
  import { finishTyping, onMenu } from './state/api.ts';
  import { app } from './state/app.svelte.ts';
  import { passphrase } from './state/passphrase.svelte.ts';

  const { database, isMediator } = $derived(app);
  const isReady = $derived(database.status === 'ready');
  const onclose = (): void => (app.dialog = undefined);

  function onbeforeunload(): void {
    finishTyping();
    void app.open?.save();
  }

  $effect(() => onMenu({ help: () => (app.dialog = 'help') }));
  $effect(() => {
    if (!isReady) return;
    void app.loadSettings();
    if (isMediator) void passphrase.load();
  });
  $effect(() => {
    if (!isReady) return;
    return onMenu({
      new: () => app.showToMediator('new'),
      cases: () => app.closeCase(),
      settings: () => app.showToMediator('settings'),
      backups: () => app.showToMediator('backups'),
      lock: () => app.forMediator(() => (passphrase.task = { name: 'turn-on' })),
    });
  });
</script>

<svelte:head>
  <title>{isReady && app.open ? `${titleOf(app.open.file)} – Evenhand` : 'Evenhand'}</title>
</svelte:head>
<svelte:window {onbeforeunload} />

{#if database.status === 'locked'}
  <LockScreen />
{:else if database.status !== 'ready' && isMediator}
  <Recovery {database} onrecovered={() => app.refresh()} />
{:else}
  {#if app.open}
    {#key app.open}<CaseOfAnyKind open={app.open} />{/key}
  {:else}
    <Home />
  {/if}
  <Intake />
{/if}

{#if app.dialog === 'new'}
  <NewCaseDialog {onclose} />
{:else if app.dialog === 'backups'}
  <BackupsDialog {onclose} />
{:else if app.dialog === 'settings'}
  <SettingsDialog {onclose} />
{:else if app.dialog === 'help'}
  <HelpDialog {onclose} />
{:else if app.dialog === 'unsaved' && app.open}
  <UnsavedDialog open={app.open} {onclose} />
{/if}
{#if database.status !== 'locked'}<PrivacyDialogs />{/if}
<Toaster />
