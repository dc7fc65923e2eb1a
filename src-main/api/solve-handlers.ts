import type { BrowserWindow } from 'electron';
import type { Lock } from '../guard/lock.ts';
import { tell } from '../window/window.ts';
import type { WorkerPool } from '../worker/pool.ts';
import type { Handlers } from './payloads.ts';

export function solveHandlers(window: BrowserWindow, workers: WorkerPool, lock: Lock): Handlers<'solve'> {
  let running = new AbortController();
  lock.on('locked', () => running.abort());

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
