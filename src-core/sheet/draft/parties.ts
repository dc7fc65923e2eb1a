import { LIMITS } from '../../basics/limits.ts';
import type { Account } from '../accounts/account.ts';
import { withRole } from '../columns/column.ts';
import type { Layout } from '../columns/layout.ts';
import type { SheetChoices } from '../model/choices.ts';
import { listed, quoted, type Findings } from '../model/findings.ts';
import type { Answer } from '../model/preview.ts';
import { namesInAccounts } from './capital.ts';

/** Those who have a column, in the sheet's order, then any others that were named. */
export function partiesOf(
  layouts: readonly Layout[],
  { parties: named = [] }: SheetChoices,
  findings: Findings,
): string[] {
  const inSheet = layouts.flatMap(({ columns }) => withRole(columns, 'party')).map(({ party = '' }) => party);
  const parties = [...new Set([...inSheet, ...named])];
  const twice = named.find(
    (name, at) => named.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < at,
  );
  if (twice !== undefined) findings.ask(`The party ${quoted(twice)} is named twice.`);
  if (parties.length > LIMITS.parties)
    findings.ask(`There are ${parties.length} parties; the limit is ${LIMITS.parties}.`);
  return parties;
}

export function askForParties(accounts: readonly Account[], findings: Findings): void {
  const names = namesInAccounts(accounts);
  const suggestion: Answer = {
    label: listed(names),
    choices: { parties: names },
    settings: [{ choice: 'parties', names }],
  };
  const later: Answer = {
    label: 'Add them later',
    choices: { parties: [] },
    settings: [{ choice: 'parties' }],
  };
  findings.ask(
    'The sheet has no column for each party. Who are the parties?',
    names.length > 1 ? [suggestion, later] : [later],
  );
}
