import { toDecimal } from '../../money/amount.ts';
import { dueCash, ROUNDING } from '../accounts/dues.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import { articlesOf } from '../case/worth.ts';
import type { Certificate } from '../fairness/certificate.ts';
import { amountFaults } from './check-measure.ts';
import { scheduleFaults } from './check-schedule.ts';

/** The division has been read already, so all that can be wrong is a missing follower, or the list that an item is in. */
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

/** Another program may round both a due and a part of the deficiency the other way. */
const CASH_ROUNDING = 2 * ROUNDING;

/** Under `entitled` the placement fixes the cash, so other cash refutes `proven` without a search. */
function cashFaults(firm: Firm, { division }: Certificate, { goal, proven }: Result): string[] {
  if (goal !== 'entitled' || !proven) return [];
  if (!firm.agreed)
    return ['Nothing is proven under the goal "entitled" while some item has no agreed value.'];
  return dueCash(firm, division.holders).flatMap((due, party) => {
    const said = division.cash[party];
    if (Math.abs(said - due) <= CASH_ROUNDING) return [];
    const [right, wrong] = [due, said].map((amount) => toDecimal(amount, firm.digits));
    return `The goal "entitled" gives ${firm.parties[party].name} ${right} in cash, not ${wrong}, so the result is not "proven".`;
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
    ...cashFaults(firm, certificate, result),
    ...(schedule ? scheduleFaults(firm, certificate.division.cash, schedule) : ['"schedule" is missing.']),
  ];
}
