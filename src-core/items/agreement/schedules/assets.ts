import { note, paragraph, subheading } from '../../../document/blocks.ts';
import type { Schedule } from '../../../document/legal.ts';
import type { Amount } from '../../../money/amount.ts';
import { namesOf, type Deal } from '../deal/deal.ts';
import { assetsIn, type Holding } from '../deal/holdings.ts';
import { detailsOf, tableOf } from './table.ts';

type Blocks = Schedule['blocks'];

/** `taken` is the verb for some of the partners, such as `Taken over`. */
export function headingFor(deal: Deal, holding: Holding, taken: string): string {
  if (!deal.taken.includes(holding)) return 'Kept by all the Partners';
  return `${taken} by ${namesOf(holding.holders)}${holding.holders.length > 1 ? ' together' : ''}`;
}

/** A long table runs over the page, where its header has to say whose it is. */
export function columnFor({ holders }: Holding, thing: string): string {
  return holders.length === 1 ? `${thing} taken by ${holders[0].name}` : thing;
}

function held(deal: Deal, holding: Holding): Blocks {
  const entries = [
    ...assetsIn(holding).map(({ id, name, goesWith, value, cost }) => ({
      name,
      details: detailsOf(deal, id, goesWith),
      value,
      cost,
    })),
    ...holding.adjustments.map(({ name, reason, amount }) => ({
      name: `Adjustment for ${name}: ${reason}`,
      details: '',
      value: amount,
      cost: 0,
    })),
  ];
  if (entries.length === 0) return [];
  return [
    subheading(headingFor(deal, holding, 'Taken')),
    tableOf(deal, entries, [
      { label: columnFor(holding, 'Asset'), words: ({ name }) => name },
      { label: 'Details', words: ({ details }) => details, ifAny: true },
      { label: 'Agreed value', amount: ({ value }) => value },
      { label: 'Agreed cost of taking', amount: ({ cost }) => cost, ifAny: true },
    ]),
  ];
}

function sold(deal: Deal): Blocks {
  if (deal.sold.length === 0) return [];
  return [
    subheading('To be sold'),
    tableOf(deal, deal.sold, [
      { label: 'Asset for sale', words: ({ name }) => name },
      { label: 'Details', words: ({ id, goesWith }) => detailsOf(deal, id, goesWith), ifAny: true },
      { label: 'Agreed value', amount: ({ agreedValue }) => agreedValue },
      { label: 'Expected price', amount: ({ price }) => price },
    ]),
  ];
}

/** The free cash, and cash that is set free because the item it follows leaves the firm. */
export function firmsCash({ cashItems, sales }: Deal): { id: string; name: string; value: Amount }[] {
  const freed = sales.filter(({ type }) => type === 'cash');
  return [...cashItems, ...freed.map(({ id, name, price }) => ({ id, name, value: price }))];
}

function cash(deal: Deal): Blocks {
  const accounts = firmsCash(deal);
  if (accounts.length === 0) return [];
  return [
    subheading('The Firm’s cash'),
    tableOf(deal, accounts, [
      { label: 'Account', words: ({ name }) => name },
      { label: 'Details', words: ({ id }) => detailsOf(deal, id, null), ifAny: true },
      { label: 'Balance', amount: ({ value }) => value },
    ]),
  ];
}

export function assetsSchedule(deal: Deal): Blocks {
  const blocks = [...deal.holdings.flatMap((holding) => held(deal, holding)), ...sold(deal), ...cash(deal)];
  if (blocks.length === 0) return [paragraph('The Firm has no assets.')];
  const items = [...deal.holdings.flatMap(assetsIn), ...deal.sold];
  const liens = note(
    'Values are given before any debt secured on the asset. Such debts are listed with the others.',
  );
  return items.some(({ lien }) => lien > 0) ? [...blocks, liens] : blocks;
}
