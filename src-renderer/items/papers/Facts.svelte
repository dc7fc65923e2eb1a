<!-- @component The facts about the firm, the dates and the parties that the agreement asks for. -->
<script lang="ts">
  import type { Path } from '../../../src-core/basics/index.ts';
  import { given, type Blank } from '../../../src-core/items/agreement/index.ts';
  import type { DatesEntry, ItemsCaseFile } from '../../../src-core/items/case/index.ts';
  import { changeParty, changeSection } from '../../../src-core/items/edit/index.ts';
  import DayField from '../../components/DayField.svelte';
  import Field from '../../components/Field.svelte';
  import PartyName from '../../components/PartyName.svelte';
  import { partyNames } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  type Change = (file: ItemsCaseFile, text: string | undefined) => ItemsCaseFile;

  interface Props {
    mediation: Mediation;
    blanks: readonly Blank[];
    /** The positions of the parties who pay instalments. */
    payers: readonly number[];
  }

  const { mediation, blanks, payers }: Props = $props();
  const { open, parties } = $derived(mediation);
  const { firm, dates, agreement } = $derived(mediation.view.file);
  const names = $derived(partyNames(parties));
  const DATES: readonly { key: keyof DatesEntry; label: string }[] = [
    { key: 'dissolution', label: 'Date of dissolution' },
    { key: 'valuation', label: 'Date of valuation' },
    { key: 'closing', label: 'Closing date' },
    { key: 'release', label: 'Creditors’ release sought by' },
  ];
  const fields: Partial<Record<string, HTMLElement | null>> = $state({});
  const wanted = $derived(new Set(blanks.map(({ path }) => path?.join('/'))));

  /** Only a debt that is taken over calls for a creditor's release. */
  const asked = $derived(
    DATES.filter(
      ({ key }) => key !== 'release' || dates?.release !== undefined || wanted.has('dates/release'),
    ),
  );

  /** False if it has no field for that key. */
  export function focusOn(path: Path): boolean {
    const input = fields[path.join('/')]?.querySelector('input');
    input?.focus();
    return Boolean(input);
  }

  function dated(key: keyof DatesEntry, day: string | undefined): (file: ItemsCaseFile) => ItemsCaseFile {
    return (file) => changeSection(file, 'dates', { [key]: day });
  }
</script>

<!-- A fact is shown as the agreement prints it, since a field would run the lines of an address together. -->
{#snippet fact(path: string, label: string, value: string | undefined, change: Change, placeholder = '')}
  <div bind:this={fields[path]} class={{ wanted: wanted.has(path) }}>
    <Field
      {label}
      {placeholder}
      value={given(value) ?? ''}
      {...open.entry('Change a fact', (file, text: string) => change(file, text.trim() || undefined))}
    />
  </div>
{/snippet}

<fieldset class="stack">
  <legend>The firm</legend>
  {@render fact('firm/name', 'Legal name', firm?.name, (file, name) => changeSection(file, 'firm', { name }))}
  {@render fact('firm/address', 'Address', firm?.address, (file, address) =>
    changeSection(file, 'firm', { address }),
  )}
</fieldset>
<fieldset class="stack">
  <legend>Dates</legend>
  {#each asked as { key, label } (key)}
    <div bind:this={fields[`dates/${key}`]} class={{ wanted: wanted.has(`dates/${key}`) }}>
      <DayField
        {label}
        value={dates?.[key]}
        oncommit={(day) => open.edit('Change a date', dated(key, day))}
        ondraft={(day) => open.draft(day === null ? undefined : dated(key, day))}
      />
    </div>
  {/each}
</fieldset>
{#each parties as party, index (party.id)}
  {@const at = `parties/${index}`}
  <fieldset class="stack">
    <legend><PartyName {index} name={names[index]} /></legend>
    {@render fact(`${at}/legalName`, 'Legal name', party.legalName, (file, legalName) =>
      changeParty(file, party.id, { legalName }),
    )}
    {@render fact(`${at}/address`, 'Address', party.address, (file, address) =>
      changeParty(file, party.id, { address }),
    )}
    {#if payers.includes(index) || party.security !== undefined}
      {@render fact(
        `${at}/security`,
        'Security for instalments',
        party.security,
        (file, security) => changeParty(file, party.id, { security }),
        'Such as a charge over the premises',
      )}
    {/if}
  </fieldset>
{/each}
<fieldset class="stack">
  <legend>Law and records</legend>
  {@render fact(
    'agreement/law',
    'Governed by the law of',
    agreement?.law,
    (file, law) => changeSection(file, 'agreement', { law }),
    'A country or state',
  )}
  {@render fact(
    'agreement/recordsKeeper',
    'Who keeps the records',
    agreement?.recordsKeeper,
    (file, recordsKeeper) => changeSection(file, 'agreement', { recordsKeeper }),
  )}
</fieldset>

<style>
  fieldset {
    gap: 0.5rem;
    margin-top: 0.25rem;
  }

  legend {
    max-width: 100%;
    margin-bottom: 0.375rem;
    font-weight: 600;
  }

  .wanted :global(input) {
    background: var(--caution-wash);
  }
</style>
