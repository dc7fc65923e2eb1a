// Random kills miss a step that lasts microseconds. Here the folder is copied at every step, and each copy opened.
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { digestsIn, temporaryFolder } from './support.ts';

const here = (name) => join(import.meta.dirname, name);

const digestOf = (folder) =>
  createHash('sha256')
    .update(JSON.stringify(digestsIn(folder)))
    .digest('hex');

/** A copy of the folder as a kill would leave it, for each state that the action takes it through. */
export async function wrecksOf(folder, action) {
  const scratch = temporaryFolder();
  const shim = join(scratch, 'pause.so');
  execFileSync('cc', ['-shared', '-fPIC', '-o', shim, here('pause-at-writes.c'), '-ldl']);
  const writer = spawn(process.execPath, [here('kill-steps-writer.ts'), folder, action], {
    env: { ...process.env, LD_PRELOAD: shim },
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  const wrecks = new Set();
  writer.stdio[3].on('data', () => {
    const wreck = join(scratch, digestOf(folder));
    if (!wrecks.has(wreck)) cpSync(folder, wreck, { recursive: true });
    wrecks.add(wreck);
    writer.stdio[3].write('.');
  });
  expect(await once(writer, 'close')).toEqual([0, null]);
  expect(wrecks.size).toBeGreaterThan(5);
  return [...wrecks];
}
