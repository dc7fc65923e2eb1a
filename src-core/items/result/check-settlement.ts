import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import { articlesOf } from '../case/worth.ts';
import type { Certificate } from '../fairness/certificate.ts';
import { amountFaults } from './check-measure.ts';
import { scheduleFaults } from './check-schedule.ts';

/** The division has been read already, so a follower can only be missing, or be listed twice. */
function listFaults({ items }: Firm, { parties, sold, paid = [] }: Result): string[] {
  const [isSold, isPaid] = [new Set(sold), new Set(paid)];
  const isHeld = new Set(parties.flatMap((lot) => lot.items));
  return items.flatMap(articlesOf).flatMap(({ id, name, type }) => {
    if (type === 'liability' && isSold.has(id))
      return `"${name}" is a debt, so it belongs in "paid", not in "sold".`;
    if (type !== 'liability' && isPaid.has(id))
      return `"${name}" is no debt, so it belongs in "sold", not in "paid".`;
    return isHeld.has(id) || isSold.has(id) || isPaid.has(id) ? [] : `"${name}" is not placed.`;
  });
}

function dueFaults(firm: Firm, { accounts }: Certificate, result: Result): string[] {
  return firm.parties.flatMap(({ id, name }, party) => {
    const { agreed, due } = result.parties.find((lot) => lot.id === id) ?? {};
    if (!accounts)
      return (agreed ?? due) === undefined ? [] : `${name} has no due, as some item has no agreed value.`;
    return [
      ...amountFaults(firm, `${name}'s lot at agreed values`, agreed ?? 'nothing', accounts.lots[party]),
      ...amountFaults(firm, `${name}'s due`, due ?? 'nothing', accounts.dues[party].total),
    ];
  });
}

/** What is false in the keys that version 2 adds to a result. */
export function settlementFaults(firm: Firm, certificate: Certificate, result: Result): string[] {
  const { version, goal, schedule, parties } = result;
  const lists = listFaults(firm, result);
  if (version === 1) {
    const hasNewerKeys =
      schedule !== undefined || parties.some(({ agreed, due }) => (agreed ?? due) !== undefined);
    return goal === 'entitled' || hasNewerKeys
      ? [...lists, 'A result with dues or a schedule needs "version": 2.']
      : lists;
  }
  return [
    ...lists,
    ...dueFaults(firm, certificate, result),
    ...(schedule ? scheduleFaults(firm, certificate.division.cash, schedule) : ['"schedule" is missing.']),
  ];
}
