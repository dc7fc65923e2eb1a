import { listOf, quoted } from '../../text/wording.ts';
import type { Explanation } from './explanation.ts';
import type { Line } from './lot-types.ts';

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

const SECURED = /\b(mortgage|secured)\b/i;
const UNTELLING = ['mortgage', 'secured', 'loan', 'debt', 'bank'];

function tellingWords(name: string): string[] {
  const words = name.toLowerCase().match(/\p{L}{4,}/gu) ?? [];
  return words.filter((word) => !UNTELLING.includes(word));
}

/** By its name, or failing that its size, a debt is secured on an asset that its taker does not get. */
function isPartedFromSecurity(debt: Line, own: readonly Line[], all: readonly { name: string }[]): boolean {
  const words = tellingWords(debt.name);
  const isNamed = ({ name }: { name: string }): boolean =>
    tellingWords(name).some((word) => words.includes(word));
  if (all.some(isNamed)) return !own.some(isNamed);
  return own.every(({ value }) => value !== null && value < -(debt.value ?? 0));
}

function mortgagesAdrift({ lots, shared, sales }: Explanation): string[] {
  const assetsIn = (lines: readonly Line[]): Line[] => lines.filter(({ type }) => type === 'asset');
  const adrift = lots.flatMap(({ items }) => {
    const debts = items.filter(
      ({ type, name, goesWith }) => type === 'liability' && goesWith === null && SECURED.test(name),
    );
    if (debts.length === 0) return [];
    const all = [
      ...assetsIn([...lots.flatMap((lot) => lot.items), ...shared.flatMap(({ lines }) => lines)]),
      ...sales,
    ];
    return debts.filter((debt) => isPartedFromSecurity(debt, assetsIn(items), all));
  });
  if (adrift.length === 0) return [];
  const names = named(
    adrift.map(({ name }) => quoted(name)),
    'of the secured debts',
  );
  return [
    `Whoever takes over ${names} does not seem to get the asset that secures it. Check that this is meant.`,
  ];
}

/** What keeps to the terms and the goal, but should not be signed unnoticed. It tells an audience nothing that they cannot see. */
export function cautionsAbout(explanation: Explanation): string[] {
  return [...debtsCountedAsGains(explanation), ...mortgagesAdrift(explanation)];
}
