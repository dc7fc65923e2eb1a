import type { Result } from '../../src-core/items/case/result-schema.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import type { SolveRequest } from '../../src-core/items/solve/request.ts';
import type { Progress } from '../../src-core/kind/progress.ts';
import type { GraphCaseFile, GraphResult } from '../../src-core/network/case/schema.ts';
import { runGraphJob } from '../../src-core/network/partition.ts';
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
