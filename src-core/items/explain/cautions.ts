import { listOf, quoted } from '../../text/wording.ts';
import type { Explanation } from './explanation.ts';

const MOST_NAMED = 2;

function named(names: readonly string[], plural: string): string {
  return names.length > MOST_NAMED ? `${names.length} ${plural}` : listOf(names);
}

function soldDebts({ sales }: Explanation): string[] {
  const debts = sales.filter(({ type }) => type === 'liability').map(({ name }) => quoted(name));
  if (debts.length === 0) return [];
  return [
    `Nobody takes over ${named(debts, 'debts')}: a debt with a sale price counts as sold for it. Check that this is meant.`,
  ];
}

/** Accountants write a debt in brackets or with a minus sign, which here turns it into a gain. */
function debtsCountedAsGains({ lots, views }: Explanation): string[] {
  const lines = [...lots, ...views.flatMap((view) => view.lots)].flatMap(({ items }) => items);
  const gains = lines.filter(({ type, value }) => type === 'liability' && (value ?? 0) > 0);
  const names = [...new Map(gains.map(({ id, name }) => [id, quoted(name)])).values()];
  if (names.length === 0) return [];
  return [
    `A debt with a minus sign counts as money owed to the firm, so it is a gain to take ${named(names, 'of the debts')}. Check that this is meant.`,
  ];
}

/** Narrowing the largest envy can mean that a party with a small share pays one with a large share. */
function shortPayers({ audience, lots, verdict }: Explanation): string[] {
  const payers = lots
    .filter(({ cash, difference }) => cash < 0 && (difference ?? 0) < -1)
    .map(({ name }) => name);
  if (payers.length === 0 || verdict.outcome === 'exact') return [];
  const fact = `${named(payers, 'partners')} would pay out of pocket, yet end below their entitlement at agreed values.`;
  const isAdvised = audience.kind === 'mediator' && verdict.goal !== 'equitable';
  return [isAdvised ? `${fact} Consider the equitable goal, or a limit on what they pay.` : fact];
}

/** What keeps to the terms and the goal, but should not be signed unnoticed. It tells an audience nothing that they cannot see. */
export function cautionsAbout(explanation: Explanation): string[] {
  return [debtsCountedAsGains, soldDebts, shortPayers].flatMap((cautions) => cautions(explanation));
}
