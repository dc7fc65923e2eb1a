import { note, paragraph, subheading } from '../../../document/blocks.ts';
import type { Schedule } from '../../../document/legal.ts';
import type { Deal } from '../deal/deal.ts';
import { debtsIn, type Debt } from '../deal/holdings.ts';
import { columnFor, headingFor } from './assets.ts';
import { detailsOf, tableOf } from './table.ts';

type Blocks = Schedule['blocks'];

function section(deal: Deal, title: string, label: string, debts: readonly Debt[]): Blocks {
  if (debts.length === 0) return [];
  return [
    subheading(title),
    tableOf(deal, debts, [
      { label, words: ({ name, isLien }) => (isLien ? `Debt secured on ${name}` : name) },
      { label: 'Creditor', words: ({ item }) => deal.facts.creditorOf(item) },
      {
        label: 'Details',
        words: ({ item, goesWith, isLien }) => (isLien ? '' : detailsOf(deal, item, goesWith)),
        ifAny: true,
      },
      { label: 'Amount', amount: ({ amount }) => amount },
      { label: 'Agreed cost of taking', amount: ({ cost }) => cost, ifAny: true },
    ]),
  ];
}

export function debtsSchedule(deal: Deal): Blocks {
  const blocks = [
    ...section(deal, 'Paid at Closing', 'Debt paid', deal.paid),
    ...deal.holdings.flatMap((holding) =>
      section(deal, headingFor(deal, holding, 'Taken over'), columnFor(holding, 'Debt'), debtsIn(holding)),
    ),
  ];
  if (blocks.length === 0) return [paragraph('The Firm owes nothing to anyone but the Partners.')];
  const hasCredit = [...deal.paid, ...deal.holdings.flatMap(debtsIn)].some(({ amount }) => (amount ?? 0) < 0);
  return hasCredit
    ? [...blocks, note('An amount below zero is owed to the Firm, and is to be collected.')]
    : blocks;
}
