<!-- @component One party's segments, a page at a time. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { tick, untrack } from 'svelte';
  import { LIMITS } from '../../src-core/basics/index.ts';
  import { changeParty, withNewSegment, type SegmentEntry } from '../../src-core/strip/index.ts';
  import AmountField from '../components/AmountField.svelte';
  import type { Entry } from '../state/entry.ts';
  import type { OpenStrip } from './open-strip.svelte.ts';
  import PointField from './PointField.svelte';

  const { strip, party }: { strip: OpenStrip; party: number } = $props();
  const PAGE = 50;
  const { open, amounts } = $derived(strip);
  const { file, faults } = $derived(strip.view);
  const { segments } = $derived(file.parties[party]);
  const unit = $derived(file.unit ? ` (${file.unit})` : '');
  const lastPage = $derived(Math.max(0, Math.ceil(segments.length / PAGE) - 1));
  let wanted = $state(untrack(pageOfFirstProblem));
  const page = $derived(Math.min(wanted, lastPage));
  let table: HTMLElement;
  let addButton: HTMLElement;

  function pageOfFirstProblem(): number {
    const found = faults.find(({ path }) => path[1] === party && path.length > 3);
    return Math.floor(Number(found?.path[3] ?? 0) / PAGE);
  }

  function problemAt(index: number, key: keyof SegmentEntry): string | undefined {
    return strip.problemAt('parties', party, 'segments', index, key);
  }

  function entry<Value>(index: number, changes: (value: Value) => Partial<SegmentEntry>): Entry<Value> {
    return open.entry('Change a segment', (now, value) =>
      changeParty(now, party, (each) => Object.assign(each.segments[index], changes(value))),
    );
  }

  async function add(): Promise<void> {
    open.edit('Add a segment', (now) => withNewSegment(now, party));
    wanted = lastPage;
    await tick();
    table.querySelector<HTMLElement>('tbody tr:last-child input')?.focus();
  }

  function remove(index: number): void {
    open.edit('Remove a segment', (now) => changeParty(now, party, (each) => each.segments.splice(index, 1)));
    addButton.focus();
  }
</script>

<div class="card scrolls">
  <table class="table" bind:this={table} hidden={segments.length === 0}>
    <thead>
      <tr>
        <th scope="col" class="narrow">Segment</th>
        <th scope="col" class="amount">From{unit}</th>
        <th scope="col" class="amount">To{unit}</th>
        <th scope="col" class="amount">Worth in all</th>
        <th scope="col" class="last"><span class="unseen">Remove</span></th>
      </tr>
    </thead>
    <tbody>
      {#each segments.slice(page * PAGE, (page + 1) * PAGE) as segment, offset (page * PAGE + offset)}
        {@const index = page * PAGE + offset}
        <tr>
          <th scope="row" class="soft">{index + 1}</th>
          {#each [['from', 'Start'], ['to', 'End']] as const as [key, word] (key)}
            <td>
              <PointField
                bare
                label="{word} of segment {index + 1}"
                stored={segment[key]}
                problem={problemAt(index, key)}
                {...entry(index, (point: number | string) => ({ [key]: point }))}
              />
            </td>
          {/each}
          <td>
            <AmountField
              bare
              label="Worth of segment {index + 1}"
              {amounts}
              stored={segment.value || undefined}
              problem={segment.value === '' ? 'Type an amount.' : problemAt(index, 'value')}
              {...entry(index, (value?: string) => ({ value: value ?? '' }))}
            />
          </td>
          <td>
            <button
              class="button quiet icon"
              aria-label="Remove segment {index + 1}"
              onclick={() => remove(index)}
            >
              <Trash />
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <div class="row foot">
    <button class="button" bind:this={addButton} disabled={segments.length >= LIMITS.items} onclick={add}>
      <Plus />Add a segment
    </button>
    {#if lastPage > 0}
      <button class="button" disabled={page === 0} data-repeats onclick={() => (wanted = page - 1)}>
        Earlier
      </button>
      <button class="button" disabled={page === lastPage} data-repeats onclick={() => (wanted = page + 1)}>
        Later
      </button>
    {/if}
    <span class="small soft push">
      A burden is a negative amount. What no segment covers is worth nothing.
    </span>
  </div>
</div>

<style>
  table {
    min-width: 30rem;
    border-bottom: 1px solid var(--rule);
    table-layout: fixed;
  }

  td {
    padding: 0.4rem 0.375rem;
    vertical-align: top;
  }

  th:first-child {
    padding-left: 1.125rem;
  }

  .narrow {
    width: 6rem;
  }

  .last {
    width: 2.875rem;
  }

  .foot {
    padding: 0.6rem 1.125rem;
  }
</style>
