<script lang="ts">
  import type { DatabaseState } from '../src-main/contract/contract.ts';
  import CaseOfAnyKind from './CaseOfAnyKind.svelte';
  import BackupsDialog from './cases/BackupsDialog.svelte';
  import Home from './cases/Home.svelte';
  import Intake from './cases/Intake.svelte';
  import NewCaseDialog from './cases/NewCaseDialog.svelte';
  import Recovery from './cases/Recovery.svelte';
  import Toaster from './components/Toaster.svelte';
  import HelpDialog from './help/HelpDialog.svelte';
  import { titleOf } from './locale/words.ts';
  import SettingsDialog from './shell/SettingsDialog.svelte';
  import UnsavedDialog from './shell/UnsavedDialog.svelte';
  import { finishTyping, onMenu } from './state/api.ts';
  import { app } from './state/app.svelte.ts';

  const { database }: { database: DatabaseState } = $props();
  let isRecovered = $state(false);
  const isReady = $derived(database.status === 'ready' || isRecovered);
  const onclose = (): void => (app.dialog = undefined);

  function onbeforeunload(): void {
    finishTyping();
    void app.open?.save();
  }

  $effect(() => onMenu({ help: () => (app.dialog = 'help') }));
  $effect(() => {
    if (!isReady) return;
    void app.loadSettings();
    return onMenu({
      new: () => app.showToMediator('new'),
      cases: () => app.closeCase(),
      settings: () => app.showToMediator('settings'),
      backups: () => app.showToMediator('backups'),
    });
  });
</script>

<svelte:head><title>{app.open ? `${titleOf(app.open.file)} – Evenhand` : 'Evenhand'}</title></svelte:head>
<svelte:window {onbeforeunload} />

{#if database.status !== 'ready' && !isRecovered}
  <Recovery {database} onrecovered={() => (isRecovered = true)} />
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
<Toaster />
