// A firm without its locks or limits, under which a division that breaks them can still be appraised.
// The digest reads the later terms from `firm.file`, so each is taken out of the file as well.

import { proceedsOfAll } from '../case/compile-items.ts';
import { mapTerms } from '../case/given-terms.ts';
import type { Firm, Item } from '../case/model.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../case/schema.ts';

function withoutKeys(
  file: ItemsCaseFile,
  keys: readonly (keyof ItemEntry | keyof PartyEntry)[],
): ItemsCaseFile {
  return mapTerms(file, (term) => (keys.some((key) => key === term.key) ? undefined : term.value));
}

/** Any party may take any item, and any debt may be paid off. */
export function withoutLocks(firm: Firm): Firm {
  const items = firm.items.map((item): Item => {
    const free = { ...item, lockedTo: null, notFor: [] };
    if (item.type === 'asset') return free;
    return { ...free, payOff: 'may', proceeds: proceedsOfAll(item, { payOff: 'may' }) };
  });
  return { ...firm, items, file: withoutKeys(firm.file, ['lockedTo', 'notFor', 'payOff']) };
}

/** For working out cash. Every party may pay any sum at closing. */
export function withoutLimits(firm: Firm): Firm {
  const parties = firm.parties.map((party) => ({
    ...party,
    leastCash: -Infinity,
    leastAtClosing: -Infinity,
  }));
  return { ...firm, parties };
}

export function unrestricted(firm: Firm): Firm {
  const free = withoutLimits(withoutLocks(firm));
  return {
    ...free,
    parties: free.parties.map((party) => ({ ...party, isInsolvent: false })),
    items: free.items.map((item) => ({ ...item, tooPoor: [] })),
    file: withoutKeys(free.file, ['maxPayment', 'maxDeferred', 'insolvent']),
  };
}
