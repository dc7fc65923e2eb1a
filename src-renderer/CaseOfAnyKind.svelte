<script lang="ts">
  import { untrack, type Component } from 'svelte';
  import EmptyState from './components/EmptyState.svelte';
  import StripCase from './strip/StripCase.svelte';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { FileOf, KindName } from '../src-core/kinds.ts';
  import ItemsCase from './items/ItemsCase.svelte';
  import NetworkCase from './network/NetworkCase.svelte';
  import { app } from './state/app.svelte.ts';
  import { exportCase } from './state/exports.ts';
  import type { OpenCase } from './state/open-case.svelte.ts';

  const props: { open: OpenCase } = $props();
  // Held here, because work that finishes after the case is closed must still find it.
  const open = untrack(() => props.open);

  const SCREENS: { [Name in KindName]: Component<{ open: OpenCase<FileOf<Name>> }> } = {
    items: ItemsCase,
    cake: StripCase,
    graph: NetworkCase,
  };
  // The compiler cannot tell that the case and its screen are of one kind.
  const Screen = SCREENS[open.file.kind] as unknown as Component<{ open: OpenCase }>;
</script>

<svelte:boundary onerror={(error) => reportError(error)}>
  <Screen {open} />

  {#snippet failed(error, reset)}
    <main>
      <h1 class="unseen">Evenhand</h1>
      <EmptyState icon={CircleAlert} title="This case could not be shown">
        The fault is Evenhand’s, and nothing was lost. {app.isMediator ? String(error) : ''}
        {#snippet actions()}
          {#if open.undoLabel}
            <button
              class="button"
              onclick={() => {
                open.undo();
                reset();
              }}
            >
              Undo the last change
            </button>
          {/if}
          {#if app.isMediator}<button class="button" onclick={() => exportCase(open.file)}>
              Save as a case file…
            </button>{/if}
          <button class="button primary" onclick={() => app.closeCase()}>Back to the cases</button>
        {/snippet}
      </EmptyState>
    </main>
  {/snippet}
</svelte:boundary>

<style>
  main {
    margin: auto;
  }
</style>
