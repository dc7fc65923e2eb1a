// When comparing the lots would tell a partner nothing that the money does not. It reads only what all see.

import { debtorsIn } from './claims.ts';
import type { Explanation } from './explanation.ts';

/**
 * No partner takes an item, or all go by the agreed values and one is insolvent. “Envy” would then only restate a
 * shortfall, and of a partner who gets nothing. The certificate's verdicts still hold, and belong in the annex.
 */
export function isMoneyOnly(explanation: Explanation): boolean {
  const { accounts, lots, shared, verdict, hasPrivateFigures } = explanation;
  if (!accounts) return false;
  if (!hasPrivateFigures && debtorsIn(explanation).some(({ isInsolvent }) => isInsolvent)) return true;
  const isCashByOwnFigures = hasPrivateFigures && verdict.goal !== 'entitled' && shared.length > 0;
  return lots.every(({ items }) => items.length === 0) && !isCashByOwnFigures;
}

/** At agreed values alone, lots that meet their dues have nothing more to tell either. */
export function needsComparing(explanation: Explanation): boolean {
  const { accounts, lots, hasPrivateFigures } = explanation;
  const isPlainlyFair = accounts !== null && !hasPrivateFigures && lots.every(({ short }) => short === 0);
  return lots.length > 1 && !isPlainlyFair && !isMoneyOnly(explanation);
}
