import type { Result } from '../../src-core/items/case/result-schema.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import type { SolveRequest } from '../../src-core/items/solve/request.ts';
import type { ItemsRequest, Outcome } from '../../src-main/contract/contract.ts';
import { api } from './api.ts';

/** Proposals come faster than anyone can read them, and a large one takes a while to draw. */
const PAUSE_MS = 150;
const PAUSE_MS_PER_FIGURE = 0.008;

let lastRun = 0;

/** One solve at a time, with the best proposal so far. */
export class Solver {
  running = $state.raw<{
    readonly run: number;
    readonly request: SolveRequest;
    readonly startedAt: number;
  }>();
  best = $state.raw<Result>();
  /** The last answer, if it is only what a solver had found when it died. */
  salvaged = $state.raw<Result>();

  /** `opening` stands in until the worker has a proposal. Undefined when another solve took its place, or it was abandoned. */
  async solve(
    file: ItemsCaseFile,
    request: ItemsRequest,
    opening?: Result,
  ): Promise<Outcome<Result> | undefined> {
    const run = ++lastRun;
    const isMine = (): boolean => this.running?.run === run;
    this.running = { run, request, startedAt: performance.now() };
    this.best = opening;

    let latest = opening;
    const pause = PAUSE_MS + PAUSE_MS_PER_FIGURE * file.parties.length * file.items.length;
    const timer = setInterval(() => isMine() && (this.best = latest), pause);
    const unsubscribe = api.on('proposal', (event) => {
      if (event.run !== run || !isMine()) return;
      latest = event.result;
      this.best ??= latest;
    });
    const outcome = await api.call('solve.items', { run, file, request });
    clearInterval(timer);
    unsubscribe();
    if (!isMine()) return undefined;
    this.running = this.best = undefined;
    if (outcome.ok || !latest || outcome.failure.kind === 'input') return outcome;
    const value: Result = { ...latest, cutShort: 'stopped' };
    if (outcome.failure.kind !== 'stopped') this.salvaged = value;
    return { ok: true, value };
  }

  /** The solve then answers with the best so far. */
  stop(): void {
    void api.call('solve.stop');
  }

  abandon(): void {
    if (this.running) this.stop();
    this.running = this.best = undefined;
  }
}
