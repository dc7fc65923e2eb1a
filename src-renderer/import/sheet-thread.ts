import { InputError } from '../../src-core/faults/index.ts';
import { rawTextOf, type Workbook } from '../../src-core/sheet/index.ts';
import type { Job, Reply, Request, Results } from './sheet-jobs.ts';

/** Room for 300 items and ten parties, which are read sooner than a worker starts. */
const SMALL_SHEET_CELLS = 4_000;
/** A long text counts as several cells. */
const LETTERS_PER_CELL = 100;

/** Whether work on the workbook would hold up the window. */
export function isLarge({ sheets }: Workbook): boolean {
  let size = 0;
  for (const { cells } of sheets.flatMap(({ rows }) => rows)) {
    for (const cell of cells) size += 1 + Math.floor(rawTextOf(cell).length / LETTERS_PER_CELL);
    if (size > SMALL_SHEET_CELLS) return true;
  }
  return false;
}

/** A worker that holds a workbook, and does jobs on it in order. One that fails is replaced at the next job. */
export class SheetThread {
  readonly #workbook: Workbook;
  #worker: Worker | undefined;
  #waiting: { resolve: (reply: Reply) => void; reject: (error: Error) => void }[] = [];

  constructor(workbook: Workbook) {
    this.#workbook = workbook;
  }

  async run<Name extends Job['name']>(job: Job & { name: Name }): Promise<Results[Name]> {
    const reply = await new Promise<Reply>((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#send(job);
    });
    if ('faults' in reply) throw new InputError(reply.faults);
    return reply.result as Results[Name];
  }

  /** Ends the worker at once. Jobs that are not yet answered fail with `cause`. */
  stop(cause = 'The worker was stopped.'): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.splice(0)) reject(new Error(cause));
  }

  #send(job: Job): void {
    const request: Request = this.#worker ? { job } : { job, workbook: this.#workbook };
    try {
      this.#worker ??= this.#start();
      this.#worker.postMessage(request);
    } catch (error) {
      this.stop(String(error));
    }
  }

  #start(): Worker {
    const worker = new Worker(new URL('./sheet-worker.ts', import.meta.url), { type: 'module' });
    const fail = (cause: string): void => {
      if (worker === this.#worker) this.stop(cause);
    };
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if (worker === this.#worker) this.#waiting.shift()?.resolve(data);
    });
    worker.addEventListener('messageerror', () => fail('The worker’s answer could not be read.'));
    worker.addEventListener('error', (event) => {
      // The console must not get the message, which may quote a figure.
      event.preventDefault();
      fail(event.message || 'The worker did not start.');
    });
    return worker;
  }
}
