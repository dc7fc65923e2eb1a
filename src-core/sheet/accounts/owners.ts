// The partners' names in the names of accounts.
import { highest } from '../columns/column.ts';
import type { Line } from '../lines/lines.ts';
import { fold, hasWords, without } from '../words/match.ts';
import { CAPITAL, EQUITY, PARTNER_ACCOUNT } from '../words/rows.ts';

const ACCOUNT_OF_SOMEONE =
  /^(capital( account)?|kapital(konto)?|equity)( [-–] |: |, | \()|^\p{L}+(['’]s| [-–]|,) (capital|equity)( account)?$|^(capital account|kapitalkonto) /iu;

/** The one party whose name, or failing that part of whose name, is in the label. */
export function ownerOf(label: string, parties: readonly string[]): string | undefined {
  const score = (party: string): number => {
    const name = fold(party);
    if (hasWords(label, name)) return 100 + name.length;
    return name
      .split(' ')
      .filter((word) => word.length > 2 && hasWords(label, word) && !PARTNER_ACCOUNT.test(word)).length;
  };
  const owners = highest(
    parties.filter((party) => score(party) > 0),
    score,
  );
  return owners.length === 1 ? owners[0] : undefined;
}

/** For a row that nothing else marks. "Capital - Ana" is equity, but "Capital equipment" is not. */
export function isPlainlyEquity({ label, name }: Line, parties: readonly string[]): boolean {
  if (EQUITY.test(label)) return true;
  if (!CAPITAL.test(label) && !/\bcurrent (account|a c)\b/.test(label)) return false;
  const rest = without(without(label, CAPITAL), PARTNER_ACCOUNT);
  return parties.some((party) => hasWords(fold(party), rest)) || ACCOUNT_OF_SOMEONE.test(name);
}
