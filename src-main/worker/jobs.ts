import type { ItemsCaseFile } from '../../src-core/case/schema.ts';
import type { Progress } from '../../src-core/cake/progress.ts';
import { runGraphJob } from '../../src-core/graph/partition.ts';
import type { GraphCaseFile, GraphResult } from '../../src-core/graph/schema.ts';
import type { Result } from '../../src-core/result/schema.ts';
import type { SolveRequest } from '../../src-core/solve/request.ts';
import { runCakeJob } from '../../src-core/strip/divide.ts';
import type { CakeCaseFile, CakeResult, Effort } from '../../src-core/strip/schema.ts';
import { divide } from '../solver/divide.ts';
import { readDropped, readFile } from './reading.ts';
import { writeCase, writeFigures, writeReport } from './writing.ts';

/** What a worker can be asked to do. Each takes plain data, and may report progress as plain data. */
export const jobs = {
  solveItems: (
    job: { file: ItemsCaseFile; request: SolveRequest },
    onProposal: (result: Result) => void,
  ): Promise<Result> => divide(job.file, { ...job.request, onProposal }),
  solveCake: (
    { file, effort }: { file: CakeCaseFile; effort: Effort },
    report: (progress: Progress<CakeResult>) => void,
  ): CakeResult => runCakeJob(file, { effort }, report),
  solveGraph: (file: GraphCaseFile, report: (progress: Progress<GraphResult>) => void): GraphResult =>
    runGraphJob(file, {}, report),
  readFile,
  readDropped,
  writeCase,
  writeReport,
  writeFigures,
};
