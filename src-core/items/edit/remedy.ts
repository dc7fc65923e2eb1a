import { toDecimal } from '../../money/amount.ts';
import { digitsOf } from '../../money/currency.ts';
import { amountIn, withoutTrailingZeros } from '../../money/stored.ts';
import type { LimitKey } from '../case/limits.ts';
import type { Change } from '../case/remedy-schema.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../case/schema.ts';
import { withVersionNeeded } from '../case/version.ts';

type ChangeOfPayments = Extract<Change, { payers: unknown } | { instalments: unknown }>;

function withoutKey(file: ItemsCaseFile, id: string, key: 'lockedTo' | 'notFor'): ItemsCaseFile {
  const lifted = (item: ItemEntry): ItemEntry => {
    const copy = { ...item };
    Reflect.deleteProperty(copy, key);
    return copy;
  };
  return { ...file, items: file.items.map((item) => (item.id === id ? lifted(item) : item)) };
}

function withValues(file: ItemsCaseFile, values: readonly { item: string; value: string }[]): ItemsCaseFile {
  const valueOf = new Map(values.map(({ item, value }) => [item, withoutTrailingZeros(value)]));
  const items = file.items.map((item) => {
    const value = valueOf.get(item.id);
    return value === undefined ? item : { ...item, value };
  });
  return { ...file, items };
}

function changedParty(file: ItemsCaseFile, party: PartyEntry, change: ChangeOfPayments): PartyEntry {
  const payers = 'payers' in change ? change.payers : [];
  const amount = payers.find((payer) => payer.party === party.id)?.amount;
  const read = (text: string): number => amountIn(text, file.currency) ?? 0;
  const raised = (key: LimitKey): PartyEntry => {
    const limit = party[key];
    if (amount === undefined || limit === undefined) return party;
    return { ...party, [key]: toDecimal(read(limit) + read(amount), digitsOf(file.currency)) };
  };
  if (party.insolvent) return party;
  switch (change.kind) {
    case 'allow-payments':
      return payers.length === 0 ? party : { ...party, maxPayment: party.maxPayment ?? amount ?? '0' };
    case 'allow-instalments':
      // Where nobody could pay at closing, nobody has to now.
      return file.payments ? party : { ...party, maxPayment: party.maxPayment ?? '0' };
    case 'raise-limits':
      return raised('maxPayment');
    case 'raise-deferred':
      return raised('maxDeferred');
  }
}

/**
 * Changes the terms as a remedy says, and no further: a limit that a party gave stays, unless it is to be raised.
 * A remedy is tried on the very file that taking it makes.
 */
export function withChange(file: ItemsCaseFile, change: Change): ItemsCaseFile {
  if (change.kind === 'revalue') return withValues(file, change.values);
  if ('item' in change) {
    return withoutKey(file, change.item, change.kind === 'lift-lock' ? 'lockedTo' : 'notFor');
  }
  const parties = file.parties.map((party) => changedParty(file, party, change));
  const changed = { ...file, payments: true, parties };
  if (change.kind !== 'allow-instalments') return changed;
  return withVersionNeeded({ ...changed, instalments: { ...change.instalments } });
}
