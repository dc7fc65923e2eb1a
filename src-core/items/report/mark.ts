import { divisionMark } from '../../common/division-mark.ts';
import type { Explanation } from '../explain/explanation.ts';

/** A division of items and cash alone keeps the mark that it was first printed with. */
export function markOf({ lots, shared, paid, transfers, claims }: Explanation): string {
  const taken = lots.map(({ party, items, cash }) => [party, items.map(({ id }) => id), cash]);
  const isDeferred = transfers.some(({ month }) => month > 0);
  const settled = [
    shared.map(({ lines, holders }) => [lines.map(({ id }) => id), holders]),
    paid.map(({ id, amount }) => [id, amount]),
    isDeferred
      ? transfers.map(({ from, to, month, amount, interest }) => [from, to, month, amount, interest])
      : [],
    claims.map(({ from, to, amount }) => [from, to, amount]),
  ];
  return divisionMark(settled.some((part) => part.length > 0) ? [taken, ...settled] : taken);
}

/** Every paper of one settlement bears the same line. */
export function footerOf(explanation: Explanation): string {
  return `Case ${explanation.fingerprint.digest}  ·  Division ${markOf(explanation)}`;
}
