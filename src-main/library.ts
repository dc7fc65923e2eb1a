// The package's entry: the core, and what needs Node.

import { expectOneOf } from '../src-core/basics/one-of.ts';
import { GOALS } from '../src-core/items/case/goals.ts';
import type { Result } from '../src-core/items/case/result-schema.ts';
import type { ItemsCaseFile } from '../src-core/items/case/schema.ts';
import type { SolveOptions } from '../src-core/items/solve/request.ts';
import { divide as solve } from './solver/divide.ts';

export * from '../src-core/index.ts';
export type { ExportedReport, ExportOptions } from './export/options.ts';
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
  return solve(file, options);
}
