import { columnAnswer, type Findings } from '../model/findings.ts';
import type { Answer } from '../model/preview.ts';
import { CREDIT, DEBIT, HAS_WORTH, VALUE_RANK } from '../words/headers.ts';
import { fold } from '../words/match.ts';
import { isOpening, periodOf } from '../words/period.ts';
import { typeOf } from '../words/sections.ts';
import { isNumeric, type Column } from './column.ts';

type Pair = readonly [debit: Column, credit: Column];

/** Neighbours such as "Closing Dr" and "Closing Cr". Alone, "Dr" or "Credit" may mean much else. */
function ledgerPairs(free: readonly Column[]): Pair[] {
  return free.flatMap((debit, at): Pair[] => {
    const credit = free.at(at + 1);
    const isPair = credit && DEBIT.test(fold(debit.header)) && CREDIT.test(fold(credit.header));
    return isPair && isNumeric(debit) && isNumeric(credit) ? [[debit, credit]] : [];
  });
}

function pairByMeaning(free: readonly Column[], chosenCredit: Column | undefined): Pair | undefined {
  const side = (role: string, type: string): Column | undefined =>
    free.find(
      (column) =>
        isNumeric(column) && (column.meaning?.role === role || typeOf(fold(column.header)) === type),
    );
  const [debit, credit] = [side('debit', 'asset'), chosenCredit ?? side('credit', 'debt')];
  return debit && credit && [debit, credit];
}

/** A bare date beside debits and credits is as often last year's column. */
function isClosing({ header }: Column): boolean {
  return !isOpening(header) && (periodOf(header) === null || HAS_WORTH.test(fold(header)));
}

/** With `opening`, the pair holds the movements since. */
function pairAnswer([debit, credit]: Pair, opening?: Column): Answer {
  const parts = [
    ...(opening ? [columnAnswer('', 'value', opening)] : []),
    columnAnswer('', 'debit', debit),
    columnAnswer('', 'credit', credit),
  ];
  return {
    label: `${opening ? `${opening.label} plus ` : ''}${debit.label} less ${credit.label}`,
    choices: {
      columns: Object.fromEntries(parts.flatMap((part) => Object.entries(part.choices.columns ?? {}))),
    },
    settings: parts.flatMap(({ settings }) => settings),
  };
}

/**
 * Gives a pair of columns the roles of debit and credit, unless another column plainly holds the values. A trial
 * balance may show opening balances, movements and last year beside the closing balances, and then it asks.
 */
export function findDebitAndCredit(columns: readonly Column[], findings: Findings): boolean {
  const free = columns.filter(({ role }) => !role);
  const pairs = ledgerPairs(free);
  const worths = free.filter(
    (column) =>
      column.meaning?.role === 'value' &&
      column.meaning.rank >= VALUE_RANK.worth &&
      column.cells.length > 0 &&
      !pairs.flat().includes(column),
  );
  if (worths.some((column) => column.amounts > 0 && (pairs.length === 0 || isClosing(column)))) return false;

  const pair =
    pairs.at(-1) ??
    pairByMeaning(
      free,
      columns.find(({ role }) => role === 'credit'),
    );
  if (!pair) return false;
  [pair[0].role, pair[1].role] = ['debit', 'credit'];
  if (pairs.length === 0 || pairs.length + worths.length === 1) return true;
  const answers = [
    ...pairs.toReversed().map((each) => pairAnswer(each)),
    ...worths.map((column) =>
      isOpening(column.header) ? pairAnswer(pair, column) : columnAnswer(column.label, 'value', column),
    ),
  ];
  findings.ask('The sheet has several sets of figures. Which are the closing balances?', answers);
  return true;
}
