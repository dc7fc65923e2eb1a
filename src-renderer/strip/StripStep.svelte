<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { tick } from 'svelte';
  import { LIMITS } from '../../src-core/basics/index.ts';
  import { changeParty, withNewParty } from '../../src-core/strip/index.ts';
  import CurrencySelect from '../components/CurrencySelect.svelte';
  import Field from '../components/Field.svelte';
  import Page from '../components/Page.svelte';
  import { partyColour } from '../components/party-colour.ts';
  import SharedTerms from '../components/SharedTerms.svelte';
  import { partyName, SHARED_TERMS_ARE_FIXED } from '../locale/words.ts';
  import { app } from '../state/app.svelte.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import type { OpenStrip } from './open-strip.svelte.ts';
  import PointField from './PointField.svelte';

  const { strip }: { strip: OpenStrip } = $props();
  const { open, view } = $derived(strip);
  const { file } = $derived(view);

  let list: HTMLElement;
  let addButton: HTMLElement;

  async function add(): Promise<void> {
    open.edit('Add a party', withNewParty);
    await tick();
    list.querySelector<HTMLElement>('li:last-child input')?.focus();
  }

  function remove(index: number): void {
    const name = partyName(file.parties[index], index);
    open.edit('Remove a party', (now) => ({ ...now, parties: now.parties.toSpliced(index, 1) }));
    toasts.say(`Removed ${name}, with their figures. Undo takes it back.`);
    addButton.focus();
  }
</script>

<Page
  title="Strip and parties"
  lead={app.isOneParty
    ? SHARED_TERMS_ARE_FIXED
    : 'A frontage, a field or a calendar. Each party gets one connected piece.'}
>
  <SharedTerms>
    <div class="card padded row measures">
      <PointField
        label="Length"
        stored={file.length}
        problem={strip.problemAt('length')}
        {...open.entry('Change the length', (now, length: number | string) => ({ ...now, length }))}
      />
      <Field
        label="Unit"
        placeholder="m, days, …"
        value={file.unit ?? ''}
        {...open.entry('Change the unit', (now, unit: string) => ({ ...now, unit: unit.trim() }))}
      />
      <CurrencySelect
        value={file.currency}
        onchange={(currency) => open.edit('Change the currency', (now) => ({ ...now, currency }))}
      />
    </div>

    <section class="card padded stack" aria-labelledby="strip-parties">
      <div>
        <h2 id="strip-parties">Parties</h2>
        <p class="small soft">Their claims are equal. An equitable division places them in this order.</p>
      </div>
      <ul class="plain-list stack" bind:this={list}>
        {#each file.parties as party, index (index)}
          <li>
            <span class="mark" style:background={partyColour(index)}></span>
            <Field
              bare
              label="Name of party {index + 1}"
              placeholder="Name"
              value={party.name}
              problem={(strip.hasBegun ? strip.problemAt('parties', index, 'name') : undefined) ??
                strip.problemAt('parties', index, 'id')}
              {...open.entry('Name a party', (now, name: string) =>
                changeParty(now, index, (each) => (each.name = name.trim())),
              )}
              next={() => list.querySelectorAll('input')[index + 1] ?? addButton}
            />
            <button
              class="button quiet icon"
              aria-label="Remove {partyName(party, index)}"
              disabled={!view.isWhole}
              onclick={() => remove(index)}
            >
              <Trash />
            </button>
          </li>
        {/each}
      </ul>
      <div>
        <button
          class="button"
          bind:this={addButton}
          disabled={file.parties.length >= LIMITS.parties}
          onclick={add}
        >
          <Plus />Add a party
        </button>
      </div>
    </section>
  </SharedTerms>
</Page>

<style>
  .measures {
    align-items: start;
    gap: 1rem;
  }

  li {
    display: grid;
    grid-template-columns: auto minmax(0, 24rem) auto;
    justify-content: start;
    gap: 0.6rem;
  }

  .mark {
    width: 0.55rem;
    height: 0.55rem;
    margin-top: 0.7rem;
    border-radius: 50%;
  }
</style>
