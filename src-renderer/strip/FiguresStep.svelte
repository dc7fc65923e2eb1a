<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import { InputError, orFault } from '../../src-core/faults/index.ts';
  import { assign } from '../../src-core/items/edit/index.ts';
  import { changeParty, compileStrip, wholeWorthOf } from '../../src-core/strip/index.ts';
  import AmountField from '../components/AmountField.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { partyName } from '../locale/words.ts';
  import type { OpenStrip } from './open-strip.svelte.ts';
  import Segments from './Segments.svelte';
  import StripPicture from './StripPicture.svelte';

  const { strip }: { strip: OpenStrip } = $props();
  const { open, view, amounts } = $derived(strip);
  const { file } = $derived(view);
  const visible = $derived(
    file.parties
      .map((entry, party) => ({ entry, party, value: String(party), label: partyName(entry, party) }))
      .filter(({ entry }) => view.confided.includes(entry.id)),
  );
  const chosen = $derived(visible.find(({ party }) => party === strip.chosenParty) ?? visible.at(0));
  /** The chosen party's finished segments, so that the picture stays while the next is typed. */
  const alone = $derived.by(() => {
    if (!chosen) return undefined;
    const { entry, party, label } = chosen;
    const faulty = new Set(view.faults.filter(({ path }) => path[1] === party).map(({ path }) => path.at(3)));
    const segments = entry.segments.filter((_, index) => !faulty.has(index));
    const compiled = orFault(() => compileStrip({ ...file, parties: [{ ...entry, name: label, segments }] }));
    return compiled instanceof InputError ? undefined : compiled;
  });
</script>

<Page title="Own figures" lead="What each stretch is worth to one party. No other party sees these.">
  {#if chosen}
    {@const { entry, party, label } = chosen}
    {@const general = strip.problemAt('parties', party) ?? strip.problemAt('parties', party, 'segments')}
    {#if view.isWhole}
      <div class="row">
        <Segmented
          label="Whose figures"
          options={visible}
          value={chosen.value}
          onchange={(value) => (strip.chosenParty = Number(value))}
        />
      </div>
    {/if}
    {#if alone}
      <StripPicture picture={{ ...alone, pieces: [], views: [{ ...alone.parties[0], party }] }} />
    {/if}
    {#if general}<Notice tone="caution">{general}</Notice>{/if}
    {#key party}
      <Segments {strip} {party} />
      <div class="card padded row cap">
        <AmountField
          label="Cap for {label}"
          placeholder="No cap"
          hint="The most that a piece’s gains count for, if more is of no use."
          {amounts}
          stored={entry.cap}
          problem={strip.problemAt('parties', party, 'cap')}
          {...open.entry('Change a cap', (now, cap?: string) =>
            changeParty(now, party, (each) => assign(each, { cap })),
          )}
        />
        {#if alone}
          <p class="push">
            <span class="soft">The whole, to {label}</span>
            <strong class="amount">{amounts.money(wholeWorthOf(alone.parties[0]))}</strong>
          </p>
        {/if}
      </div>
    {/key}
  {:else if file.parties.length === 0}
    <Notice>Add a party first.</Notice>
  {:else}
    <EmptyState icon={EyeOff} title="These figures are private">
      Choose the mediator or one party as the one who is looking.
    </EmptyState>
  {/if}
</Page>

<style>
  .cap {
    align-items: start;
  }
</style>
