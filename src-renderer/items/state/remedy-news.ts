import type { ItemsCaseFile } from '../../../src-core/items/case/index.ts';
import { listOf, quoted } from '../../../src-core/text/index.ts';
import type { AmountTexts } from '../../locale/amounts.ts';
import { counted } from '../../locale/words.ts';

const MOST_VALUES_NAMED = 3;

const LIMITS = [
  ['maxPayment', 'payment'],
  ['maxDeferred', 'instalments'],
] as const;

function limitsInWords(before: ItemsCaseFile, after: ItemsCaseFile, amounts: AmountTexts): string[] {
  return LIMITS.flatMap(([key, subject]) => {
    const changes = after.parties.flatMap((party, at) => {
      const earlier = before.parties[at][key];
      if (party[key] === earlier) return [];
      const was = earlier === undefined ? '' : ` (it was ${amounts.shown(earlier)})`;
      return `${amounts.shown(party[key])} for ${party.name}${was}`;
    });
    return changes.length > 0 ? `The limit on ${subject} is now ${listOf(changes)}.` : [];
  });
}

function valuesInWords(before: ItemsCaseFile, after: ItemsCaseFile, amounts: AmountTexts): string[] {
  const changes = after.items.flatMap(({ name, value }, at) => {
    const earlier = before.items[at].value;
    return value === earlier
      ? []
      : `${amounts.shown(value)} for ${quoted(name)} (it was ${amounts.shown(earlier)})`;
  });
  if (changes.length > MOST_VALUES_NAMED)
    return [`${counted(changes.length, 'item')} have new agreed values.`];
  return changes.length > 0 ? [`The agreed value is now ${listOf(changes)}.`] : [];
}

function instalmentsInWords(before: ItemsCaseFile, { instalments }: ItemsCaseFile): string[] {
  if (!instalments || before.instalments) return [];
  const { count, everyMonths, interest } = instalments;
  const terms = `${count}, one every ${counted(everyMonths, 'month')}, at ${interest}% a year`;
  return [`Instalments are now allowed: ${terms}. Change that under Parties.`];
}

/** Each term that taking a remedy has changed, a lock aside. */
export function remedyNews(before: ItemsCaseFile, after: ItemsCaseFile, amounts: AmountTexts): string[] {
  return [
    ...(after.payments && !before.payments ? ['Payments are now allowed.'] : []),
    ...instalmentsInWords(before, after),
    ...limitsInWords(before, after, amounts),
    ...valuesInWords(before, after, amounts),
  ];
}
