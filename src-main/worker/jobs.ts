import type { Result } from '../../src-core/result/schema.ts';
import type { GraphResult } from '../../src-core/graph/schema.ts';
import type { CakeResult } from '../../src-core/strip/schema.ts';
import type { Exported, OpenedFile } from '../api/contract.ts';
import { writeCase, writeReport } from './writing.ts';

type Job<Progress, Value> = (payload: unknown, report: (progress: Progress) => void) => Value;

function unwired(): never {
  throw new Error('This job is not wired in.');
}

export const jobs = {
  solveItems: unwired as Job<Result, Result>,
  solveCake: unwired as Job<{ fraction: number; result?: CakeResult }, CakeResult>,
  solveGraph: unwired as Job<{ fraction: number; result?: GraphResult }, GraphResult>,
  writeCase,
  writeReport,
  writeFigures: unwired as Job<never, Exported>,
  readDropped: unwired as Job<never, OpenedFile>,
  readFile: unwired as Job<never, OpenedFile>,
};
