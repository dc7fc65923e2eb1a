// The package's entry: the core, and what needs Node.

import { expectOneOf } from '../src-core/basics/one-of.ts';
import { GOALS } from '../src-core/items/case/goals.ts';
import type { Result } from '../src-core/items/case/result-schema.ts';
import type { ItemsCaseFile } from '../src-core/items/case/schema.ts';
import type { CompareRequest } from '../src-core/items/options/compare-options.ts';
import type { Option } from '../src-core/items/options/option.ts';
import type { SolveOptions } from '../src-core/items/solve/request.ts';
import type { WhyNotAnswer } from '../src-core/items/why-not/question.ts';
import type { WhyNotRequest } from '../src-core/items/why-not/why-not.ts';
import { compare, divide as solve, whyNot as answer } from './solver/divide.ts';

export * from '../src-core/index.ts';
export { exportAgreement } from './export/agreement.ts';
export { exportCase, type CaseFileOptions } from './export/case-file.ts';
export type { AgreementOptions, ExportedReport, ExportOptions } from './export/options.ts';
export { exportFiguresSheet, type FiguresSheetOptions } from './export/figures-sheet.ts';
export {
  exportPapers,
  savePapers,
  type Paper,
  type PaperSet,
  type PaperSetOptions,
} from './export/paper-set.ts';
export { exportReport } from './export/report.ts';
export { readCase, type ReadCase, type ReadOptions } from './import/read-case.ts';

/**
 * Divides a case of items. Rejects with an `InputError` when the case cannot be used.
 *
 * @example const result = await divide(file, { goal: 'equitable', timeLimit: 2 });
 */
export async function divide(file: ItemsCaseFile, options: SolveOptions = {}): Promise<Result> {
  expectOneOf('the case’s kind', ['items'], file.kind);
  expectOneOf('the goal', GOALS, options.goal ?? 'envy-free');
  expectOneOf('the method', ['search', 'cake'], options.method ?? 'search');
  expectOneOf('the preference', ['least-cash'], options.prefer ?? 'least-cash');
  return solve(file, options);
}

/**
 * Sets each goal, the least cash changing hands and selling everything side by side, with what each party gets.
 * It holds everyone's figures. Rejects with an `InputError` when the case cannot be used.
 *
 * @example const options = await compareOptions(file, { proposal: result });
 */
export async function compareOptions(file: ItemsCaseFile, request: CompareRequest = {}): Promise<Option[]> {
  expectOneOf('the case’s kind', ['items'], file.kind);
  expectOneOf('the goal', GOALS, request.goal ?? 'envy-free');
  return compare(file, request);
}

/**
 * Says what it would cost to give an item to a party, or with `to: null` to sell it or pay it off. The answer rests on
 * everyone's figures. Rejects with an `InputError` when the proposal, the item or the party does not fit the case.
 *
 * @example const { lead } = await whyNot(file, result, { item: 'van', to: 'ana' });
 */
export async function whyNot(
  file: ItemsCaseFile,
  proposal: Result,
  request: WhyNotRequest,
): Promise<WhyNotAnswer> {
  expectOneOf('the case’s kind', ['items'], file.kind);
  return answer(file, proposal, request);
}
