import type { Result } from '../../src-core/items/case/result-schema.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import type { SolveRequest } from '../../src-core/items/solve/request.ts';
import type { Progress } from '../../src-core/kind/progress.ts';
import type { NetworkCaseFile, NetworkResult } from '../../src-core/network/case/schema.ts';
import { partitionNetwork } from '../../src-core/network/solve/partition.ts';
import { divideStrip } from '../../src-core/strip/divide.ts';
import type { StripCaseFile, StripResult, Effort } from '../../src-core/strip/schema.ts';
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
    { file, effort }: { file: StripCaseFile; effort: Effort },
    report: (progress: Progress<StripResult>) => void,
  ): StripResult => divideStrip(file, { effort }, report),
  solveGraph: (file: NetworkCaseFile, report: (progress: Progress<NetworkResult>) => void): NetworkResult =>
    partitionNetwork(file, {}, report),
  readFile,
  readDropped,
  writeCase,
  writeReport,
  writeFigures,
};
