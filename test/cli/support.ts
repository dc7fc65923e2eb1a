import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, vi } from 'vitest';
import { run } from '../../src-main/cli/program.ts';

export const ROOT = join(import.meta.dirname, '../..');

/** Runs each test of the file in an empty folder with a copy of the examples. */
export function useScratchFolder() {
  let folder;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'evenhand-'));
    cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
    process.chdir(folder);
  });
  afterEach(() => {
    process.chdir(ROOT);
    rmSync(folder, { recursive: true });
  });
}

/** Runs the command within this process, which spares each call a start-up. */
export async function evenhand(...words) {
  const written = { stdout: '', stderr: '' };
  const spies = Object.keys(written).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((written[name] += text))),
  );
  try {
    await run(words);
    return { ...written, status: process.exitCode ?? 0 };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
  }
}
