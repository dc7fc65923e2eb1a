<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Import from '@lucide/svelte/icons/file-input';
  import Plus from '@lucide/svelte/icons/plus';
  import { MEDIATOR } from '../../src-core/common/index.ts';
  import type { CaseSummary } from '../../src-main/contract/contract.ts';
  import EmptyState from '../components/EmptyState.svelte';
  import MenuButton from '../components/MenuButton.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import Search from '../components/Search.svelte';
  import PassphraseNotices from '../privacy/PassphraseNotices.svelte';
  import Brand from '../shell/Brand.svelte';
  import TopBar from '../shell/TopBar.svelte';
  import { api } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { handOver } from '../state/hand-over.svelte.ts';
  import CaseTable from './CaseTable.svelte';
  import DeletedDialog from './DeletedDialog.svelte';
  import Examples from './Examples.svelte';
  import { intake } from './intake.svelte.ts';

  let search = $state('');
  let listed = $state.raw<{ search: string; cases: CaseSummary[] }>();
  let failure = $state<string>();
  let showsDeleted = $state(false);
  const isFirstUse = $derived(listed?.search === '' && listed.cases.length === 0);

  async function load(sought: string): Promise<void> {
    const outcome = await api.call('cases.list', { search: sought });
    failure = outcome.ok ? undefined : outcome.failure.message;
    if (outcome.ok) listed = { search: sought, cases: outcome.value };
  }

  $effect(() => {
    void app.revision;
    // The list of an earlier turn must not stay in the page.
    if (app.isMediator) void load(search.trim());
    else listed = undefined;
  });
</script>

<TopBar isEmpty={isFirstUse}>
  <Brand />
  <MenuButton
    label="More"
    entries={[
      { label: 'Deleted cases…', disabled: !app.isMediator, run: () => (showsDeleted = true) },
      { label: 'Backups…', disabled: !app.isMediator, run: () => (app.dialog = 'backups') },
      { label: 'Settings…', disabled: !app.isMediator, run: () => (app.dialog = 'settings') },
    ]}
  />
</TopBar>
<main>
  <div class="column">
    {#if !app.isMediator}
      <Page title="Cases">
        <EmptyState icon={EyeOff} title="The cases are for the mediator alone">
          They are other people’s business.
          {#snippet actions()}
            <button class="button" onclick={() => handOver.ask(MEDIATOR)}>Take the screen back…</button>
          {/snippet}
        </EmptyState>
      </Page>
    {:else if listed || failure}
      <Page
        title={isFirstUse ? 'Divide a firm fairly' : 'Cases'}
        lead={isFirstUse
          ? 'List what a partnership owns and owes, and get a division that each partner can check with a pencil. Nothing leaves this computer.'
          : undefined}
      >
        {#snippet actions()}
          {#if !isFirstUse}<Search label="Search" bind:value={search} />{/if}
          <button class="button" onclick={() => intake.choose()}><Import />Import…</button>
          <button class="button primary" onclick={() => (app.dialog = 'new')}><Plus />New case</button>
        {/snippet}
        {#if !isFirstUse}<PassphraseNotices />{/if}
        {#if failure}
          <Notice tone="bad" title="The cases could not be read.">
            {failure}
            {#snippet actions()}<button class="button" onclick={() => app.revision++}>
                Try again
              </button>{/snippet}
          </Notice>
        {:else if isFirstUse}
          <EmptyState icon={Import} title="Start from the spreadsheet you already have">
            Drop a CSV, Excel or ODS file on this window, or paste cells copied from one. You check how it was
            read before anything is stored.
          </EmptyState>
        {:else if listed?.cases.length}
          <CaseTable cases={listed.cases} />
        {:else}
          <p class="card padded soft" role="status">No title, party or item matches. Try fewer words.</p>
        {/if}
        <Examples />
      </Page>
    {/if}
  </div>
</main>

{#if showsDeleted}<DeletedDialog onclose={() => (showsDeleted = false)} />{/if}

<style>
  main {
    position: relative;
    flex: 1;
    overflow: auto;
  }

  .column {
    max-width: 64rem;
    margin-inline: auto;
    padding-top: 2vh;
  }
</style>
