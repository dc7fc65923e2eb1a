import type { BrowserWindow } from 'electron';
import { Dialogs } from '../app/dialogs.ts';
import type { WorkerPool } from '../worker/pool.ts';
import type { Handlers } from './payloads.ts';

export function fileHandlers(window: BrowserWindow, workers: WorkerPool): Handlers<'files' | 'export'> {
  const dialogs = new Dialogs(window);
  return {
    'files.open': async ({ accept = 'any' }) => {
      const path = await dialogs.chooseToOpen(accept);
      return path === null ? null : workers.run('readFile', { path, accept });
    },
    'files.read': ({ name }) => workers.run('readFile', { path: name, accept: 'any' }),
    'export.case': () => null,
    'export.report': () => null,
    'export.figures': () => null,
  };
}
