// The core's public API. Whatever is exported here has to keep working, so add to it sparingly.

export { InputError, type Problem } from './input-error.ts';
export { LIMITS } from './limits.ts';
export { amountFormatter, type Amount } from './money/amount.ts';

// Cases of items
export { parseCaseFile, type CaseFile } from './case/case-file.ts';
export { compileCase } from './case/compile.ts';
export type { Case } from './case/model.ts';
export type { GroupEntry, ItemEntry, ItemsCaseFile, PartyEntry } from './case/schema.ts';
export { checkResult, parseResult } from './result/check.ts';
export { checkOffer } from './result/check-offer.ts';
export type { Allotment } from './result/read.ts';
export type { Goal, Result } from './result/schema.ts';
export type { SolveOptions } from './solve/request.ts';

// Explanations
export type { Audience } from './report/audience.ts';
export { compare } from './report/compare.ts';
export { explain, type ExplainOptions } from './report/explain.ts';
export type { Comparison, Explanation } from './report/explanation.ts';

// Divisible cases and networks
export { runCakeJob as divideStrip, type CakeRequest } from './strip/divide.ts';
export type { CakeCaseFile, CakeResult } from './strip/schema.ts';
export { runGraphJob as partitionNetwork, type GraphRequest } from './graph/partition.ts';
export { graphCaseOf } from './graph/read/index.ts';
export type { GraphCaseFile, GraphResult } from './graph/schema.ts';

// The paper's algorithms, over any set function
export * from './cake/index.ts';
