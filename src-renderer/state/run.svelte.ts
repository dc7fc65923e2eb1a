import type { Failure, Outcome } from '../../src-main/contract/contract.ts';
import type { Step } from '../shell/StepRail.svelte';
import { api } from './api.ts';
import { toasts } from './toasts.svelte.ts';

let lastRun = 0;

/** Whether a case's stored proposal still fits it. */
export type Freshness = 'none' | 'stale' | 'current';

interface Job<Value> {
  readonly call: (run: number) => Promise<Outcome<Value>>;
  /** Whether the case has a proposal that fits it. What a run cut short has found does not replace one. */
  readonly hasProposal: () => boolean;
  readonly adopt: (result: Value) => void;
}

/** One run at a time on a strip or a network, with its progress. */
export class Run {
  /** From 0 to 1 while it runs. */
  fraction = $state<number>();
  failure = $state.raw<Failure>();
  private current = 0;
  private stoppedRun = 0;

  get isRunning(): boolean {
    return this.fraction !== undefined;
  }

  async start<Value>({ call, hasProposal, adopt }: Job<Value>): Promise<void> {
    const run = (this.current = ++lastRun);
    this.fraction = 0;
    this.failure = undefined;

    const found: Value[] = [];
    const unsubscribe = api.on('progress', (event) => {
      if (event.run !== run || this.current !== run) return;
      this.fraction = event.fraction;
      if (event.result) found[0] = event.result as Value;
    });
    const outcome = await call(run);
    unsubscribe();
    if (this.current !== run) return;
    this.fraction = undefined;

    if (outcome.ok) {
      if (this.stoppedRun === run && hasProposal()) toasts.say('Stopped. The proposal stays as it was.');
      else adopt(outcome.value);
    } else if (outcome.failure.kind === 'crashed' && found.length > 0 && !hasProposal()) {
      adopt(found[0]);
      toasts.warn('The solver ended unexpectedly. This is the best it had found.');
    } else {
      this.failure = outcome.failure;
    }
  }

  /** The run then answers with the best so far. */
  stop(): void {
    this.stoppedRun = this.current;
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
