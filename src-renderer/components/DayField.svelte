<!-- @component A day of the calendar, handed over on Enter or on leaving. Half of one stays in the field, marked. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { dateOfDay, dayFormatter, isDay } from '../../src-core/text/index.ts';
  import { system } from '../locale/system.svelte.ts';
  import { tellOfUnsavedDay } from './unsaved-days.ts';

  interface Props {
    label: string;
    /** Like `2027-03-31`. */
    value: string | undefined;
    oncommit: (day: string | undefined) => void;
    /** Hears the day being typed, or null while it is not whole. Returns the function that withdraws the draft. */
    ondraft: (day: string | undefined | null) => () => void;
  }

  const { label, value, oncommit, ondraft }: Props = $props();
  const id = $props.id();
  const format = $derived(dayFormatter(system.locale));
  let input: HTMLInputElement;
  let isFocused = $state(false);
  let wasEntered = $state(false);
  const settled = $derived(value);
  let typed: string | undefined | null = $derived(settled);
  const inWords = $derived(settled && format(dateOfDay(settled)));
  const isFaulty = $derived(typed === null && (!isFocused || wasEntered));
  /** The label, while the field holds half a day. It is no state, which cannot be read once the field is gone. */
  let unsaved: string | undefined;

  // Set by hand, since the field shows half a day while its value is empty.
  $effect(() => void (input.value = settled ?? ''));
  $effect(() => (isFocused && typed !== settled ? ondraft(typed) : undefined));
  $effect(() => void (unsaved = typed === null ? label : undefined));
  onDestroy(() => unsaved && tellOfUnsavedDay(unsaved));

  function read(): void {
    if (input.value === '' && !input.validity.badInput) typed = undefined;
    else typed = isDay(input.value) ? input.value : null;
  }

  function commit(): void {
    read();
    if (typed !== null && typed !== settled) oncommit(typed);
  }

  function onkeydown({ key }: KeyboardEvent): void {
    wasEntered = key === 'Enter';
    if (key === 'Enter') commit();
    if (key !== 'Escape') return;
    input.value = settled ?? '';
    typed = settled;
  }

  function onblur(): void {
    commit();
    isFocused = false;
  }
</script>

<div class="field">
  <label for={id}>{label}</label>
  <input
    bind:this={input}
    {id}
    type="date"
    max="9999-12-31"
    data-settled={typed === settled ? '' : undefined}
    aria-invalid={isFaulty}
    aria-describedby={isFaulty ? `${id}-note` : undefined}
    oninput={read}
    onkeyup={read}
    onfocus={() => (isFocused = true)}
    {onkeydown}
    {onblur}
  />
  {#if isFaulty}
    <p id="{id}-note" class="problem" role="alert">
      This is no whole date, so it is not saved. Give a month, a day that it has, and a year of four digits.
      {#if inWords}The case still has {inWords}.{/if}
    </p>
  {/if}
</div>
