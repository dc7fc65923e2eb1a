<!--
@component The frame around an open case of any kind: title, undo, who is looking, the steps and a footer.
The body is drawn anew when the audience changes, so nothing of the last one's stays in the page.
-->
<script lang="ts" generics="File extends CaseFile">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import { tick, type Snippet } from 'svelte';
  import { audienceAmong } from '../../src-core/common/index.ts';
  import type { CaseFile } from '../../src-core/kinds.ts';
  import Field from '../components/Field.svelte';
  import MenuButton from '../components/MenuButton.svelte';
  import Notice from '../components/Notice.svelte';
  import { finishTyping, onMenu } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { exportCase } from '../state/exports.ts';
  import type { OpenCase } from '../state/open-case.svelte.ts';
  import { outlastLock } from '../state/parking.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import StepRail, { type Step } from './StepRail.svelte';
  import TopBar from './TopBar.svelte';
  import UndoButtons from './UndoButtons.svelte';

  interface Props {
    open: OpenCase<File>;
    /** Those who may be the one looking. */
    parties?: readonly { id: string; name: string }[];
    /** The menu's "Export report" goes to the last. */
    steps: readonly Step[];
    step: number;
    /** Figures for the footer. */
    totals?: readonly { label: string; text: string }[];
    /** Called on the last step, for the menu's "Save all papers". A kind without a set of papers has none. */
    onsaveall?: () => void;
    children: Snippet;
  }

  let { open, parties = [], steps, step = $bindable(), totals = [], onsaveall, children }: Props = $props();
  let main: HTMLElement;

  async function choose(next: number): Promise<void> {
    if (next >= steps.length) return;
    finishTyping();
    step = next;
    await tick();
    main.querySelector('h1')?.focus();
  }

  function savedNote(): string {
    if (open.failure !== undefined) return 'Not saved';
    if (open.isSaving) return 'Saving…';
    return open.isHoldingText ? 'What you are typing is not saved yet' : 'Saved';
  }

  function saveAsFile(save: (file: CaseFile) => unknown): void {
    finishTyping();
    if (app.isMediator) save(open.file);
    else toasts.fail('A case file holds everyone’s figures. Only the mediator can save one.');
  }

  const saveCaseFile = (): void => saveAsFile(exportCase);
  const saveEncrypted = (): void => saveAsFile((file) => (app.toEncrypt = file));

  async function saveAll(): Promise<void> {
    if (!onsaveall)
      return toasts.fail('Only a case of assets and debts has a set of papers. Export the report instead.');
    if (!app.isMediator)
      return toasts.fail('The set holds everyone’s figures. Only the mediator can save it.');
    await choose(steps.length - 1);
    onsaveall();
  }

  outlastLock(
    'step',
    () => step,
    (parked) => (step = parked),
  );
  $effect(() => {
    void step;
    main.scrollTo(0, 0);
  });
  $effect.pre(() => {
    app.audience = audienceAmong(app.audience, parties);
  });
  $effect(() =>
    onMenu({
      'step-1': () => choose(0),
      'step-2': () => choose(1),
      'step-3': () => choose(2),
      'step-4': () => choose(3),
      'step-5': () => choose(4),
      'export-report': () => choose(steps.length - 1),
      'export-papers': saveAll,
      'export-case': saveCaseFile,
      'export-encrypted-case': saveEncrypted,
    }),
  );
</script>

<div class="shell">
  <TopBar {parties}>
    <button class="button quiet back" onclick={() => app.closeCase()}><ChevronLeft />Cases</button>
    <div class="title">
      <Field
        label="Title of the case"
        bare
        value={open.file.title}
        readonly={app.isOneParty}
        placeholder="Untitled case"
        {...open.entry('Rename the case', (file, title: string) => ({ ...file, title: title.trim() }))}
      />
    </div>
    <UndoButtons {open} />
    <MenuButton
      label="More for this case"
      entries={[
        { label: 'Save as a case file…', disabled: !app.isMediator, run: saveCaseFile },
        { label: 'Save under a passphrase…', disabled: !app.isMediator, run: saveEncrypted },
        {
          label: 'Settings…',
          disabled: !app.isMediator,
          run: () => (app.dialog = 'settings'),
        },
      ]}
    />
  </TopBar>
  <StepRail {steps} current={step} onchoose={choose} />
  {#if open.failure !== undefined}
    <section class="unsaved" aria-label="Saving">
      <Notice tone="bad" title="Your latest changes are on screen, but not saved.">
        {open.failure}
        {#snippet actions()}
          <button class="button" onclick={() => open.save()}>Try again</button>
          <button class="button" onclick={saveCaseFile}>Save a copy elsewhere…</button>
        {/snippet}
      </Notice>
    </section>
  {/if}
  <main bind:this={main}>
    {#key app.audience}{@render children()}{/key}
  </main>
  <footer class="small">
    <span class="soft saved">
      {savedNote()}
    </span>
    <dl>
      {#each totals as { label, text } (label)}
        <div>
          <dt class="soft">{label}</dt>
          <dd class="amount">{text}</dd>
        </div>
      {/each}
    </dl>
  </footer>
</div>

<style>
  .shell {
    display: grid;
    grid-template: 'top top' auto 'rail alert' auto 'rail main' minmax(0, 1fr) 'foot foot' auto / auto minmax(
        0,
        1fr
      );
    height: 100vh;
  }

  .back {
    gap: 0.15rem;
    padding-left: 0.35rem;
    color: var(--ink-soft);
  }

  .title {
    flex: 1;
    min-width: 0;
  }

  .title :global(input) {
    max-width: 34rem;
    font: 600 0.9375rem var(--sans);
    text-overflow: ellipsis;
  }

  .title :global(input:not(:hover, :focus)),
  .title :global(input:read-only) {
    border-color: transparent;
  }

  .unsaved {
    grid-area: alert;
    padding: 0.75rem 1.5rem 0;
  }

  main {
    position: relative;
    grid-area: main;
    overflow: auto;
    /* Or the frame measures the whole step again at every change, which takes longer than a frame. */
    contain: strict;
  }

  footer {
    display: flex;
    grid-area: foot;
    align-items: baseline;
    justify-content: space-between;
    gap: 1rem;
    padding: 0.45rem 1.5rem 0.45rem 1rem;
    border-top: 1px solid var(--rule);
    background: var(--paper);
  }

  dl,
  dl > div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: flex-end;
    column-gap: 1.75rem;
  }

  dl > div {
    column-gap: 0.5rem;
  }

  dd {
    font-size: var(--text);
    font-weight: 600;
  }

  @media (width < 70rem) {
    .shell {
      grid-template: 'top' auto 'rail' auto 'alert' auto 'main' minmax(0, 1fr) 'foot' auto / minmax(0, 1fr);
    }
  }

  @media (width < 48rem) {
    footer {
      padding: 0.15rem 0.75rem;
    }

    dl {
      column-gap: 0.75rem;
    }

    dd {
      font-size: inherit;
    }
  }
</style>
