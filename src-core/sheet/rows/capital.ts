import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { highest } from '../columns/column.ts';
import type { SheetChoices } from '../model/choices.ts';
import type { CapitalAccount } from '../model/preview.ts';
import { containing, fold, hasWords, without } from '../words/match.ts';
import { CAPITAL, EQUITY, PARTNER_ACCOUNT } from '../words/rows.ts';
import type { Line } from './lines.ts';

const WITHDRAWN = containing('drawings, draws?, distributions?, *entnahme*, prelevements?');

/** The one party whose name, or failing that part of whose name, is in the label. */
function ownerOf(label: string, parties: readonly string[]): string | undefined {
  const score = (party: string): number =>
    hasWords(label, fold(party))
      ? 100 + party.length
      : fold(party)
          .split(' ')
          .filter((word) => word.length > 2 && !PARTNER_ACCOUNT.test(word) && hasWords(label, word)).length;
  const owners = highest(
    parties.filter((party) => score(party) > 0),
    score,
  );
  return owners.length === 1 ? owners[0] : undefined;
}

/** The equity rows. `sign` is -1 in a ledger, which writes capital as a negative balance. */
export function capitalAccountsOf(
  lines: readonly Line[],
  parties: readonly string[],
  sign: number,
  { owners }: SheetChoices,
): CapitalAccount[] {
  let heading = '';
  return lines.flatMap((line): CapitalAccount[] => {
    if (line.isHeading || line.kind === 'total') heading = line.isHeading ? line.label : '';
    if (line.kind !== 'equity' || line.value === null) return [];
    const chosen = owners?.[line.key];
    const owner =
      chosen === undefined
        ? (ownerOf(line.label, parties) ?? ownerOf(heading, parties))
        : parties.find((party) => fold(party) === fold(chosen));
    const amount = WITHDRAWN.test(line.label) ? -Math.abs(line.value) : sign * line.value;
    return [{ row: line.key, name: line.name, amount: amount + 0, owner: owner ?? null }];
  });
}

export function capitalOf(party: string, accounts: readonly CapitalAccount[]): Amount | null {
  const own = accounts.filter(({ owner }) => owner === party);
  return own.length > 0 ? sum(own.map(({ amount }) => amount)) : null;
}

/** The names in rows such as "Capital - Ana", as a suggestion for a sheet that names no parties otherwise. */
export function namesInAccounts(lines: readonly Line[]): string[] {
  const names = lines
    .filter(({ kind, label }) => kind === 'equity' && CAPITAL.test(label) && !EQUITY.test(label))
    .map(({ name, label }) => {
      const rest = without(without(label, CAPITAL), PARTNER_ACCOUNT);
      return (name.replace(/['’]s\b/g, '').match(/\p{L}[\p{L}'’.]*/gu) ?? [])
        .filter((word) => hasWords(rest, fold(word)))
        .join(' ');
    });
  return [...new Set(names)].filter((name) => name !== '');
}
