import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import type { ItemEntry, ItemsCaseFile } from '../case/schema.ts';
import { fateOf, type FateTerms } from './fate.ts';

/** What one line adds to the firm's cash by leaving the firm. Undefined if it cannot leave, or is not filled in. */
function proceedsOfLine(item: ItemEntry, currency: string): Amount | undefined {
  const read = (text: string | undefined): Amount => amountIn(text, currency) ?? NaN;
  const lien = read(item.lien ?? '0');
  const isAsset = item.type !== 'cash' && item.type !== 'liability';
  const amount = isAsset ? read(item.salePrice) - lien : read(item.value);
  if (Number.isNaN(amount + lien) || amount < 0) return undefined;
  return item.type === 'liability' ? 0 - amount - lien : amount;
}

/** The same for an item together with its followers. */
function proceedsIn({ items, currency }: ItemsCaseFile): (item: ItemEntry) => Amount | undefined {
  const ofFollowers = new Map<string, Amount>();
  for (const item of items) {
    if (item.goesWith === undefined) continue;
    ofFollowers.set(
      item.goesWith,
      (ofFollowers.get(item.goesWith) ?? 0) + (proceedsOfLine(item, currency) ?? NaN),
    );
  }
  return (item) => {
    const total = (proceedsOfLine(item, currency) ?? NaN) + (ofFollowers.get(item.id) ?? 0);
    return Number.isNaN(total) ? undefined : total;
  };
}

/** Those who carry the firm on. There are none unless it is known who leaves. */
function stayersIn({ defaults, parties }: ItemsCaseFile): string[] {
  const ids = parties.map(({ id }) => id);
  const isRetirement = defaults?.occasion === 'retirement' && ids.some((id) => id === defaults.leaver);
  return isRetirement ? ids.filter((id) => id !== defaults.leaver) : [];
}

function keptTogether(
  file: ItemsCaseFile,
  open: readonly ItemEntry[],
  stayers: string[],
): Map<string, FateTerms> {
  const grouped = new Set(file.groups?.flatMap((group) => group.items));
  return new Map(open.map(({ id }) => [id, grouped.has(id) ? {} : { sharedBy: stayers }]));
}

function woundUp(file: ItemsCaseFile, open: readonly ItemEntry[]): Map<string, FateTerms> {
  const proceedsOf = proceedsIn(file);
  const everyone = file.parties.map(({ id }) => id);
  const sells = file.defaults?.occasion === 'liquidation' && everyone.length > 0;
  const fates = new Map<string, FateTerms>(open.map(({ id }) => [id, {}]));
  const debts: string[] = [];

  /** What the item is sure to add to the firm's cash, if every debt that is open is paid. */
  const cashFrom = (item: ItemEntry): Amount => {
    if (!fates.has(item.id)) {
      const { kind } = fateOf(item, file.parties);
      const isFreeCash = item.type === 'cash' && kind === 'any';
      return isFreeCash || kind === 'sold' || kind === 'paid' ? (proceedsOf(item) ?? 0) : 0;
    }
    if (item.type === 'cash') return proceedsOf(item) ?? 0;
    const isDebt = item.type === 'liability';
    const proceeds = isDebt || sells ? proceedsOf({ ...item, salePrice: item.value }) : undefined;
    if (proceeds === undefined) return 0;
    if (isDebt) debts.push(item.id);
    else fates.set(item.id, { notFor: everyone, salePrice: item.value });
    return proceeds;
  };

  const isCovered = sum(file.items.map(cashFrom)) >= 0;
  // When everything is sold, no business is left to carry a debt, so the parties pay in what is lacking.
  const partiesPayIn = sells && file.payments === true;
  // All or none, so that no creditor is preferred for standing higher in the list.
  const payOff = isCovered || partiesPayIn ? 'must' : 'may';
  for (const id of debts) fates.set(id, { payOff });
  return fates;
}

/** By id, the terms that the case's occasion gives to the `open` items, whose fate nobody has chosen. */
export function defaultFates(file: ItemsCaseFile, open: readonly ItemEntry[]): Map<string, FateTerms> {
  const stayers = stayersIn(file);
  return stayers.length > 0 ? keptTogether(file, open, stayers) : woundUp(file, open);
}
