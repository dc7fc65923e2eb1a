import type { Failure, Outcome } from '../../src-main/api/contract.ts';
import type { Step } from '../shell/StepRail.svelte';
import { api } from '../state/api.ts';

let lastRun = 0;

/** Whether a case's stored proposal still fits it. */
export type Freshness = 'none' | 'stale' | 'current';

/** One run at a time on a strip or a network, with its progress. */
export class Run {
  /** From 0 to 1 while it runs. */
  fraction = $state<number>();
  failure = $state.raw<Failure>();
  private current = 0;

  get isRunning(): boolean {
    return this.fraction !== undefined;
  }

  /** Undefined when it failed, was abandoned, or was stopped before it had a result. */
  async start<Value>(call: (run: number) => Promise<Outcome<Value>>): Promise<Value | undefined> {
    const run = (this.current = ++lastRun);
    this.fraction = 0;
    this.failure = undefined;
    const unsubscribe = api.on('progress', (event) => {
      if (event.run === run && this.current === run) this.fraction = event.fraction;
    });
    const outcome = await call(run);
    unsubscribe();
    if (this.current !== run) return undefined;
    this.fraction = undefined;
    if (outcome.ok) return outcome.value;
    this.failure = outcome.failure;
    return undefined;
  }

  /** The run then answers with the best so far. */
  stop(): void {
    void api.call('solve.stop');
  }

  abandon(): void {
    if (this.isRunning) this.stop();
    this.current = 0;
    this.fraction = undefined;
  }

  step(label: string, freshness: Freshness): Step {
    if (this.isRunning) return { label, note: 'Working…' };
    const note = { none: 'None yet', stale: 'Out of date', current: 'Up to date' }[freshness];
    return { label, note, needsWork: freshness === 'stale' };
  }
}
