<!-- @component Time to pay: whether it is given, and on what plan. -->
<script lang="ts">
  import {
    changeInstalments,
    changePayments,
    FIRST_INSTALMENTS,
  } from '../../../src-core/items/edit/index.ts';
  import Field from '../../components/Field.svelte';
  import Notice from '../../components/Notice.svelte';
  import { system } from '../../locale/system.svelte.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { editableShare, storedShare } from './shares.ts';
  import WholeNumberField from './WholeNumberField.svelte';

  const { mediation }: { mediation: Mediation } = $props();
  const { open, faults, view } = $derived(mediation);
  const { instalments } = $derived(view.file);
  /** Only the mediator sees every limit, and so can know this. */
  const lacksLimits = $derived(
    view.isWhole && view.file.parties.every(({ maxPayment }) => maxPayment === undefined),
  );
  const COUNTS = [
    ['count', 'Number of instalments'],
    ['everyMonths', 'Months between them'],
  ] as const;

  function toggle(): void {
    open.edit('Change whether instalments are allowed', (file) =>
      changePayments(file, { instalments: file.instalments ? undefined : FIRST_INSTALMENTS }),
    );
  }
</script>

<div class="stack">
  <div>
    <label class="choice">
      <input
        type="checkbox"
        checked={instalments !== undefined}
        aria-invalid={faults.at('instalments') !== undefined}
        aria-describedby="about-instalments"
        onchange={toggle}
      />
      What a party owes beyond their limit is paid in instalments
    </label>
    <p id="about-instalments" class={faults.at('instalments') ? 'problem' : 'small soft'}>
      {faults.at('instalments') ??
        'A payer’s limit then shows in the schedule as their payment at closing, so agree it openly.'}
    </p>
  </div>
  {#if instalments && lacksLimits}
    <Notice tone="caution">
      Nobody has a limit yet, so all is paid at closing. Say above what each payer can pay then, even if it is
      0.
    </Notice>
  {/if}
  {#if instalments}
    <div class="fields">
      {#each COUNTS as [key, label] (key)}
        <WholeNumberField
          {label}
          value={instalments[key]}
          problem={faults.at('instalments', key)}
          oncommit={(value) =>
            open.edit('Change the instalments', (file) => changeInstalments(file, { [key]: value }))}
        />
      {/each}
      <Field
        numeric
        label="Interest, per cent a year"
        placeholder="None"
        value={editableShare(instalments.interest, system.locale)}
        problem={faults.at('instalments', 'interest')}
        {...open.entry('Change the interest', (file, text: string) =>
          changeInstalments(file, { interest: storedShare(text, system.locale) }),
        )}
      />
    </div>
  {/if}
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr));
    gap: 0.5rem 0.75rem;
  }
</style>
