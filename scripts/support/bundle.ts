import { writeNotices } from './notices.ts';
import { runTool } from './shell.ts';

/** Builds into `dist` all that runs: the window, its preload, the Node entries, and their notices. */
export function bundle(): void {
  runTool('vite/bin/vite.js', ['build']);
  writeNotices();
}
