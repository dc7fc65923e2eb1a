// Says what was proven, and no more.
import type { Amount } from '../../money/amount.ts';
import { isHeld } from '../accounts/account.ts';
import { placeOf } from '../lines/lines.ts';
import { listed } from '../model/findings.ts';
import type { Balance, Certificate } from '../model/preview.ts';
import type { Check } from './checks.ts';
import { contradictionsIn, type Reading } from './reading.ts';

export type Money = (amount: Amount) => string;

const MOST_NAMED = 3;

function stakeIn({ capital, profit }: Balance): string {
  if (profit === 0) return 'the partners’ capital';
  const result = `the period’s ${profit > 0 ? 'profit' : 'loss'}`;
  return capital === 0 ? result : `the partners’ capital with ${result}`;
}

function checkSentence({ entry, stated, computed }: Check, money: Money): string {
  return `${placeOf(entry)}: the sheet says ${money(stated)}, but its rows as read add up to ${money(computed)}.`;
}

/** A sentence for each contradiction, or for the first few. */
export function differencesIn({ checks, balance }: Reading, money: Money): string {
  const failed = checks.filter(({ agrees }) => !agrees);
  const sentences = failed.slice(0, MOST_NAMED).map((check) => checkSentence(check, money));
  const more = failed.slice(MOST_NAMED).map(({ entry }) => entry.key);
  if (more.length > 0)
    sentences.push(`The totals in ${more.length > 1 ? 'rows' : 'row'} ${listed(more)} differ too.`);
  if (balance?.agrees === false) {
    const { net, capital, profit, difference } = balance;
    sentences.push(
      `Assets less debts come to ${money(net)}, but ${stakeIn(balance)} is ${money(capital + profit)}: a difference of ${money(Math.abs(difference))}.`,
    );
  }
  return sentences.join(' ');
}

function totalsSentence({ checks }: Reading): string {
  if (checks.length === 0) return '';
  if (checks.length === 1) return 'The one total checked agrees with its rows.';
  return `${checks.length === 2 ? 'Both' : `All ${checks.length}`} totals checked agree with their rows.`;
}

function roundingSentence({ checks, balance }: Reading, money: Money): string {
  const gaps = [...checks.map(({ stated, computed }) => stated - computed), balance?.difference ?? 0];
  const widest = gaps.reduce((most, gap) => Math.max(most, Math.abs(gap)), 0);
  return widest === 0 ? '' : `Rounding accounts for differences of up to ${money(widest)}.`;
}

/** Moving a row between debts and capital, or between assets and expenses, leaves a sheet in balance. */
function limitSentence({ accounts, isSigned }: Reading): string {
  if (!accounts.some(({ basis, entry }) => basis === 'search' && entry.amount)) return '';
  const doubt = isSigned
    ? 'are assets and debts, and which capital, income or expenses'
    : 'are debts and which capital';
  return `That does not prove which rows ${doubt}: their names, numbers and order tell that, so look them over.`;
}

function uncoveredSentence({ accounts, tree }: Reading): string {
  const roots = new Set(tree.roots.map(({ entry }) => entry));
  const hasWholes = tree.roots.some((node) => node.sum && !node.sum.holds);
  const keys = accounts
    .filter((each) => isHeld(each) && each.entry.amount && roots.has(each.entry))
    .map(({ entry }) => entry.key);
  return keys.length === 0 || hasWholes
    ? ''
    : `No total covers ${keys.length > 1 ? 'rows' : 'row'} ${listed(keys)}.`;
}

export function certificateOf(reading: Reading, money: Money): Certificate {
  const { balance, checks, entries } = reading;
  const certify = (verdict: Certificate['verdict'], ...sentences: string[]): Certificate => ({
    verdict,
    balance,
    statement: sentences.filter(Boolean).join(' '),
  });
  if (contradictionsIn(reading) > 0)
    return certify('differs', 'Does not reconcile.', differencesIn(reading, money));
  const [totals, rounding] = [totalsSentence(reading), roundingSentence(reading, money)];
  if (balance) {
    const atBook = entries.some(({ source }) => source?.column.role === 'book') ? ' at book values' : '';
    const claim = `Balances${atBook}: assets less debts, ${money(balance.net)}, equal ${stakeIn(balance)}.`;
    return certify('balances', claim, totals, rounding, limitSentence(reading));
  }
  if (checks.length > 0)
    return certify(
      'adds-up',
      totals,
      rounding,
      uncoveredSentence(reading),
      'It has no capital to balance against.',
    );
  return certify(
    'unchecked',
    'A plain list: it has no totals and no capital, so nothing in it can check this reading. Look over the rows.',
  );
}
