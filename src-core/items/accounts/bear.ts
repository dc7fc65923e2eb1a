import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';

/**
 * Splits a burden among the parties, giving none more than their room. What one has no room for falls on the rest.
 * `weightsAmong` gives the ratio for those who still have room. What none has room for is left out.
 */
export function bear(
  burden: Amount,
  room: readonly number[],
  weightsAmong: (bearers: readonly number[]) => number[],
): Amount[] {
  const borne = room.map(() => 0);
  let bearers = [...room.keys()].filter((party) => room[party] > 0);
  while (bearers.length > 0) {
    const parts = splitAmount(burden - sum(borne), weightsAmong(bearers));
    const full = bearers.filter((party, at) => parts[at] > room[party]);
    if (full.length === 0) {
      bearers.forEach((party, at) => (borne[party] = parts[at]));
      break;
    }
    for (const party of full) borne[party] = room[party];
    bearers = bearers.filter((party) => !full.includes(party));
  }
  return borne;
}
