import type { BrowserWindow } from 'electron';
import { tell } from '../window/window.ts';
import type { WorkerPool } from '../worker/pool.ts';
import type { Handlers } from './payloads.ts';

export function solveHandlers(window: BrowserWindow, workers: WorkerPool): Handlers<'solve'> {
  let running = new AbortController();

  return {
    'solve.start'({ run, file, request }) {
      running.abort();
      running = new AbortController();
      return workers.run(
        'solve',
        { file, request },
        { signal: running.signal, onProgress: (progress) => tell(window, 'progress', { run, ...progress }) },
      );
    },
    'solve.stop': () => running.abort(),
  };
}
