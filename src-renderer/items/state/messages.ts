import { measureOf, type ItemsCaseFile, type Result } from '../../../src-core/items/case/index.ts';
import { listOf, quoted } from '../../../src-core/text/index.ts';
import type { AmountTexts } from '../../locale/amounts.ts';
import { counted } from '../../locale/words.ts';

const MOST_MOVES_NAMED = 4;

/** What the fewest moves came to. It names the gap that is left, since "fair" may allow some. */
export function movesInWords(
  moved: readonly string[],
  { goal, envy, equity }: Result,
  amounts: AmountTexts,
): string {
  const [gap, { largest }] =
    measureOf(goal) === 'equity' ? (['inequity', equity] as const) : (['envy', envy] as const);
  const left =
    amounts.read(largest) === 0 ? `No ${gap} is left.` : `The largest ${gap} is ${amounts.shown(largest)}.`;
  if (moved.length === 0) return `No item had to move. ${left}`;
  const listed = moved.length > MOST_MOVES_NAMED ? '' : `: ${moved.map(quoted).join(', ')}`;
  return `${counted(moved.length, 'item')} moved${listed}. ${left}`;
}

/** Each payment limit that taking a remedy has set or raised. */
export function limitsInWords(before: ItemsCaseFile, after: ItemsCaseFile, amounts: AmountTexts): string[] {
  const changes = after.parties.flatMap(({ name, maxPayment }, at) => {
    const earlier = before.parties[at].maxPayment;
    if (maxPayment === earlier) return [];
    return `${amounts.shown(maxPayment)} for ${name}${earlier === undefined ? '' : ` (it was ${amounts.shown(earlier)})`}`;
  });
  return [
    ...(after.payments && !before.payments ? ['Payments are now allowed.'] : []),
    ...(changes.length > 0 ? [`The limit on payment is now ${listOf(changes)}.`] : []),
  ];
}

/** Why rebalancing changed nothing. `payersAtLimit` are the names of those who may pay no more. */
export function whyCashStays(payments: boolean, payersAtLimit: readonly string[]): string {
  const best = 'The cash is already as good as it can be for these lots';
  if (!payments) return `${best}, without balancing payments.`;
  if (payersAtLimit.length === 0) return `${best}, within any limits on payment.`;
  return `${best}. ${listOf(payersAtLimit)} may pay no more; the limits are under Parties.`;
}
