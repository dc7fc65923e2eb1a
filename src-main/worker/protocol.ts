import type { Outcome } from '../contract/contract.ts';
import type { jobs } from './jobs.ts';

type Jobs = typeof jobs;

export type JobName = keyof Jobs;
export type JobPayload<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobValue<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
export type JobProgress<Name extends JobName> =
  Parameters<Jobs[Name]> extends [unknown, (progress: infer Progress) => void] ? Progress : never;

export interface JobOrder<Name extends JobName = JobName> {
  readonly name: Name;
  readonly payload: JobPayload<Name>;
}

export type WorkerMessage<Name extends JobName = JobName> =
  | { readonly type: 'started' }
  | { readonly type: 'progress'; readonly progress: JobProgress<Name> }
  | { readonly type: 'done'; readonly outcome: Outcome<JobValue<Name>> };
