import { utilityProcess, type UtilityProcess } from 'electron';
import { FailureError } from '../contract/failure.ts';
import type { JobName, JobOrder, JobPayload, JobProgress, JobValue, WorkerMessage } from './protocol.ts';

const MOST_IDLE = 2;
/** Starting a spare takes processor time, which the window's first paint or a short job should not have to share. */
const SPARE_DELAY_MS = 1000;

interface JobOptions<Name extends JobName> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: JobProgress<Name>) => void;
}

/**
 * Utility processes that solve, read and write, one job each at a time, so that nothing heavy holds up the
 * window. One is always started ahead, with its code loaded, so that a job never waits for that.
 */
export class WorkerPool {
  readonly #entry: string;
  /** The one used last, whose code is best optimised, is at the end. */
  #idle: UtilityProcess[] = [];
  #isClosed = false;
  /** Those that were started since `forget`, and so may be used again. */
  #reusable = new WeakSet<UtilityProcess>();

  constructor(entry: string) {
    this.#entry = entry;
  }

  warmOneSoon(): NodeJS.Timeout {
    return setTimeout(() => this.#keepOneWarm(), SPARE_DELAY_MS);
  }

  /** Starts no more. Electron ends those that run when it quits. */
  close(): void {
    this.#isClosed = true;
  }

  /** Ends every worker, since each may remember a case: the idle ones now, and the others when their job is done. */
  forget(): void {
    this.#reusable = new WeakSet();
    this.#idle.splice(0).forEach(end);
  }

  run<Name extends JobName>(
    name: Name,
    payload: JobPayload<Name>,
    { signal, onProgress }: JobOptions<Name> = {},
  ): Promise<JobValue<Name>> {
    const worker = this.#idle.pop() ?? this.#spawn();
    const spare = this.warmOneSoon();
    return new Promise((resolve, reject) => {
      const detach = (): void => {
        clearTimeout(spare);
        worker.off('message', onMessage).off('exit', onExit);
        signal?.removeEventListener('abort', onAbort);
      };
      const abandon = (error: FailureError): void => {
        detach();
        this.#keepOneWarm();
        reject(error);
      };
      const onExit = (): void =>
        abandon(new FailureError('crashed', 'The work ended unexpectedly. Your case is safe; try again.'));
      // A busy solver reads no messages, so stopping it means ending its process.
      const onAbort = (): void => {
        end(worker);
        abandon(new FailureError('stopped', 'It was stopped before there was a proposal.'));
      };
      const onMessage = (message: WorkerMessage<Name>): void => {
        if (message.type === 'progress') onProgress?.(message.progress);
        if (message.type !== 'done') return;
        detach();
        if (this.#reusable.has(worker)) this.#idle.push(worker);
        else end(worker);
        this.#idle.splice(0, this.#idle.length - MOST_IDLE).forEach(end);
        const { outcome } = message;
        if (outcome.ok) resolve(outcome.value);
        else reject(new FailureError(outcome.failure.kind, outcome.failure.message, outcome.failure.faults));
      };
      worker.on('message', onMessage).on('exit', onExit);
      signal?.addEventListener('abort', onAbort);
      worker.postMessage({ name, payload } satisfies JobOrder<Name>);
    });
  }

  #keepOneWarm(): void {
    if (!this.#isClosed && this.#idle.length === 0) this.#idle.push(this.#spawn());
  }

  #spawn(): UtilityProcess {
    const worker = utilityProcess.fork(this.#entry, [], { serviceName: 'Evenhand worker' });
    this.#reusable.add(worker);
    let hasStarted = false;
    worker.once('message', () => (hasStarted = true));
    worker.once('exit', () => {
      this.#idle = this.#idle.filter((other) => other !== worker);
      // Replacing one that could not even start would go on for ever.
      if (hasStarted) this.#keepOneWarm();
    });
    return worker;
  }
}

function end(worker: UtilityProcess): void {
  if (!worker.kill()) worker.once('spawn', () => worker.kill());
}
