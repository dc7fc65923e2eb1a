import { InputError, type Fault } from '../../src-core/faults/index.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/index.ts';
import {
  interpretSheet,
  takeFigures,
  type Preview,
  type ReturnedFigures,
  type SheetChoices,
  type Workbook,
} from '../../src-core/sheet/index.ts';

export type Job =
  | { readonly name: 'interpret'; readonly choices: SheetChoices; readonly locale: string | undefined }
  | { readonly name: 'takeFigures'; readonly file: ItemsCaseFile; readonly party: string | undefined };

export interface Results {
  interpret: Preview;
  takeFigures: ReturnedFigures;
}

/** The workbook comes only with a worker's first job. */
export interface Request {
  readonly job: Job;
  readonly workbook?: Workbook;
}

/** An `InputError` travels as its faults, since a copy of an error loses its class. */
export type Reply = { readonly result: Results[Job['name']] } | { readonly faults: readonly Fault[] };

/** Makes the worker's side of the exchange. An error that is a bug is left to end the worker. */
export function createReplier(): (request: Request) => Reply {
  let held: Workbook | undefined;
  return ({ job, workbook = held }) => {
    if (!workbook) throw new Error('The worker has no workbook.');
    held = workbook;
    try {
      return job.name === 'interpret'
        ? { result: interpretSheet(workbook, job.choices, job.locale) }
        : { result: takeFigures(job.file, job.party, workbook) };
    } catch (error) {
      if (error instanceof InputError) return { faults: error.faults };
      throw error;
    }
  };
}
