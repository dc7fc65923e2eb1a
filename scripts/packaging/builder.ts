import type { SpawnSyncOptions } from 'node:child_process';
import { runTool } from '../support/shell.ts';

/** Settings that take the place of those in electron-builder.yml, by their dotted paths. */
export type Overrides = Readonly<Record<string, string | boolean>>;

export function runBuilder(args: readonly string[], overrides: Overrides, options?: SpawnSyncOptions): void {
  const flags = Object.entries(overrides).map(([key, value]) => `-c.${key}=${value}`);
  runTool('electron-builder/cli.js', [...flags, ...args], options);
}
