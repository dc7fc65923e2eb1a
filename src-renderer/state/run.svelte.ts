import type { FileOf, KindName, RequestOf, ResultOf } from '../../src-core/kinds.ts';
import type { Failure } from '../../src-main/contract/contract.ts';
import { api } from './api.ts';

/** Results come faster than anyone can read them. */
const PAUSE_MS = 150;

let lastRun = 0;

/** With a `failure`, the `result` is the best that had been found by then, if any. */
export interface Ending<Result> {
  readonly result?: Result;
  readonly failure?: Failure;
}

interface RunOptions<Result> {
  /** Stands in until the worker has a result. */
  readonly opening?: Result;
  /** How long a result takes to draw, which the next must wait besides. */
  readonly drawingMs?: number;
}

/** What a screen may know of a run. A result holds everyone's figures. */
export type RunStatus = Pick<Run<KindName>, 'isRunning' | 'startedAt' | 'fraction' | 'stop'>;

/** One solve at a time of a case of any kind, with its progress and its best result so far. */
export class Run<Name extends KindName> {
  /** From `performance.now()`. */
  startedAt = $state(0);
  /** From 0 to 1. */
  fraction = $state(0);
  best = $state.raw<ResultOf<Name>>();
  private current = $state<number>();

  get isRunning(): boolean {
    return this.current !== undefined;
  }

  /** Undefined when another run took its place, or it was abandoned. */
  async start(
    file: FileOf<Name>,
    request: RequestOf<Name>,
    { opening, drawingMs = 0 }: RunOptions<ResultOf<Name>> = {},
  ): Promise<Ending<ResultOf<Name>> | undefined> {
    const run = ++lastRun;
    this.current = run;
    this.startedAt = performance.now();
    this.fraction = 0;
    this.best = opening;

    let latest = opening;
    const timer = setInterval(() => {
      if (this.current === run) this.best = latest;
    }, PAUSE_MS + drawingMs);
    const unsubscribe = api.on('progress', (event) => {
      if (event.run !== run || this.current !== run) return;
      this.fraction = event.fraction;
      if (event.result) latest = event.result as ResultOf<Name>;
      this.best ??= latest;
    });
    const outcome = await api.call('solve.start', { run, file, request });
    clearInterval(timer);
    unsubscribe();
    if (this.current !== run) return undefined;

    this.end();
    if (outcome.ok) return { result: outcome.value as ResultOf<Name> };
    const { failure } = outcome;
    // What was found on the way to a refusal is no answer.
    return failure.kind === 'input' ? { failure } : { failure, result: latest };
  }

  /** The run then ends with the best so far. */
  stop(): void {
    void api.call('solve.stop');
  }

  /** The run then ends with nothing. */
  abandon(): void {
    if (this.isRunning) this.stop();
    this.end();
  }

  private end(): void {
    this.current = undefined;
    this.best = undefined;
  }
}
