import type { BrowserWindow } from 'electron';
import type { Result } from '../../src-core/items/case/result-schema.ts';
import type { Progress } from '../../src-core/kind/progress.ts';
import type { NetworkResult } from '../../src-core/network/case/schema.ts';
import type { StripResult } from '../../src-core/strip/schema.ts';
import { tell } from '../window/window.ts';
import type { WorkerPool } from '../worker/pool.ts';
import type { JobPayload, JobProgress, JobValue } from '../worker/protocol.ts';
import type { Handlers } from './payloads.ts';

type Solver = 'solveItems' | 'solveCake' | 'solveGraph';

export function solveHandlers(window: BrowserWindow, workers: WorkerPool): Handlers<'solve'> {
  let running = new AbortController();

  /** `onProgress` returns what to answer with, should the solve be stopped before it has better. */
  async function solve<Name extends Solver>(
    name: Name,
    payload: JobPayload<Name>,
    onProgress: (progress: JobProgress<Name>) => JobValue<Name> | undefined,
  ): Promise<JobValue<Name>> {
    running.abort();
    const { signal } = (running = new AbortController());
    let best: JobValue<Name> | undefined;
    try {
      return await workers.run(name, payload, {
        signal,
        onProgress: (each) => (best = onProgress(each) ?? best),
      });
    } catch (error) {
      if (signal.aborted && best) return best;
      throw error;
    }
  }

  const relay =
    (run: number) =>
    <Value extends StripResult | NetworkResult>({ fraction, result }: Progress<Value>): Value | undefined => {
      tell(window, 'progress', { run, fraction, result });
      return result;
    };

  return {
    'solve.items': ({ run, file, request }) =>
      solve('solveItems', { file, request }, (result): Result => {
        tell(window, 'proposal', { run, result });
        return { ...result, cutShort: 'stopped' };
      }),
    'solve.cake': ({ run, file, effort = 'brief' }) => solve('solveCake', { file, effort }, relay(run)),
    'solve.graph': ({ run, file }) => solve('solveGraph', file, relay(run)),
    'solve.stop': () => running.abort(),
  };
}
