import { listOf, quoted } from '../../text/wording.ts';
import type { Explanation } from './explanation.ts';

const MOST_NAMED = 2;

function named(names: readonly string[], plural: string): string {
  return names.length > MOST_NAMED ? `${names.length} ${plural}` : listOf(names);
}

/** Accountants write a debt in brackets or with a minus sign, which here turns it into a gain. */
function debtsCountedAsGains({ lots, shared, paid, views }: Explanation): string[] {
  const lines = [{ lots, shared }, ...views].flatMap((seen) => [
    ...seen.lots.flatMap(({ items }) => items),
    ...seen.shared.flatMap((holding) => holding.lines),
  ]);
  const gains = [
    ...lines.filter(({ type, value }) => type === 'liability' && (value ?? 0) > 0),
    ...paid.filter(({ amount, lien }) => amount < lien),
  ];
  const names = [...new Map(gains.map(({ id, name }) => [id, quoted(name)])).values()];
  if (names.length === 0) return [];
  return [
    `A debt with a minus sign counts as money owed to the firm, so it is a gain to take ${named(names, 'of the debts')}. Check that this is meant.`,
  ];
}

/** What keeps to the terms and the goal, but should not be signed unnoticed. It tells an audience nothing that they cannot see. */
export function cautionsAbout(explanation: Explanation): string[] {
  return debtsCountedAsGains(explanation);
}
