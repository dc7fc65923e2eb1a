import { sum } from '../../basics/numbers.ts';
import { listed, quoted, rowSetting, type Findings } from '../model/findings.ts';
import { HINTS_AT_DEBT } from '../words/oddities.ts';
import { soundsOwed } from '../words/rows.ts';
import { amountOf, askAbout, placeOf, settle, type Line } from './lines.ts';

function changeAmounts(line: Line, change: (amount: number) => number): void {
  if (line.value !== null) line.value = change(line.value);
  for (const [party, figure] of line.figures) line.figures.set(party, change(figure));
}

const negate = (amount: number): number => 0 - amount;

/** A debt whose sign differs from the others' is either written carelessly, or money owed to the firm. */
function settleDebt(line: Line, usualSign: number, isConfirmed: boolean, findings: Findings): void {
  const isOdd = (amountOf(line) ?? 0) * usualSign < 0 && !line.isChosen;
  changeAmounts(line, Math.abs);
  if (!isOdd) return;
  if (isConfirmed) {
    settle(line, 'asset', 'it lowers the debts, so it is owed to the firm');
    findings.note(
      `${placeOf(line)} lowers the sheet's debts, so it is listed as an asset.`,
      rowSetting(line.key, 'debt'),
    );
  } else if (line.typedBy === 'column') {
    findings.note(
      `${placeOf(line)} is taken as a debt, though its sign differs from the other debts'.`,
      rowSetting(line.key, 'asset'),
    );
  } else {
    askAbout(
      line,
      'its sign differs from the other debts’. Does the firm owe it, or is it owed to the firm?',
      ['debt', 'asset'],
      findings,
    );
  }
}

function settleOwned(line: Line, findings: Findings): void {
  if (line.kind === 'cash' && (line.figures.size > 0 || line.lien || line.cost)) {
    const isPlain =
      line.value !== null &&
      !line.lien &&
      !line.cost &&
      [...line.figures.values()].every((figure) => figure === line.value);
    const agreed = new Set(line.figures.values());
    if (isPlain || (line.value === null && agreed.size === 1 && line.figures.size > 1)) {
      line.value = amountOf(line);
      line.figures.clear();
    } else {
      settle(line, 'asset', 'cash cannot have own figures, a lien or a cost');
      findings.warn(`${placeOf(line)} is listed as an asset, since ${line.reason}.`);
    }
  }
  if (line.value === null || line.value >= 0) return;
  if (line.isChosen && line.kind === 'asset') {
    // Among debts, the minus sign is what makes it an asset.
    if (line.section === 'debt' || line.section === 'claims') changeAmounts(line, Math.abs);
    return;
  }
  if (line.kind === 'cash' || line.typedBy)
    findings.note(`${placeOf(line)} is negative, so it is listed as a debt.`);
  settle(line, 'debt', line.kind === 'cash' ? 'overdrawn' : 'a negative amount');
  changeAmounts(line, negate);
}

/** In a list that marks no debts at all, a loan with a positive amount must not pass for an asset. */
function queryUnmarkedDebts(lines: readonly Line[], findings: Findings): void {
  const marksDebts = lines.some((line) => line.kind === 'debt' && !line.isChosen);
  for (const line of lines) {
    if (
      line.kind !== 'asset' ||
      line.isChosen ||
      line.typedBy === 'column' ||
      (amountOf(line) ?? 0) <= 0 ||
      !(soundsOwed(line) || (!line.typedBy && HINTS_AT_DEBT.test(line.label)))
    )
      continue;
    if (!marksDebts && line.value !== null) {
      askAbout(
        line,
        'it sounds like a debt, but its amount is positive and nothing marks it as one.',
        ['debt', 'asset'],
        findings,
      );
    } else {
      findings.warn(
        `${placeOf(line)} sounds like a debt, but is taken as an asset.`,
        rowSetting(line.key, 'debt'),
      );
    }
  }
}

/** Turns the sheet's signs into the case's, where a debt's value is the amount owed. Returns the sign that debts have in the sheet. */
export function settleSigns(
  lines: readonly Line[],
  confirmed: ReadonlySet<Line>,
  findings: Findings,
): number {
  let isNegative = false;
  for (const layout of new Set(lines.map((line) => line.layout))) {
    const own = lines.filter((line) => line.layout === layout);
    const debts = own.filter((line) => line.kind === 'debt');
    const usualSign = sum(debts.map((line) => amountOf(line) ?? 0)) < 0 ? -1 : 1;
    for (const line of own) if (line.kind === 'asset' || line.kind === 'cash') settleOwned(line, findings);
    for (const line of debts) settleDebt(line, usualSign, confirmed.has(line), findings);
    isNegative ||= usualSign < 0 || (debts.length === 0 && own.some((line) => line.kind === 'debt'));
  }
  queryUnmarkedDebts(lines, findings);
  const guessed = lines.filter((line) => line.kind === 'cash' && line.typedBy !== 'column' && !line.isChosen);
  if (guessed.length > 0) {
    findings.note(
      `Taken as cash, which can be split: ${listed(guessed.map(({ name }) => quoted(name)))}.`,
      rowSetting(guessed[0].key, 'asset'),
    );
  }
  return isNegative ? -1 : 1;
}
