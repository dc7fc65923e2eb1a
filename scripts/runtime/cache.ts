import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'evenhand');

/**
 * The cached folder of this name. If there is none, `make` builds it inside a scratch folder and returns
 * its path. It enters the cache by one rename, so a concurrent or interrupted run never sees half of it.
 */
export function cached(name: string, make: (scratch: string) => string): string {
  const target = join(CACHE, name);
  if (existsSync(target)) return target;
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, 'scratch-'));
  try {
    renameSync(make(scratch), target);
  } catch (error) {
    const anotherRunWon = existsSync(target);
    if (!anotherRunWon) throw error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return target;
}
