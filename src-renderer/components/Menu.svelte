<!-- @component A menu under `anchor`, open for as long as it is mounted. -->
<script lang="ts">
  import type { MenuEntry } from './menu.ts';
  import PartyName from './PartyName.svelte';

  interface Props {
    label: string;
    anchor: Element;
    entries: readonly MenuEntry[];
    onclose: () => void;
  }

  const { label, anchor, entries, onclose }: Props = $props();
  const MARGIN = 4;
  const opener = document.activeElement;
  let menu: HTMLElement;

  const choices = (): HTMLElement[] => [...menu.querySelectorAll<HTMLElement>('button:enabled')];

  function show(node: HTMLElement): void {
    menu = node;
    // Or the second half of a double click on the anchor would count as a click outside, and close the menu.
    if (anchor instanceof HTMLButtonElement)
      Object.assign(anchor, { popoverTargetElement: menu, popoverTargetAction: 'show' });
    menu.showPopover();
    place();
    choices().at(0)?.focus();
  }

  function place(): void {
    const { left, right, top, bottom } = anchor.getBoundingClientRect();
    const { width, height } = menu.getBoundingClientRect();
    const x = left + width < innerWidth ? left : right - width;
    const y = bottom + height + MARGIN < innerHeight ? bottom + MARGIN : top - height - MARGIN;
    menu.style.translate = `${Math.max(MARGIN, Math.round(x))}px ${Math.max(MARGIN, Math.round(y))}px`;
  }

  function close(): void {
    if (opener instanceof HTMLElement) opener.focus();
    onclose();
  }

  function onkeydown(event: KeyboardEvent): void {
    const all = choices();
    const after = all.findIndex((choice) => choice === document.activeElement) + 1;
    const onward = [...all.slice(after), ...all.slice(0, after)];
    const key = event.key.toLowerCase();
    const targets: Partial<Record<string, HTMLElement>> = {
      arrowdown: onward.at(0),
      arrowup: onward.at(-2),
      home: all.at(0),
      end: all.at(-1),
    };
    event.stopPropagation();
    if (key === 'enter' || key === ' ') return;
    event.preventDefault();
    if (key === 'escape' || key === 'tab') close();
    else (targets[key] ?? onward.find((choice) => choice.innerText.toLowerCase().startsWith(key)))?.focus();
  }
</script>

<svelte:window onresize={place} />

<div
  {@attach show}
  popover="auto"
  role="menu"
  tabindex="-1"
  aria-label={label}
  {onkeydown}
  ontoggle={({ newState }) => newState === 'closed' && onclose()}
>
  {#each entries as entry, index (index)}
    {#if entry.apart && index > 0}<hr />{/if}
    <button
      type="button"
      role="menuitem"
      disabled={entry.disabled}
      onpointermove={({ currentTarget }) => currentTarget.focus()}
      onclick={() => {
        const { run } = entry;
        close();
        run();
      }}
    >
      {#if entry.icon}<entry.icon />{/if}
      {#if entry.party === undefined}{entry.label}{:else}<PartyName
          index={entry.party}
          name={entry.label}
        />{/if}
      {#if entry.hint}<span class="push small soft">{entry.hint}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    inset: 0 auto auto 0;
    min-width: 11rem;
    max-width: 24rem;
    max-height: calc(100vh - 8px);
    margin: 0;
    padding: 0.25rem;
    border: 1px solid light-dark(var(--rule), var(--rule-strong));
    border-radius: 8px;
    background: var(--paper);
    color: var(--ink);
    font: var(--text) / 1.45 var(--sans);
    box-shadow: var(--lift);
  }

  button {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    width: 100%;
    padding: 0.35rem 0.6rem;
    border-radius: 4px;
  }

  button:focus {
    background: var(--accent-wash);
    outline-offset: -2px;
  }

  .push {
    padding-inline-start: 1rem;
  }

  hr {
    margin: 0.25rem 0;
    border: 0;
    border-top: 1px solid var(--rule);
  }
</style>
