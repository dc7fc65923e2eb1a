import { note, subheading } from '../../../document/blocks.ts';
import type { Schedule } from '../../../document/legal.ts';
import type { Deal } from '../deal/deal.ts';
import { tableOf } from './table.ts';

export function disputedSchedule(deal: Deal): Schedule['blocks'] {
  const { revalued, money } = deal;
  return [
    ...revalued.flatMap(({ name, value, parties }) => [
      subheading(`${name}, taken at ${money(value.working)}`),
      tableOf(deal, parties, [
        { label: 'Partner', words: (party) => party.name },
        { label: `If fixed at ${money(value.low)}`, amount: ({ cash }) => cash.low - cash.working },
        { label: `If fixed at ${money(value.high)}`, amount: ({ cash }) => cash.high - cash.working },
      ]),
    ]),
    note(
      'Each sum is received, or with a minus sign paid, on top of the other payments under this agreement.',
    ),
  ];
}
