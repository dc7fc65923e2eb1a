import { sum } from '../../src-core/basics/numbers.ts';
import { fault, type Fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { amountFormatter } from '../../src-core/money/amount.ts';
import { describeColumns } from '../../src-core/sheet/columns/layout.ts';
import { interpretSheet } from '../../src-core/sheet/interpret.ts';
import { isItemKind, type SheetChoices } from '../../src-core/sheet/model/choices.ts';
import { listed, quoted } from '../../src-core/sheet/model/findings.ts';
import type { Notice, Preview, Question } from '../../src-core/sheet/model/preview.ts';
import type { Workbook } from '../../src-core/sheet/model/workbook.ts';
import { flagsOf, hintOf } from './flags.ts';

function faultOf({ message: question, answers, cell }: Question): Fault {
  if (answers.length === 0) return fault('sheet.question', { question });
  const flags = answers.slice(0, 8).map(({ settings }) => flagsOf(settings));
  return fault('sheet.questionWithFlags', { question, flags, isAboutCell: cell !== undefined });
}

function withFlag({ message, otherwise, warning }: Notice): string {
  return `${warning ? 'Warning: ' : ''}${message}${otherwise ? ` (${hintOf(otherwise)})` : ''}`;
}

function describeSums({ draft, sums }: Preview): string {
  const money = amountFormatter(draft.currency, 'en');
  const items = `${draft.items.length} ${draft.items.length === 1 ? 'item' : 'items'}`;
  if (!sums) return `${items}.`;
  const loans = sums.loans === 0 ? '' : `, before the partners' loans of ${money(sums.loans)}`;
  return `${items}: assets ${money(sums.assets)}, cash ${money(sums.cash)}, debts ${money(sums.debts)}, net ${money(sums.net)}${loans}.`;
}

function describeCapital({ draft, capitalAccounts }: Preview): string[] {
  const money = amountFormatter(draft.currency, 'en');
  return draft.parties
    .filter(({ capital }) => capital !== undefined)
    .map(({ name }) => {
      const own = capitalAccounts.filter(({ owner }) => owner === name);
      const rows = own.map(({ row, amount }) => `row ${row} (${money(amount)})`);
      return `Capital of ${name}: ${money(sum(own.map(({ amount }) => amount)))}, from ${listed(rows, 12)}.`;
    });
}

function describeOffers({ offers }: Preview): string[] {
  return offers
    .filter(({ isTaken }) => !isTaken)
    .map(({ message, take }) => `Offer: ${message} (${flagsOf(take.settings)})`);
}

/** The case in a sheet, with the preview put into sentences. Throws the open questions as an `InputError`. */
export function caseFromSheet(
  workbook: Workbook,
  choices: SheetChoices,
): { file: ItemsCaseFile; notices: string[] } {
  const preview = interpretSheet(workbook, choices, 'en');
  const { questions, columns, rows, notices, headerRow, certificate } = preview;
  if (questions.length > 0) throw new InputError(questions.map(faultOf));
  const skipped = rows.filter(({ kind, key }) => !isItemKind(kind) && key !== String(headerRow));
  return {
    file: preview.draft,
    notices: [
      describeColumns(columns),
      ...skipped.map(({ key, name, reason }) => `Skipped row ${key}, ${quoted(name)}: ${reason}.`),
      describeSums(preview),
      // A difference is among the warnings, which come last.
      ...(certificate.verdict === 'differs' ? [] : [certificate.statement]),
      ...describeCapital(preview),
      ...describeOffers(preview),
      ...notices.toSorted((a, b) => Number(a.warning ?? false) - Number(b.warning ?? false)).map(withFlag),
    ],
  };
}
